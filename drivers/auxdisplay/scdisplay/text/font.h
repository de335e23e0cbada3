/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_FONT_H
#define SCDISPLAY_FONT_H

#include <linux/types.h>

/* Every font has this glyph, which stands for a character that has none. */
#define SCDISPLAY_FONT_BOX	0x25a1

/* Puts the glyph in @cell, if the font with that many rows has one. */
bool scdisplay_font_find(unsigned int height, u32 codepoint, u64 *cell);

/* The next character to try for one that the font lacks. Asking again ends in the box. */
u32 scdisplay_font_stand_in(unsigned int height, u32 codepoint);

#endif
