// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns bytes into lines. All state is in struct scdisplay_stream and advances
 * a byte at a time, so it cannot matter how the bytes were split.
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

void scdisplay_stream_settle(struct scdisplay_stream *stream)
{
	stream->changed = false;
	stream->change = (struct scdisplay_change){};
}

void scdisplay_stream_copy(struct scdisplay_stream *to, const struct scdisplay_stream *from)
{
	memcpy(to, from, offsetof(struct scdisplay_stream, chars) + from->len * sizeof(u32));
	scdisplay_stream_settle(to);
}

static void scdisplay_stream_new_line(struct scdisplay_stream *stream)
{
	if (stream->changed)
		scdisplay_change_skip(&stream->change, stream->chars, stream->len);
	else
		stream->change.replaces = true;

	if (stream->state == SCDISPLAY_LINE_ENDED) {
		stream->len = 0;
		stream->cursor = 0;
	}
	stream->state = SCDISPLAY_LINE_OPEN;
}

/* Comes before every change to the line. */
static inline void scdisplay_stream_edit(struct scdisplay_stream *stream)
{
	if (stream->state != SCDISPLAY_LINE_OPEN)
		scdisplay_stream_new_line(stream);
	stream->changed = true;
}

static inline int scdisplay_stream_write(struct scdisplay_stream *stream, u32 codepoint)
{
	scdisplay_stream_edit(stream);
	if (stream->cursor == SCDISPLAY_MAX_LINE)
		return -EMSGSIZE;

	stream->chars[stream->cursor++] = codepoint;
	stream->len = max(stream->len, stream->cursor);
	stream->has_shown = true;

	return 0;
}

static void scdisplay_stream_move_back(struct scdisplay_stream *stream, unsigned int cells)
{
	if (stream->state == SCDISPLAY_LINE_ENDED || !stream->cursor)
		return;

	stream->cursor -= min(cells, stream->cursor);
	stream->state = SCDISPLAY_LINE_REWOUND;
}

static void scdisplay_stream_cut(struct scdisplay_stream *stream)
{
	bool was_overwriting = stream->state == SCDISPLAY_LINE_OPEN;

	if (stream->state == SCDISPLAY_LINE_ENDED || stream->cursor == stream->len)
		return;

	scdisplay_stream_edit(stream);
	stream->len = stream->cursor;

	/* That completes it. Were it to grow again, one write could hide how short it was. */
	if (was_overwriting)
		stream->state = SCDISPLAY_LINE_REWOUND;
}

/* For a character that takes no cell, but may belong to the one before the cursor. */
static void scdisplay_stream_attach(struct scdisplay_stream *stream, u32 mark)
{
	u32 *base, composed;

	if (stream->state == SCDISPLAY_LINE_ENDED || !stream->cursor)
		return;

	base = &stream->chars[stream->cursor - 1];
	stream->joins = mark == ZERO_WIDTH_JOINER && scdisplay_is_emoji(*base);

	composed = scdisplay_compose(*base, mark);
	if (composed) {
		scdisplay_stream_edit(stream);
		*base = composed;
	}
}

static int scdisplay_stream_put(struct scdisplay_stream *stream, u32 codepoint)
{
	bool is_joined = stream->joins && scdisplay_is_emoji(codepoint);

	stream->joins = false;

	switch (codepoint) {
	case '\n':
	case '\r':
		/* An empty line stays open, so that "\rtext" is one line and keeps its place. */
		if (stream->has_shown)
			stream->state = SCDISPLAY_LINE_ENDED;
		else
			scdisplay_stream_edit(stream);
		return 0;
	case '\f':
		stream->state = SCDISPLAY_LINE_ENDED;
		scdisplay_stream_edit(stream);
		stream->state = SCDISPLAY_LINE_ENDED;
		return 0;
	case '\t':
		return scdisplay_stream_write(stream, ' ');
	case '\b':
		scdisplay_stream_move_back(stream, 1);
		return 0;
	case SCDISPLAY_CURSOR_BACK:
		scdisplay_stream_move_back(stream, stream->escape.first ?: 1);
		return 0;
	case SCDISPLAY_CUT_LINE:
		scdisplay_stream_cut(stream);
		return 0;
	}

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

int scdisplay_stream_feed(struct scdisplay_stream *stream, const u8 *bytes, size_t count)
{
	u32 decoded[SCDISPLAY_UTF8_MAX];
	int ret = 0;

	for (size_t i = 0; i < count && !ret; i++) {
		u8 byte = bytes[i];

		/* Most bytes are ASCII within a line, and need no decoding. */
		if (byte >= ' ' && byte <= '~' && !stream->utf8.count && !stream->joins &&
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

int scdisplay_stream_finish(struct scdisplay_stream *stream)
{
	u32 decoded[SCDISPLAY_UTF8_MAX];
	int count = scdisplay_utf8_flush(&stream->utf8, decoded);

	return scdisplay_stream_put_all(stream, decoded, count);
}
