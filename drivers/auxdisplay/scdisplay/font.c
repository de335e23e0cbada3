// SPDX-License-Identifier: GPL-2.0-only
/* Finding a glyph in a built-in font. */

#include <linux/bsearch.h>
#include <linux/types.h>

#include "font.h"
#include "font-strip.h"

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

static const u8 *strip_glyph(const struct scdisplay_font *font, const u16 *strip,
			     unsigned int place)
{
	return (const u8 *)(strip + STRIP_GLYPHS) + place * font->height;
}

const u8 *scdisplay_font_find(const struct scdisplay_font *font, u32 codepoint)
{
	size_t strip_size = STRIP_GLYPHS * (sizeof(u16) + font->height);
	const u16 *strip;
	unsigned int i;

	if (codepoint >= ' ' && codepoint <= '~') {
		i = codepoint - ' ';
		strip = font->strips + i / STRIP_GLYPHS * strip_size;
		return strip_glyph(font, strip, i % STRIP_GLYPHS);
	}

	strip = bsearch(&codepoint, font->strips, font->count, strip_size, compare_strip);
	if (!strip)
		return NULL;

	for (i = 0; i < STRIP_GLYPHS; i++) {
		if (strip[i] == codepoint)
			return strip_glyph(font, strip, i);
	}

	return NULL;
}
