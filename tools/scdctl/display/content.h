/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_CONTENT_H
#define SCDCTL_DISPLAY_CONTENT_H

#include "display/display.h"
#include "display/frame.h"

/* A line or a frame, as one write puts it on show whatever that file wrote before. */
struct content {
	__u32 mode;
	bool is_same_line;	/* as the one before it, which may have grown */
	size_t size;
	char bytes[1 + 4 * SCDISPLAY_MAX_LINE];	/* text follows a '\n', or a '\f' to start afresh */
};

struct content content_of_frame(const struct frame *frame);
struct content content_on_show(struct display *display);

/* Does @content start with all of @start? */
bool content_starts_with(const struct content *content, const struct content *start);
bool content_is_on_show(struct display *display, const struct content *content);

/* Returns false and sets errno. */
bool content_send(struct display *display, const struct content *content);

#endif
