// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl's command line, -d, brightness, info and test.
 * rig: debian
 */
#define _GNU_SOURCE
#include <fnmatch.h>

#include "scd.h"
#include "levels.h"
#include "doctor.h"

SCDCTL_FIXTURE(desk);
SCD_ON(desk, scdctl_desk);

TEST_F(desk, every_command_has_help)
{
	static const char *const commands[] = {
		"text", "clear", "brightness", "info", "show", "image", "play", "glyph", "font",
		"bar", "clock", "doctor", "test", "set", "apply", "address", "alert",
	};
	char overview[SCD_STRING_SIZE], wanted[64];

	ASSERT_EQ(0, SCDCTL("--help"));
	snprintf(overview, sizeof(overview), "%s", printed());
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		snprintf(wanted, sizeof(wanted), "\n  %s ", commands[i]);
		EXPECT_TRUE(has(overview, wanted));
		EXPECT_EQ(0, SCDCTL(commands[i], "--help"));
		snprintf(wanted, sizeof(wanted), "Usage: scdctl %s [", commands[i]);
		EXPECT_TRUE(has(printed(), wanted));
	}
	EXPECT_EQ(0, SCDCTL("--version"));
	EXPECT_TRUE(has(printed(), "scdctl 0."));
}

TEST_F(desk, an_attribute_that_has_gone_means_a_removed_display)
{
	ASSERT_EQ(0, isolate() || empty("/sys/class/leds/"));
	EXPECT_TRUE(REFUSES(1, "the display was removed", "brightness"));
	EXPECT_TRUE(REFUSES(1, "the display was removed", "set", "brightness=3"));
}

TEST_F(desk, refuses_a_wrong_command_line)
{
	EXPECT_TRUE(REFUSES(2, "a command is missing", "-d", "desk"));
	EXPECT_TRUE(REFUSES(2, "no command 'txet'", "txet", "x"));
	EXPECT_TRUE(REFUSES(2, "see 'scdctl text --help'", "text", "--blink", "x"));
	EXPECT_TRUE(REFUSES(2, "unexpected argument 'all'", "clear", "all"));
}

TEST_F(desk, closed_and_full_streams_are_errors_and_never_the_display)
{
	static const char *const lines[] = {
		"scdctl image /none 2>&-", "scdctl info >&-", "scdctl text <&-",
		"scdctl glyph A /none <&- >&- 2>&-", "scdctl --help >/dev/full",
		"scdctl text --help >/dev/full", "scdctl --version >/dev/full",
	};

	ASSERT_EQ(0, scd_mark(&self->d));
	for (size_t i = 0; i < ARRAY_SIZE(lines); i++)
		EXPECT_EQ(1, SHELL(lines[i]));
	EXPECT_EQ(0, scd_state(&self->d, "bytes"));
	EXPECT_EQ(0, SHELL("scdctl text ok <&- >&- 2>&-"));
	EXPECT_TRUE(shows(&self->d, "ok"));
}

TEST_F(desk, a_label_is_printed_safely)
{
	struct scd other;

	ASSERT_EQ(0, scd_bind(&other, "scdctl_odd"));
	EXPECT_EQ(0, SCDCTL("-d", "K\374che\033[2J\177\302\233", "info", "--json"));
	EXPECT_TRUE(has(printed(), "\"label\": \"Küche?[2J??\",\n"));
	EXPECT_EQ(0, SCDCTL("-d", "Küche?[2J??", "info"));
	EXPECT_TRUE(has(printed(), " Küche?[2J??\n"));
	EXPECT_TRUE(REFUSES(1, "scdisplay1 or Küche?[2J??\n", "-d", "door", "clear"));
	EXPECT_STREQ("", scd_finish(&other));
}

TEST_F(desk, repeated_ranges_add_up)
{
	const char *letter = dots_of(&self->d, "A"), *digit = dots_of(&self->d, "0");
	const char *small = dots_of(&self->d, "a");

	EXPECT_EQ(0, SCDCTL("font", "/usr/share/fonts/X11/misc/4x6.pcf.gz", "-r", "0-9", "-rA-P"));
	EXPECT_STRNE(digit, dots_of(&self->d, "0"));
	EXPECT_STRNE(letter, dots_of(&self->d, "A"));
	EXPECT_STREQ(small, dots_of(&self->d, "a"));
}

TEST_F(desk, finds_a_display_by_path_name_or_label)
{
	static const char *const names[] = { "top shelf", "scdisplay1", "/dev/scdisplay1", "./l" };
	struct scd other;

	ASSERT_EQ(0, scd_bind(&other, "scdctl_shelf"));
	unlink("l");
	EXPECT_EQ(0, symlink("/dev/scdisplay1", "l"));
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		EXPECT_EQ(0, i % 2 ? SCDCTL("-d", names[i], "text", "B") :
				     SCDCTL("text", "B", "--device", names[i]));
		EXPECT_TRUE(shows(&other, "B"));
	}
	EXPECT_EQ(0, scd_state(&self->d, "lit"));
	EXPECT_TRUE(REFUSES(1, "  scdisplay1 or top shelf\n", "-d", "door", "clear"));
	EXPECT_TRUE(REFUSES(1, "is not a display", "-d", "/dev/null", "clear"));
	EXPECT_STREQ("", scd_finish(&other));

	ASSERT_EQ(0, scd_bind(&other, "scdctl_twin"));
	EXPECT_TRUE(REFUSES(1, "both labelled 'desk'", "-d", "desk", "text", "x"));
	EXPECT_STREQ("", scd_finish(&other));
}

TEST_F(desk, takes_one_display_and_one_file)
{
	struct scd other;

	ASSERT_EQ(0, scd_bind(&other, "scdctl_shelf"));
	EXPECT_TRUE(REFUSES(2, "-d has both 'top shelf' and 'desk'",
			    "-d", "top shelf", "-d", "desk", "text", "hi"));
	EXPECT_TRUE(REFUSES(2, "once for each", "-d", "top shelf", "text", "--device=desk", "hi"));
	EXPECT_TRUE(REFUSES(2, "-f has both", "text", "-f", "a", "-f", FILE_OF("hi")));
	EXPECT_TRUE(REFUSES(2, "-o has both", "show", "-o", "a.png", "-o", "b.png"));

	setenv("SCDCTL_DEVICE", "top shelf", 1);
	EXPECT_EQ(0, SCDCTL("text", "A"));
	EXPECT_EQ(0, SCDCTL("-d", "desk", "text", "-d", "desk", "B"));
	EXPECT_TRUE(shows(&other, "A"));
	EXPECT_TRUE(shows(&self->d, "B"));
	EXPECT_STREQ("", scd_finish(&other));
}

TEST_F(desk, errors_name_the_remedy)
{
	int pipe = input_from_pipe();
	pid_t pid = START("text");

	ASSERT_TRUE(send_text(pipe, "one\n"));
	ASSERT_TRUE(SCD_POLL(reads(&self->d, "one")));
	ASSERT_EQ(0, scd_unbind(&self->d));
	ASSERT_TRUE(send_text(pipe, "two\n"));
	EXPECT_EQ(1, wait_for(pid));
	EXPECT_TRUE(has(complaint(), "the display was removed"));
	EXPECT_TRUE(REFUSES(1, "run 'scdctl doctor'", "clear"));

	ASSERT_EQ(0, scd_probe(&self->d));
	launch.user = 1000;
	EXPECT_TRUE(REFUSES(1, "Permission denied; join group video", "text", "x"));
}

TEST_F(desk, sets_and_steps_the_brightness)
{
	static const struct {
		const char *word;
		int control;
	} cases[] = {
		{ "3", 0xf4 }, { "+1", 0xf3 }, { "+7", 0xf0 }, { "-6", 0xf6 }, { "-2", 0xff },
	};

	EXPECT_EQ(0, SCDCTL("brightness"));
	EXPECT_STREQ("6\n", printed());
	EXPECT_TRUE(REFUSES(2, "give 0 (off) to 7", "brightness", "8"));
	EXPECT_TRUE(REFUSES(2, "give 0 (off) to 7", "brightness", "2.5"));
	EXPECT_TRUE(REFUSES(2, "give 0 (off) to 7", "brightness", "-5%"));
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(0, SCDCTL("brightness", cases[i].word));
		EXPECT_STREQ("", complaint());
		EXPECT_TRUE(SCD_POLL(scd_control(&self->d) == cases[i].control));
	}

	EXPECT_EQ(0, SCDCTL("bar", "100"));
	EXPECT_EQ(0, SCDCTL("brightness", "7"));
	EXPECT_TRUE(has(complaint(), "the dot limit holds the display at 6"));
	EXPECT_TRUE(SCD_POLL(scd_duty(&self->d) == 530));
}

TEST_F(desk, info_prints_the_largest_settings)
{
	ASSERT_EQ(0, SCDCTL("set", "scroll_step_ms=4294967295", "scroll_pause_ms=2147483648"));
	EXPECT_EQ(0, SCDCTL("info", "--json"));
	EXPECT_TRUE(has(printed(), "\"scroll_step_ms\": 4294967295,"));
	EXPECT_TRUE(has(printed(), "\"scroll_pause_ms\": 2147483648,"));
}

TEST_F(desk, info_describes_the_display)
{
	ASSERT_EQ(0, scd_print(&self->d, "\"é\\"));
	EXPECT_EQ(0, SCDCTL("info", "--json"));
	EXPECT_STREQ("{\n"
		     "  \"device\": \"/dev/scdisplay\",\n"
		     "  \"label\": \"desk\",\n"
		     "  \"model\": \"scd5583a\",\n"
		     "  \"modules\": 1,\n"
		     "  \"chars\": 8,\n"
		     "  \"stacked\": 0,\n"
		     "  \"width\": 40,\n"
		     "  \"height\": 5,\n"
		     "  \"stride\": 5,\n"
		     "  \"brightness\": 6,\n"
		     "  \"brightness_limit\": 7,\n"
		     "  \"rotation\": 0,\n"
		     "  \"lamp_test\": 0,\n"
		     "  \"refresh_ms\": 0,\n"
		     "  \"scroll_step_ms\": 500,\n"
		     "  \"scroll_mode\": \"char\",\n"
		     "  \"scroll_pause_ms\": 0,\n"
		     "  \"scroll_count\": 0,\n"
		     "  \"peak_current\": null,\n"
		     "  \"covered\": 0,\n"
		     "  \"text\": \"\\\"é\\\\\"\n"
		     "}\n", printed());
	EXPECT_EQ(0, SCDCTL("info"));
	EXPECT_TRUE(has(printed(), "\nmodel:            scd5583a\nmodules:          1\n"));
}

TEST_F_TIMEOUT(desk, test_sends_what_it_announces_and_restores_the_rest, 300)
{
	ASSERT_EQ(0, scd_print(&self->d, "mine"));
	ASSERT_EQ(0, scd_set(&self->d, "refresh_ms", "60000"));
	ASSERT_EQ(0, scd_mark(&self->d));
	EXPECT_EQ(0, SCDCTL("test"));
	EXPECT_TRUE(has(printed(), "== addresses ==\nYou should see: 0123"));
	EXPECT_TRUE(has(printed(), "== peak ==\nOnly 5x7 parts"));
	EXPECT_TRUE(has(printed(), "its lamp test is F9, not F8"));

	EXPECT_TRUE(has(scd_log_text(&self->d, 0), "a0 1f a1 1f a2 1f"));	/* rows */
	EXPECT_TRUE(has(scd_log_text(&self->d, 0), "a7 10 30 50 70 90"));	/* columns */
	EXPECT_TRUE(has(scd_log_text(&self->d, 0), "a7 3f a0 20 a1 20"));	/* partial */
	EXPECT_TRUE(has(scd_log_text(&self->d, 0), "c0 f3"));			/* clear */
	for (int word = 0xf0; word <= 0xf6; word++) {
		char text[8];

		snprintf(text, sizeof(text), " %x ", word);
		EXPECT_TRUE(has(scd_log_text(&self->d, 0), text));
	}
	EXPECT_TRUE(has(scd_log_text(&self->d, 0), " ff "));
	EXPECT_TRUE(has(scd_log_text(&self->d, 0), " f8 f3"));			/* lamp */

	EXPECT_TRUE(SCD_POLL(scd_control(&self->d) == 0xf1));
	EXPECT_STREQ("60000", scd_get(&self->d, "refresh_ms"));
	EXPECT_TRUE(shows(&self->d, "mine"));
}

TEST_F_TIMEOUT(desk, test_repeats_the_lamp_test_only_on_request, 300)
{
	const struct scd *d = &self->d;
	int master = use_terminal(80);
	pid_t pid;

	ASSERT_EQ(0, scd_mark(d));
	pid = START("test", "lamp");
	scd_sleep_ms(20000);
	EXPECT_EQ(1, scd_count_sent(d, 0xf8));
	EXPECT_TRUE(has(screen(master), "To see it again, type r"));

	ASSERT_TRUE(send_text(master, "r\n"));
	scd_sleep_ms(20000);
	EXPECT_EQ(2, scd_count_sent(d, 0xf8));

	ASSERT_TRUE(send_text(master, "\n"));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_EQ(2, scd_count_sent(d, 0xf8));

	pid = START("test", "lamp");
	scd_sleep_ms(8000);
	EXPECT_EQ(128 + SIGINT, stop(pid, SIGINT));
}

TEST_F(desk, a_half_full_bar_is_dimmed_for_the_chip_that_has_it)
{
	ASSERT_EQ(0, scd_ask_level(&self->d, 7));
	EXPECT_EQ(0, SCDCTL("bar", "50"));
	EXPECT_EQ(100, scd_state(&self->d, "lit"));
	EXPECT_EQ(6, scd_level(&self->d));
}

TEST_F(desk, test_refuses_what_it_could_not_undo)
{
	EXPECT_TRUE(REFUSES(2, "no step 'colour'", "test", "rows", "colour"));
	ASSERT_EQ(0, scd_write_file(self->d.led, "trigger", "timer"));
	EXPECT_EQ(1, SCDCTL("test"));
	EXPECT_TRUE(has(complaint(), "an LED trigger"));
	EXPECT_TRUE(has(scd_read_text(self->d.led, "trigger"), "[timer]"));
}

SCDCTL_FIXTURE(sibling);
SCD_ON(sibling, sda5708_gpio);
SCD_ON(sibling, scdv554x_spi);
SCD_ON(sibling, scdq554x_spi);

/* The model reports any byte that the part's source lacks. */
TEST_F_TIMEOUT(sibling, test_runs_every_step_that_the_part_has, 300)
{
	const struct scd *d = &self->d;
	bool sda = scd_is(d, "sda");

	ASSERT_EQ(0, scd_print(d, "mine"));
	ASSERT_EQ(0, scd_mark(d));
	EXPECT_EQ(0, SCDCTL("test"));
	EXPECT_EQ(sda ? 8 : 7, count_of(printed(), "You should see"));
	for (int level = 0; level <= SCD_MAX_LEVEL; level++) {
		EXPECT_GT(scd_count_sent(d, scd_level_word(d, level)), 0) {
			TH_LOG("level %d", level);
		}
	}
	/* Low peak current: for each LOW, and with the clear that ends that step. */
	EXPECT_EQ(sda ? 3 : 0, scd_count_sent(d, 0xeb));
	EXPECT_EQ(scd_is(d, "scdv"), scd_count_sent(d, 0xf8));

	EXPECT_TRUE(SCD_POLL(scd_level(d) == SCD_DEFAULT_LEVEL));
	EXPECT_TRUE(shows(d, "mine"));
}

SCDCTL_FIXTURE(held);
SCD_ON(held, scf574x_spi);

TEST_F_TIMEOUT(held, test_shows_every_level_and_leaves_no_hold, 300)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_ask_level(d, 7));
	ASSERT_EQ(0, scd_print(d, "████") ?: scd_print(d, "Hi"));
	ASSERT_EQ(4, scd_level(d));

	ASSERT_EQ(0, scd_mark(d));
	EXPECT_EQ(0, SCDCTL("test", "brightness", "lamp"));
	EXPECT_EQ(0, fnmatch("*e6*e5*e4*e3*e2*e1*e0*ef*", scd_log_text(d, 0), 0));
	EXPECT_TRUE(SCD_POLL(scd_level(d) == 7));
}

SCDCTL_FIXTURE(tall);
SCD_ON(tall, sce578x_spi);

TEST_F(tall, test_waits_for_enter_and_tidies_up_after_ctrl_c)
{
	static const __u8 frame[35] = { 0xa5, [34] = 0x01 };
	int master = use_terminal(80);
	pid_t pid;

	ASSERT_EQ(0, scd_show(&self->d, frame));
	pid = START("test", "addresses", "peak");
	EXPECT_TRUE(SCD_POLL(reads(&self->d, "01234567")));
	EXPECT_TRUE(SCD_POLL(reads(&self->d, "012")));
	EXPECT_TRUE(has(screen(master), "Press Enter"));
	EXPECT_FALSE(strstr(screen(master), "== peak =="));

	ASSERT_TRUE(send_text(master, "\n"));
	EXPECT_TRUE(SCD_POLL(reads(&self->d, "FULL") && scd_control(&self->d) == 0xe3));
	EXPECT_TRUE(SCD_POLL(reads(&self->d, "LOW") && scd_control(&self->d) == 0xeb));
	EXPECT_EQ(128 + SIGINT, stop(pid, SIGINT));
	EXPECT_TRUE(SCD_POLL(scd_control(&self->d) == 0xe1));
	EXPECT_STREQ(scd_picture(&self->d, frame), scd_dots(&self->d));
}

TEST_F(tall, a_bus_error_is_reported)
{
	ASSERT_EQ(0, scd_command(&self->d, "fail 0 always"));
	EXPECT_TRUE(REFUSES(1, "the bus failed", "text", "x"));
}

TEST_HARNESS_MAIN
