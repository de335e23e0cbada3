// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl text, clear, clock and bar.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "marquee.h"
#include "scdctl.h"

SCDCTL_FIXTURE(text);
SCD_ON(text, scd558x_spi);

TEST_F(text, shows_arguments_and_clears)
{
	EXPECT_EQ(0, SCDCTL("text", "L"));
	EXPECT_STREQ(padded(&self->d, "#\n#\n#\n#\n#####"), scd_dots(&self->d));
	EXPECT_EQ(0, SCDCTL("clear"));
	EXPECT_EQ(0, scd_state(&self->d, "lit"));

	EXPECT_EQ(0, SCDCTL("text", "-5", "°C", "--", "-a"));
	EXPECT_TRUE(shows(&self->d, "-5 °C -a"));
	EXPECT_EQ(0, SCDCTL("text", ""));
	EXPECT_EQ(0, scd_state(&self->d, "lit"));
}

TEST_F(text, a_hyphen_is_input_an_option_or_text)
{
	static const char *const texts[] = { "--:--", "-----", "-> ok", "-- a --", "-x-x-" };

	input_from(FILE_OF("hi\n"));
	EXPECT_EQ(0, SCDCTL("text", "-"));
	EXPECT_TRUE(shows(&self->d, "hi"));
	EXPECT_EQ(0, SCDCTL("text", "--", "-"));
	EXPECT_TRUE(shows(&self->d, "-"));
	EXPECT_EQ(0, SCDCTL("text", "a", "-", "b"));
	EXPECT_TRUE(shows(&self->d, "a - b"));
	for (size_t i = 0; i < ARRAY_SIZE(texts); i++) {
		EXPECT_EQ(0, SCDCTL("text", texts[i]));
		EXPECT_TRUE(shows(&self->d, texts[i]));
	}
	EXPECT_TRUE(REFUSES(2, "put -- before", "text", "-x"));

	EXPECT_EQ(0, SCDCTL("glyph", "A", "--#--", "-x-x-", "-----", "- # # # -", "--X--"));
	EXPECT_EQ(0, SCDCTL("text", "A"));
	EXPECT_STREQ(padded(&self->d, "..#\n.#.#\n\n.###\n..#"), scd_dots(&self->d));
	EXPECT_EQ(0, SCDCTL("glyph", "A", "-x-", "--x", "---", "---", "---"));
	EXPECT_STREQ(padded(&self->d, "..#\n...#"), scd_dots(&self->d));
}

TEST_F(text, spaces_at_the_end_of_a_file_are_blank_lines)
{
	EXPECT_EQ(0, SCDCTL("text", "-f", FILE_OF("Hello\r\n \r\n")));
	EXPECT_TRUE(shows(&self->d, "Hello"));
	EXPECT_EQ(0, SCDCTL("text", "-aright", "-f", FILE_OF("a\n \rb \r\t\n\n\u00a0 ")));
	EXPECT_TRUE(shows(&self->d, "      b "));
	EXPECT_EQ(0, SCDCTL("text", "-f", FILE_OF("Hello\n\f \r\n")));
	EXPECT_EQ(0, scd_state(&self->d, "lit"));

	/* A meter wipes itself so. */
	EXPECT_EQ(0, SHELL("scdctl text x; printf '99%%\\r   \\r' | scdctl text"));
	EXPECT_EQ(0, scd_state(&self->d, "lit"));
}

TEST_F(text, converts_from_the_locale)
{
	setenv("LANG", "ru_RU.KOI8-R", 1);
	ASSERT_EQ(0, set_clock(0));
	EXPECT_EQ(0, SCDCTL("clock", "-o", "-f", "%b \xc7"));
	EXPECT_TRUE(shows(&self->d, "янв г"));
	EXPECT_EQ(0, SCDCTL("text", "\xed\xc9\xd2"));
	EXPECT_TRUE(shows(&self->d, "Мир"));
	EXPECT_EQ(0, SHELL("/usr/bin/date +%b | scdctl text"));
	EXPECT_TRUE(shows(&self->d, "янв"));
	/* Its first two letters are also UTF-8. */
	EXPECT_EQ(0, SCDCTL("text", "-f", FILE_OF("\xc5\xa3 \xc4\xcf\xcd")));
	EXPECT_TRUE(shows(&self->d, "её дом"));
	EXPECT_EQ(0, SCDCTL("glyph", "\xd1", "#....", ".....", ".....", ".....", "....."));
	EXPECT_EQ(0, SCDCTL("set", "message=\xd1"));
	EXPECT_STREQ(padded(&self->d, "#"), scd_dots(&self->d));

	EXPECT_EQ(0, SCDCTL("text", "21°C"));
	EXPECT_TRUE(shows(&self->d, "21°C"));
	EXPECT_EQ(0, SHELL("echo 21°C | scdctl text"));
	EXPECT_TRUE(shows(&self->d, "21°C"));
	EXPECT_EQ(0, SHELL("LANG=C.UTF-8 LC_TIME=ru_RU.KOI8-R scdctl clock -o -f '%b°'"));
	EXPECT_TRUE(shows(&self->d, "янв°"));
}

TEST_F(text, aligns_by_cells)
{
	static const char *const cases[][3] = {
		{ "left", "ab", "ab" },
		{ "center", "abc", "  abc" },
		{ "centre", "ab", "   ab" },
		{ "right", "e\u0301\u200b€x\u0301", "     é€x" },
		{ "right", "\033]0;title\a\033[1;31mhot\033[m\r\n", "     hot" },
		{ "right", "21\xb0\tcaf\xe9", "21° café" },
		{ "right", "100%\b\b\b\b9%\033[K", "      9%" },
		{ "right", "\U0001f468\u200d\U0001f467!", "      \U0001f468!" },
		{ "right", "\U0001f600\ufe0f!", "      \U0001f600!" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(0, SCDCTL("text", cases[i][1], "--align", cases[i][0]));
		EXPECT_TRUE(shows(&self->d, cases[i][2]));
	}
	EXPECT_EQ(0, SCDCTL("text", "-aright", "too long to fit"));
	EXPECT_TRUE(reads(&self->d, "too long to fit"));
}

TEST_F(text, reads_files_as_editors_save_them)
{
	EXPECT_EQ(0, SCDCTL("text", "-aright", "-f", FILE_OF("\xef\xbb\xbfold\r\n€1\r\n\r\n")));
	EXPECT_TRUE(shows(&self->d, "      €1"));
	EXPECT_EQ(0, SCDCTL("text", "-f", FILE_OF("\xfe\xff\x20\xac\xd8\x3d\xde\0\0\r\0\n")));
	EXPECT_TRUE(reads(&self->d, "€\U0001f600"));
	EXPECT_EQ(0, SCDCTL("text", "-f", FILE_OF("\xff\xfe\0\0\xac\x20\0\0")));
	EXPECT_TRUE(shows(&self->d, "€"));
	input_from(FILE_OF("\xff"));
	EXPECT_EQ(0, SCDCTL("text"));
	EXPECT_TRUE(shows(&self->d, "ÿ"));
}

TEST_F(text, follows_utf16_from_a_pipe_a_byte_at_a_time)
{
	static const char bytes[] = "\xff\xfeH\0\xe9\0\r\0\n\0x\0";
	int pipe = input_from_pipe();
	pid_t pid = START("text", "--align=right");

	for (size_t i = 0; i < sizeof(bytes) - 1; i++) {
		ASSERT_EQ(1, write(pipe, bytes + i, 1));
		ASSERT_TRUE(is_drained(pipe));
		EXPECT_TRUE(i != 5 || SCD_POLL(reads(&self->d, "      Hé")));
	}
	close(pipe);
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_TRUE(shows(&self->d, "       x"));
}

TEST_F(text, a_pipe_scrolls_as_the_device_does)
{
	int pipe = input_from_pipe();
	pid_t pid = START("text");
	struct marquee m;

	ASSERT_TRUE(send_text(pipe, "ready\n") && SCD_POLL(reads(&self->d, "ready")));
	ASSERT_EQ(0, marquee_start(&m, &self->d, L"Load 0.99 now"));
	marquee_wait(&m, 1100);
	ASSERT_TRUE(send_text(pipe, "Load 1") && SCD_POLL(reads(&self->d, "Load 1")));
	ASSERT_TRUE(send_text(pipe, ".00 now\nLoad 10.00 now\n"));
	marquee_expect(&m, L"Load 10.00 now");
	EXPECT_EQ(2 * PITCH, marquee_position_at(&m, 1300));

	ASSERT_TRUE(send_text(pipe, "\fLoad 10.00 now\n"));
	EXPECT_EQ(0, marquee_position_at(&m, 1600));

	/* One read ends a line, skips one and has the start of another. */
	ASSERT_TRUE(feed(pipe, "Load"));
	marquee_wait(&m, 2200);
	ASSERT_TRUE(feed(pipe, " 10.00 now\nLoad 2.00 now\nLoad"));
	ASSERT_TRUE(feed(pipe, " 10.00 now\n"));
	EXPECT_EQ(2 * PITCH, marquee_position_at(&m, 2550));

	/* Its last byte could still become UTF-8. */
	ASSERT_TRUE(send_text(pipe, "caf\xe9"));
	close(pipe);
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_TRUE(shows(&self->d, "café"));
}

TEST_F(text, of_lines_that_never_show_only_a_form_feed_restarts_the_scroll)
{
	static const struct {
		const char *text;
		int position;
	} cases[] = {
		{ "Load 10.00 now", 2 * PITCH },
		{ "Load 1.00 now\nLoad 10.00 now", 2 * PITCH },
		{ "\fLoad 10.00 now", 0 },
		{ "Loadnow\nLoad 10.00 now", 2 * PITCH },
		{ "Another long line\nLoad 10.00 now", 2 * PITCH },
		{ "Another\flong line\nLoad 10.00 now", 0 },
	};
	struct marquee m;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_EQ(0, marquee_start(&m, &self->d, L"Load 0.99 now"));
		marquee_wait(&m, 1100);
		EXPECT_EQ(0, SCDCTL("text", "--align=right", cases[i].text));
		marquee_expect(&m, L"Load 10.00 now");
		EXPECT_EQ(cases[i].position, marquee_position(&m));
	}
}

TEST_F(text, another_number_keeps_the_place_unless_it_is_restarted)
{
	static const char *const lines[] = {
		"scdctl text '+44 20 7946 0958'", "scdctl text --restart '+44 20 7946 0958'",
		"echo '+44 20 7946 0958' | scdctl text -r",
	};
	struct marquee m;

	for (size_t i = 0; i < ARRAY_SIZE(lines); i++) {
		ASSERT_EQ(0, marquee_start(&m, &self->d, L"+1 555 010 4477"));
		marquee_wait(&m, 1100);
		EXPECT_EQ(0, SHELL(lines[i]));
		marquee_expect(&m, L"+44 20 7946 0958");
		EXPECT_EQ(i ? 0 : 2 * PITCH, marquee_position(&m));
	}
	EXPECT_EQ(0, SCDCTL("text", "--help"));
	EXPECT_TRUE(has(printed(), "keeps that one's place, unless with --restart"));
}

TEST_F(text, refuses_bad_text)
{
	char text[6000] = "";

	memset(text, 'x', 1000);
	EXPECT_EQ(0, SCDCTL("text", text));
	EXPECT_TRUE(reads(&self->d, text));
	ASSERT_EQ(0, scd_print(&self->d, "keep"));

	/* The fault comes late, after lines that could have been shown. */
	memset(text, 'x', sizeof(text) - 1);
	for (int i = 1; i < 4500; i += 2)
		text[i] = '\n';
	EXPECT_TRUE(REFUSES(1, "over 1000 characters", "text", "-f", put_text("in", text)));
	EXPECT_TRUE(REFUSES(1, "cut short UTF-16", "text", "-f", FILE_OF("\xff\xfeH\0i")));
	EXPECT_TRUE(REFUSES(1, "damaged", "text", "-f", FILE_OF("\xff\xfeH\0\0\xdc")));
	EXPECT_TRUE(REFUSES(1, "without a byte-order mark", "text", "-f", FILE_OF("H\0i\0")));
	EXPECT_TRUE(REFUSES(1, "cannot open absent", "text", "-f", "absent"));
	EXPECT_TRUE(REFUSES(2, "left center centre right", "text", "-a", "middle", "x"));
	EXPECT_TRUE(REFUSES(2, "not both", "text", "-f", "in", "x"));
}

TEST_F(text, bar_follows_its_input)
{
	int pipe = input_from_pipe();
	pid_t pid = START("bar");

	ASSERT_TRUE(send_text(pipe, " 50 %\r\n\n"));
	EXPECT_TRUE(SCD_POLL(scd_state(&self->d, "lit") == 100));
	ASSERT_TRUE(send_text(pipe, "7.5"));
	close(pipe);
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_STREQ(padded(&self->d, "###\n###\n###\n###\n###"), scd_dots(&self->d));

	input_from(FILE_OF("10\n20\nn/a\n"));
	EXPECT_TRUE(REFUSES(1, "line 3, 'n/a'", "bar"));
}

TEST_F(text, a_second_value_on_a_line_draws_a_warning)
{
	EXPECT_EQ(0, SHELL("printf '90%% 10\\n' | scdctl bar"));
	EXPECT_TRUE(has(complaint(), "line 1 goes on after a '%', with ' 10'"));
	EXPECT_EQ(180, scd_state(&self->d, "lit"));
	EXPECT_EQ(0, SHELL("printf '5%%\\n100%% 100' | scdctl graph"));
	EXPECT_TRUE(has(complaint(), "line 2 goes on"));
	EXPECT_EQ(6, scd_state(&self->d, "lit"));
	EXPECT_EQ(0, SHELL("printf '10%% 50%%' | scdctl bar"));
	EXPECT_TRUE(has(complaint(), "give one value a line"));
	EXPECT_EQ(100, scd_state(&self->d, "lit"));
}

TEST_F(text, bar_is_empty_and_full_only_at_its_ends)
{
	static const struct {
		const char *percent;
		int columns;
	} cases[] = {
		{ "100%", 40 }, { "99.9", 39 }, { "42", 17 }, { "43,8", 18 }, { "0.1", 1 },
		{ "0", 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(0, SCDCTL("bar", cases[i].percent));
		EXPECT_EQ(5 * cases[i].columns, scd_state(&self->d, "lit"));
		EXPECT_EQ(cases[i].columns, strspn(scd_dots(&self->d), "#"));
	}
	EXPECT_TRUE(REFUSES(2, "from 0 to 100", "bar", "101"));
	EXPECT_TRUE(REFUSES(2, "from 0 to 100", "bar", "-1"));
	EXPECT_TRUE(REFUSES(2, "like 42 or 42.5%", "bar", "4,5,6"));
	EXPECT_TRUE(REFUSES(2, "not a percentage", "bar", "nan"));
}

TEST_F(text, clock_ticks_and_clears_when_stopped)
{
	pid_t pid;

	ASSERT_EQ(0, set_clock(3600 - 3));
	setenv("TZ", "XXX-2", 1);
	pid = START("clock");
	EXPECT_TRUE(SCD_POLL(reads(&self->d, "02:59:59")));
	EXPECT_TRUE(SCD_POLL(reads(&self->d, "03:00:00")));
	ASSERT_EQ(0, set_clock(0));
	EXPECT_TRUE(SCD_POLL(reads(&self->d, "02:00:02")));
	EXPECT_GT(scd_state(&self->d, "lit"), 0);
	EXPECT_EQ(0, stop(pid, SIGTERM));
	EXPECT_EQ(0, scd_state(&self->d, "lit"));

	EXPECT_EQ(0, SCDCTL("clock", "--once", "--utc", "--align=right", "--format=%d. %Hh"));
	EXPECT_TRUE(shows(&self->d, " 02. 00h"));
	EXPECT_TRUE(REFUSES(2, "gives no text", "clock", "--format="));
}

TEST_F(text, a_long_clock_scrolls_while_it_ticks)
{
	pid_t pid;

	ASSERT_EQ(0, set_clock(0));
	pid = START("clock", "--utc", "--format=%F %T");
	EXPECT_TRUE(SCD_POLL(scd_get_number(&self->d, "scroll_count") == 1));
	EXPECT_TRUE(reads(&self->d, "2030-01-02 00:00:05"));
	EXPECT_EQ(0, stop(pid, SIGTERM));
}

SCDCTL_FIXTURE(narrow);
SCD_ON(narrow, scf574x_gpio);

TEST_F(narrow, clock_fits)
{
	ASSERT_EQ(0, set_clock(12 * 3600 + 34 * 60));
	EXPECT_EQ(0, SCDCTL("clock", "--once"));
	EXPECT_TRUE(shows(&self->d, "1234"));
}

SCDCTL_FIXTURE(stacked);
SCD_ON(stacked, scdv554x_gpio);

TEST_F(stacked, bar_rises_from_the_bottom)
{
	EXPECT_EQ(0, SCDCTL("bar", "35"));
	EXPECT_STREQ("...............#####\n"
		     "...............#####\n"
		     "...............#####\n"
		     "..........##########\n"
		     "..........##########\n", scd_dots(&self->d));
	EXPECT_EQ(0, SCDCTL("bar", "0.1"));
	EXPECT_STREQ(padded(&self->d, "\n\n\n\n...............#####"), scd_dots(&self->d));
	EXPECT_EQ(0, SCDCTL("bar", "99.9"));
	EXPECT_EQ(95, scd_state(&self->d, "lit"));
	EXPECT_EQ(0, strncmp(".....#", scd_dots(&self->d), 6));
	EXPECT_EQ(0, SCDCTL("bar", "100"));
	EXPECT_EQ(100, scd_state(&self->d, "lit"));
}

TEST_HARNESS_MAIN
