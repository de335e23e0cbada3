// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl set and apply.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "scdctl.h"

#include <dirent.h>

#define CONF	"/etc/scdisplay.conf"
#define FONT	"/usr/share/fonts/X11/misc/4x6.pcf.gz"
#define HEART	".#.#.\n#####\n#####\n.###.\n..#..\n"
#define ZEROS	"0000000000"

#define GLYPH_LINES	20000

SCDCTL_FIXTURE(tall);
SCD_ON(tall, sce578x_spi);

TEST_F(tall, set_reaches_the_pins)
{
	EXPECT_EQ(0, SCDCTL("set", "brightness=3", "Peak-Current=LOW", "message=L"));
	EXPECT_TRUE(SCD_POLL(scd_control(&self->d) == 0xec));
	EXPECT_STREQ(padded(&self->d, "#\n#\n#\n#\n#\n#\n#####"), scd_dots(&self->d));
	EXPECT_EQ(0, SCDCTL("set", "rotation=180",
			    "framebuffer=" ZEROS ZEROS ZEROS ZEROS ZEROS ZEROS "000000000A"));
	EXPECT_STREQ(padded(&self->d, ".#.#"), scd_dots(&self->d));
	EXPECT_EQ(0, SCDCTL("set", "message="));
	EXPECT_EQ(0, scd_state(&self->d, "lit"));
	EXPECT_EQ(0, SCDCTL("set", "lamp_test=1"));
	EXPECT_EQ(280, scd_state(&self->d, "lit"));

	EXPECT_EQ(0, SCDCTL("set", "scroll_mode=dot", "scroll_step_ms=010", "refresh_ms=100",
			    "scroll_pause_ms=4294967295", "message=a=B"));
	EXPECT_STREQ("dot", scd_get(&self->d, "scroll_mode"));
	EXPECT_STREQ("10", scd_get(&self->d, "scroll_step_ms"));
	EXPECT_STREQ("100", scd_get(&self->d, "refresh_ms"));
	EXPECT_STREQ("4294967295", scd_get(&self->d, "scroll_pause_ms"));
	EXPECT_TRUE(reads(&self->d, "a=B"));
}

TEST_F(tall, values_may_have_units_and_words)
{
	static const char *const cases[][3] = {
		{ "scroll_step_ms", "300ms", "300" }, { "scroll_step_ms", "0,29 S", "290" },
		{ "scroll_step_ms", "off", "0" }, { "scroll_step_ms", "0.0001s", "1" },
		{ "scroll_pause_ms", "2 seconds", "2000" }, { "refresh_ms", "1min", "60000" },
		{ "refresh_ms", "never", "0" }, { "rotation", "180°", "180" },
		{ "lamp_test", "Yes", "1" }, { "lamp_test", "off", "0" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		char line[50];

		snprintf(line, sizeof(line), "%s=%s", cases[i][0], cases[i][1]);
		EXPECT_EQ(0, i % 2 ? SCDCTL("set", line) : SCDCTL("apply", put_text("in", line)));
		EXPECT_STREQ(cases[i][2], scd_get(&self->d, cases[i][0]));
	}
}

TEST_F(tall, a_percentage_gives_the_nearest_duty)
{
	static const struct {
		const char *words[3];
		int duty;	/* in tenths of a per cent */
	} cases[] = {
		{ { "set", "brightness=50%" }, 530 }, { { "brightness", "0.1 %" }, 66 },
		{ { "brightness", "0%" }, 0 }, { { "brightness", "77%" }, 1000 },
		{ { "set", "brightness=off" }, 0 }, { { "apply", "in" }, 270 },
	};

	FILE_OF("brightness = 25% # evening");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(0, SCDCTL(cases[i].words[0], cases[i].words[1]));
		EXPECT_TRUE(SCD_POLL(scd_duty(&self->d) == cases[i].duty));
	}
	EXPECT_TRUE(REFUSES(2, "is not a brightness", "brightness", "+10%"));
	EXPECT_TRUE(REFUSES(2, "is not a brightness", "brightness", "50"));
}

TEST_F(tall, options_may_have_units)
{
	const char *dots = dots_of(&self->d, "Hi");
	pid_t pid = START("alert", "--for=1500ms", "--brightness=20%", "Hi");

	EXPECT_TRUE(SCD_POLL(scd_duty(&self->d) == 200));
	EXPECT_EQ(15, tenths_of(&self->d, dots));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_EQ(0, SCDCTL("text", "--expire=never", "--delay=0.1s", "Hi"));
	EXPECT_EQ(0, SCDCTL("image", "--fit", "--threshold=80%", FILE_OF("P2 1 1 100 79")));
	EXPECT_EQ(1, scd_state(&self->d, "lit"));
	EXPECT_TRUE(REFUSES(2, "cannot be '0%'", "alert", "--brightness=0%", "Hi"));
	EXPECT_TRUE(REFUSES(2, "cannot be '12 days'", "text", "--for=12 days", "Hi"));
}

TEST_F(tall, set_knows_every_writable_attribute)
{
	DIR *dir = opendir(self->d.attrs);
	const char *help;
	struct dirent *file;
	int count = 0;

	ASSERT_EQ(0, SCDCTL("set", "--help"));
	help = strdup(printed());
	while ((file = readdir(dir))) {
		struct stat st;

		ASSERT_EQ(0, fstatat(dirfd(dir), file->d_name, &st, 0));
		if (!S_ISREG(st.st_mode))
			continue;
		if (st.st_mode & 0200 && strcmp(file->d_name, "uevent")) {
			EXPECT_TRUE(REFUSES(2, "has no value", "set", file->d_name));
			EXPECT_TRUE(has(help, file->d_name));
			count++;
		} else {
			EXPECT_TRUE(REFUSES(2, "cannot be set", "set", file->d_name));
		}
	}
	EXPECT_GE(count, 9);
}

TEST_F(tall, set_changes_nothing_unless_all_is_right)
{
	static const char *const cases[][2] = {
		{ "brightness=8", "0 (off) to 7" }, { "rotation=90", "0 or 180" },
		{ "refresh_ms=099", "100 or more" }, { "scroll_step_ms=4294967296", "whole" },
		{ "scroll_step_ms=1.5", "whole" }, { "scroll_pause_ms=", "whole" },
		{ "scroll_mode=pixel", "char or dot" }, { "../uevent=remove", "cannot be set" },
		{ "framebuffer=abc", "hexadecimal" }, { "brightness=101%", "a percentage" },
		{ "scroll_pause_ms=1,000", "whole" }, { "scroll_pause_ms=1.000ms", "whole" },
		{ "scroll_pause_ms=50days", "whole" }, { "refresh_ms=99ms", "100 or more" },
		{ "brightness=+1", "0 (off) to 7" },
	};
	char message[1100] = "message=";

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_TRUE(REFUSES(2, cases[i][1], "set", "brightness=1", cases[i][0]));
	EXPECT_TRUE(REFUSES(1, "70 hexadecimal digits", "set", "brightness=1", "framebuffer=ff"));
	memset(message + strlen(message), 'x', 1001);
	EXPECT_TRUE(REFUSES(1, "over 1000", "set", "brightness=1", message));
}

SCDCTL_FIXTURE(desk);
SCD_ON(desk, scdctl_desk);

TEST_F(desk, a_part_lacks_a_setting)
{
	EXPECT_TRUE(REFUSES(1, "has no peak_current", "set", "brightness=1", "peak_current=low"));
	EXPECT_TRUE(REFUSES(0, "", "apply", FILE_OF("peak_current = low\n")));
	EXPECT_TRUE(REFUSES(1, "in:2: ", "apply", FILE_OF("[desk]\npeak_current = low\n")));
}

TEST_F(desk, the_first_format_opens_whole)
{
	struct scd kitchen, third;
	const char *digit = dots_of(&self->d, "1"), *built_in;

	ASSERT_EQ(0, scd_bind(&kitchen, "scdctl_kitchen"));
	ASSERT_EQ(0, scd_bind(&third, "scf574x_spi"));
	built_in = dots_of(&kitchen, "1");
	put_text("/data/heart.txt", ".....\n" HEART ".....\n");

	EXPECT_EQ(0, SCDCTL("apply", "/data/format-1.conf"));
	EXPECT_STREQ("", complaint());
	EXPECT_TRUE(SCD_POLL(scd_control(&self->d) == 0xf4));
	EXPECT_STREQ(padded(&self->d, ".#.#......#.....#\n#####\n#####\n.###.\n..#.."),
		     scd_dots(&self->d));
	EXPECT_STRNE(digit, dots_of(&self->d, "1"));
	EXPECT_STREQ("300", scd_get(&self->d, "scroll_step_ms"));
	EXPECT_STREQ("1000", scd_get(&self->d, "scroll_pause_ms"));
	EXPECT_STREQ("dot", scd_get(&self->d, "scroll_mode"));
	EXPECT_STREQ("60000", scd_get(&self->d, "refresh_ms"));

	EXPECT_TRUE(SCD_POLL(scd_control(&kitchen) == 0xea));
	EXPECT_TRUE(reads(&kitchen, ";#=1"));
	EXPECT_STREQ(built_in, dots_of(&kitchen, "1"));
	EXPECT_STREQ(padded(&kitchen, "\n" HEART), dots_of(&kitchen, ";"));

	EXPECT_STREQ("180", scd_get(&third, "rotation"));
	EXPECT_STREQ("0", scd_get(&kitchen, "rotation"));
	EXPECT_STREQ("", scd_finish(&third));
	EXPECT_STREQ("", scd_finish(&kitchen));
}

TEST_F(desk, takes_the_file_as_editors_save_it)
{
	EXPECT_EQ(0, SCDCTL("apply", FILE_OF("\xef\xbb\xbf[DESK]\r\nGREETING = Grüß\r\n"
					     "\tBrightness\u00a0=\u00a01 \r\n\r\n")));
	EXPECT_TRUE(SCD_POLL(scd_control(&self->d) == 0xf6));
	EXPECT_TRUE(shows(&self->d, "Grüß"));
	EXPECT_EQ(0, SCDCTL("apply", FILE_OF("greeting=21\xb0 -a")));
	EXPECT_TRUE(has(complaint(), "in:1: the text is not UTF-8, so it is read as Windows-1252"));
	EXPECT_TRUE(shows(&self->d, "21° -a"));
	EXPECT_EQ(0, SCDCTL("apply", FILE_OF("\xff\xfeg\0r\0e\0e\0t\0i\0n\0g\0=\0-\0\r\0\n\0")));
	EXPECT_TRUE(shows(&self->d, "-"));
}

TEST_F(desk, text_is_in_the_locales_encoding_but_a_file_keeps_its_name)
{
	put_text("\xd1", HEART);
	FILE_OF("# \xd1\nglyph = \xf1 \xd1\nmessage = \xed\xc9\xd2\n"
		"[\xe4\xcf\xcd]\ngreeting = \xd1\n");
	setenv("LANG", "ru_RU.KOI8-R", 1);
	EXPECT_EQ(0, SCDCTL("apply", "in"));
	EXPECT_TRUE(has(complaint(), "no display is called 'Дом'"));
	EXPECT_EQ(1, count_of(complaint(), "\n"));
	EXPECT_TRUE(shows(&self->d, "Мир"));
	EXPECT_STREQ(padded(&self->d, HEART), dots_of(&self->d, "Я"));
}

TEST_F(desk, a_bad_line_is_reported_and_the_rest_applies)
{
	static const char *const lines[][2] = {
		{ "brightness = 2" },
		{ "brightness = 9", "give 0 (off) to 7" },
		{ "rotation", "has no '='" },
		{ "colour = \033[31m", "there is no setting 'colour'" },
		{ "font = " FONT " --range=0-9" },
		{ "glyph = A", "needs a character, and then rows" },
		{ "glyph = B #.... ..?.. ..... ..... .....", "" },
		{ "glyph = C #.... ..... ..... ..... ....." },
		{ "greeting = C" },
		{ "[desk]" },
		{ "font = absent.bdf", "cannot open absent.bdf" },
		{ "font = a.bdf --range=9-0", "is not a range" },
		{ "font = a.bdf --bold", "bold" },
		{ "[desk", "section left out" },
		{ "brightness = 7" },
		{ "[elsewhere]" },
		{ "scroll_mode = \033c", "cannot be '?c'" },
		{ "greeting = \"Hi ;-)\" there", "no closing quote" },
		{ "[]", "section left out" },
		{ "greeting = not this" },
	};
	const char *digit = dots_of(&self->d, "1");

	EXPECT_EQ(1, SCDCTL("apply", put_lines(lines, ARRAY_SIZE(lines))));
	EXPECT_TRUE(reports_lines(lines, ARRAY_SIZE(lines)));
	EXPECT_TRUE(SCD_POLL(scd_control(&self->d) == 0xf5));
	EXPECT_STREQ(padded(&self->d, "#"), scd_dots(&self->d));
	EXPECT_STRNE(digit, dots_of(&self->d, "1"));
}

TEST_F(desk, no_message_has_a_control_character)
{
	static const char *const lines[][2] = {
		{ "font = \033[31m.bdf", "cannot open ?[31m.bdf" },
		{ "glyph = A \033]0;t\a", "cannot open ?]0;t?" },
		{ "glyph = \033c #.... .....", "'?c' is not one character" },
		{ "[desk]" },
		{ "font = a.bdf --range=\033c", "'--range=?c' has a control" },
		{ "font = a.bdf --crop \xc2\x9bm", "'?m' is no option" },
		{ "font = a.bdf --\033c", "'--?c'" },
	};

	EXPECT_EQ(1, SCDCTL("apply", put_lines(lines, ARRAY_SIZE(lines))));
	EXPECT_TRUE(reports_lines(lines, ARRAY_SIZE(lines)));
	EXPECT_EQ(NULL, strpbrk(complaint(), "\033\a\x9b"));
}

TEST_F(desk, only_a_comment_may_be_of_any_length)
{
	ASSERT_EQ(0, SHELL("printf '#%05000d=\\nmessage=%05000d\\n' 0 0 >in"));
	EXPECT_TRUE(REFUSES(1, "in:2: the line is over 4096 bytes", "apply", "in"));
	EXPECT_EQ(1, count_of(complaint(), "\n"));
}

TEST_F(desk, no_heading_is_mistaken_for_a_line)
{
	static const struct {
		const char *heading;
		int status;
	} cases[] = {
		{ "door]", 1 }, { "\u00a0[door]", 0 }, { "\ufeff[door] ; here", 0 },
		{ "[door] greeting = no", 1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		char text[100];

		snprintf(text, sizeof(text), "greeting=[%zu]\n\u00a0\n%s\ngreeting=no\n", i,
			 cases[i].heading);
		EXPECT_EQ(cases[i].status, SCDCTL("-d", "desk", "apply", put_text("in", text)));
		EXPECT_EQ(cases[i].status, count_of(complaint(), "in:3: "));
		snprintf(text, sizeof(text), "[%zu]", i);
		EXPECT_TRUE(shows(&self->d, text));
	}
}

TEST_F(desk, quotes_keep_a_semicolon_and_a_comment_may_follow_them)
{
	static const char *const cases[][2] = {
		{ "greeting = \"Hello\" # shown at boot", "Hello" },
		{ "greeting = 'Hi ;)'", "Hi ;)" },
		{ "greeting = \"Hi ;)\" ; a \"smile\"", "Hi ;)" },
		{ "greeting = Room #5", "Room #5" },
		{ "greeting = \"A\"#5", "\"A\"#5" },
		{ "greeting = 'Tis ; it's old", "'Tis" },
		{ "greeting=;a;b ;c", ";a;b" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(0, SCDCTL("apply", put_text("in", cases[i][0])));
		EXPECT_TRUE(shows(&self->d, cases[i][1]));
	}
}

TEST_F(desk, damage_costs_only_its_line)
{
	EXPECT_EQ(1, SCDCTL("apply", FILE_OF("greeting=Hi\ngreeting=N\0o\n\0\0\0\0")));
	EXPECT_TRUE(has(complaint(), "in:2: the line has NUL") && has(complaint(), "in:3: "));
	EXPECT_TRUE(shows(&self->d, "Hi"));
	EXPECT_EQ(1, SCDCTL("apply", FILE_OF("\xff\xfe\0\xdc\n\0m\0e\0s\0s\0a\0g\0e\0=\0x\0")));
	EXPECT_TRUE(has(complaint(), "in:1: "));
	EXPECT_TRUE(shows(&self->d, "x"));
}

TEST_F(desk, quotes_may_be_a_glyph_or_hold_a_font)
{
	const char *digit = dots_of(&self->d, "1");

	EXPECT_EQ(0, SCDCTL("apply", FILE_OF("font='" FONT "'\t--range=1 --crop\n"
					     "glyph = \" #.... ..... ..... ..... .....\n")));
	EXPECT_STREQ(padded(&self->d, "#"), dots_of(&self->d, "\""));
	EXPECT_STRNE(digit, dots_of(&self->d, "1"));
}

TEST_F(desk, a_glyph_may_have_quotes_and_a_comment)
{
	static const char *const hearts[] = {
		"♥ '.#.#.' '#####' '#####' '.###.' '..#..'",
		"\"♥\" \".#.#.\" \"#####\" \"#####\" \".###.\" \"..#..\" # it's \"love\"",
		"♥ .#.#. #xxxx ##### .###. ..#..\t# - 5 dots",
		"♥ ·█·█· ##### ##### .###. ..#.. ## ♥",
		"♥ '. # . # .' '# # # # #' ##### .###. ..#.. #сердце",
		"'♥' ##### .###. ..#..\t; short\nglyph = ♥ heart",
		"♥ .#.#. ##### ##### .###. ..#.. #heart",
		"♥ {0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0, 0, 0}; # from an editor",
		"♥ heart # a file",
		"♥\u00a0.#.#.\u00a0#####\u00a0#####\u00a0.###.\u00a0..#..",
		"♥ 'my heart' # a file",
	};

	put_text("heart", HEART);
	put_text("my heart", HEART);
	for (size_t i = 0; i < ARRAY_SIZE(hearts); i++) {
		char text[100];

		snprintf(text, sizeof(text), "glyph = ♥ .. ..\nglyph = %s\n", hearts[i]);
		EXPECT_EQ(0, SCDCTL("apply", put_text("in", text)));
		EXPECT_STREQ(padded(&self->d, HEART), dots_of(&self->d, "♥"));
	}

	EXPECT_EQ(0, SCDCTL("apply", FILE_OF("glyph = ';' ##... ..... ..... ..... #.... ; so\n"
					     "glyph = # # . # . #\n")));
	EXPECT_STREQ(padded(&self->d, "##.....#\n\n.......#\n\n#......#"), dots_of(&self->d, ";#"));
	EXPECT_TRUE(REFUSES(1, "is 4 wide", "apply", FILE_OF("glyph = A ##### #### # a")));
	EXPECT_TRUE(REFUSES(1, "is 1 wide", "apply", FILE_OF("glyph = O ##### #   # ##### # o")));
	EXPECT_TRUE(REFUSES(1, "'o' is not a dot", "apply", FILE_OF("glyph = O ##### #ooo#")));
	EXPECT_TRUE(REFUSES(1, "is not UTF-8", "apply", FILE_OF("glyph = \xc6 # #")));
	EXPECT_TRUE(REFUSES(0, "read as Windows-1252", "apply", FILE_OF("[\xc6]\nmessage=x")));
}

TEST_F(desk, a_font_may_have_a_comment)
{
	static const char *const lines[] = {
		"font = sign.bdf # not --range=0",
		"font = sign.bdf --range=# #the sign",
		"font = sign.bdf --range # # --range=0",
		"font = sign.bdf --range='#' --encoding \"unicode\" # it's quoted",
		"font = font #2.bdf --crop # it exists",
	};
	const char *font = "STARTFONT 2.1\nFONT x\nSIZE 5 75 75\nFONTBOUNDINGBOX 1 1 0 0\n"
			   "STARTCHAR c\nENCODING 35\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\nENDFONT\n";
	const char *built_in = dots_of(&self->d, "#");

	put_text("sign.bdf", font);
	put_text("font #2.bdf", font);
	for (size_t i = 0; i < ARRAY_SIZE(lines); i++) {
		EXPECT_EQ(0, SCDCTL("apply", put_text("in", lines[i])));
		EXPECT_EQ(1, count_of(dots_of(&self->d, "#"), "#"));
		EXPECT_EQ(0, SCDCTL("apply", FILE_OF("font = # the built-in one")));
		EXPECT_STREQ(built_in, dots_of(&self->d, "#"));
	}
}

TEST_F(desk, a_section_for_every_display_is_told_its_name)
{
	EXPECT_TRUE(REFUSES(1, "in:2: no display is called 'general'; write [all]", "apply",
			    FILE_OF("[general]\nbrightness = 2\nrotation = 180\n")));
	EXPECT_EQ(1, count_of(complaint(), "\n"));
	EXPECT_TRUE(REFUSES(1, "write [all]", "-d", "desk", "apply",
			    FILE_OF("[DEFAULT]\nbrightness = 2\n")));
	EXPECT_TRUE(REFUSES(0, "write [all]", "apply", FILE_OF("[display]\nbrightness = 2\n")));
}

TEST_F_TIMEOUT(desk, thousands_of_glyphs_take_seconds_and_one_message, 200)
{
	FILE *file = fdopen(create("in"), "w");
	__u64 start;

	fputs("[desk]\n", file);
	for (int i = 0; i < GLYPH_LINES; i++)
		fprintf(file, "glyph = U+%X . #\n", 0x4e00 + i);
	fputs("glyph = U+4E00 0x0a 0x1f 0x1f 0x0e 0x04\ngreeting = \u4e00\n", file);
	fclose(file);
	start = scd_now_ns();
	EXPECT_EQ(1, SCDCTL("apply", "in"));
	EXPECT_LT(ms_since(start), 2500);
	EXPECT_TRUE(has(complaint(), "in:2050: the glyph table of /dev/scdisplay is full"));
	EXPECT_EQ(1, count_of(complaint(), "\n"));
	EXPECT_STREQ(padded(&self->d, HEART), scd_dots(&self->d));
}

TEST_F(desk, the_usual_file_may_be_missing_or_empty)
{
	__u64 start;

	unlink(CONF);
	EXPECT_TRUE(REFUSES(0, "", "apply"));
	EXPECT_TRUE(REFUSES(1, "cannot open absent", "apply", "absent"));
	put_text(CONF, "");
	EXPECT_TRUE(REFUSES(0, "", "apply"));

	put_text(CONF, "[door]\ngreeting = no\n");
	EXPECT_TRUE(REFUSES(0, CONF ":2: no display is called 'door'", "apply"));
	EXPECT_TRUE(REFUSES(1, "is not a display", "-d", "door", "apply"));

	put_text(CONF, "greeting = Hello\n");
	start = scd_now_ns();
	EXPECT_EQ(0, SCDCTL("-d", "desk", "apply", "--wait"));
	EXPECT_GT(scd_now_ns() - start, 1000000000);
	EXPECT_TRUE(shows(&self->d, "Hello"));
	unlink(CONF);
}

TEST_HARNESS_MAIN
