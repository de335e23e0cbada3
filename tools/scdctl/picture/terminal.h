/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_TERMINAL_H
#define SCDCTL_PICTURE_TERMINAL_H

#include "display/frame.h"

/* True if standard output is a terminal that takes escape sequences. */
bool is_smart_terminal(void);

/* Draws over the last drawing, if there was one. @model gives the colour. */
void terminal_draw(const struct frame *frame, const char *model, bool stacked);

#endif
