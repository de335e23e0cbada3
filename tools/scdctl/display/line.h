/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_LINE_H
#define SCDCTL_DISPLAY_LINE_H

#include "display/content.h"
#include "display/display.h"
#include "input/input.h"
#include "lib/util.h"

/* From the driver */
#include "text/stream.h"

enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_CENTRE, ALIGN_RIGHT };
extern const char *const alignment_names[];

/* The latest line of a stream of text. The caller sets the first five members, and no others. */
struct line {
	struct display *display;
	const char *source;	/* names the text in messages */
	enum alignment alignment;
	bool skips_errors;	/* do not fail on a long line or a UTF-16 byte-order mark */
	bool restarts;		/* scroll each line from the left, even if it is like the last */

	bool failed;		/* an error has been printed, and the text must not be shown */
	struct scdisplay_stream stream;
};

/* Decodes one byte. Returns true if it has ended a line, or cleared one. */
bool line_put(struct line *line, char byte);
/* Marks the end of the stream. Returns false if @line->failed is set. */
__must_check bool line_finish(struct line *line);
/* Starts a new stream. */
void line_reset(struct line *line);
/* Starts a new stream, decodes all of @text and finishes. An empty @text clears the display. */
__must_check bool line_replace(struct line *line, const char *text);
/* Reads a file to its end, and leaves in @line the last line that is more than spaces. */
__must_check bool line_read_last(struct line *line, struct text_input *input);

/* Returns true if the line is not empty, but has only spaces. */
bool line_is_spaces(const struct line *line);
/* Like an assignment, but faster, because it copies only the characters in use. */
void line_copy(struct line *to, const struct line *from);

/* If the line has changed since the last call, puts it in @content, aligned, and returns true. */
bool line_take(struct line *line, struct content *content);
/* Does line_replace() and line_take() in one, and exits after an error. */
void line_convert(struct line *line, const char *text, struct content *content);
/* Writes the line if it has changed, without regard to the lock. Returns false after an error. */
__must_check bool line_show(struct line *line);

/* Returns true if @text needs no scrolling. */
bool text_fits(const struct display *display, const char *text);
/*
 * Returns the characters that @text would show, without the spaces around them, or NULL if there
 * are none. No escape sequence or control character is left. The caller frees the result.
 */
char *plain_text(const char *text, const char *source);

#endif
