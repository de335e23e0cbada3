// SPDX-License-Identifier: GPL-2.0-only
/*
 * Aligned text. The driver's own decoder counts the cells, so that the two cannot
 * disagree about an accent, an escape sequence or a stray byte.
 */
#include <string.h>

#include "display/display.h"
#include "display/line.h"
#include "lib/options.h"
#include "lib/util.h"

/* The driver's */
#include "stream.h"
#include "utf8.h"

enum alignment { LEFT, CENTER, CENTRE, RIGHT };

struct line {
	struct display *display;
	const char *source;
	enum alignment alignment;
	struct scdisplay_stream stream;
};

struct line *line_open(const struct args *args, const char *source)
{
	static const char *const names[] = { "left", "center", "centre", "right", NULL };
	static struct line line;

	line.source = source;
	line.alignment = choice_option(args, 'a', names);
	line.display = display_open(args, O_WRONLY);
	scdisplay_stream_init(&line.stream);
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
	check(line, scdisplay_stream_feed(&line->stream, (const u8 *)bytes, size));
}

void line_finish(struct line *line)
{
	check(line, scdisplay_stream_finish(&line->stream));
}

void line_replace(struct line *line, const char *text)
{
	scdisplay_stream_init(&line->stream);
	line_feed(line, text, strlen(text));
	line_finish(line);
	line->stream.changed = true;
}

static size_t padding(const struct line *line)
{
	size_t chars = line->display->info.chars;

	if (line->alignment == LEFT || !line->stream.len || line->stream.len >= chars)
		return 0;
	return (chars - line->stream.len) / (line->alignment == RIGHT ? 1 : 2);
}

void line_show(struct line *line)
{
	char bytes[SCDISPLAY_UTF8_MAX * SCDISPLAY_MAX_LINE + 1];
	size_t size = padding(line);

	if (!line->stream.changed)
		return;
	line->stream.changed = false;

	memset(bytes, ' ', size);
	size += scdisplay_utf8_encode(line->stream.chars, line->stream.len, bytes + size);
	bytes[size] = '\0';
	display_write_line(line->display, bytes);
}
