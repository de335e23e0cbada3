// SPDX-License-Identifier: GPL-2.0-only
/*
 * Aligned text. The driver's own decoder counts the cells, so that the two cannot
 * disagree about an accent, an escape sequence or a stray byte.
 */
#include <string.h>

#include "display/display.h"
#include "display/line.h"
#include "lib/options.h"
#include "lib/pace.h"
#include "lib/util.h"

enum alignment { LEFT, CENTER, CENTRE, RIGHT };

void line_open(struct line *line, const struct args *args, int access, const char *source)
{
	static const char *const names[] = { "left", "center", "centre", "right", NULL };

	*line = (struct line){ .source = source, .alignment = choice_option(args, 'a', names) };
	line->display = display_open(args, access);
}

/* Returns true if all went well. */
static bool check(struct line *line, int error)
{
	if (error == -EMSGSIZE && !line->forgives)
		fail("%s has a line of over %d characters; shorten it", line->source,
		     SCDISPLAY_MAX_LINE);
	if (error && !line->forgives)
		fail("%s starts like UTF-16; give it as a file, with --file", line->source);
	if (error == -EMSGSIZE)
		warn_rarely("%s has a line of over %d characters; cut it there", line->source,
			    SCDISPLAY_MAX_LINE);
	if (error == -EILSEQ)
		line->stream.utf8.count = 0;
	return !error;
}

bool line_put(struct line *line, char byte)
{
	struct scdisplay_stream *stream = &line->stream;
	bool was_open = stream->state != SCDISPLAY_LINE_ENDED;
	unsigned int len = stream->len;

	/* What did not fit may have been the character before it, which a line end settled. */
	if (!check(line, scdisplay_stream_feed(stream, (const u8 *)&byte, 1)) && iscntrl((u8)byte))
		scdisplay_stream_feed(stream, (const u8 *)&byte, 1);
	return stream->state == SCDISPLAY_LINE_ENDED && (was_open || stream->len < len);
}

void line_finish(struct line *line)
{
	check(line, scdisplay_stream_finish(&line->stream));
}

void line_reset(struct line *line)
{
	scdisplay_stream_init(&line->stream);
}

void line_replace(struct line *line, const char *text)
{
	line_reset(line);
	check(line, scdisplay_stream_feed(&line->stream, (const u8 *)text, strlen(text)));
	line_finish(line);
	line->stream.change.replaced = true;
}

bool line_is_spaces(const struct line *line)
{
	for (unsigned int i = 0; i < line->stream.len; i++)
		if (line->stream.chars[i] != L' ' && line->stream.chars[i] != L'\u00a0')
			return false;
	return line->stream.len;
}

void line_copy(struct line *to, const struct line *from)
{
	memcpy(to, from, offsetof(struct line, stream.chars) + from->stream.len * sizeof(u32));
}

static size_t padding(const struct line *line)
{
	size_t chars = line->display->info.chars;

	if (line->alignment == LEFT || !line->stream.len || line->stream.len >= chars)
		return 0;
	return (chars - line->stream.len) / (line->alignment == RIGHT ? 1 : 2);
}

bool line_take(struct line *line, struct content *content)
{
	struct scdisplay_stream *stream = &line->stream;
	size_t spaces = padding(line);
	char *text = content->bytes + 1;

	if (!scdisplay_stream_changed(stream))
		return false;

	content->mode = SCDISPLAY_MODE_TEXT;
	content->is_same_line = !stream->change.replaced;
	content->bytes[0] = !stream->len || stream->change.cleared ? '\f' : '\n';
	memset(text, ' ', spaces);
	text += spaces;
	text += scdisplay_utf8_encode(stream->chars, stream->len, text);
	content->size = text - content->bytes;
	stream->change = (struct scdisplay_change){};
	return true;
}

void line_show(struct line *line)
{
	struct content content;

	if (line_take(line, &content))
		display_write(line->display, content.mode, content.bytes, content.size);
}
