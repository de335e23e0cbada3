// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns bytes into lines. All state is in struct scdisplay_stream and advances
 * a byte at a time, so it cannot matter how the bytes were split.
 */

#include <linux/errno.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "stream.h"
#include "unicode.h"

void scdisplay_stream_init(struct scdisplay_stream *stream)
{
	memset(stream, 0, offsetof(struct scdisplay_stream, chars));
}

void scdisplay_stream_copy(struct scdisplay_stream *to, const struct scdisplay_stream *from)
{
	memcpy(to, from, offsetof(struct scdisplay_stream, chars) + from->len * sizeof(u32));
	to->changed = false;
	to->replaced = false;
}

static void scdisplay_stream_clear(struct scdisplay_stream *stream)
{
	stream->len = 0;
	stream->in_line = false;
	stream->changed = true;
	stream->replaced = true;
}

static inline int scdisplay_stream_append(struct scdisplay_stream *stream, u32 codepoint)
{
	if (!stream->in_line)
		scdisplay_stream_clear(stream);
	if (stream->len == SCDISPLAY_MAX_LINE)
		return -EMSGSIZE;

	stream->chars[stream->len++] = codepoint;
	stream->in_line = true;
	stream->has_shown = true;
	stream->changed = true;

	return 0;
}

static void scdisplay_stream_combine(struct scdisplay_stream *stream, u32 mark)
{
	u32 composed = scdisplay_compose(stream->chars[stream->len - 1], mark);

	if (composed) {
		stream->chars[stream->len - 1] = composed;
		stream->changed = true;
	}
}

static int scdisplay_stream_put(struct scdisplay_stream *stream, u32 codepoint)
{
	switch (codepoint) {
	case '\n':
	case '\r':
		if (!stream->has_shown)
			scdisplay_stream_clear(stream);
		stream->in_line = false;
		return 0;
	case '\f':
		scdisplay_stream_clear(stream);
		return 0;
	case '\t':
		return scdisplay_stream_append(stream, ' ');
	}

	if (scdisplay_takes_cell(codepoint))
		return scdisplay_stream_append(stream, codepoint);
	if (stream->in_line && codepoint > '~')
		scdisplay_stream_combine(stream, codepoint);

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
		if (byte >= ' ' && byte <= '~' && stream->in_line && !stream->utf8.count &&
		    stream->escape == SCDISPLAY_ESCAPE_NONE) {
			ret = scdisplay_stream_append(stream, byte);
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
