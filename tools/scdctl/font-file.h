/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_FONT_FILE_H
#define SCDCTL_FONT_FILE_H

#include <linux/scdisplay.h>

#include "input.h"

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

/* Reads the printable characters in @ranges. @ranges and @encoding may be NULL. */
void font_load(struct font *font, const char *path, const char *ranges, const char *encoding);

/* Checks a BDF's bitmaps, and leaves it as FreeType needs it. */
void prepare_bdf(struct blob *blob);

/* Fills @out with @font->count glyphs of @height rows. Only with @crop may dots be lost. */
void font_fit(const struct font *font, int height, bool crop, struct scdisplay_glyph *out);

#endif
