// SPDX-License-Identifier: GPL-2.0-only
/* Takes terminal escape sequences out of a stream of characters, and names those that edit it. */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "text/escape.h"

#define ASCII_BEL	0x07
#define ASCII_CAN	0x18
#define ASCII_SUB	0x1a
#define ASCII_ESC	0x1b
#define ASCII_DEL	0x7f
#define C1_ST		0x9c

/* Further than any line is long. */
#define SCDISPLAY_ESCAPE_MAX_NUMBER	9999U

/* The state after a printable ASCII character of a sequence that is not a string. */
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

/* Takes @c after the numbers of a sequence so far. A display has one row, so rows do not count. */
static u32 scdisplay_escape_command(struct scdisplay_escape *escape, char c)
{
	bool has_second = escape->state == SCDISPLAY_ESCAPE_SECOND;
	unsigned int *number = has_second ? &escape->second : &escape->first;

	switch (c) {
	case '0' ... '9':
		*number = min(*number * 10 + c - '0', SCDISPLAY_ESCAPE_MAX_NUMBER);
		return 0;
	case 'H':
	case 'f':
		return escape->second <= 1 ? '\r' : 0;
	case 'G':
		return escape->first <= 1 ? '\r' : 0;
	case 'E':
	case 'F':
		return '\r';
	case 'D':
		return SCDISPLAY_CURSOR_BACK;
	case 'K':
		return escape->first == 0 ? SCDISPLAY_CUT_LINE : 0;
	case 'J':
		return escape->first == 2 && !has_second ? '\f' : 0;
	default:
		return 0;
	}
}

u32 scdisplay_escape_filter(struct scdisplay_escape *escape, u32 codepoint)
{
	u32 command = 0;

	switch (codepoint) {
	case ASCII_ESC:
		*escape = (struct scdisplay_escape){ .state = SCDISPLAY_ESCAPE_START };
		return 0;
	/* These end any sequence, so that a broken one costs a line at most. */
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
