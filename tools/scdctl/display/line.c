// SPDX-License-Identifier: GPL-2.0-only
/*
 * Splits text into lines and aligns them. It uses the driver's own decoder, so that both count
 * the same cells for an accent, an escape sequence or a stray byte.
 */
#include <string.h>

#include "display/display.h"
#include "display/line.h"
#include "lib/pace.h"
#include "lib/util.h"

const char *const alignment_names[] = { "left", "center", "centre", "right", NULL };

/* @error is the decoder's: -EMSGSIZE for a line that is too long, -EILSEQ for UTF-16. */
static void handle_error(struct line *line, int error)
{
	if (!error || line->failed)
		return;

	line->failed = !line->skips_errors;
	if (line->failed && error == -EMSGSIZE)
		warning("%s has a line of over %d characters; shorten it", line->source,
			SCDISPLAY_MAX_LINE);
	else if (line->failed)
		warning("%s starts like UTF-16; give it as a file, with --file", line->source);
	else if (error == -EMSGSIZE)
		warn_rarely("%s has a line of over %d characters; cut it there", line->source,
			    SCDISPLAY_MAX_LINE);
	else
		line->stream.utf8.count = 0;	/* drop the byte-order mark */
}

bool line_put(struct line *line, char byte)
{
	struct scdisplay_stream *stream = &line->stream;
	bool was_open = stream->state != SCDISPLAY_LINE_ENDED;
	unsigned int len = stream->len;
	int error = scdisplay_stream_feed(stream, (const u8 *)&byte, 1);

	handle_error(line, error);
	/*
	 * The error may have come from earlier bytes of an unfinished UTF-8 sequence, and the
	 * decoder then skips this byte. Feed a control byte again, so that no line end is lost.
	 */
	if (error && iscntrl((u8)byte))
		scdisplay_stream_feed(stream, (const u8 *)&byte, 1);
	return stream->state == SCDISPLAY_LINE_ENDED && (was_open || stream->len < len);
}

bool line_finish(struct line *line)
{
	handle_error(line, scdisplay_stream_finish(&line->stream));
	return !line->failed;
}

void line_reset(struct line *line)
{
	scdisplay_stream_init(&line->stream);
}

bool line_replace(struct line *line, const char *text)
{
	line_reset(line);
	handle_error(line, scdisplay_stream_feed(&line->stream, (const u8 *)text, strlen(text)));
	line->stream.change.replaced = true;
	return line_finish(line);
}

bool line_read_last(struct line *line, struct text_input *input)
{
	struct line last = *line;

	while (!line->failed && text_input_next(input))
		for (size_t i = 0; i < input->len; i++)
			if (line_put(line, input->text[i]) && !line_is_spaces(line))
				line_copy(&last, line);
	if (input->raw.failed || !line_finish(line))
		return false;
	if (line_is_spaces(line) && last.stream.len)
		line_copy(line, &last);
	return true;
}

static bool is_space(u32 code)
{
	return code == L' ' || code == L'\u00a0';
}

bool line_is_spaces(const struct line *line)
{
	for (unsigned int i = 0; i < line->stream.len; i++)
		if (!is_space(line->stream.chars[i]))
			return false;
	return line->stream.len;
}

void line_copy(struct line *to, const struct line *from)
{
	memcpy(to, from, offsetof(struct line, stream.chars) + from->stream.len * sizeof(u32));
}

/* Returns the number of spaces that go before the line. */
static size_t padding(const struct line *line)
{
	size_t chars = line->display->info.chars;

	if (line->alignment == ALIGN_LEFT || !line->stream.len || line->stream.len >= chars)
		return 0;
	return (chars - line->stream.len) / (line->alignment == ALIGN_RIGHT ? 1 : 2);
}

bool line_take(struct line *line, struct content *content)
{
	struct scdisplay_stream *stream = &line->stream;
	size_t spaces = padding(line);
	char *text = content->bytes + 1;

	if (line->failed || !scdisplay_stream_changed(stream))
		return false;

	content->mode = SCDISPLAY_MODE_TEXT;
	content->is_same_line = !stream->change.replaced;
	content->bytes[0] = !stream->len || stream->change.cleared || line->restarts ? '\f' : '\n';
	memset(text, ' ', spaces);
	text += spaces;
	text += scdisplay_utf8_encode(stream->chars, stream->len, text);
	content->size = text - content->bytes;
	stream->change = (struct scdisplay_change){};
	return true;
}

void line_convert(struct line *line, const char *text, struct content *content)
{
	exit_unless(line_replace(line, text) && line_take(line, content));
}

bool text_fits(const struct display *display, const char *text)
{
	struct scdisplay_stream stream;

	scdisplay_stream_init(&stream);
	return !scdisplay_stream_feed(&stream, (const u8 *)text, strlen(text)) &&
	       !scdisplay_stream_finish(&stream) && stream.len <= display->info.chars;
}

char *plain_text(const char *text, const char *source)
{
	struct line line = { .source = source, .skips_errors = true };
	const u32 *start = line.stream.chars, *end;
	char *plain;

	exit_unless(line_replace(&line, text));
	end = start + line.stream.len;
	while (start < end && is_space(*start))
		start++;
	while (start < end && is_space(end[-1]))
		end--;
	if (start == end)
		return NULL;
	plain = allocate(end - start + 1, SCDISPLAY_UTF8_MAX);
	scdisplay_utf8_encode(start, end - start, plain);
	return plain;
}

bool line_show(struct line *line)
{
	struct content content;

	if (!line_take(line, &content))
		return true;
	return display_write(line->display, content.mode, content.bytes, content.size);
}
