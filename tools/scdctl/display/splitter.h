/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_SPLITTER_H
#define SCDCTL_DISPLAY_SPLITTER_H

#include "display/content.h"
#include "display/line.h"
#include "input/input.h"

/* The caller sets the first three members. Functions here return false after printing an error. */
struct splitter {
	struct line *line;
	/* Gets each whole line. With @is_clearing, it is the blank that a form feed has left. */
	void (*take)(void *context, const struct content *line, bool is_clearing);
	void *context;

	bool skips_spaces;	/* leave out lines that have only spaces */
};

/* Checks all of @text, which is an argument, and then passes on its lines. */
bool split_string(struct splitter *splitter, const char *text);

/* Prepares for split_next(). A file is checked whole; a pipe cannot be. */
bool split_start(struct splitter *splitter, struct text_input *input);
/* Reads once, and passes on the lines that this completes. Returns false if the input has ended. */
bool split_next(struct splitter *splitter, struct text_input *input);
/* Passes on a last line that has no line end. */
bool split_finish(struct splitter *splitter, const struct text_input *input);

#endif
