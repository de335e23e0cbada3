// SPDX-License-Identifier: GPL-2.0-only
/* Takes terminal escape sequences out of a stream of characters. */

#include "escape.h"

#define ASCII_BEL	0x07
#define ASCII_CAN	0x18
#define ASCII_SUB	0x1a
#define ASCII_ESC	0x1b
#define ASCII_DEL	0x7f
#define C1_ST		0x9c

/* The state after a printable ASCII character of a sequence that is not a string. */
static enum scdisplay_escape scdisplay_escape_next(enum scdisplay_escape state, char c)
{
	if (state == SCDISPLAY_ESCAPE_START) {
		if (c == '[')
			return SCDISPLAY_ESCAPE_CSI_START;
		if (c == ']' || c == 'P' || c == 'X' || c == '^' || c == '_')
			return SCDISPLAY_ESCAPE_STRING;
	}

	if (state == SCDISPLAY_ESCAPE_START || state == SCDISPLAY_ESCAPE_SHORT)
		return c < '0' ? SCDISPLAY_ESCAPE_SHORT : SCDISPLAY_ESCAPE_NONE;
	if (state == SCDISPLAY_ESCAPE_CSI_START && c == '2')
		return SCDISPLAY_ESCAPE_CSI_2;

	return c < '@' ? SCDISPLAY_ESCAPE_CSI : SCDISPLAY_ESCAPE_NONE;
}

u32 scdisplay_escape_filter(enum scdisplay_escape *state, u32 codepoint)
{
	enum scdisplay_escape was = *state;

	switch (codepoint) {
	case ASCII_ESC:
		*state = SCDISPLAY_ESCAPE_START;
		return 0;
	/* These end any sequence, so that a broken one costs a line at most. */
	case '\n':
	case '\r':
	case '\f':
	case ASCII_CAN:
	case ASCII_SUB:
		*state = SCDISPLAY_ESCAPE_NONE;
		return codepoint;
	}

	if (was == SCDISPLAY_ESCAPE_STRING) {
		if (codepoint == ASCII_BEL || codepoint == C1_ST)
			*state = SCDISPLAY_ESCAPE_NONE;
		return 0;
	}

	if (was == SCDISPLAY_ESCAPE_NONE || codepoint > ASCII_DEL) {
		*state = SCDISPLAY_ESCAPE_NONE;
		return codepoint;
	}

	if (codepoint >= ' ' && codepoint != ASCII_DEL)
		*state = scdisplay_escape_next(was, codepoint);

	return was == SCDISPLAY_ESCAPE_CSI_2 && codepoint == 'J' ? '\f' : 0;
}
