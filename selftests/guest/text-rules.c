// SPDX-License-Identifier: GPL-2.0-only
/* What a stream of bytes shows, however it is cut into writes. */

#include "scd.h"
#include "text.h"

/* On show before each stream. */
#define OLD	L"97"

struct rule {
	const char *bytes;
	size_t size;
	const wchar_t *shown;
};

#define RULE(bytes_, shown_) { bytes_, sizeof(bytes_) - 1, shown_ }

static const struct rule lines[] = {
	RULE("HE", L"HE"),
	RULE("HE\n", L"HE"),
	RULE("HE\r\n", L"HE"),
	RULE("  H", L"  H"),
	RULE("1240\nHE", L"HE"),
	RULE("1240\rHE", L"HE"),
	RULE("1240\r\nHE\r\n", L"HE"),
	RULE("\n", L""),
	RULE("\r\n", L""),
	RULE("\n\nHE", L"HE"),
	RULE("HE\n\n\n", L"HE"),
	RULE("HE\r\n\r\n", L"HE"),
	RULE("HE\n\x20\n", L" "),
	RULE("\f", L""),
	RULE("HE\f", L""),
	RULE("HE\n\f", L""),
	RULE("HE\fG", L"G"),
	RULE("HE\e[2J", L""),
	RULE("HE\n\e[H\e[2J\e[3J", L""),
	RULE("HE\e[2JG", L"G"),
};

static const struct rule controls[] = {
	RULE("H\tE", L"H E"),
	RULE("H\0\a\v\x0e\x1a\x7fG", L"HG"),
	RULE("H\xc2\x80\xc2\x85G", L"HG"),
	RULE("\a", OLD),
	RULE("\e[1;31mH\e[0mE", L"HE"),
	RULE("\e[38;2;255;128;0mHE\e[m\e[K\n", L"HE"),
	RULE("\e[38:5:2mHE\e(B\e[m", L"HE"),
	RULE("\e[?25lH\e7\e[2 qE\e8", L"HE"),
	RULE("HE\e[J\e[1J\e[12J\e[2K\e[1;2m", L"HE"),
	RULE("HE\n\e[0m", L"HE"),
	RULE("\e[0m", OLD),
	RULE("\e]0;a title\aHE", L"HE"),
	RULE("\e]2;t\xc3\xaftle\e\\HE", L"HE"),
	RULE("\e]8;;file:///\e\\HE\e]8;;\e\\", L"HE"),
	RULE("H\eP1$r0m\e\\E", L"HE"),
	RULE("HE\e", L"HE"),
	RULE("HE\e[3", L"HE"),
	RULE("\e]0;never ended\nHE", L"HE"),
};

static const struct rule edits[] = {
	RULE("Wait |\b/\b-", L"Wait -"),
	RULE("10%\b\b\b55%", L"55%"),
	RULE("10%\b\b\b5", L"50%"),
	RULE("10%\b\b", L"10%"),
	RULE("9%\b\b\b\b10%", L"10%"),
	RULE("HE\b \b", L"H "),
	RULE("HE\b\b\t", L" E"),
	RULE("HE\b\b\nG", L"G"),
	RULE("HE\n\b\bG", L"G"),
	RULE("1°α\b\b2", L"12α"),
	RULE("HE\b\bA\u0308", L"ÄE"),
	RULE("HE\b\b\u0308", L"HE"),
	RULE("\b", OLD),
	RULE("10%\e[3D55", L"55%"),
	RULE("124\e[D\e[0D\e[1D5", L"524"),
	RULE("0123456789\e[10D5", L"5123456789"),
	RULE("10%\e[4294967297D5", L"50%"),
	RULE("10%\e[1G\e[K55%", L"55%"),
	RULE("100%\e[G5\e[0G6", L"6"),
	RULE("\e[H12:00\e[H12:01", L"12:01"),
	RULE("12\e[1;1H4\e[;H5\e[3;1H6\e[f7", L"7"),
	RULE("12\e[E4\e[2F5", L"5"),
	RULE("HE\e[H", L"HE"),
	RULE("\e[H", L""),
	RULE("10%\b\b\e[K", L"1"),
	RULE("10%\b\b\e[0K%", L"1%"),
	RULE("10%\e[9D\e[K\n", L""),
	RULE("HE\e[KG", L"HEG"),
	RULE("HE\r\e[K", L"HE"),
	RULE("HE\b\n\e[K", L"HE"),
	RULE("\e[K", OLD),
	/* No other move or erasure counts. */
	RULE("H\e[2G\e[1;2H\e[?1D\e[1 D\e[?H\eD\e[C\e[AE", L"HE"),
	RULE("HE\b\e[1K\e[2K\e[?K", L"HE"),
};

static const struct rule encodings[] = {
	RULE("1°αア", L"1°αア"),
	RULE("\xef\xbb\xbfHE\r\n", L"HE"),
	RULE("\xef\xbb\xbf\r\n", L""),
	RULE("1\n\xef\xbb\xbfHE", L"HE"),
	RULE("21\xb0G", L"21°G"),
	RULE("\xc4\xf1\n", L"Äñ"),
	RULE("\xe0 \xc3\xa0", L"à à"),
	/* Bytes that could still have become UTF-8 when the file is closed. */
	RULE("H\xc4", L"HÄ"),
	RULE("H\xe0", L"Hà"),
	RULE("H\xed\x80", L"Hí€"),
	RULE("\xf1\xa3\xa5", L"ñ£¥"),
	RULE("\xef\xbb", L"ï»"),
	RULE("\xff", L"ÿ"),
	RULE("\xfe", L"þ"),
	RULE("\xe2\x82G", L"â‚G"),
	/* Overlong forms, a surrogate and a number past U+10FFFF are not UTF-8. */
	RULE("\xc0\xaf", L"À¯"),
	RULE("\xe0\x80\xaf", L"à€¯"),
	RULE("\xf0\x80\x80\xaf", L"ð€€¯"),
	RULE("\xed\xa3\xb0", L"í£°"),
	RULE("\xf4\xa3\xa3\xa3", L"ô£££"),
	/* Only the very first bytes can be a UTF-16 mark. */
	RULE("H\xff\xfe", L"Hÿþ"),
	RULE("\xffG", L"ÿG"),
	RULE("\x80\x82\x83\x84\x85\x86\x87\x88\x89\x8a\x8b\x8c\x8e",
	     L"€‚ƒ„…†‡ˆ‰Š‹ŒŽ"),
	RULE("\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9a\x9b\x9c\x9e\x9f",
	     L"‘’“”•–—˜™š›œžŸ"),
	RULE("H\x81\x8d\x8f\x90\x9dG", L"HG"),
};

static const struct rule cells[] = {
	RULE("A\u0308n\u0303a\u0300", L"Äñà"),
	RULE("c\u0327Z\u030c", L"çŽ"),
	RULE("e\u0323\u0302", L"ệ"),
	RULE("α\u0301и\u0306Е\u0308", L"άйЁ"),
	RULE("カ\u3099ハ\u309aか\u3099", L"ガパが"),
	RULE("q\u0301E", L"qE"),
	RULE("\u0301E", L"E"),
	RULE("A\n\u0308", L"A"),
	RULE("H\u200b\u200d\u2060\u00ad\u200e\u202aE", L"HE"),
	RULE("♥\ufe0f1\u20e3\U000e0001", L"♥1"),
	RULE("H\U0001f44d\U0001f3fdE", L"H\U0001f44dE"),
	/* A family, a man with a skin tone and a job, and the rainbow flag. */
	RULE("H\U0001f468\u200d\U0001f469\u200d\U0001f467E", L"H\U0001f468E"),
	RULE("\U0001f468\U0001f3fd\u200d\u2695\ufe0fE", L"\U0001f468E"),
	RULE("\U0001f3f3\ufe0f\u200d\U0001f308E", L"\U0001f3f3E"),
	/* A joiner takes away nothing but an emoji that follows one. */
	RULE("♥\u200dE♥", L"♥E♥"),
	RULE("H\u200d♥♥\u200dα", L"H♥♥α"),
	RULE("♥\u200d\n♥", L"♥"),
};

SCD_FIXTURE_WITH(rules, text_bind);
SCD_ON(rules, scd5510x_spi);
SCD_ON(rules, scf574x_spi);

static int count_broken(const struct scd *d, const struct rule *rules, size_t count)
{
	int broken = 0;

	for (size_t i = 0; i < count; i++) {
		const struct rule *rule = &rules[i];
		const size_t pieces[] = { rule->size, 1 };

		for (size_t j = 0; j < ARRAY_SIZE(pieces); j++) {
			if (!scd_print(d, text_utf8(OLD, -1)) &&
			    !text_send(d, rule->bytes, rule->size, pieces[j]) &&
			    text_shows(d, rule->shown))
				continue;
			fprintf(stderr, "# rule %zu, in writes of %zu\n", i, pieces[j]);
			broken++;
		}
	}
	return broken;
}

TEST_F(rules, lines_and_clearing)
{
	EXPECT_EQ(0, count_broken(&self->d, lines, ARRAY_SIZE(lines)));
}

TEST_F(rules, controls_and_escapes)
{
	EXPECT_EQ(0, count_broken(&self->d, controls, ARRAY_SIZE(controls)));
	EXPECT_EQ(530, scd_duty(&self->d));
	EXPECT_STREQ("0", scd_get(&self->d, "rotation"));
	EXPECT_STREQ("0", scd_get(&self->d, "scroll_step_ms"));
}

TEST_F(rules, moving_back_and_cutting)
{
	EXPECT_EQ(0, count_broken(&self->d, edits, ARRAY_SIZE(edits)));
}

TEST_F(rules, a_meter_that_moves_back_never_fills_the_line)
{
	int fd = scd_open(&self->d, O_WRONLY);
	char full[SCDISPLAY_MAX_LINE + 1] = "";

	for (int i = 0; i < SCDISPLAY_MAX_LINE; i++)
		ASSERT_EQ(0, text_write(fd, "10%\b\b\b"));
	ASSERT_EQ(0, text_write(fd, "55%"));
	EXPECT_TRUE(text_shows(&self->d, L"55%"));

	/* A full line can still be overwritten, and a write that fails moves no cursor. */
	memset(full, 'H', SCDISPLAY_MAX_LINE - 3);
	ASSERT_EQ(0, text_write(fd, full));
	EXPECT_EQ(0, text_write(fd, "\bE"));
	EXPECT_EQ(-EMSGSIZE, text_write(fd, "\b\b123"));
	EXPECT_EQ(0, text_write(fd, "\e[997D\e[K"));
	EXPECT_TRUE(text_shows(&self->d, L"55%"));
	close(fd);
}

TEST_F(rules, encodings)
{
	EXPECT_EQ(0, count_broken(&self->d, encodings, ARRAY_SIZE(encodings)));
}

TEST_F(rules, one_character_one_cell)
{
	EXPECT_EQ(0, count_broken(&self->d, cells, ARRAY_SIZE(cells)));
}

/* Pieces of the streams above, cut anywhere and joined to each other and to noise. */
static size_t random_stream(unsigned int *seed, char *bytes, size_t room)
{
	static const struct {
		const struct rule *rules;
		size_t count;
	} sources[] = {
		{ lines, ARRAY_SIZE(lines) },
		{ controls, ARRAY_SIZE(controls) },
		{ edits, ARRAY_SIZE(edits) },
		{ encodings, ARRAY_SIZE(encodings) },
		{ cells, ARRAY_SIZE(cells) },
	};
	size_t size = 0;

	bytes[size++] = 'H';
	for (int parts = 1 + rand_r(seed) % 6; parts; parts--) {
		int source = rand_r(seed) % ARRAY_SIZE(sources);
		size_t index = rand_r(seed) % sources[source].count;
		const struct rule *rule = &sources[source].rules[index];
		size_t length = rand_r(seed) % 3 ? rule->size : rand_r(seed) % rule->size;

		if (size + length >= room)
			break;
		memcpy(bytes + size, rule->bytes, length);
		size += length;
		if (rand_r(seed) % 4 == 0)
			bytes[size++] = rand_r(seed);
	}
	return size;
}

/* Describes the display after the last write and again after close(). */
static int outcome(const struct scd *d, const char *bytes, size_t size, unsigned int *seed,
		   char *result)
{
	int ret = scd_print(d, text_utf8(OLD, -1));
	int fd = scd_open(d, O_WRONLY);

	for (size_t piece; size && !ret; bytes += piece, size -= piece) {
		piece = seed ? 1 + rand_r(seed) % (size < 7 ? size : 7) : size;
		if (write(fd, bytes, piece) != (ssize_t)piece)
			ret = -errno;
	}
	result += sprintf(result, "%s%s", text_read(d), scd_dots(d));
	close(fd);
	sprintf(result, "%s%s", text_read(d), scd_dots(d));
	return ret;
}

TEST_F(rules, random_cuts_change_nothing)
{
	char bytes[128], whole[4096], cut[4096];
	unsigned int seed = self->d.height;
	const int rounds = 60;
	int lit = 0;

	for (int round = 0; round < rounds; round++) {
		size_t size = random_stream(&seed, bytes, sizeof(bytes));

		ASSERT_EQ(0, outcome(&self->d, bytes, size, NULL, whole));
		ASSERT_EQ(0, outcome(&self->d, bytes, size, &seed, cut));
		ASSERT_FALSE(text_differs("outcome", whole, cut)) {
			TH_LOG("round %d", round);
		}
		lit += !!strchr(whole, '#');
	}
	EXPECT_GT(lit, rounds / 2);
}

TEST_HARNESS_MAIN
