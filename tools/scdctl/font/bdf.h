/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_FONT_BDF_H
#define SCDCTL_FONT_BDF_H

#include "input/input.h"

/* Checks a BDF's bitmaps, and leaves it as FreeType needs it. */
void prepare_bdf(struct blob *blob);

#endif
