/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_LINE_H
#define SCDCTL_DISPLAY_LINE_H

#include "display/display.h"
#include "lib/options.h"

#define ALIGN_OPTION	{ 'a', "align", "WHERE", "left, center or right (default: left)" }

/* Text on its way to the display that -d names, placed as -a says. */
struct line;

/* @source names the text in messages. */
struct line *line_open(const struct args *args, const char *source);
struct display *line_display(struct line *line);

void line_feed(struct line *line, const char *bytes, size_t size);
void line_finish(struct line *line);
/* A whole new stream; an empty one clears. */
void line_replace(struct line *line, const char *text);

/* Nothing that was fed reaches the display before this. */
void line_show(struct line *line);
/* Feeds and shows, for a stream that is followed as it comes. */
void line_follow(struct line *line, const char *bytes, size_t size);

#endif
