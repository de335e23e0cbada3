// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns a writer's bytes into lines of code points, like a terminal with one row. The
 * decoder advances a byte at a time, so the text does not depend on how the bytes are
 * split over writes. Only the last line is kept.
 */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "text/stream.h"
#include "text/unicode.h"

#define ZERO_WIDTH_JOINER	0x200d

void scdisplay_stream_init(struct scdisplay_stream *stream)
{
	memset(stream, 0, offsetof(struct scdisplay_stream, chars));
}

/* Copies a stream, and starts the copy with no change recorded. */
void scdisplay_stream_copy(struct scdisplay_stream *to, const struct scdisplay_stream *from)
{
	memcpy(to, from, offsetof(struct scdisplay_stream, chars) + from->len * sizeof(u32));
	to->change = (struct scdisplay_change){};
}

/* Call this before each edit. It records the change, and empties a line that has ended. */
static inline void scdisplay_stream_begin_edit(struct scdisplay_stream *stream)
{
	if (stream->state == SCDISPLAY_LINE_OPEN) {
		if (!stream->change.replaced)
			stream->change.continued = true;
		return;
	}

	if (stream->state == SCDISPLAY_LINE_ENDED) {
		stream->len = 0;
		stream->cursor = 0;
	}
	stream->state = SCDISPLAY_LINE_OPEN;
	stream->change.replaced = true;
}

/* Stores a character at the cursor. */
static inline int scdisplay_stream_write(struct scdisplay_stream *stream, u32 codepoint)
{
	scdisplay_stream_begin_edit(stream);
	if (stream->cursor == SCDISPLAY_MAX_LINE)
		return -EMSGSIZE;

	stream->chars[stream->cursor++] = codepoint;
	stream->len = max(stream->len, stream->cursor);
	stream->has_text = true;

	return 0;
}

static void scdisplay_stream_move_back(struct scdisplay_stream *stream, unsigned int cells)
{
	if (stream->state == SCDISPLAY_LINE_ENDED || !stream->cursor)
		return;

	stream->cursor -= min(cells, stream->cursor);
	stream->state = SCDISPLAY_LINE_REWOUND;
}

/* Erases from the cursor to the end of the line. */
static void scdisplay_stream_cut(struct scdisplay_stream *stream)
{
	if (stream->state == SCDISPLAY_LINE_ENDED || stream->cursor == stream->len)
		return;

	scdisplay_stream_begin_edit(stream);
	stream->len = stream->cursor;
}

/* Applies a zero-width character, such as an accent, to the character before the cursor. */
static void scdisplay_stream_attach(struct scdisplay_stream *stream, u32 mark)
{
	u32 *base, composed;

	if (stream->state == SCDISPLAY_LINE_ENDED || !stream->cursor)
		return;

	base = &stream->chars[stream->cursor - 1];
	stream->joins_emoji = mark == ZERO_WIDTH_JOINER && scdisplay_is_emoji(*base);

	composed = scdisplay_compose(*base, mark);
	if (composed) {
		scdisplay_stream_begin_edit(stream);
		*base = composed;
	}
}

/* Acts on one character, control character or command from scdisplay_escape_filter(). */
static int scdisplay_stream_put(struct scdisplay_stream *stream, u32 codepoint)
{
	bool is_joined = stream->joins_emoji && scdisplay_is_emoji(codepoint);

	stream->joins_emoji = false;

	switch (codepoint) {
	case '\n':
	case '\r':
		/*
		 * Before any text, a line end clears the display, as "echo >/dev/scdisplay"
		 * should. That empty line is left open, so that "\rtext" counts as one line
		 * and can take over the scroll position even if it comes in two writes.
		 */
		if (stream->has_text)
			stream->state = SCDISPLAY_LINE_ENDED;
		else
			scdisplay_stream_begin_edit(stream);
		return 0;
	case '\f':
		/* End this line, start an empty one, and end that too. */
		stream->state = SCDISPLAY_LINE_ENDED;
		scdisplay_stream_begin_edit(stream);
		stream->state = SCDISPLAY_LINE_ENDED;
		stream->change.cleared = true;
		return 0;
	case '\t':
		return scdisplay_stream_write(stream, ' ');
	case '\b':
		scdisplay_stream_move_back(stream, 1);
		return 0;
	case SCDISPLAY_CURSOR_BACK:
		scdisplay_stream_move_back(stream, max(stream->escape.first, 1U));
		return 0;
	case SCDISPLAY_CUT_LINE:
		scdisplay_stream_cut(stream);
		return 0;
	}

	/* A sequence of joined emoji shows as its first one. */
	if (is_joined)
		return 0;
	if (scdisplay_takes_cell(codepoint))
		return scdisplay_stream_write(stream, codepoint);
	if (codepoint > '~')
		scdisplay_stream_attach(stream, codepoint);

	return 0;
}

static int scdisplay_stream_put_all(struct scdisplay_stream *stream, const u32 *decoded, int count)
{
	int ret = 0;

	for (int i = 0; i < count && !ret; i++) {
		u32 codepoint = scdisplay_escape_filter(&stream->escape, decoded[i]);

		ret = scdisplay_stream_put(stream, codepoint);
	}

	return ret;
}

/*
 * Decodes @count bytes. Returns 0, -EMSGSIZE if a line gets too long, or -EILSEQ for
 * UTF-16. After an error, the stream holds what came before the character at fault.
 */
int scdisplay_stream_feed(struct scdisplay_stream *stream, const u8 *bytes, size_t count)
{
	u32 decoded[SCDISPLAY_UTF8_MAX];
	int ret = 0;

	for (size_t i = 0; i < count && !ret; i++) {
		u8 byte = bytes[i];

		/* Fast path: printable ASCII in the middle of a line needs no decoding. */
		if (byte >= ' ' && byte <= '~' && !stream->utf8.count && !stream->joins_emoji &&
		    stream->state == SCDISPLAY_LINE_OPEN &&
		    stream->escape.state == SCDISPLAY_ESCAPE_NONE) {
			ret = scdisplay_stream_write(stream, byte);
			continue;
		}

		ret = scdisplay_utf8_decode(&stream->utf8, byte, decoded);
		if (ret > 0)
			ret = scdisplay_stream_put_all(stream, decoded, ret);
	}

	return ret;
}

/* Ends the input: the bytes of an unfinished UTF-8 sequence are taken as Windows-1252. */
int scdisplay_stream_finish(struct scdisplay_stream *stream)
{
	u32 decoded[SCDISPLAY_UTF8_MAX];
	int count = scdisplay_utf8_flush(&stream->utf8, decoded);

	return scdisplay_stream_put_all(stream, decoded, count);
}
