/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_RENDER_H
#define SCDISPLAY_RENDER_H

#include <linux/types.h>

/* Blank characters between the end of a scrolling line and its start. */
#define SCDISPLAY_LINE_GAP	3

struct scdisplay_geometry;
struct scdisplay_glyphs;

/* Draws a line, of which @offset dots have left on the left. @glyphs may be NULL. */
void scdisplay_render(const struct scdisplay_geometry *geometry,
		      const struct scdisplay_glyphs *glyphs, const u32 *chars, unsigned int len,
		      unsigned int offset, u64 *frame);

#endif
