/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_GLYPHS_H
#define SCDISPLAY_GLYPHS_H

#include <linux/types.h>

#include "uapi/linux/scdisplay.h"

/* The user's own glyphs, sorted by code point. Initialise it with zeros. */
struct scdisplay_glyphs {
	unsigned int count;
	u32 codepoints[SCDISPLAY_MAX_GLYPHS];
	u64 cells[SCDISPLAY_MAX_GLYPHS];
};

int scdisplay_glyphs_set(struct scdisplay_glyphs *glyphs, u32 codepoint, u64 cell);
bool scdisplay_glyphs_find(const struct scdisplay_glyphs *glyphs, u32 codepoint, u64 *cell);

#endif
