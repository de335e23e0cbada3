// SPDX-License-Identifier: GPL-2.0-only
/* Text decoding. */

#include <linux/nls.h>
#include <linux/string.h>

#include "common.h"
#include "line.h"
#include "text.h"

static const struct {
	const char *written;
	const char *shown;
} examples[] = {
	{ "one\r\ntwo\r\n\r\n\n", "two" },
	{ "a\tb\a\x7f", "a b" },
	{ "gone\fkept", "kept" },
	{ "gone\n\033[H\033[2J\033[3J", "" },
	{ "a\033[12Jb\033[2Kc\033[2;2Jd", "abcd" },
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

static struct scdisplay_text *new_text(struct kunit *test)
{
	return must_alloc(test, sizeof(struct scdisplay_text));
}

static int feed(struct scdisplay_text *text, const char *string)
{
	return scdisplay_text_feed(text, string, strlen(string));
}

static void examples_decode(struct kunit *test)
{
	struct scdisplay_line *line = must_alloc(test, sizeof(*line));
	char *shown = must_alloc(test, SCDISPLAY_LINE_BYTES);
	struct scdisplay_text *text = new_text(test);

	for (unsigned int i = 0; i < ARRAY_SIZE(examples); i++) {
		scdisplay_text_init(text);
		KUNIT_EXPECT_EQ(test, feed(text, examples[i].written), 0);
		KUNIT_EXPECT_EQ(test, scdisplay_text_finish(text), 0);
		scdisplay_line_set(line, text->chars, text->len, true);
		shown[scdisplay_line_encode(line, shown) - 1] = '\0';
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

		KUNIT_ASSERT_EQ(test, scdisplay_utf8_encode(codepoint, got), size);
		KUNIT_ASSERT_MEMEQ(test, got, wanted, size);
		for (int i = 0; i < size; i++)
			KUNIT_ASSERT_EQ(test, scdisplay_utf8_decode(&utf8, wanted[i], out),
					i == size - 1);
		KUNIT_ASSERT_EQ(test, out[0], codepoint);
	}
}

static void limits_are_refused(struct kunit *test)
{
	struct scdisplay_text *text = new_text(test);

	KUNIT_EXPECT_EQ(test, feed(text, "\xff\xfe"), -EILSEQ);
	scdisplay_text_init(text);
	KUNIT_EXPECT_EQ(test, feed(text, "\xfe\xff"), -EILSEQ);

	scdisplay_text_init(text);
	for (unsigned int i = 0; i < 1000; i++)
		KUNIT_ASSERT_EQ(test, feed(text, "e\xcc\x81"), 0);
	KUNIT_EXPECT_EQ(test, text->len, 1000);
	KUNIT_EXPECT_EQ(test, feed(text, "e"), -EMSGSIZE);
}

/* As the device file does it: each piece goes into a copy of the stream. */
static void splitting_changes_nothing(struct kunit *test)
{
	struct scdisplay_text *whole = new_text(test), *text = new_text(test);
	struct scdisplay_text *draft = new_text(test);

	for (unsigned int round = 0; round < 500; round++) {
		char input[128] = "x";
		size_t size, piece;

		for (unsigned int i = 0; i < 4; i++)
			strlcat(input, examples[random_below(test, ARRAY_SIZE(examples))].written,
				sizeof(input));
		size = random_below(test, strlen(input)) + 1;

		scdisplay_text_init(whole);
		KUNIT_ASSERT_EQ(test, scdisplay_text_feed(whole, input, size), 0);

		scdisplay_text_init(text);
		for (size_t done = 0; done < size; done += piece) {
			piece = 1 + random_below(test, min_t(size_t, size - done, 5));
			scdisplay_text_copy(draft, text);
			KUNIT_ASSERT_EQ(test, scdisplay_text_feed(draft, input + done, piece), 0);
			swap(text, draft);
		}

		KUNIT_ASSERT_EQ(test, text->len, whole->len);
		KUNIT_ASSERT_MEMEQ(test, text->chars, whole->chars, text->len * sizeof(u32));
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(examples_decode),
	KUNIT_CASE(utf8_agrees_with_the_kernel),
	KUNIT_CASE(limits_are_refused),
	KUNIT_CASE(splitting_changes_nothing),
	{ }
};

static struct kunit_suite text_suite = {
	.name = "scdisplay-text",
	.init = seed_case,
	.test_cases = cases,
};

kunit_test_suite(text_suite);
