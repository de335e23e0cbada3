// SPDX-License-Identifier: GPL-2.0-only
/* Passes on every line of a text, for commands that give each line its own time on the display. */
#include <string.h>

#include "display/content.h"
#include "display/line.h"
#include "display/splitter.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

static void take_if_changed(struct splitter *splitter, struct line *line, bool is_clearing)
{
	struct content content;

	if (line_take(line, &content) && !(splitter->skips_spaces && line_is_spaces(line)))
		splitter->take(splitter->context, &content, is_clearing);
}

static void feed(struct splitter *splitter, const char *text, size_t len)
{
	struct line *line = splitter->line, before;

	for (size_t i = 0; i < len && !stopped(); i++) {
		line_copy(&before, line);
		if (!line_put(line, text[i]))
			continue;
		/* If the byte has cleared the line, as a form feed does, first take what it had. */
		if (!line->stream.len && before.stream.len)
			take_if_changed(splitter, &before, false);
		take_if_changed(splitter, line, !line->stream.len);
	}
}

static bool finish(struct splitter *splitter)
{
	if (!line_finish(splitter->line))
		return false;
	take_if_changed(splitter, splitter->line, false);
	return true;
}

bool split_string(struct splitter *splitter, const char *text)
{
	char *utf8 = recode_argument(text);
	bool ok = utf8 && line_replace(splitter->line, utf8);

	if (ok) {
		/* An empty text keeps the blank line that line_replace() has made of it. */
		if (*utf8)
			line_reset(splitter->line);
		feed(splitter, utf8, strlen(utf8));
		ok = finish(splitter);
	}
	free(utf8);
	return ok;
}

bool split_start(struct splitter *splitter, struct text_input *input)
{
	struct line *line = splitter->line;

	splitter->skips_spaces = input->raw.is_file;
	line->skips_errors = !input->raw.is_file;
	if (input->raw.is_file && !(line_read_last(line, input) && text_input_rewind(input)))
		return false;
	line_reset(line);
	return true;
}

bool split_next(struct splitter *splitter, struct text_input *input)
{
	if (splitter->line->failed || !text_input_next(input))
		return false;
	feed(splitter, input->text, input->len);
	return true;
}

bool split_finish(struct splitter *splitter, const struct text_input *input)
{
	return !input->raw.failed && finish(splitter);
}
