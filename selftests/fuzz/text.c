// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's way into the driver's text decoder and scrolling, and the rules that must hold. */

#include <assert.h>
#include <errno.h>
#include <stdio.h>

#include "hw/frame.h"
#include "terminal.h"
#include "text/marquee.h"
#include "text/render.h"
#include "text/stream.h"

static struct scdisplay_scroll_params params;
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
	assert(scdisplay_stream_changed(&draft) ||
	       (draft.len == text->len && !memcmp(draft.chars, text->chars, text->len * 4)));
	assert(draft.cursor <= draft.len && draft.len <= SCDISPLAY_MAX_LINE);
	if (scdisplay_stream_changed(&draft) && marquee) {
		scdisplay_marquee_set(marquee, &params, draft.chars, draft.len, &draft.change, now);
		scdisplay_marquee_scroll(marquee, &params, true, now);
		assert((scdisplay_marquee_due(marquee, &params) == KTIME_MAX) ==
		       (draft.len <= TERMINAL_WIDTH));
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

	return ret ? ret : feed(text, marquee, NULL, 0);
}

/* A line with the wording of some in text.dict and terminal.c, which has scrolled for 10 s. */
static void start_scrolling(struct scdisplay_marquee *marquee, unsigned int pause_ms, bool by_dot)
{
	static const wchar_t line[] = L"Up 23:59:59, 1,000,000 days....";

	*marquee = (struct scdisplay_marquee){};
	params = (struct scdisplay_scroll_params){ TERMINAL_WIDTH, 500, pause_ms, by_dot };
	scdisplay_marquee_set(marquee, &params, (const u32 *)line, ARRAY_SIZE(line) - 1,
			      &(struct scdisplay_change){ .replaced = true }, 1);
	scdisplay_marquee_scroll(marquee, &params, true, 1);
	now = ktime_add_ms(1, 10250);
	scdisplay_marquee_scroll(marquee, &params, true, now);
}

static void assert_same_place(const struct scdisplay_marquee *a, const struct scdisplay_marquee *b)
{
	assert(a->pos.offset == b->pos.offset);
	assert(scdisplay_marquee_count(a) == scdisplay_marquee_count(b));
	assert(scdisplay_marquee_due(a, &params) == scdisplay_marquee_due(b, &params));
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
		assert(!marquee.pos.offset == !terminal_kept_place(&terminal));
	}
}

/*
 * Lines that differ only in their values keep the place, however they are cut into writes.
 * The input gives the values, the sizes of the writes, and the waits between bursts of lines.
 */
static void check_changing_line(const u8 *data, size_t size)
{
	struct scdisplay_marquee untouched, written;
	struct scdisplay_stream text;

	start_scrolling(&written, size & 1 ? 2000 : 0, size & 2);
	untouched = written;
	scdisplay_stream_init(&text);

	for (size_t i = 0; i + 2 < min(size, TERMINAL_KEYS); i += 3) {
		size_t piece = 1 + data[i + 1] % 80, len = 0;
		char burst[256];

		for (int lines = 1 + data[i] % 4; lines; lines--)
			len += sprintf(burst + len, "Up %08d, %9d days....%c", data[i], lines,
				       data[i] & 4 ? '\r' : '\n');
		for (size_t done = 0; done < len; done += piece)
			assert(!feed(&text, &written, (u8 *)burst + done, min(piece, len - done)));

		scdisplay_marquee_scroll(&untouched, &params, true, now);
		assert_same_place(&written, &untouched);
		now = ktime_add_ms(now, data[i + 2] * 47);
	}
}

int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *data, size_t size)
{
	struct scdisplay_marquee at_once, by_piece;
	struct scdisplay_stream whole, pieces;
	int ret;

	check_edits(data, size);
	check_changing_line(data, size);

	start_scrolling(&at_once, 0, false);
	by_piece = at_once;
	ret = decode(&whole, &at_once, data, size, size);
	assert(!ret || ret == -EMSGSIZE || ret == -EILSEQ);
	assert(decode(&pieces, &by_piece, data, size, 1 + size / 32) == ret);
	if (ret)
		return 0;

	assert_same(&pieces, &whole);
	check_read_back(&whole);
	check_dots(&whole, size);

	return 0;
}
