/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_TURN_H
#define SCDCTL_DISPLAY_TURN_H

#include "display/content.h"
#include "display/display.h"

/* How long a message has the display to itself. */
struct turn {
	double seconds;		/* at least */
	bool until_seen;
	bool gives_back;	/* what was on show before */
};

/*
 * For a display that is open for reading too. A stop signal that is caught cuts it short.
 * Returns false, after a warning, if a write failed.
 */
bool show_in_turn(struct display *display, const struct content *message, const struct turn *turn);

#endif
