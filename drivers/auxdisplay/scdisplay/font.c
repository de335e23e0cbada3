// SPDX-License-Identifier: GPL-2.0-only
/* Finding a glyph in a built-in font. */

#include <linux/bsearch.h>
#include <linux/types.h>

#include "font.h"
#include "font-strip.h"
#include "frame.h"

static int compare_strip(const void *key, const void *strip)
{
	const u16 *codepoints = strip;
	unsigned int last = STRIP_GLYPHS - 1;
	u32 codepoint = *(const u32 *)key;

	if (codepoint < codepoints[0])
		return -1;

	while (!codepoints[last])
		last--;

	return codepoint > codepoints[last];
}

static u64 strip_glyph(const struct scdisplay_font *font, const u16 *strip, unsigned int place)
{
	const struct strip_row *rows = (const void *)(strip + STRIP_GLYPHS);
	u64 cell = 0;

	for (unsigned int row = 0; row < font->height; row++) {
		u8 dots = (u64)rows[row].dots >> (place * SCDISPLAY_CHAR_WIDTH);

		cell |= scdisplay_row_cell(dots & SCDISPLAY_ROW_MASK, row);
	}

	return cell;
}

bool scdisplay_font_find(const struct scdisplay_font *font, u32 codepoint, u64 *cell)
{
	const u16 *strip;

	if (codepoint >= ' ' && codepoint <= '~')
		strip = font->strips + (codepoint - ' ') / STRIP_GLYPHS * font->strip_size;
	else
		strip = bsearch(&codepoint, font->strips, font->count, font->strip_size,
				compare_strip);

	for (unsigned int i = 0; strip && i < STRIP_GLYPHS; i++) {
		if (strip[i] == codepoint) {
			*cell = strip_glyph(font, strip, i);
			return true;
		}
	}

	return false;
}
