// SPDX-License-Identifier: GPL-2.0-only
/* Text and open files: several openers, the line limit, UTF-16, read() and "message". */

#include "scd.h"
#include "text.h"

SCD_FIXTURE_WITH(files, text_bind);
SCD_ON(files, scd558x_gpio);

/* A line of @count times @character, valid until the next call. */
static const wchar_t *repeat(wchar_t character, size_t count)
{
	static wchar_t line[SCD_STRING_SIZE];

	line[count] = 0;
	return wmemset(line, character, count);
}

static const char *repeat_utf8(wchar_t character, size_t count)
{
	return text_utf8(repeat(character, count), count);
}

TEST_F(files, line_shows_at_once_and_outlives_the_file)
{
	struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);

	EXPECT_EQ(0, text_write(fd, "A"));
	EXPECT_TRUE(text_shows(d, L"A"));
	EXPECT_EQ(0, text_write(fd, "\u0308b"));
	EXPECT_TRUE(text_shows(d, L"Äb"));
	EXPECT_EQ(0, text_write(fd, "\n"));
	EXPECT_TRUE(text_shows(d, L"Äb"));
	EXPECT_EQ(0, text_write(fd, "c\xc3"));
	EXPECT_TRUE(text_shows(d, L"c"));
	EXPECT_EQ(0, text_write(fd, "\xb1"));
	close(fd);
	EXPECT_TRUE(text_shows(d, L"cñ"));

	/* Opening, writing nothing and closing change nothing; the next file starts a new line. */
	EXPECT_EQ(0, scd_print(d, ""));
	EXPECT_TRUE(text_shows(d, L"cñ"));
	EXPECT_EQ(0, scd_write_and_close(scd_open(d, O_WRONLY | O_APPEND), "new", 3));
	EXPECT_TRUE(text_shows(d, L"new"));
}

TEST_F(files, each_opener_has_its_own_stream)
{
	struct scd *d = &self->d;
	int one = scd_open(d, O_WRONLY), two = scd_open(d, O_WRONLY);

	EXPECT_EQ(0, text_write(one, "ab\xc3"));
	EXPECT_EQ(0, text_write(two, "XY\e[3"));
	EXPECT_TRUE(text_shows(d, L"XY"));
	EXPECT_EQ(0, text_write(one, "\xa0"));
	EXPECT_TRUE(text_shows(d, L"abà"));
	EXPECT_EQ(0, text_write(two, "1mZ"));
	EXPECT_TRUE(text_shows(d, L"XYZ"));

	/* Neither a blank line nor close() brings an older text back. */
	EXPECT_EQ(0, text_write(one, "\n\n"));
	close(one);
	EXPECT_TRUE(text_shows(d, L"XYZ"));

	EXPECT_EQ(0, scd_print(d, "\n"));
	EXPECT_TRUE(text_shows(d, L""));
	EXPECT_EQ(0, text_write(two, "!"));
	EXPECT_TRUE(text_shows(d, L"XYZ!"));
	close(two);
}

TEST_F(files, line_holds_1000_characters)
{
	struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);

	/* Characters count, not bytes, marks or escapes; and each line counts afresh. */
	EXPECT_EQ(0, text_write(fd, repeat_utf8(L'ア', 1000)));
	EXPECT_TRUE(text_shows(d, repeat(L'ア', 1000)));
	EXPECT_EQ(0, text_write(fd, "\n"));
	EXPECT_EQ(0, text_write(fd, repeat_utf8(L'Ä', 999)));
	EXPECT_EQ(0, text_write(fd, "A\u0308\u200b\e[0m"));
	EXPECT_TRUE(text_shows(d, repeat(L'Ä', 1000)));

	EXPECT_EQ(-EMSGSIZE, text_write(fd, "x"));
	EXPECT_TRUE(text_shows(d, repeat(L'Ä', 1000)));
	EXPECT_EQ(0, text_write(fd, "\nok"));
	EXPECT_TRUE(text_shows(d, L"ok"));
	close(fd);
}

TEST_F(files, overlong_write_changes_nothing)
{
	static const char * const forms[] = { "%s", "%s\nshort\n", "\fshort\n%s", "\e[2J%s\e[" };
	struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);
	char text[2048];

	ASSERT_EQ(0, text_write(fd, "ab\xc3"));
	scd_mark(d);
	for (size_t i = 0; i < ARRAY_SIZE(forms); i++) {
		snprintf(text, sizeof(text), forms[i], repeat_utf8('x', 1001));
		EXPECT_EQ(-EMSGSIZE, text_write(fd, text));
		EXPECT_TRUE(text_shows(d, L"ab"));
	}
	EXPECT_EQ(0, scd_state(d, "bytes"));

	/* The stream is still in the middle of its line, and of its character. */
	EXPECT_EQ(0, text_write(fd, "\xb1"));
	EXPECT_TRUE(text_shows(d, L"abñ"));
	close(fd);
}

TEST_F(files, long_file_shows_its_last_line)
{
	static char text[64 * 1024];
	size_t size = 0;

	for (int line = 1; line <= 5000; line++)
		size += sprintf(text + size, "Ä %d\r\n", line);
	EXPECT_EQ(0, scd_print(&self->d, text));
	EXPECT_TRUE(text_shows(&self->d, L"Ä 5000"));

	/* A fault at the very end takes all of it back. */
	sprintf(text + size, "other\n%s", repeat_utf8('x', 1001));
	EXPECT_EQ(-EMSGSIZE, scd_print(&self->d, text));
	EXPECT_TRUE(text_shows(&self->d, L"Ä 5000"));
}

TEST_F(files, utf16_is_refused)
{
	static const char streams[][4] = { "\xff\xfeH\0", "\xfe\xff\0H" };
	struct scd *d = &self->d;

	ASSERT_EQ(0, scd_print(d, "old"));
	scd_mark(d);
	for (size_t i = 0; i < ARRAY_SIZE(streams); i++) {
		int fd = scd_open(d, O_WRONLY);

		EXPECT_EQ(-EILSEQ, scd_write_and_close(scd_open(d, O_WRONLY), streams[i], 4));
		EXPECT_EQ(-EILSEQ, scd_write_and_close(scd_open_in(d->attrs, "message", O_WRONLY),
						       streams[i], 4));

		/* Byte by byte too, and the rest of that stream is no better. */
		EXPECT_EQ(1, write(fd, streams[i], 1));
		EXPECT_EQ(-EILSEQ, scd_write_and_close(dup(fd), streams[i] + 1, 1));
		EXPECT_EQ(-EILSEQ, text_write(fd, "more\n"));
		close(fd);
		EXPECT_TRUE(text_shows(d, L"old"));
	}
	EXPECT_EQ(0, scd_state(d, "bytes"));
	EXPECT_EQ(0, scd_print(d, "new"));
	EXPECT_TRUE(text_shows(d, L"new"));
}

TEST_F(files, read_gives_one_whole_line)
{
	struct scd *d = &self->d;
	int fd = scd_open(d, O_RDONLY);
	char text[32] = "";

	EXPECT_STREQ("\n", text_read(d));

	/* Characters without a glyph come back as written; a later write tears nothing. */
	ASSERT_EQ(0, scd_print(d, "ő漢\U0001f600\r\n"));
	EXPECT_EQ(1, read(fd, text, 1));
	ASSERT_EQ(0, scd_print(d, "next"));
	EXPECT_EQ(9, read(fd, text + 1, sizeof(text) - 2));
	EXPECT_STREQ("ő漢\U0001f600\n", text);
	EXPECT_EQ(0, read(fd, text, sizeof(text)));

	memset(text, 0, sizeof(text));
	EXPECT_EQ(0, lseek(fd, 0, SEEK_SET));
	EXPECT_EQ(5, read(fd, text, sizeof(text) - 1));
	EXPECT_STREQ("next\n", text);
	close(fd);
}

TEST_F(files, each_message_replaces_the_text)
{
	static const struct {
		const char *bytes;
		const wchar_t *shown;
	} writes[] = {
		{ "one", L"one" },
		{ "two", L"two" },
		{ "\n", L"" },
		{ "a\r\nb\r\n\r\n", L"b" },
		{ "\e[0m", L"" },
		{ "\xef\xbb\xbf\e[1mA\u0308\tb\e[", L"Ä b" },
		{ "m\xe0", L"mà" },
		{ "gone\f", L"" },
	};
	struct scd *d = &self->d;
	int fd = scd_open_in(d->attrs, "message", O_WRONLY);

	for (size_t i = 0; i < ARRAY_SIZE(writes); i++) {
		EXPECT_EQ(0, text_write(fd, writes[i].bytes));
		EXPECT_STREQ(text_utf8(writes[i].shown, -1), scd_get(d, "message"));
		EXPECT_TRUE(text_shows(d, writes[i].shown));
	}
	close(fd);

	ASSERT_EQ(0, scd_print(d, "device"));
	EXPECT_STREQ("device\n", scd_read_text(d->attrs, "message"));
}

TEST_F(files, message_has_the_line_limit)
{
	struct scd *d = &self->d;

	EXPECT_EQ(0, scd_set(d, "message", repeat_utf8(L'\U0001f600', 1000)));
	EXPECT_STREQ(repeat_utf8(L'\U0001f600', 1000), scd_get(d, "message"));

	ASSERT_EQ(0, scd_set(d, "message", "old"));
	scd_mark(d);
	EXPECT_EQ(-EMSGSIZE, scd_set(d, "message", repeat_utf8('x', 1001)));
	EXPECT_EQ(-EMSGSIZE, scd_set(d, "message", repeat_utf8(L'à', 1001)));
	/* sysfs would hand this over in two parts, and the second would replace the first. */
	EXPECT_EQ(-EMSGSIZE, scd_set(d, "message", repeat_utf8('\n', 5000)));
	EXPECT_TRUE(text_shows(d, L"old"));
	EXPECT_EQ(0, scd_state(d, "bytes"));
}

TEST_HARNESS_MAIN
