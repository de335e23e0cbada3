/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_ESCAPE_H
#define SCDISPLAY_ESCAPE_H

#include <linux/types.h>

/* Where in a terminal escape sequence (ECMA-48) a stream is. */
enum scdisplay_escape {
	SCDISPLAY_ESCAPE_NONE,
	SCDISPLAY_ESCAPE_START,
	SCDISPLAY_ESCAPE_SHORT,		/* such as ESC ( B */
	SCDISPLAY_ESCAPE_CSI_START,	/* ESC [ */
	SCDISPLAY_ESCAPE_CSI_2,		/* ESC [ 2 */
	SCDISPLAY_ESCAPE_CSI,
	SCDISPLAY_ESCAPE_STRING,	/* such as a window title */
};

/* Returns 0 for what belongs to a sequence, a form feed for ESC[2J, else @codepoint. */
u32 scdisplay_escape_filter(enum scdisplay_escape *state, u32 codepoint);

#endif
