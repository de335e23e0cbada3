/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_MESSAGE_H
#define SCDCTL_DISPLAY_MESSAGE_H

#include "display/content.h"
#include "display/display.h"

struct message_options {
	double seconds;		/* keep the message up at least this long */
	bool until_seen;	/* and until it has scrolled to its end */
	bool on_layer;		/* cover the display's content, instead of replacing it */
};

/* Returns false after printing an error if the running driver is too old for @options. */
bool check_message_options(struct display *display, const struct message_options *options);

/*
 * Waits for the exclusive lock, shows @line, and unlocks when its time is over or a stop signal
 * is caught. Returns false after printing an error.
 */
bool show_message(struct display *display, const struct content *line,
		  const struct message_options *options);

#endif
