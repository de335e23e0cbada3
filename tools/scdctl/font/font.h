/* SPDX-License-Identifier: GPL-2.0-only */
/* Bitmap fonts. A function that returns false or NULL has printed the message. */
#ifndef SCDCTL_FONT_FONT_H
#define SCDCTL_FONT_FONT_H

#include <linux/scdisplay.h>

#include "input/input.h"

/* Every dot of a glyph is less than this far from its origin. */
#define GLYPH_REACH	32

/*
 * A glyph on a square bitmap with its origin in the middle. @dots has a word for each row, top
 * first, and bit 0 is the leftmost column. dots[GLYPH_REACH] is the first row below the baseline,
 * and bit GLYPH_REACH is the origin's column.
 */
struct font_glyph {
	__u32 codepoint;
	__u64 dots[2 * GLYPH_REACH];
};

struct font {
	const char *name;	/* for messages */
	int ascent;
	int descent;
	size_t count;
	struct font_glyph glyphs[SCDISPLAY_MAX_GLYPHS];
};

/*
 * These read the printable characters of a BDF or PCF font, which may be gzipped. @ranges is
 * NULL for all of them, or has passed check_ranges(). @encoding is NULL for the one that the
 * font declares. The caller frees the result. font_parse() may replace the bytes of @blob.
 */
struct font *font_load(const char *path, const char *ranges, const char *encoding);
struct font *font_parse(struct blob *blob, const char *ranges, const char *encoding);

/* Fills @out with @font->count glyphs of @height rows. Fails if dots are lost, unless @crop. */
bool font_fit(const struct font *font, int height, bool crop, struct scdisplay_glyph *out);

/* Checks a BDF file, and replaces the bytes of @blob with a tidied copy for FreeType. */
bool prepare_bdf(struct blob *blob);

#endif
