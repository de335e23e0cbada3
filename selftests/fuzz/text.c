// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's way into the driver's text decoder, and the rules that must hold. */

#include <assert.h>
#include <errno.h>

#include "display.h"
#include "frame.h"
#include "render.h"
#include "stream.h"

static int decode(struct scdisplay_stream *text, const u8 *data, size_t size, size_t piece)
{
	struct scdisplay_stream draft;

	scdisplay_stream_init(text);
	while (size) {
		size_t count = piece < size ? piece : size;
		int ret;

		scdisplay_stream_copy(&draft, text);
		ret = scdisplay_stream_feed(&draft, data, count);
		if (ret)
			return ret;

		/* A change that is not flagged would never reach the display. */
		assert(draft.changed || (draft.len == text->len &&
					 !memcmp(draft.chars, text->chars, text->len * 4)));
		scdisplay_stream_copy(text, &draft);
		data += count;
		size -= count;
	}

	return scdisplay_stream_finish(text);
}

static void assert_same(const struct scdisplay_stream *a, const struct scdisplay_stream *b)
{
	assert(a->len == b->len && !memcmp(a->chars, b->chars, a->len * sizeof(*a->chars)));
}

/* What read() gives can be written back. */
static void check_read_back(const struct scdisplay_stream *text)
{
	char bytes[SCDISPLAY_LINE_BYTES];
	struct scdisplay_stream again;
	size_t size = scdisplay_utf8_encode(text->chars, text->len, bytes);

	assert(!decode(&again, (u8 *)bytes, size, size));
	assert_same(&again, text);
}

static void check_dots(const struct scdisplay_stream *text, unsigned int offset)
{
	const struct scdisplay_geometry small = { 8, 5 }, tall = { 8, 7 };
	u64 frame[8];

	scdisplay_render(&small, NULL, text->chars, text->len, offset, frame);
	for (unsigned int i = 0; i < 8; i++)
		assert(!(frame[i] & ~0x1f1f1f1f1fULL));

	scdisplay_render(&tall, NULL, text->chars, text->len, offset, frame);
	for (unsigned int i = 0; i < 8; i++)
		assert(!(frame[i] & ~0x1f1f1f1f1f1f1fULL));
}

int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *data, size_t size)
{
	struct scdisplay_stream whole, pieces;
	int ret = decode(&whole, data, size, size);

	assert(!ret || ret == -EMSGSIZE || ret == -EILSEQ);
	assert(decode(&pieces, data, size, 1 + size / 32) == ret);
	if (ret)
		return 0;

	assert(whole.len <= SCDISPLAY_MAX_LINE);
	assert_same(&pieces, &whole);
	check_read_back(&whole);
	check_dots(&whole, size);

	return 0;
}
