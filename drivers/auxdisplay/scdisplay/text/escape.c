// SPDX-License-Identifier: GPL-2.0-only
/* Removes terminal escape sequences from text, and translates the few that edit a line. */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "text/escape.h"

#define ASCII_BEL	0x07
#define ASCII_CAN	0x18
#define ASCII_SUB	0x1a
#define ASCII_ESC	0x1b
#define ASCII_DEL	0x7f
#define C1_ST		0x9c

/* Parameters are clamped to this, which is more than the length of any line. */
#define SCDISPLAY_ESCAPE_MAX_NUMBER	9999U

/* The next state after printable ASCII @c, in any state but NONE and STRING. */
static enum scdisplay_escape_state scdisplay_escape_next(enum scdisplay_escape_state state, char c)
{
	if (state == SCDISPLAY_ESCAPE_START) {
		if (c == '[')
			return SCDISPLAY_ESCAPE_FIRST;
		if (c == ']' || c == 'P' || c == 'X' || c == '^' || c == '_')
			return SCDISPLAY_ESCAPE_STRING;
	}

	if (state == SCDISPLAY_ESCAPE_START || state == SCDISPLAY_ESCAPE_SHORT)
		return c < '0' ? SCDISPLAY_ESCAPE_SHORT : SCDISPLAY_ESCAPE_NONE;
	if (isdigit(c))
		return state;
	if (state == SCDISPLAY_ESCAPE_FIRST && c == ';')
		return SCDISPLAY_ESCAPE_SECOND;

	return c < '@' ? SCDISPLAY_ESCAPE_CSI : SCDISPLAY_ESCAPE_NONE;
}

/*
 * Handles @c in a control sequence (ESC [). A digit is added to the current parameter.
 * A final letter returns the command that the sequence stands for, or 0 if it has none.
 * A display has one row, so a move to column 1 of any row is a carriage return.
 */
static u32 scdisplay_escape_command(struct scdisplay_escape *escape, char c)
{
	bool has_second = escape->state == SCDISPLAY_ESCAPE_SECOND;
	unsigned int *number = has_second ? &escape->second : &escape->first;

	switch (c) {
	case '0' ... '9':
		*number = min(*number * 10 + c - '0', SCDISPLAY_ESCAPE_MAX_NUMBER);
		return 0;
	case 'H':	/* cursor to row and column */
	case 'f':
		return escape->second <= 1 ? '\r' : 0;
	case 'G':	/* cursor to column */
		return escape->first <= 1 ? '\r' : 0;
	case 'E':	/* cursor to the next or previous line */
	case 'F':
		return '\r';
	case 'D':	/* cursor back */
		return SCDISPLAY_CURSOR_BACK;
	case 'K':	/* erase in line; 0 is from the cursor on */
		return escape->first == 0 ? SCDISPLAY_CUT_LINE : 0;
	case 'J':	/* erase in display; 2 is all of it */
		return escape->first == 2 && !has_second ? '\f' : 0;
	default:
		return 0;
	}
}

/*
 * Returns @codepoint if it is not part of an escape sequence, and otherwise 0. The last
 * character of a sequence that edits the line returns '\r', '\f', SCDISPLAY_CURSOR_BACK
 * or SCDISPLAY_CUT_LINE instead.
 */
u32 scdisplay_escape_filter(struct scdisplay_escape *escape, u32 codepoint)
{
	u32 command = 0;

	switch (codepoint) {
	case ASCII_ESC:
		*escape = (struct scdisplay_escape){ .state = SCDISPLAY_ESCAPE_START };
		return 0;
	/* These abort a sequence, so an unfinished one cannot swallow more than its line. */
	case '\n':
	case '\r':
	case '\f':
	case ASCII_CAN:
	case ASCII_SUB:
		escape->state = SCDISPLAY_ESCAPE_NONE;
		return codepoint;
	}

	if (escape->state == SCDISPLAY_ESCAPE_STRING) {
		if (codepoint == ASCII_BEL || codepoint == C1_ST)
			escape->state = SCDISPLAY_ESCAPE_NONE;
		return 0;
	}

	if (escape->state == SCDISPLAY_ESCAPE_NONE || codepoint > ASCII_DEL) {
		escape->state = SCDISPLAY_ESCAPE_NONE;
		return codepoint;
	}

	if (codepoint < ' ' || codepoint == ASCII_DEL)
		return 0;

	if (escape->state == SCDISPLAY_ESCAPE_FIRST || escape->state == SCDISPLAY_ESCAPE_SECOND)
		command = scdisplay_escape_command(escape, codepoint);
	escape->state = scdisplay_escape_next(escape->state, codepoint);

	return command;
}
