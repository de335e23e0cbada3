// SPDX-License-Identifier: GPL-2.0-only
/* Turns a line into dots, at a cost that does not grow with its length. */

#include "family.h"
#include "font.h"
#include "frame.h"
#include "glyphs.h"
#include "line.h"
#include "render.h"
#include "unicode.h"

static u64 scdisplay_render_char(const struct scdisplay_family *family,
				 const struct scdisplay_glyphs *glyphs, u32 codepoint)
{
	u64 cell;

	while (!(glyphs && scdisplay_glyphs_find(glyphs, codepoint, &cell)) &&
	       !scdisplay_font_find(family->font, codepoint, &cell))
		codepoint = scdisplay_look_alike(codepoint) ?: SCDISPLAY_FONT_BOX;

	return cell;
}

/* The character at @index of the endless loop of the line and its gap. */
static u64 scdisplay_render_at(const struct scdisplay_family *family,
			       const struct scdisplay_glyphs *glyphs,
			       const struct scdisplay_line *line, unsigned int index,
			       unsigned int chars)
{
	if (line->len > chars)
		index %= line->len + SCDISPLAY_LINE_GAP;

	return index < line->len ? scdisplay_render_char(family, glyphs, line->chars[index]) : 0;
}

void scdisplay_render(const struct scdisplay_family *family, const struct scdisplay_glyphs *glyphs,
		      const struct scdisplay_line *line, u64 *frame, unsigned int chars)
{
	unsigned int first = line->place.offset / SCDISPLAY_CHAR_WIDTH;
	unsigned int shift = line->place.offset % SCDISPLAY_CHAR_WIDTH;
	u64 staying = scdisplay_cell_fill(SCDISPLAY_ROW_MASK >> shift, family->height);
	u64 next = scdisplay_render_at(family, glyphs, line, first, chars);

	for (unsigned int i = 0; i < chars; i++) {
		frame[i] = (next & staying) << shift;
		next = scdisplay_render_at(family, glyphs, line, first + i + 1, chars);
		frame[i] |= (next & ~staying) >> (SCDISPLAY_CHAR_WIDTH - shift);
	}
}
