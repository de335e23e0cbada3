// SPDX-License-Identifier: GPL-2.0-only
/* Turns a line into dots, at a cost that does not grow with its length. */

#include "hw/frame.h"
#include "text/font.h"
#include "text/glyphs.h"
#include "text/render.h"

static u64 scdisplay_render_char(unsigned int height, const struct scdisplay_glyphs *glyphs,
				 u32 codepoint)
{
	u64 cell;

	while (!(glyphs && scdisplay_glyphs_find(glyphs, codepoint, &cell)) &&
	       !scdisplay_font_find(height, codepoint, &cell))
		codepoint = scdisplay_font_stand_in(height, codepoint);

	return cell;
}

/* The character at @index of the endless loop of the line and its gap. */
static u64 scdisplay_render_at(const struct scdisplay_geometry *geometry,
			       const struct scdisplay_glyphs *glyphs, const u32 *chars,
			       unsigned int len, unsigned int index)
{
	if (len > geometry->chars)
		index %= len + SCDISPLAY_LINE_GAP;

	return index < len ? scdisplay_render_char(geometry->height, glyphs, chars[index]) : 0;
}

void scdisplay_render(const struct scdisplay_geometry *geometry,
		      const struct scdisplay_glyphs *glyphs, const u32 *chars, unsigned int len,
		      unsigned int offset, u64 *frame)
{
	unsigned int first = offset / SCDISPLAY_PITCH;
	unsigned int shift = offset % SCDISPLAY_PITCH;
	u64 staying = scdisplay_cell_fill(SCDISPLAY_ROW_MASK >> shift, geometry->height);
	u64 entering = scdisplay_cell_fill(SCDISPLAY_ROW_MASK << (SCDISPLAY_PITCH - shift) &
					   SCDISPLAY_ROW_MASK, geometry->height);
	u64 next = scdisplay_render_at(geometry, glyphs, chars, len, first);

	for (unsigned int i = 0; i < geometry->chars; i++) {
		frame[i] = (next & staying) << shift;
		next = scdisplay_render_at(geometry, glyphs, chars, len, first + i + 1);
		frame[i] |= (next & entering) >> (SCDISPLAY_PITCH - shift);
	}
}
