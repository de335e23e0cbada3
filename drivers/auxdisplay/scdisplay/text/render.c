// SPDX-License-Identifier: GPL-2.0-only
/* Draws the visible part of a line. The cost does not depend on the length of the line. */

#include "hw/frame.h"
#include "text/font.h"
#include "text/glyphs.h"
#include "text/render.h"

/* Tries the user's glyphs, then the font, and then both again for each fallback character. */
static u64 scdisplay_render_char(unsigned int height, const struct scdisplay_glyphs *glyphs,
				 u32 codepoint)
{
	u64 cell;

	while (!(glyphs && scdisplay_glyphs_find(glyphs, codepoint, &cell)) &&
	       !scdisplay_font_find(height, codepoint, &cell))
		codepoint = scdisplay_font_fallback(height, codepoint);

	return cell;
}

/* The cell at @index. A line that is too long to fit repeats, with a gap after it. */
static u64 scdisplay_render_at(const struct scdisplay_geometry *geometry,
			       const struct scdisplay_glyphs *glyphs, const u32 *chars,
			       unsigned int len, unsigned int index)
{
	if (len > geometry->chars)
		index %= len + SCDISPLAY_LINE_GAP;

	return index < len ? scdisplay_render_char(geometry->height, glyphs, chars[index]) : 0;
}

/*
 * Draws a line that has scrolled left by @offset columns. @glyphs may be NULL. In
 * mid-step, a cell has the right part of one character and the left part of the next.
 */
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
