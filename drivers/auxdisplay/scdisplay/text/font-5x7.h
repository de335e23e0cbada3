/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_FONT_5X7_H
#define SCDISPLAY_FONT_5X7_H

#include "text/font-strip.h"

extern const struct scdisplay_font scdisplay_font_5x7;

#endif
