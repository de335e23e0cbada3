/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_ESCAPE_H
#define SCDISPLAY_ESCAPE_H

#include <linux/types.h>

/* How much of a terminal escape sequence (ECMA-48) has been read. */
enum scdisplay_escape_state {
	SCDISPLAY_ESCAPE_NONE,
	SCDISPLAY_ESCAPE_START,		/* just ESC */
	SCDISPLAY_ESCAPE_SHORT,		/* in a sequence without parameters, such as ESC ( B */
	SCDISPLAY_ESCAPE_FIRST,		/* after ESC [, in the first parameter */
	SCDISPLAY_ESCAPE_SECOND,	/* after ESC [ and ';', in the second parameter */
	SCDISPLAY_ESCAPE_CSI,		/* in any other ESC [ sequence, which is dropped */
	SCDISPLAY_ESCAPE_STRING,	/* in a control string, such as a window title */
};

/* The state of the filter. Initialise it with zeros. */
struct scdisplay_escape {
	enum scdisplay_escape_state state;
	unsigned int first;	/* the numeric parameters; 0 if left out */
	unsigned int second;
};

/* Commands that have no control character. Their values are not valid code points. */
#define SCDISPLAY_CURSOR_BACK	0x110000	/* move back @first cells, or 1 if that is 0 */
#define SCDISPLAY_CUT_LINE	0x110001	/* erase from the cursor to the end of the line */

u32 scdisplay_escape_filter(struct scdisplay_escape *escape, u32 codepoint);

#endif
