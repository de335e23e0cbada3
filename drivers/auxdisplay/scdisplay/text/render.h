/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_RENDER_H
#define SCDISPLAY_RENDER_H

#include <linux/types.h>

#include "uapi/linux/scdisplay.h"

/*
 * Columns from one character to the next: its dots and an unlit one. On the
 * display, the gap between two cells stands for that column, and has no dots.
 */
#define SCDISPLAY_PITCH		(SCDISPLAY_CHAR_WIDTH + 1)

/* Blank characters between the end of a scrolling line and its start. */
#define SCDISPLAY_LINE_GAP	3

struct scdisplay_geometry;
struct scdisplay_glyphs;

/* Draws a line, of which @offset columns have left on the left. @glyphs may be NULL. */
void scdisplay_render(const struct scdisplay_geometry *geometry,
		      const struct scdisplay_glyphs *glyphs, const u32 *chars, unsigned int len,
		      unsigned int offset, u64 *frame);

#endif
