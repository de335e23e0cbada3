// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl glyph and font.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "scdctl.h"

#define FONTS	"/usr/share/fonts/X11/misc/"
#define HEART	".#.#.\n#####\n#####\n.###.\n..#..\n"

#define BDF_START(charset, count) \
	"STARTFONT 2.1\r\nFONT tiny\r\nSIZE 5 75 75\r\nFONTBOUNDINGBOX 5 5 0 -1\r\n" \
	"STARTPROPERTIES 4\r\nFONT_ASCENT 4\r\nFONT_DESCENT 1\r\n" charset \
	"ENDPROPERTIES\r\nCHARS " count "\r\n"
#define CHARSET(registry, encoding) \
	"CHARSET_REGISTRY \"" registry "\"\r\nCHARSET_ENCODING \"" encoding "\"\r\n"
#define UNICODE	CHARSET("ISO10646", "1")
#define BDF_CHAR(code, box, rows) \
	"STARTCHAR c\r\nENCODING " code "\r\nSWIDTH 1000 0\r\nDWIDTH 5 0\r\nBBX " box "\r\n" \
	"BITMAP\r\n" rows "ENDCHAR\r\n"
#define BDF_DOT(code)	BDF_CHAR(code, "1 1 0 0", "80\r\n")
#define ONE_GLYPH(rows) \
	FILE_OF(BDF_START(UNICODE, "1") BDF_CHAR("65", "5 2 0 0", rows) "ENDFONT\n")

static bool draws(const struct scd *d, const char *text, const char *picture)
{
	return !scd_print(d, text) && has(scd_dots(d), padded(d, picture));
}

/* A dot for each of @count ideographs. */
static const char *put_large_font(int count)
{
	FILE *file = fdopen(create("large.bdf"), "w");

	fprintf(file, BDF_START(UNICODE, "%d"), count);
	for (int i = 0; i < count; i++)
		fprintf(file, BDF_DOT("%d"), 0x4e00 + i);
	fputs("ENDFONT\n", file);
	fclose(file);
	return "large.bdf";
}

/* A font of one glyph, without the first line that starts with @keyword. */
static const char *put_font_without(const char *keyword)
{
	char font[] = BDF_START(UNICODE, "1") BDF_DOT("65") "ENDFONT\n", *line = font, *next;

	while (strncmp(line, keyword, strlen(keyword)))
		line = strchr(line, '\n') + 1;
	next = strchr(line, '\n') + 1;
	memmove(line, next, strlen(next) + 1);
	return put_text("in", font);
}

SCDCTL_FIXTURE(low);
SCD_ON(low, scd558x_spi);

TEST_F(low, glyph_takes_rows_files_and_input)
{
	EXPECT_EQ(0, SCDCTL("glyph", "♥\ufe0f", ".#.#.", "#####", "#####", ".###.", "..#.."));
	EXPECT_TRUE(draws(&self->d, "♥", HEART));
	EXPECT_EQ(0, SCDCTL("glyph", "u+1F600",
			    FILE_OF("\xef\xbb\xbf\n _ X _ X _\r\n1111x\r"
				    "█████\n-***-\n00@00\n")));
	EXPECT_TRUE(draws(&self->d, "\U0001f600", HEART));
	input_from(FILE_OF("P1 5 5 10101 00000 00000 10001 11011"));
	EXPECT_EQ(0, SCDCTL("glyph", "--invert", "e\u0301"));
	EXPECT_TRUE(draws(&self->d, "é", HEART));

	EXPECT_EQ(0, SCDCTL("glyph", "L", put_text("in", HEART)));
	EXPECT_TRUE(draws(&self->d, "L", HEART));
	EXPECT_EQ(0, SCDCTL("glyph", "--reset"));
	EXPECT_STREQ(padded(&self->d, "#\n#\n#\n#\n#####"), scd_dots(&self->d));
}

TEST_F(low, glyph_refuses_bad_input)
{
	ASSERT_EQ(0, scd_print(&self->d, "A"));
	EXPECT_TRUE(REFUSES(1, "is 5x6, but a character of this display is 5x5", "glyph", "A",
			    FILE_OF(HEART "#####")));
	EXPECT_TRUE(REFUSES(1, "line 2, is 2 wide after", "glyph", "A", "#####", "#   #"));
	EXPECT_TRUE(REFUSES(1, "line 2: 'o' is not a dot", "glyph", "A", "#####", "#ooo#"));
	EXPECT_TRUE(REFUSES(1, "line 1: '?' is not a dot", "glyph", "A", FILE_OF("#\xc2\x9b")));
	EXPECT_TRUE(REFUSES(2, "not one character", "glyph", "AB", "in"));
	EXPECT_TRUE(REFUSES(2, "U+0301 takes no cell", "glyph", "U+301", "in"));
	EXPECT_TRUE(REFUSES(2, "either a character or --reset", "glyph", "A", "--reset"));
}

TEST_F(low, font_that_is_too_high_needs_a_range_or_cropping)
{
	ASSERT_EQ(0, scd_print(&self->d, "A"));
	EXPECT_TRUE(REFUSES(1, "needs 5x7 dots, but a character of this display is 5x5", "font",
			    FONTS "5x7-ISO8859-1.pcf.gz"));
	EXPECT_EQ(0, SCDCTL("font", "--range=0-9,A-P", FONTS "4x6-ISO8859-1.pcf.gz"));
	EXPECT_TRUE(draws(&self->d, "A", ".#.\n#.#\n###\n#.#\n#.#"));
	EXPECT_EQ(0, SCDCTL("font", "--crop", "--range=A,g", FONTS "5x7-ISO8859-1.pcf.gz"));
	EXPECT_TRUE(draws(&self->d, "Ag", "#..#..###\n####.#..#\n#..#..##\n#..#.#\n......###"));
}

TEST_F(low, font_fills_the_table_but_never_overflows_it)
{
	EXPECT_EQ(0, SCDCTL("glyph", "A", put_text("in", HEART)));
	ASSERT_EQ(0, scd_print(&self->d, "A"));
	EXPECT_TRUE(REFUSES(1, "has 2049 glyphs to load, but there is room for 2048", "font",
			    put_large_font(2049)));
	EXPECT_EQ(0, SCDCTL("font", "--range=U+4E01-0x5600", "large.bdf"));
	EXPECT_TRUE(draws(&self->d, "\u4e01\u5600", "\n\n\n#....#"));
	EXPECT_TRUE(REFUSES(1, "scdctl glyph --reset", "glyph", "B", "in"));
}

SCDCTL_FIXTURE(tall);
SCD_ON(tall, sce578x_gpio);

TEST_F(tall, glyph_centres_a_smaller_picture)
{
	EXPECT_EQ(0, SCDCTL("glyph", "♥", ".#.#.", "#####", "#####", ".###.", "..#.."));
	EXPECT_TRUE(draws(&self->d, "♥", "\n" HEART));
	EXPECT_EQ(0, SCDCTL("glyph", "--invert", "A", "#..", "..."));
	EXPECT_TRUE(draws(&self->d, "A", "\n\n..##\n.###"));
	EXPECT_TRUE(REFUSES(1, "is 6x2, but a character", "glyph", "A", "######", "######"));
	EXPECT_TRUE(REFUSES(1, "has no pixels", "glyph", "A", " ", ""));
}

TEST_F(tall, glyph_takes_rows_as_numbers)
{
	static const char *const hearts[] = {
		"0x0a 0x1f 0X1F 0xE 0x4",
		"0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00",
		"0x0a,0x1f,0x1f,0x0e,0x04",
		"0b00000 0b01010 0b11111 0b11111 0b1110 0b00000100 0 0",
		"00000 01010 11111 11111 01110 00100 00000 00000",
		"01010, 11111, 11111, 01110, 00100",
		"00 0A 1F 1F 0E 04 00 00",
		"'bytearray([0, 10, 31, 31, 14, 4, 0, 0])'",
		"00001010 00011111 00011111 00001110 00000100",
		"A,1F,1F,E,4",
		"'0x0a 0x1f 0x1f 0x0e 0x04 // heart (8)'",
		"<in",
	};

	FILE_OF("#include <LiquidCrystal.h>\r\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\r\n"
		"byte heart[8] = { /* {1, 2} */\r\n  B00000, // row 0\r\n  B01010,\r\n"
		"  B11111, B11111, B01110, B00100, B00000, B00000,\r\n};\r\n"
		"void setup() {\r\n  lcd.createChar(0, heart);\r\n}\r\n");
	for (size_t i = 0; i < ARRAY_SIZE(hearts); i++) {
		char text[2] = { 'A' + i }, line[100];

		snprintf(line, sizeof(line), "scdctl glyph %s %s", text, hearts[i]);
		EXPECT_EQ(0, SHELL(line));
		EXPECT_TRUE(draws(&self->d, text, "\n" HEART));
	}
	EXPECT_EQ(0, SCDCTL("glyph", "A", "0x00", "0x11", "0x00", "0x11", "0x10"));
	EXPECT_TRUE(draws(&self->d, "A", "\n\n#...#\n\n#...#\n#"));

	/* These are dots, though they look like numbers. */
	EXPECT_EQ(0, SCDCTL("glyph", "A", "0x000", "0x001"));
	EXPECT_TRUE(draws(&self->d, "A", "\n\n.#\n.#..#"));
	EXPECT_EQ(0, SCDCTL("glyph", "A", "00", "11", "10"));
	EXPECT_TRUE(draws(&self->d, "A", "\n\n\n.##\n.#"));

	EXPECT_TRUE(REFUSES(1, "'0x7f' is not a row of 5 dots", "glyph", "A", "0x00", "0x7f"));
	EXPECT_TRUE(REFUSES(1, "'0x1g' is not a row", "glyph", "A", "0x00,0x1g"));
	EXPECT_TRUE(REFUSES(1, "is 5x8", "glyph", "A", "0,0,0,0,0,0,0,1"));
	EXPECT_TRUE(REFUSES(1, "give one list", "glyph", "A", "{1,2} {3,4}"));
	EXPECT_TRUE(REFUSES(1, "cannot open a, b.png", "glyph", "A", "a, b.png"));
	EXPECT_TRUE(REFUSES(1, "cannot open bell (1)", "glyph", "A", "bell (1)"));
	EXPECT_TRUE(REFUSES(1, "'(' is not a dot", "glyph", "A", FILE_OF(HEART "(2)")));
}

TEST_F(tall, glyph_takes_the_threshold_that_it_advises)
{
	EXPECT_EQ(0, SCDCTL("glyph", "A", FILE_OF("P2 3 1 100 0 30 0")));
	EXPECT_TRUE(has(complaint(), "try --threshold=15 --invert\n"));
	EXPECT_EQ(0, SCDCTL("glyph", "--threshold=15", "--invert", "A", "in"));
	EXPECT_TRUE(draws(&self->d, "A", "\n\n\n..#"));
}

TEST_F(tall, font_needs_no_count_and_names_any_other_missing_line)
{
	static const char *const needed[] = {
		"FONT", "SIZE", "FONTBOUNDINGBOX", "STARTPROPERTIES", "ENDPROPERTIES", "STARTCHAR",
		"ENCODING", "BBX", "BITMAP", "ENDCHAR", "ENDFONT",
	};
	char why[32];

	EXPECT_EQ(0, SCDCTL("font", put_font_without("CHARS ")));
	EXPECT_TRUE(draws(&self->d, "A", "\n\n\n\n#"));
	for (size_t i = 0; i < ARRAY_SIZE(needed); i++) {
		snprintf(why, sizeof(why), "no %s line", needed[i]);
		EXPECT_TRUE(REFUSES(1, why, "font", put_font_without(needed[i])));
	}
}

TEST_F(tall, font_loads_debians_5x7)
{
	char built_in[SCD_STRING_SIZE];

	ASSERT_EQ(0, scd_print(&self->d, "AgЖ"));
	snprintf(built_in, sizeof(built_in), "%s", scd_dots(&self->d));
	EXPECT_EQ(0, SCDCTL("font", FONTS "5x7.pcf.gz"));
	EXPECT_STREQ(padded(&self->d, ".##.......#.#.#\n"
				      "#..#......#.#.#\n"
				      "#..#..###..###.\n"
				      "####.#..#..###.\n"
				      "#..#..##..#.#.#\n"
				      "#..#.#....#.#.#\n"
				      "......###......\n"), scd_dots(&self->d));
	EXPECT_EQ(0, SCDCTL("font", "--reset"));
	EXPECT_STREQ(built_in, scd_dots(&self->d));
}

TEST_F(tall, font_keeps_the_baseline_of_a_bdf)
{
	/* A 5-row font is centred. The control and the combining character are left out. */
	EXPECT_EQ(0, SCDCTL("font", FILE_OF("\xef\xbb\xbf" BDF_START(UNICODE, "4") BDF_DOT("0")
					    BDF_CHAR("65", "2 1 1 3", "\n  c0 \r\n")
					    BDF_CHAR("66", "1 2 4 -1", "80\r\n80\r\n")
					    BDF_DOT("769") "ENDFONT")));
	EXPECT_TRUE(draws(&self->d, "AB", "\n.##\n\n\n.........#\n.........#"));

	/* A glyph that sticks out above and to the left moves them all. */
	EXPECT_EQ(0, SCDCTL("font", FILE_OF(BDF_START(UNICODE, "2") BDF_DOT("65")
					    BDF_CHAR("66", "1 1 -1 6", "80\r\n") "ENDFONT\r\n")));
	EXPECT_TRUE(draws(&self->d, "AB", ".....#\n\n\n\n\n\n.#"));
}

TEST_F(tall, font_converts_its_encoding)
{
	EXPECT_EQ(0, SCDCTL("font", FILE_OF(BDF_START(CHARSET("microsoft", "cp1252"), "1")
					    BDF_DOT("128") "ENDFONT\n")));
	EXPECT_TRUE(draws(&self->d, "€", "\n\n\n\n#"));
	EXPECT_TRUE(REFUSES(1, "'?[2J-?' is unknown", "font",
			    FILE_OF(BDF_START(CHARSET("\033[2J", "\xc2\x9b"), "1")
				    BDF_DOT("65") "ENDFONT\n")));
	EXPECT_TRUE(REFUSES(1, "'Misc-FontSpecific' is unknown; give --encoding", "font",
			    FILE_OF(BDF_START(CHARSET("Misc", "FontSpecific"), "1")
				    BDF_DOT("65") "ENDFONT\n")));
	EXPECT_EQ(0, SCDCTL("font", "--encoding=unicode", "in"));
	EXPECT_TRUE(draws(&self->d, "A", "\n\n\n\n#"));
}

TEST_F(tall, font_passes_no_escape_sequence_on)
{
	FILE_OF(BDF_START(CHARSET("\033[31mRED\033]0;t\a", "1"), "1") BDF_DOT("65") "ENDFONT\n");
	EXPECT_TRUE(REFUSES(1, "the encoding '?[31mRED?]0;t?-1' is unknown", "font", "in"));
	EXPECT_TRUE(REFUSES(1, "?c.bdf is not a BDF", "font", put_text("\033c.bdf", "text")));
}

TEST_F(tall, font_refuses_bad_files_and_keeps_the_old_glyphs)
{
	char start[2000];

	EXPECT_EQ(0, SCDCTL("glyph", "A", put_text("in", HEART "#....\n....#")));
	EXPECT_TRUE(draws(&self->d, "A", HEART "#....\n....#"));
	ASSERT_EQ(sizeof(start), scd_read_file(FONTS, "5x7.pcf.gz", start, sizeof(start)));

	EXPECT_TRUE(REFUSES(1, "gzip -tv", "font", put_bytes("in", start, sizeof(start))));
	EXPECT_TRUE(REFUSES(1, "damaged", "font", FILE_OF("\1fcp\xff\xff\xff\x7f")));
	EXPECT_TRUE(REFUSES(1, "incomplete", "font",
			    FILE_OF(BDF_START(UNICODE, "2") BDF_DOT("65"))));
	EXPECT_TRUE(REFUSES(1, "line 19, is not a row of 5 dots", "font", ONE_GLYPH("F8\nFO\n")));
	EXPECT_TRUE(REFUSES(1, "line 19: the glyph has too few rows", "font", ONE_GLYPH("F8\n")));
	EXPECT_TRUE(REFUSES(1, "U+0041 has no BITMAP", "font",
			    FILE_OF(BDF_START(UNICODE, "2")
				    BDF_DOT("65\nBBX 1 1 0 0\nENCODING 66") "ENDFONT\n")));
	EXPECT_TRUE(REFUSES(1, "too many rows", "font", ONE_GLYPH("F8\nF8\nF8\n")));
	EXPECT_TRUE(REFUSES(1, "not a BDF or PCF font", "font", FILE_OF("\0\1\0\0\0\x0fglyf")));
	EXPECT_TRUE(REFUSES(1, "would be cut", "font", FONTS "10x20-ISO8859-1.pcf.gz"));
	EXPECT_TRUE(REFUSES(1, "widen --range", "font", "-rЖ", FONTS "5x7-ISO8859-1.pcf.gz"));
	EXPECT_TRUE(REFUSES(2, "not a range", "font", "--range=Z-A", "in"));
	ASSERT_EQ(0, truncate("in", 1L << 30));
	EXPECT_TRUE(REFUSES(1, "too large, over 16 MiB", "font", "in"));
}

TEST_HARNESS_MAIN
