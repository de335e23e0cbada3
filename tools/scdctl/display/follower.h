/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_FOLLOWER_H
#define SCDCTL_DISPLAY_FOLLOWER_H

#include "display/content.h"
#include "display/display.h"
#include "display/line.h"

/*
 * Keeps the latest of a stream of content on show. It stands aside while another program
 * has the lock, and ends the program only when the display has gone. It starts zeroed,
 * but for @display.
 */
struct follower {
	struct display *display;
	struct content content;
	bool is_aside;
	size_t sent;	/* how much of it the driver has from us */
	enum { FOLLOWER_SHOWN, FOLLOWER_DUE, FOLLOWER_FAILED } state;
};

/* The next of the functions below shows it. A line that has not changed sets nothing. */
void follower_set_line(struct follower *follower, struct line *line);
void follower_set_frame(struct follower *follower, const struct frame *frame);

/* Does not wait for the lock. */
void follower_update(struct follower *follower);
/* The same, and again as needed. These return false if the program was told to stop. */
bool follower_sleep(struct follower *follower, double deadline);
bool follower_await_input(struct follower *follower, int fd);

/* If the content has yet to show, waits for its turn or a caught signal. Fails if it cannot. */
void follower_finish(struct follower *follower);

#endif
