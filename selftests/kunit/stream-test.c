// SPDX-License-Identifier: GPL-2.0-only
/* Text decoding. */

#include <linux/nls.h>
#include <linux/string.h>

#include "common.h"
#include "text/stream.h"

static const struct {
	const char *written;
	const char *shown;
} examples[] = {
	{ "one\r\ntwo\r\n\r\n\n", "two" },
	{ "a\tb\a\x7f", "a b" },
	{ "gone\fkept", "kept" },
	{ "gone\n\033[H\033[2J\033[3J", "" },
	{ "a\033[12Jb\033[2Kc\033[2;2Jd", "abcd" },
	{ "10%\b\b\b5\033[D\033[K9\b55%", "55%" },
	{ "\033[H12:00\033[1G1\n\033[K", "1" },
	{ "\033[1;31mred\033(B\033[m", "red" },
	{ "\033]0;title\aa\033]8;;link\033\\b", "ab" },
	{ "\033]0;never ends\nnext", "next" },
	{ "\033[1\xc3\xa9", "é" },
	{ "\xef\xbb\xbfmark", "mark" },
	{ "e\xcc\x81", "é" },
	{ "e\n\xcc\x81", "e" },
	{ "\x80 \x93x\x94 caf\xe9", "€ “x” café" },
	/* Overlong forms, a surrogate, and one beyond Unicode */
	{ "\xc0\xaf\xe0\x80\xaf", "À¯à€¯" },
	{ "\xed\xa1\x80\xf4\x91\x80\x80", "í¡€ô‘€€" },
	{ "\xf0\x9f\x98x", "ðŸ˜x" },
	{ "\xff\xffx\xff\xfe", "ÿÿxÿþ" },
};

static struct scdisplay_stream *new_stream(struct kunit *test)
{
	return must_alloc(test, sizeof(struct scdisplay_stream));
}

static int feed(struct scdisplay_stream *stream, const char *string)
{
	return scdisplay_stream_feed(stream, string, strlen(string));
}

static void examples_decode(struct kunit *test)
{
	char *shown = must_alloc(test, SCDISPLAY_LINE_BYTES);
	struct scdisplay_stream *stream = new_stream(test);

	for (unsigned int i = 0; i < ARRAY_SIZE(examples); i++) {
		scdisplay_stream_init(stream);
		KUNIT_EXPECT_EQ(test, feed(stream, examples[i].written), 0);
		KUNIT_EXPECT_EQ(test, scdisplay_stream_finish(stream), 0);
		shown[scdisplay_utf8_encode(stream->chars, stream->len, shown)] = '\0';
		KUNIT_EXPECT_STREQ(test, shown, examples[i].shown);
	}
}

static void utf8_agrees_with_the_kernel(struct kunit *test)
{
	for (u32 codepoint = 1; codepoint <= 0x10ffff; codepoint += 1 + codepoint / 512) {
		u8 wanted[SCDISPLAY_UTF8_MAX], got[SCDISPLAY_UTF8_MAX];
		int size = utf32_to_utf8(codepoint, wanted, sizeof(wanted));
		struct scdisplay_utf8 utf8 = {};
		u32 out[SCDISPLAY_UTF8_MAX];

		if (codepoint >= 0xd800 && codepoint <= 0xdfff)
			continue;

		KUNIT_ASSERT_EQ(test, scdisplay_utf8_encode(&codepoint, 1, got), size);
		KUNIT_ASSERT_MEMEQ(test, got, wanted, size);
		for (int i = 0; i < size; i++)
			KUNIT_ASSERT_EQ(test, scdisplay_utf8_decode(&utf8, wanted[i], out),
					i == size - 1);
		KUNIT_ASSERT_EQ(test, out[0], codepoint);
	}
}

static void limits_are_refused(struct kunit *test)
{
	struct scdisplay_stream *stream = new_stream(test);

	KUNIT_EXPECT_EQ(test, feed(stream, "\xff\xfe"), -EILSEQ);
	scdisplay_stream_init(stream);
	KUNIT_EXPECT_EQ(test, feed(stream, "\xfe\xff"), -EILSEQ);

	scdisplay_stream_init(stream);
	for (unsigned int i = 0; i < 1000; i++)
		KUNIT_ASSERT_EQ(test, feed(stream, "e\xcc\x81"), 0);
	KUNIT_EXPECT_EQ(test, stream->len, 1000);
	KUNIT_EXPECT_EQ(test, feed(stream, "e"), -EMSGSIZE);
}

/* As the device file does it: each piece goes into a copy of the stream. */
static void splitting_changes_nothing(struct kunit *test)
{
	struct scdisplay_stream *whole = new_stream(test), *stream = new_stream(test);
	struct scdisplay_stream *draft = new_stream(test);

	for (unsigned int round = 0; round < 500; round++) {
		char input[128] = "x";
		size_t size, piece;

		for (unsigned int i = 0; i < 4; i++)
			strlcat(input, examples[random_below(test, ARRAY_SIZE(examples))].written,
				sizeof(input));
		size = random_below(test, strlen(input)) + 1;

		scdisplay_stream_init(whole);
		KUNIT_ASSERT_EQ(test, scdisplay_stream_feed(whole, input, size), 0);

		scdisplay_stream_init(stream);
		for (size_t done = 0; done < size; done += piece) {
			piece = 1 + random_below(test, min_t(size_t, size - done, 5));
			scdisplay_stream_copy(draft, stream);
			KUNIT_ASSERT_EQ(test, scdisplay_stream_feed(draft, input + done, piece), 0);
			swap(stream, draft);
		}

		KUNIT_ASSERT_EQ(test, stream->len, whole->len);
		KUNIT_ASSERT_MEMEQ(test, stream->chars, whole->chars, stream->len * sizeof(u32));
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(examples_decode),
	KUNIT_CASE(utf8_agrees_with_the_kernel),
	KUNIT_CASE(limits_are_refused),
	KUNIT_CASE(splitting_changes_nothing),
	{ }
};

static struct kunit_suite stream_suite = {
	.name = "scdisplay-stream",
	.init = seed_case,
	.test_cases = cases,
};

kunit_test_suite(stream_suite);
