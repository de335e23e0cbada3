/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_FONT_H
#define SCDISPLAY_FONT_H

#include <linux/types.h>

/* Every font has this glyph, which stands for a character that has none. */
#define SCDISPLAY_FONT_BOX	0x25a1

struct scdisplay_font;

extern const struct scdisplay_font scdisplay_font_5x5;
extern const struct scdisplay_font scdisplay_font_5x7;

/* Puts the glyph in @cell, if there is one. */
bool scdisplay_font_find(const struct scdisplay_font *font, u32 codepoint, u64 *cell);

#endif
