// SPDX-License-Identifier: GPL-2.0-only
/* How every moving picture reaches the display. */
#include "commands/timed-frame.h"
#include "display/display.h"
#include "lib/pace.h"

void show_timed_frame(struct display *display, const struct frame *frame, double seconds,
		      double *due)
{
	/* Deadlines do not drift, but a stalled source is not made up for in a rush. */
	if (!*due || now() > *due + seconds)
		*due = now();
	sleep_until(*due);
	display_write_frame(display, frame);
	*due += seconds;
}
