/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_RENDER_H
#define SCDISPLAY_RENDER_H

#include <linux/types.h>

struct scdisplay_family;
struct scdisplay_glyphs;
struct scdisplay_line;

/* Draws the visible part of @line into the @chars cells of @frame. @glyphs may be NULL. */
void scdisplay_render(const struct scdisplay_family *family, const struct scdisplay_glyphs *glyphs,
		      const struct scdisplay_line *line, u64 *frame, unsigned int chars);

#endif
