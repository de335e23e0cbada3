/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_RENDER_H
#define SCDISPLAY_RENDER_H

#include <linux/types.h>

#include "uapi/linux/scdisplay.h"

/*
 * The columns that a character takes up in a line: five of dots and a blank one. When
 * the line is not in mid-step, the blank one falls on the physical gap between cells.
 */
#define SCDISPLAY_PITCH		(SCDISPLAY_CHAR_WIDTH + 1)

/* Blank characters between the end of a scrolling line and its start. */
#define SCDISPLAY_LINE_GAP	3

struct scdisplay_geometry;
struct scdisplay_glyphs;

void scdisplay_render(const struct scdisplay_geometry *geometry,
		      const struct scdisplay_glyphs *glyphs, const u32 *chars, unsigned int len,
		      unsigned int offset, u64 *frame);

#endif
