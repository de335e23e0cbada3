// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's way into the driver's text decoder, and the rules that must hold. */

#include <assert.h>
#include <errno.h>

#include "family.h"
#include "line.h"
#include "render.h"
#include "text.h"

static int decode(struct scdisplay_text *text, const u8 *data, size_t size, size_t piece)
{
	struct scdisplay_text draft;

	scdisplay_text_init(text);
	while (size) {
		size_t count = piece < size ? piece : size;
		int ret;

		scdisplay_text_copy(&draft, text);
		ret = scdisplay_text_feed(&draft, data, count);
		if (ret)
			return ret;

		/* A change that is not flagged would never reach the display. */
		assert(draft.changed || (draft.len == text->len &&
					 !memcmp(draft.chars, text->chars, text->len * 4)));
		scdisplay_text_copy(text, &draft);
		data += count;
		size -= count;
	}

	return scdisplay_text_finish(text);
}

static void assert_same(const struct scdisplay_text *a, const struct scdisplay_text *b)
{
	assert(a->len == b->len && !memcmp(a->chars, b->chars, a->len * sizeof(*a->chars)));
}

/* What read() gives can be written back. */
static void check_read_back(const struct scdisplay_text *text)
{
	char bytes[SCDISPLAY_LINE_BYTES];
	struct scdisplay_text again;
	size_t size = 0;

	for (unsigned int i = 0; i < text->len; i++)
		size += scdisplay_utf8_encode(text->chars[i], bytes + size);

	assert(!decode(&again, (u8 *)bytes, size, size));
	assert_same(&again, text);
}

static void check_dots(const struct scdisplay_text *text, unsigned int offset)
{
	struct scdisplay_line line = { .len = text->len, .place.offset = offset };
	u64 frame[8];

	memcpy(line.chars, text->chars, text->len * sizeof(*text->chars));

	scdisplay_render(&scdisplay_scd558x, NULL, &line, frame, 8);
	for (unsigned int i = 0; i < 8; i++)
		assert(!(frame[i] & ~0x1f1f1f1f1fULL));

	scdisplay_render(&scdisplay_sce578x, NULL, &line, frame, 8);
	for (unsigned int i = 0; i < 8; i++)
		assert(!(frame[i] & ~0x1f1f1f1f1f1f1fULL));
}

int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *data, size_t size)
{
	struct scdisplay_text whole, pieces;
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
