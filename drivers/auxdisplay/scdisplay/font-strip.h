/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How a font is stored. A strip is eight code points followed by the rows of
 * their glyphs, which the source draws side by side. Code points rise through
 * the whole font, and the first strips hold all printable ASCII without a gap.
 * Any later strip may end in unused places, marked 0, so a new glyph disturbs
 * one strip only.
 */
#ifndef SCDISPLAY_FONT_STRIP_H
#define SCDISPLAY_FONT_STRIP_H

#include <linux/compiler_attributes.h>
#include <linux/types.h>

#define STRIP_GLYPHS 8

/* One row of each glyph, the first glyph's in the lowest five bits. */
struct strip_row {
	u64 dots : 40;
} __packed;

#define STRIP_ROW(a, b, c, d, e, f, g, h) \
	{ (a) | (b) << 5 | (c) << 10 | (d) << 15 | (e) << 20 | (f) << 25 | \
	  (u64)(g) << 30 | (u64)(h) << 35 }

struct scdisplay_font {
	const void *strips;
	unsigned int count;
	unsigned int strip_size;
	unsigned int height;
};

/* Each row of dots is named by its picture. */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

#endif
