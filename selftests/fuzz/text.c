// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's way into the driver's text decoder and scrolling, and the rules that must hold. */

#include <assert.h>
#include <errno.h>

#include "display.h"
#include "hw/frame.h"
#include "terminal.h"
#include "text/marquee.h"
#include "text/render.h"
#include "text/stream.h"

static ktime_t now;

/* As the device file does it. @marquee may be NULL. */
static int feed(struct scdisplay_stream *text, struct scdisplay_marquee *marquee, const u8 *data,
		size_t count)
{
	struct scdisplay_stream draft;
	int ret;

	scdisplay_stream_copy(&draft, text);
	ret = count ? scdisplay_stream_feed(&draft, data, count) : scdisplay_stream_finish(&draft);
	if (ret)
		return ret;

	/* A change that is not flagged would never reach the display. */
	assert(draft.changed ||
	       (draft.len == text->len && !memcmp(draft.chars, text->chars, text->len * 4)));
	assert(draft.cursor <= draft.len && draft.len <= SCDISPLAY_MAX_LINE);
	if (draft.changed && marquee) {
		scdisplay_marquee_set(marquee, draft.chars, draft.len, &draft.change, now);
		scdisplay_marquee_scroll(marquee, true, now);
	}
	scdisplay_stream_copy(text, &draft);

	return 0;
}

static int decode(struct scdisplay_stream *text, struct scdisplay_marquee *marquee, const u8 *data,
		  size_t size, size_t piece)
{
	int ret = 0;

	scdisplay_stream_init(text);
	for (size_t done = 0; done < size && !ret; done += piece)
		ret = feed(text, marquee, data + done, min(piece, size - done));

	return ret ?: feed(text, marquee, NULL, 0);
}

/* A line with the wording of some in text.dict and terminal.c, which has scrolled for 10 s. */
static void start_scrolling(struct scdisplay_marquee *marquee, unsigned int pause_ms, bool by_dot)
{
	static const wchar_t line[] = L"Up 23:59:59, 1,000,000 days....";

	*marquee = (struct scdisplay_marquee){ .width = TERMINAL_WIDTH, .pace.step_ms = 500 };
	marquee->pace.pause_ms = pause_ms;
	marquee->pace.by_dot = by_dot;
	scdisplay_marquee_set(marquee, (const u32 *)line, ARRAY_SIZE(line) - 1,
			      &(struct scdisplay_change){}, 1);
	scdisplay_marquee_scroll(marquee, true, 1);
	now = ktime_add_ms(1, 10250);
	scdisplay_marquee_scroll(marquee, true, now);
}

static void assert_same_place(const struct scdisplay_marquee *a, const struct scdisplay_marquee *b)
{
	assert(a->place.offset == b->place.offset);
	assert(scdisplay_marquee_count(a) == scdisplay_marquee_count(b));
	assert(scdisplay_marquee_due(a) == scdisplay_marquee_due(b));
	assert((scdisplay_marquee_due(a) == KTIME_MAX) == (a->place.line.len <= TERMINAL_WIDTH));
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

	assert(!decode(&again, NULL, (u8 *)bytes, size, size));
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

/* Each byte picks a key, so that long and valid runs of edits are easy to come by. */
static void check_edits(const u8 *data, size_t size)
{
	struct scdisplay_marquee marquee;
	struct terminal terminal = {};
	struct scdisplay_stream text;

	start_scrolling(&marquee, 0, false);
	scdisplay_stream_init(&text);

	for (size_t i = 0; i < min(size, TERMINAL_KEYS); i++) {
		const char *bytes = terminal_press(&terminal, data[i]);

		assert(!feed(&text, &marquee, (const u8 *)bytes, strlen(bytes)));
		assert(text.len == terminal.len);
		assert(!memcmp(text.chars, terminal.line, text.len * 4));
		assert(!marquee.place.offset == !terminal_kept_place(&terminal));
	}
}

/* The same keys with waits between some. Each burst goes in one write, and in a write a byte. */
static void check_bursts(const u8 *data, size_t size)
{
	struct scdisplay_marquee at_once, by_byte;
	char burst[TERMINAL_ROOM], *end = burst;
	struct scdisplay_stream whole, bytes;
	struct terminal terminal = {};

	start_scrolling(&at_once, size & 1 ? 2000 : 0, size & 2);
	by_byte = at_once;
	scdisplay_stream_init(&whole);
	scdisplay_stream_init(&bytes);

	for (size_t i = 0; i < min(size, TERMINAL_KEYS); i++) {
		end = stpcpy(end, terminal_press(&terminal, data[i]));
		if (data[i] < 160)
			continue;

		assert(!feed(&whole, &at_once, (u8 *)burst, end - burst));
		for (char *at = burst; at < end; at++)
			assert(!feed(&bytes, &by_byte, (u8 *)at, 1));
		assert_same(&whole, &bytes);
		assert_same_place(&at_once, &by_byte);

		now = ktime_add_ms(now, (data[i] - 160) * 47);
		end = burst;
	}
}

int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *data, size_t size)
{
	struct scdisplay_marquee at_once, by_piece;
	struct scdisplay_stream whole, pieces;
	int ret;

	check_edits(data, size);
	check_bursts(data, size);

	start_scrolling(&at_once, 0, false);
	by_piece = at_once;
	ret = decode(&whole, &at_once, data, size, size);
	assert(!ret || ret == -EMSGSIZE || ret == -EILSEQ);
	assert(decode(&pieces, &by_piece, data, size, 1 + size / 32) == ret);
	if (ret)
		return 0;

	assert_same(&pieces, &whole);
	assert_same_place(&by_piece, &at_once);
	check_read_back(&whole);
	check_dots(&whole, size);

	return 0;
}
