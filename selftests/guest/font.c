// SPDX-License-Identifier: GPL-2.0-only
/* The built-in fonts, as they reach the dots. */

#include "scd.h"
#include "text.h"

#define MAX_TEXT	512

SCD_FIXTURE(datasheet);
SCD_ON(datasheet, scd558x_spi);
SCD_ON(datasheet, scd5510x_spi);
SCD_ON_5X7(datasheet);

TEST_F(datasheet, glyphs_dot_for_dot)
{
	const struct datasheet *sheet = text_datasheet(&self->d);
	struct glyph seen[MAX_TEXT];

	ASSERT_EQ(self->d.height == 5 ? 183 : 31, wcslen(sheet->names));
	ASSERT_EQ(0, text_capture(&self->d, sheet->names, seen));
	for (int i = 0; sheet->names[i]; i++) {
		EXPECT_TRUE(text_same_glyph(&sheet->glyphs[i], &seen[i])) {
			TH_LOG("U+%04X", sheet->names[i]);
		}
	}
}

/* The widest part of each size. */
SCD_FIXTURE(font);
SCD_ON(font, scd5510x_spi);
SCD_ON(font, sce578x_spi);

SCD_FIXTURE(font_5x5);
SCD_ON(font_5x5, scd5510x_spi);

SCD_FIXTURE(font_5x7);
SCD_ON(font_5x7, sce578x_spi);

/* The characters from @first to @last, valid until the next call. */
static const wchar_t *range(wchar_t first, wchar_t last)
{
	static wchar_t text[MAX_TEXT];
	int count = 0;

	while (first <= last)
		text[count++] = first++;
	text[count] = 0;
	return text;
}

static int count_dots(const struct glyph *glyph)
{
	int dots = 0;

	for (size_t y = 0; y < sizeof(glyph->rows); y++)
		dots += __builtin_popcount(glyph->rows[y]);
	return dots;
}

static int complain(const char *fault, wchar_t character)
{
	fprintf(stderr, "# U+%04X %s\n", character, fault);
	return 1;
}

/*
 * Counts the characters that show as the box or as nothing, or that have more than @most_dots.
 * With @distinct, also those that look like an earlier one.
 */
static int count_faults(const struct scd *d, const wchar_t *text, int most_dots, bool distinct)
{
	struct glyph seen[MAX_TEXT], box;
	int faults = 0;

	if (text_capture(d, L"□", &box) || text_capture(d, text, seen))
		return -1;
	for (int i = 0; text[i]; i++) {
		if (text_same_glyph(&seen[i], &box) || !count_dots(&seen[i]))
			faults += complain("has no glyph", text[i]);
		if (count_dots(&seen[i]) > most_dots)
			faults += complain("has too many dots", text[i]);
		for (int j = 0; distinct && j < i; j++)
			if (text_same_glyph(&seen[i], &seen[j]))
				faults += complain("shares its glyph", text[i]);
	}
	return faults;
}

/*
 * A display full of any one letter stays within the dot limit at the default 53 %. The tightest
 * parts allow 128 dots in 10 characters of 5x5, and 50 dots in 4 of 5x7.
 */
static int count_bad_letters(const struct scd *d, const wchar_t *text, bool distinct)
{
	return count_faults(d, text, d->height == 5 ? 12800 / 53 / 10 : 5000 / 53 / 4, distinct);
}

static int count_bad_symbols(const struct scd *d, const wchar_t *text)
{
	return count_faults(d, text, INT_MAX, false);
}

TEST_F(font, no_two_ascii_alike)
{
	EXPECT_EQ(0, count_bad_letters(&self->d, range('!', '~'), true));
}

TEST_F(font, latin)
{
	/* All but the no-break space and the soft hyphen. */
	EXPECT_EQ(0, count_bad_letters(&self->d, range(0xa1, 0xac), true));
	EXPECT_EQ(0, count_bad_letters(&self->d, range(0xae, 0xff), true));
	EXPECT_EQ(0, count_bad_letters(&self->d, range(0x100, 0x17f), false));
	EXPECT_EQ(0, count_bad_letters(&self->d, L"€ƒ…†‡ˆ‰•˜™", true));
}

TEST_F(font, greek_and_cyrillic)
{
	const wchar_t *capitals = L"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";

	EXPECT_EQ(0, count_bad_letters(&self->d, capitals, true));
	EXPECT_EQ(0, count_bad_letters(&self->d, range(L'α', L'ω'), true));
	EXPECT_EQ(0, count_bad_letters(&self->d, range(L'А', L'Я'), true));
	EXPECT_EQ(0, count_bad_letters(&self->d, range(L'а', L'я'), true));
	EXPECT_EQ(0, count_bad_letters(&self->d, range(0x400, 0x40f), false));
	EXPECT_EQ(0, count_bad_letters(&self->d, range(0x450, 0x45f), false));
}

TEST_F(font, kana)
{
	wchar_t basic[MAX_TEXT] = L"アイウエオカキクケコサシスセソ";

	wcscat(basic, L"タチツテトナニヌネノハヒフヘホ");
	wcscat(basic, L"マミムメモヤユヨラリルレロワヲン");
	EXPECT_EQ(0, count_bad_letters(&self->d, basic, true));
	EXPECT_EQ(0, count_bad_letters(&self->d, range(L'ァ', L'ー'), false));
	EXPECT_EQ(0, count_bad_letters(&self->d, range(L'ぁ', L'ゖ'), false));
	EXPECT_EQ(0, count_bad_letters(&self->d, range(0xff61, 0xff9f), false));
}

TEST_F(font, symbols)
{
	struct scd small = { .height = 5 };
	wchar_t names[MAX_TEXT];

	EXPECT_EQ(0, count_bad_symbols(&self->d, range(L'←', L'↙')));
	EXPECT_EQ(0, count_bad_symbols(&self->d, range(L'▀', L'▟')));
	EXPECT_EQ(0, count_bad_symbols(&self->d, L"↵∞≈≠≤≥℃■▲▶▼○●♥✓"));

	/* Both sizes have every character of the 5x5 datasheet. */
	wcscpy(names, text_datasheet(&small)->names);
	*wcschr(names, TEXT_BOX) = 'x';
	EXPECT_EQ(0, count_bad_symbols(&self->d, names));
}

TEST_F(font, bars_grow_to_the_full_cell)
{
	struct glyph rising[8], widening[8];
	int height = self->d.height;

	ASSERT_EQ(0, text_capture(&self->d, L"▁▂▃▄▅▆▇█", rising));
	ASSERT_EQ(0, text_capture(&self->d, L"▏▎▍▌▋▊▉█", widening));
	for (int i = 0; i < 8; i++) {
		int rows = count_dots(&rising[i]) / 5, columns = count_dots(&widening[i]) / height;

		/* Solid, and less than one dot from so many eighths. */
		EXPECT_LT(abs(8 * rows - (i + 1) * height), 8);
		EXPECT_LT(abs(8 * columns - (i + 1) * 5), 8);
		for (int y = 0; y < height; y++) {
			EXPECT_EQ(y < height - rows ? 0 : 0x1f, rising[i].rows[y]);
			EXPECT_EQ(0x1f & ~(0x1f >> columns), widening[i].rows[y]);
		}
	}
}

static int count_unlike(const struct scd *d, const wchar_t *text, const wchar_t *like)
{
	struct glyph seen[MAX_TEXT], want[MAX_TEXT];
	int faults = 0;

	if (wcslen(text) != wcslen(like) || text_capture(d, text, seen) ||
	    text_capture(d, like, want))
		return -1;
	for (int i = 0; text[i]; i++)
		if (!text_same_glyph(&seen[i], &want[i]))
			faults += complain("shows something else", text[i]);
	return faults;
}

TEST_F(font, look_alikes)
{
	static const wchar_t * const pairs[][2] = {
		{ L"ǎḂẞǖấắĐ", L"aBßüâăÐ" },
		{ L"‘’‚′“”„″‹›", L"''''\"\"\"\"<>" },
		{ L"‐‑‒–—―−", L"-------" },
		{ L"|\u00a0\u2002\u2003\u2009\u202f\u3000|", L"|      |" },
		{ L"\u2126\u00b5\u212a\u212b∆∑", L"\u03a9\u03bcKÅΔΣ" },
		{ L"ΑΒΟАВСЕНάЁ", L"ABOABCEHαË" },
		{ L"ｱｲｳｦﾝｯｰ｡あんがっ",
		  L"アイウヲンッー。アンガッ" },
		{ L"！Ａｚ９～￥₂⁴", L"!Az9~¥24" },
		/* The last two would be A and Ä if code points were cut to 16 bits. */
		{ L"漢א\ue000\ufffd\U0001f984\U00010041\U001000c4",
		  L"□□□□□□□" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(pairs); i++) {
		int unlike = count_unlike(&self->d, pairs[i][0], pairs[i][1]);

		EXPECT_EQ(0, unlike);
	}
}

/* Whether @text shows as @picture, a line for each row with spaces between cells. */
static bool draws(const struct scd *d, const wchar_t *text, const char *picture)
{
	struct glyph seen[MAX_TEXT];
	char dots[MAX_TEXT], *end = dots;

	if (text_capture(d, text, seen))
		return false;
	for (int y = 0; y < d->height; y++) {
		for (int i = 0; text[i]; i++) {
			for (int x = 4; x >= 0; x--)
				*end++ = seen[i].rows[y] >> x & 1 ? '#' : '.';
			*end++ = text[i + 1] ? ' ' : '\n';
		}
	}
	*end = 0;
	return !text_differs("dots", picture, dots);
}

TEST_F(font_5x5, extended_latin_shows_look_alikes)
{
	const wchar_t *text = L"ĀąĆčĎđĘěĞħİıŁłŃňŐřŚšŢŧŮűŸźŻžȘșȚț";

	EXPECT_EQ(0, count_unlike(&self->d, text, L"AaCcDdEeGhIiLlNnOrSsTtUuYzZzSsTt"));
}

TEST_F(font_5x7, no_two_latin_letters_alike)
{
	wchar_t text[MAX_TEXT] = L"ȘșȚț";

	wcscat(text, range('!', '~'));
	/* All but U+0110, which has the shape of U+00D0. */
	wcscat(text, range(0xc0, 0x10f));
	wcscat(text, range(0x111, 0x17f));
	EXPECT_EQ(0, count_bad_letters(&self->d, text, true));
}

TEST_F(font_5x7, accents_dot_for_dot)
{
	const wchar_t *text = L"żłćřőăİıșę";

	EXPECT_TRUE(draws(&self->d, text,
			  "..#.. .##.. ...#. .#.#. .#.#. #...# ..#.. ..... .###. .....\n"
			  "..... ..#.. ..#.. ..#.. .#.#. .###. ..... ..... #.... .###.\n"
			  "####. ..##. ..... ..... ..... ..... ##### .##.. .##.. #...#\n"
			  "...#. ..#.. .###. .#.## .###. .###. ..#.. ..#.. ...#. ####.\n"
			  "..#.. .##.. #.... .##.. #...# #..#. ..#.. ..#.. ###.. #....\n"
			  ".#... ..#.. #.... .#... #...# #..#. ..#.. ..#.. ..... .###.\n"
			  "####. .###. .###. .#... .###. .##.# ##### .###. .##.. ...##\n"));
}

TEST_F(font_5x5, cyrillic_is_all_capitals)
{
	struct scd *d = &self->d;
	wchar_t small[MAX_TEXT] = L"ґӂӑӓӗӝӟӣӥӧӭӯӱӳӵӹ";
	wchar_t capitals[MAX_TEXT] = L"ҐӁӐӒӖӜӞӢӤӦӬӮӰӲӴӸ";

	wcscat(small, range(L'а', L'џ'));
	wcscat(capitals, range(L'А', L'Я'));
	wcscat(capitals, range(L'Ѐ', L'Џ'));
	EXPECT_EQ(0, count_bad_letters(d, small, false));
	EXPECT_EQ(0, count_unlike(d, small, capitals));
	EXPECT_TRUE(draws(d, L"Чайковский",
			  "#...# ..#.. ..#.. #..## .###. ####. .#### #..## #...# ..#..\n"
			  "#...# .#.#. #...# #.#.. #...# .#..# #.... #.#.. #..## #...#\n"
			  ".#### ##### #..## ##... #...# .###. #.... ##... #.#.# #..##\n"
			  "....# #...# #.#.# #.#.. #...# .#..# #.... #.#.. ##..# #.#.#\n"
			  "....# #...# ##..# #..## .###. ####. .#### #..## #...# ##..#\n"));
}

TEST_F(font, no_two_cyrillic_capitals_alike)
{
	wchar_t text[MAX_TEXT] = L"ЁЂЄЅІЇЈЉЊЋЏ";

	wcscat(text, range(L'А', L'Я'));
	EXPECT_EQ(0, count_bad_letters(&self->d, text, true));
}

TEST_F(font_5x7, cyrillic_has_both_cases)
{
	EXPECT_EQ(0, count_bad_letters(&self->d, range(L'А', L'я'), true));
	EXPECT_EQ(0, count_bad_letters(&self->d, L"ЂђЄєЉљЊњЋћЏџ", true));
	EXPECT_EQ(0, count_unlike(&self->d, L"асеорхуіїёѕјкґ",
				  L"aceopxyiïësjκг"));
}

static const struct glyph half_block = { { 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18 } };

TEST_F(font, own_small_letter_wins)
{
	struct scd *d = &self->d;

	ASSERT_EQ(0, text_set_glyph(d, L'а', &half_block));
	ASSERT_EQ(0, text_set_glyph(d, L'ё', &half_block));
	EXPECT_EQ(0, count_unlike(d, L"аӑёАЁ", L"▌▌▌AË"));
}

TEST_F(font, own_letter_carries_over_in_the_case_shown)
{
	struct scd *d = &self->d;

	/* Latin a and O, then Cyrillic text. */
	ASSERT_EQ(0, text_set_glyph(d, 'a', &half_block));
	ASSERT_EQ(0, text_set_glyph(d, 'O', &half_block));
	EXPECT_EQ(0, count_unlike(d, L"ао", d->height == 5 ? L"A▌" : L"▌o"));
}

TEST_F(font, media_and_weather)
{
	static const wchar_t * const pairs[][2] = {
		{ L"⏶⏫⏷⏬⏺⏩⏪⏯⭐🌟", L"▲▲▼▼●»«⏵★★" },
		{ L"☼🌞🌣🌤⛅🌥⛈🌩", L"☀☀☀☀☁☁⚡⚡" },
		{ L"☔⛆🌂🌦🌧❅❆☃⛄🌨", L"☂☂☂☂☂❄❄❄❄❄" },
	};
	wchar_t text[MAX_TEXT] = L"⏴⏵⏸⏹⏭⏮⏏☀☁☂❄⚡⚠★☆℉№℃▲●•";

	wcscat(text, range('!', '~'));
	EXPECT_EQ(0, count_faults(&self->d, text, INT_MAX, true));
	EXPECT_EQ(0, count_bad_letters(&self->d, L"℉№", true));
	for (size_t i = 0; i < ARRAY_SIZE(pairs); i++)
		EXPECT_EQ(0, count_unlike(&self->d, pairs[i][0], pairs[i][1]));
}

TEST_F(font, status_and_currencies)
{
	wchar_t text[MAX_TEXT] = L"🏠🔔🔊🔈🌡💧🔥☾🔋🪫🔌💡⏻🔒🔓🔑";

	wcscat(text, L"📶🖥✉☎👤🕒📅⌛⛔☺☹⇈⇊↺↻◐◓◑◒");
	wcscat(text, L"₹₽₴₺₩₪฿₸€£¥♥●⚠↑↓");
	wcscat(text, self->d.height == 7 ? L"💨⇄₿₫₱" : L"");
	wcscat(text, range('!', '~'));
	EXPECT_EQ(0, count_faults(&self->d, text, INT_MAX, true));
	EXPECT_EQ(0, count_bad_letters(&self->d, L"₹₽₴₺₿₩₪฿₫₱₸₦", false));
	EXPECT_EQ(0, count_bad_symbols(&self->d, range(L'🌑', L'🌘')));
	EXPECT_EQ(0, count_bad_symbols(&self->d, range(L'🕐', L'🕧')));
	EXPECT_EQ(0, count_unlike(&self->d, L"🎵✅❌🔇⏰📈🔁🌙🔴🟢🟩💚",
				  L"♪✓××🕒↗↻☾●●■♥"));
}

TEST_F(font_5x5, symbols_dot_for_dot)
{
	EXPECT_TRUE(draws(&self->d, L"⏵⏸⏹⏭☀☂★℉",
			  ".#... ##.## ..... #...# #.#.# .###. ..#.. #....\n"
			  ".##.. ##.## ####. ##..# .###. ##### ##### #.###\n"
			  ".###. ##.## ####. ###.# ##.## ..#.. .###. ..#..\n"
			  ".##.. ##.## ####. ##..# .###. ..#.. .###. ..##.\n"
			  ".#... ##.## ####. #...# #.#.# .##.. ##.## ..#..\n"));
	EXPECT_TRUE(draws(&self->d, L"🔔💧🏠₹⇈",
			  "..#.. ..#.. ..#.. ##### ..#..\n"
			  ".###. .###. .###. ...#. .#.#.\n"
			  ".###. ##### ##### ##### #.#.#\n"
			  "##### ##### ##.## .#... .#.#.\n"
			  "..#.. .###. ##.## ..##. #...#\n"));
}

TEST_F(font_5x7, symbols_dot_for_dot)
{
	EXPECT_TRUE(draws(&self->d, L"⏵⏸⏹⏮☁❄⚡⚠",
			  "..... ..... ..... ..... ..... ..#.. ...#. ..#..\n"
			  ".#... ##.## ##### #...# ..... #.#.# ..#.. ..#..\n"
			  ".##.. ##.## ##### #..## .##.. .###. .#... .#.#.\n"
			  ".###. ##.## ##### #.### ####. ..#.. ##### .#.#.\n"
			  ".##.. ##.## ##### #..## ##### .###. ...#. #####\n"
			  ".#... ##.## ##### #...# ##### #.#.# ..#.. ##.##\n"
			  "..... ..... ..... ..... ..... ..#.. .#... #####\n"));
	EXPECT_TRUE(draws(&self->d, L"🔔🌡🔊₽⇊",
			  "..#.. ..#.. ..#.# .###. .....\n"
			  ".###. .#.#. .##.. .#..# #...#\n"
			  ".###. .#.#. ###.. .#..# .#.#.\n"
			  ".###. .#.#. ###.# ####. ..#..\n"
			  "##### ##### ###.. .#... #...#\n"
			  "..... ##### .##.. ####. .#.#.\n"
			  "..#.. .###. ..#.# .#... ..#..\n"));
}

TEST_F(font, no_two_braille_patterns_alike)
{
	EXPECT_EQ(0, count_bad_letters(&self->d, range(0x2801, 0x28ff), true));
	EXPECT_EQ(0, count_unlike(&self->d, L"\u27ff\u2800\u2900", L"□ □"));
}

TEST_F(font_5x5, spinners_dot_for_dot)
{
	EXPECT_TRUE(draws(&self->d, L"⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏",
			  "..... ..... ..... ..... ..... ..... ..... ..... ..... .....\n"
			  ".#.#. .#.#. .#.#. ...#. ...#. ..... ..... .#... .#... .#.#.\n"
			  ".#... ...#. ...#. ...#. ...#. ...#. .#... .#... .#... .#...\n"
			  "..... ..... ...#. ...#. .#.#. .#.#. .#.#. .#.#. .#... .#...\n"
			  "..... ..... ..... ..... ..... ..... ..... ..... ..... .....\n"));
	EXPECT_TRUE(draws(&self->d, L"⣾⣽⣻⢿⡿⣟⣯⣷",
			  "..... ..... ..... ..... ..... ..... ..... .....\n"
			  "...#. .#.#. .#.#. .#.#. .#.#. .#.#. .#.#. .#...\n"
			  ".#.#. ...#. .#.#. .#.#. .#.#. .#.#. .#... .#.#.\n"
			  ".#.#. .#.#. ...#. .#.#. .#.#. .#... .#.#. .#.#.\n"
			  ".#.#. .#.#. .#.#. ...#. .#... .#.#. .#.#. .#.#.\n"));
}

TEST_F(font_5x7, spinners_dot_for_dot)
{
	EXPECT_TRUE(draws(&self->d, L"⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏",
			  ".#.#. .#.#. .#.#. ...#. ...#. ..... ..... .#... .#... .#.#.\n"
			  "..... ..... ..... ..... ..... ..... ..... ..... ..... .....\n"
			  ".#... ...#. ...#. ...#. ...#. ...#. .#... .#... .#... .#...\n"
			  "..... ..... ..... ..... ..... ..... ..... ..... ..... .....\n"
			  "..... ..... ...#. ...#. .#.#. .#.#. .#.#. .#.#. .#... .#...\n"
			  "..... ..... ..... ..... ..... ..... ..... ..... ..... .....\n"
			  "..... ..... ..... ..... ..... ..... ..... ..... ..... .....\n"));
	EXPECT_TRUE(draws(&self->d, L"⣾⣽⣻⢿⡿⣟⣯⣷",
			  "...#. .#.#. .#.#. .#.#. .#.#. .#.#. .#.#. .#...\n"
			  "..... ..... ..... ..... ..... ..... ..... .....\n"
			  ".#.#. ...#. .#.#. .#.#. .#.#. .#.#. .#... .#.#.\n"
			  "..... ..... ..... ..... ..... ..... ..... .....\n"
			  ".#.#. .#.#. ...#. .#.#. .#.#. .#... .#.#. .#.#.\n"
			  "..... ..... ..... ..... ..... ..... ..... .....\n"
			  ".#.#. .#.#. .#.#. ...#. .#... .#.#. .#.#. .#.#.\n"));
}

TEST_F(font, a_flag_shows_its_letters)
{
	const wchar_t *letters = L"□ABCDEFGHIJKLMNOPQRSTUVWXYZ□";

	EXPECT_EQ(0, count_unlike(&self->d, range(0x1f1e5, 0x1f200), letters));
}

TEST_HARNESS_MAIN
