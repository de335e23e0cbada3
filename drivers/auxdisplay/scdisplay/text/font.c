// SPDX-License-Identifier: GPL-2.0-only
/* Looks up glyphs in the built-in fonts. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "hw/frame.h"
#include "text/font-strip.h"
#include "text/font.h"
#include "text/unicode.h"

static const struct scdisplay_font *scdisplay_font_of(unsigned int height)
{
	return height < 7 ? &scdisplay_font_5x5 : &scdisplay_font_5x7;
}

static int scdisplay_strip_compare(const void *key, const void *entry)
{
	const struct scdisplay_strip *strip = entry;
	unsigned int last = SCDISPLAY_STRIP_GLYPHS - 1;
	u32 codepoint = *(const u32 *)key;

	if (codepoint < strip->codepoints[0])
		return -1;

	while (!strip->codepoints[last])
		last--;

	return codepoint > strip->codepoints[last];
}

static u64 scdisplay_strip_cell(const struct scdisplay_strip *strip, unsigned int index,
				unsigned int height)
{
	u64 cell = 0;

	for (unsigned int row = 0; row < height; row++)
		cell |= scdisplay_row_cell(strip->rows[row][index], row);

	return cell;
}

/*
 * Draws a Braille pattern. @dots is the low byte of its code point, which has a bit for
 * each of 2 x 4 dots. The four rows are spaced evenly, with the last at the cell's bottom.
 */
static u64 scdisplay_braille_cell(u8 dots, unsigned int height)
{
	static const u8 left[] = { 0x01, 0x02, 0x04, 0x40 };
	static const u8 right[] = { 0x08, 0x10, 0x20, 0x80 };
	unsigned int step = (height - 1) / 3;
	unsigned int row = height - 1 - 3 * step;
	u64 cell = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(left); i++, row += step) {
		if (dots & left[i])
			cell |= scdisplay_row_cell(_X___, row);
		if (dots & right[i])
			cell |= scdisplay_row_cell(___X_, row);
	}

	return cell;
}

bool scdisplay_font_find(unsigned int height, u32 codepoint, u64 *cell)
{
	const struct scdisplay_font *font = scdisplay_font_of(height);
	const struct scdisplay_strip *strip;

	/* ASCII fills the first strips without a gap, so it needs no search. */
	if (codepoint >= ' ' && codepoint <= '~') {
		strip = &font->strips[(codepoint - ' ') / SCDISPLAY_STRIP_GLYPHS];
		*cell = scdisplay_strip_cell(strip, codepoint - strip->codepoints[0], height);
		return true;
	}

	/* The blank pattern U+2800 is left out here, and falls back to the space. */
	if (codepoint > 0x2800 && codepoint <= 0x28ff) {
		*cell = scdisplay_braille_cell(codepoint - 0x2800, height);
		return true;
	}

	strip = bsearch(&codepoint, font->strips, font->count, sizeof(*strip),
			scdisplay_strip_compare);
	for (unsigned int i = 0; strip && i < SCDISPLAY_STRIP_GLYPHS; i++) {
		if (strip->codepoints[i] == codepoint) {
			*cell = scdisplay_strip_cell(strip, i, height);
			return true;
		}
	}

	return false;
}

u32 scdisplay_font_fallback(unsigned int height, u32 codepoint)
{
	const struct scdisplay_font *font = scdisplay_font_of(height);

	for (unsigned int i = 0; i < font->fold_count; i++) {
		const struct scdisplay_fold *fold = &font->folds[i];

		if (codepoint >= fold->first && codepoint <= fold->last)
			return fold->capital + codepoint - fold->first;
	}

	return scdisplay_look_alike(codepoint) ?: SCDISPLAY_FONT_BOX;
}
