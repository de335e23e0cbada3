/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_FONT_H
#define SCDISPLAY_FONT_H

#include <linux/types.h>

/* The box that is shown for a character without a glyph. Every font has it. */
#define SCDISPLAY_FONT_BOX	0x25a1

/* Returns true and sets @cell if the font that is @height rows tall has the glyph. */
bool scdisplay_font_find(unsigned int height, u32 codepoint, u64 *cell);

/* What to try instead of a character that the font lacks: its capital, a look-alike or the box. */
u32 scdisplay_font_fallback(unsigned int height, u32 codepoint);

#endif
