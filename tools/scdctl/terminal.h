/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_TERMINAL_H
#define SCDCTL_TERMINAL_H

#include "frame.h"

/* True if standard output is a terminal that takes escape sequences. */
bool is_smart_terminal(void);

/* Draws over the last drawing, if there was one. @model gives the colour. */
void terminal_draw(const struct frame *frame, const char *model);

#endif
