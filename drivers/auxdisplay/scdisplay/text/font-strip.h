/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A font is stored in strips of eight glyphs, so that its source can draw them side by
 * side. It is sorted by code point, and the first strips hold all of printable ASCII.
 * A later strip may end in unused entries with code point 0, so that adding a glyph
 * changes only one strip.
 */
#ifndef SCDISPLAY_FONT_STRIP_H
#define SCDISPLAY_FONT_STRIP_H

#include <linux/types.h>

#include "uapi/linux/scdisplay.h"

#define SCDISPLAY_STRIP_GLYPHS 8

struct scdisplay_strip {
	u32 codepoints[SCDISPLAY_STRIP_GLYPHS];
	u8 rows[SCDISPLAY_MAX_HEIGHT][SCDISPLAY_STRIP_GLYPHS];
};

/* A range of small letters that a font shows as capitals. @capital is the one for @first. */
struct scdisplay_fold {
	u32 first;
	u32 last;
	u32 capital;
};

struct scdisplay_font {
	const struct scdisplay_strip *strips;
	unsigned int count;
	const struct scdisplay_fold *folds;
	unsigned int fold_count;
};

extern const struct scdisplay_font scdisplay_font_5x5;
extern const struct scdisplay_font scdisplay_font_5x7;

/* Names for the 32 values of a row, in which X is a lit dot. */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

#endif
