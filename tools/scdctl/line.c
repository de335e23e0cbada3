// SPDX-License-Identifier: GPL-2.0-only
/*
 * Aligned text. The driver's own decoder counts the cells, so that the two cannot
 * disagree about an accent, an escape sequence or a stray byte.
 */
#include <string.h>

#include "encoding.h"
#include "line.h"
#include "text.h"

enum alignment { LEFT, CENTER, CENTRE, RIGHT };

struct line {
	struct display *display;
	const char *source;
	enum alignment alignment;
	struct scdisplay_text text;
};

struct line *line_open(const struct args *args, const char *source)
{
	static const char *const names[] = { "left", "center", "centre", "right", NULL };
	static struct line line;

	line.source = source;
	line.alignment = choice_option(args, 'a', names);
	line.display = display_open(args, O_WRONLY);
	scdisplay_text_init(&line.text);
	return &line;
}

struct display *line_display(struct line *line)
{
	return line->display;
}

static void check(const struct line *line, int error)
{
	if (error == -EMSGSIZE)
		fail("%s has a line of over %d characters; shorten it", line->source,
		     SCDISPLAY_MAX_LINE);
	if (error)
		fail("%s starts like UTF-16; give it as a file, with --file", line->source);
}

void line_feed(struct line *line, const char *bytes, size_t size)
{
	check(line, scdisplay_text_feed(&line->text, (const u8 *)bytes, size));
}

void line_finish(struct line *line)
{
	check(line, scdisplay_text_finish(&line->text));
}

void line_replace(struct line *line, const char *text)
{
	scdisplay_text_init(&line->text);
	line_feed(line, text, strlen(text));
	line_finish(line);
	line->text.changed = true;
}

static size_t padding(const struct line *line)
{
	size_t chars = line->display->info.chars;

	if (line->alignment == LEFT || !line->text.len || line->text.len >= chars)
		return 0;
	return (chars - line->text.len) / (line->alignment == RIGHT ? 1 : 2);
}

void line_show(struct line *line)
{
	char bytes[MAX_UTF8 * SCDISPLAY_MAX_LINE + 1];
	size_t size = padding(line);

	if (!line->text.changed)
		return;
	line->text.changed = false;

	memset(bytes, ' ', size);
	for (size_t i = 0; i < line->text.len; i++)
		size += utf8_encode(line->text.chars[i], bytes + size);
	bytes[size] = '\0';
	display_write_line(line->display, bytes);
}
