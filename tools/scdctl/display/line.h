/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_LINE_H
#define SCDCTL_DISPLAY_LINE_H

#include "display/content.h"
#include "display/display.h"
#include "lib/options.h"

/* The driver's */
#include "text/stream.h"

#define ALIGN_OPTION	{ 'a', "align", "WHERE", "left, center or right (default: left)" }

/* Text on its way to the display that -d names, placed as -a says. */
struct line {
	struct display *display;
	const char *source;	/* names the text in messages */
	int alignment;
	bool forgives;		/* cuts a line that is too long, instead of failing */
	struct scdisplay_stream stream;
};

/* @access is as for open(). */
void line_open(struct line *line, const struct args *args, int access, const char *source);

/* Returns true if @byte has ended a line, or cleared one. */
bool line_put(struct line *line, char byte);
void line_finish(struct line *line);
void line_reset(struct line *line);
/* A whole new stream; an empty one clears. */
void line_replace(struct line *line, const char *text);

bool line_is_spaces(const struct line *line);
void line_copy(struct line *to, const struct line *from);

/* Returns false, and leaves @content alone, if nothing has changed since the last time. */
bool line_take(struct line *line, struct content *content);
/* Takes it to the display at once, whoever has the lock. */
void line_show(struct line *line);

#endif
