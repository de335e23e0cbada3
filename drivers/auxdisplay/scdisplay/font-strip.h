/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How a font is stored. A strip is eight code points followed by a bitmap of
 * their glyphs side by side, as the source draws it. Code points rise through the
 * whole font, and the first strips hold all printable ASCII without a gap.
 * Any later strip may end in unused places, marked 0, so a new glyph disturbs
 * one strip only.
 */
#ifndef SCDISPLAY_FONT_STRIP_H
#define SCDISPLAY_FONT_STRIP_H

#include <linux/types.h>

#define STRIP_GLYPHS	8
#define STRIP_ROW_BYTES	5

#define STRIP_ROW(a, b, c, d, e, f, g, h) { \
	(a) << 3 | (b) >> 2, \
	((b) << 6 | (c) << 1 | (d) >> 4) & 0xff, \
	((d) << 4 | (e) >> 1) & 0xff, \
	((e) << 7 | (f) << 2 | (g) >> 3) & 0xff, \
	((g) << 5 | (h)) & 0xff, \
}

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
