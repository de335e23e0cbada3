/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_FONT_FIT_H
#define SCDCTL_FONT_FIT_H

#include <stdbool.h>

#include "font/font.h"

/* Fills @out with @font->count glyphs of @height rows. Only with @crop may dots be lost. */
void font_fit(const struct font *font, int height, bool crop, struct scdisplay_glyph *out);

#endif
