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
	bool is_passed_on;	/* byte for byte, so that the driver's stream is a copy of ours */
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

/* Would the lines that never showed have made the driver start this one from the left? */
static bool restarts(const struct line *line)
{
	const struct scdisplay_change *change = &line->stream.change;
	u32 wording = scdisplay_outline(line->stream.chars, line->stream.len).wording;

	for (unsigned int i = 0; i < change->skips; i++)
		if (change->skipped[i].len <= line->display->info.chars ||
		    change->skipped[i].wording != wording)
			return true;
	return false;
}

void line_show(struct line *line)
{
	char bytes[SCDISPLAY_UTF8_MAX * SCDISPLAY_MAX_LINE + 2], *end = bytes;
	size_t spaces = padding(line);

	if (!line->stream.changed || line->is_passed_on)
		return;

	if (restarts(line))
		*end++ = '\f';
	memset(end, ' ', spaces);
	end += spaces;
	end += scdisplay_utf8_encode(line->stream.chars, line->stream.len, end);
	*end = '\0';
	display_write_line(line->display, bytes);
	scdisplay_stream_settle(&line->stream);
}

/* Without padding, the driver can have the bytes themselves, and see a line come in pieces. */
void line_follow(struct line *line, const char *bytes, size_t size)
{
	line_feed(line, bytes, size);
	line->is_passed_on = line->alignment == LEFT;
	if (line->is_passed_on)
		display_write_text(line->display, bytes, size);
	else
		line_show(line);
}
