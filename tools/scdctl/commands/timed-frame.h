/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_TIMED_FRAME_H
#define SCDCTL_COMMANDS_TIMED_FRAME_H

#include "display/display.h"
#include "display/frame.h"

/* Shows @frame when it is @due, which starts as 0, and makes the next one due @seconds later. */
void show_timed_frame(struct display *display, const struct frame *frame, double seconds,
		      double *due);

#endif
