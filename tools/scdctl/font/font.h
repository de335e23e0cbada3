/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_FONT_FONT_H
#define SCDCTL_FONT_FONT_H

#include <linux/scdisplay.h>
#include <stddef.h>

/* Every dot of a glyph is less than this far from its origin. */
#define GLYPH_REACH	32

/* dots[GLYPH_REACH] is the first row below the baseline; bit GLYPH_REACH is the origin's column. */
struct font_glyph {
	__u32 codepoint;
	__u64 dots[2 * GLYPH_REACH];
};

struct font {
	const char *name;
	int ascent;
	int descent;
	size_t count;
	struct font_glyph glyphs[SCDISPLAY_MAX_GLYPHS];
};

#endif
