/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_LIVE_WRITER_H
#define SCDCTL_DISPLAY_LIVE_WRITER_H

#include <time.h>

#include "display/content.h"
#include "display/display.h"
#include "display/line.h"

/* The caller sets @display, and zeroes the rest. */
struct live_writer {
	struct display *display;
	struct content content;	/* the latest */
	size_t sent;		/* how many of its bytes have been written */
	enum { CONTENT_SHOWN, CONTENT_PENDING, CONTENT_FAILED } state;
	bool is_locked_out;	/* another program held the lock at the last attempt */
	double next_frame_at;	/* for live_show_frame() */
};

/* These store the content for the next live_update(). A line is ignored if it has not changed. */
void live_set_line(struct live_writer *writer, struct line *line);
void live_set_frame(struct live_writer *writer, const struct frame *frame);

/* Writes the content if it is pending, unless another program holds the lock. */
void live_update(struct live_writer *writer);

/* Calls live_update() regularly while it waits. Returns false on a stop signal. */
bool live_wait_for_input(struct live_writer *writer, int fd);

/* Shows a frame of an animation, for @seconds. It first waits out the previous frame. */
void live_show_frame(struct live_writer *writer, const struct frame *frame, double seconds);

/*
 * Waits out the last frame of an animation. If the content has not been shown yet, then waits for
 * the lock or a stop signal, and writes it. Returns false after printing an error.
 */
__must_check bool live_finish(struct live_writer *writer);

/*
 * Each second, shows the string that @make_text allocates. At a stop signal it clears the display,
 * where the text would go stale. With @once, it shows one text and leaves it there.
 * Returns the exit status.
 */
int show_every_second(struct line *line, bool once, char *(*make_text)(time_t second));

#endif
