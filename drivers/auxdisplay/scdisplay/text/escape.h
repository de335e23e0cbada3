/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_ESCAPE_H
#define SCDISPLAY_ESCAPE_H

#include <linux/types.h>

/* Where in a terminal escape sequence (ECMA-48) a stream is. */
enum scdisplay_escape_state {
	SCDISPLAY_ESCAPE_NONE,
	SCDISPLAY_ESCAPE_START,
	SCDISPLAY_ESCAPE_SHORT,		/* such as ESC ( B */
	SCDISPLAY_ESCAPE_FIRST,		/* ESC [ first */
	SCDISPLAY_ESCAPE_SECOND,	/* ESC [ first ; second */
	SCDISPLAY_ESCAPE_CSI,		/* ESC [ and anything else */
	SCDISPLAY_ESCAPE_STRING,	/* such as a window title */
};

/* Starts zeroed. */
struct scdisplay_escape {
	enum scdisplay_escape_state state;
	unsigned int first;
	unsigned int second;
};

/* Sequences for which there is no control character, numbered beyond Unicode. */
#define SCDISPLAY_CURSOR_BACK	0x110000	/* by @first cells, and by one at least */
#define SCDISPLAY_CUT_LINE	0x110001

/* Returns what a sequence stands for at its end, 0 for the rest of it, else @codepoint. */
u32 scdisplay_escape_filter(struct scdisplay_escape *escape, u32 codepoint);

#endif
