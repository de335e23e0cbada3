// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl alert.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "layers.h"
#include "levels.h"
#include "scdctl.h"

#include <sys/file.h>

/* Its end comes into view after four steps. */
#define LONG	"ABCDEFGHIJKL"

SCDCTL_FIXTURE(alert);
SCD_ON(alert, sce578x_spi);

/* An alert of a second must show without a wait, and no byte may disturb it. */
static bool gets_through(const struct scd *d, const char *dots)
{
	__u64 start = scd_now_ns();
	pid_t pid = START("alert", "--for=1", "FIRE");
	bool good = comes_to(d, dots) && SCD_CHECK(ms_since(start) < 900);

	scd_mark(d);
	scd_sleep_ms(800);
	return good && SCD_CHECK(!scd_state(d, "bytes")) && SCD_CHECK(!wait_for(pid));
}

TEST_F(alert, stays_five_seconds_and_until_its_end_has_been_seen)
{
	const struct scd *d = &self->d;
	const char *door = dots_of(d, "    DOOR"), *end = dots_of(d, "EFGHIJKL");
	pid_t pid;

	ASSERT_EQ(0, scd_print(d, "before"));
	pid = START("alert", "--align=right", "DOOR");
	EXPECT_EQ(50, tenths_of(d, door));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_TRUE(shows(d, "before"));

	/* This line's end comes into view after eight seconds. */
	pid = START("alert", "0123456789AB" LONG);
	EXPECT_EQ(5, tenths_of(d, end));
	EXPECT_TRUE(is_running(pid));
	EXPECT_EQ(0, wait_for(pid));
}

TEST_F(alert, gets_past_a_message_and_a_script)
{
	const struct scd *d = &self->d;
	const char *fire = dots_of(d, "FIRE");
	pid_t pid = START("text", "--wait", LONG LONG LONG);
	int fd = scd_open(d, O_RDONLY | O_CLOEXEC);

	ASSERT_TRUE(SCD_POLL(reads(d, LONG LONG LONG)));
	EXPECT_TRUE(gets_through(d, fire));
	EXPECT_EQ(128 + SIGTERM, stop(pid, SIGTERM));
	ASSERT_EQ(0, flock(fd, LOCK_EX));
	EXPECT_TRUE(gets_through(d, fire));
}

TEST_F(alert, gets_past_busy_and_stopped_writers)
{
	static const char *const loops[] = {
		"while :; do echo $((n+=1)) >/dev/scdisplay; sleep 0.02; done",
		"while :; do scdctl text WORD; sleep 0.1; done",
	};
	const struct scd *d = &self->d;
	const char *fire = dots_of(d, "FIRE");
	pid_t plays[2];

	for (size_t i = 0; i < ARRAY_SIZE(loops); i++) {
		pid_t pid = start_program("/bin/sh", WORDS("-c", loops[i]));

		EXPECT_TRUE(gets_through(d, fire));
		stop(pid, SIGKILL);
	}

	plays[0] = start_busy_play("500");
	plays[1] = start_busy_play("500");
	EXPECT_TRUE(gets_through(d, fire));
	kill(plays[0], SIGTSTP);
	kill(plays[1], SIGSTOP);
	EXPECT_TRUE(gets_through(d, fire));
	stop(plays[0], SIGKILL);
	stop(plays[1], SIGKILL);
}

/* The level at which an alert with @option shows, or -1 if that is not steady. */
static int level_of_alert(const struct scd *d, const char *option)
{
	pid_t pid = START("alert", "--for=3", option, "Hi");
	int level = -1;

	if (SCD_POLL(reads(d, "Hi"))) {
		scd_mark(d);
		scd_sleep_ms(2000);
		level = scd_state(d, "bytes") || !scd_state(d, "lit") ? -1 : scd_level(d);
	}
	return wait_for(pid) ? -1 : level;
}

TEST_F_TIMEOUT(alert, lights_a_display_that_is_off_or_blinking, 100)
{
	const struct scd *d = &self->d;

	EXPECT_EQ(6, level_of_alert(d, "--"));
	EXPECT_EQ(1, level_of_alert(d, "--brightness=1"));
	ASSERT_EQ(0, scd_blink(d, "200", "200"));
	EXPECT_EQ(3, level_of_alert(d, "--"));
	EXPECT_TRUE(has(scd_read_text(d->led, "trigger"), "[timer]"));
	ASSERT_EQ(0, scd_ask_level(d, 0));
	EXPECT_EQ(3, level_of_alert(d, "--"));
	EXPECT_EQ(7, level_of_alert(d, "-b7"));
	EXPECT_EQ(0, scd_level(d));
}

TEST_F(alert, blinks_and_still_reaches_its_end)
{
	const struct scd *d = &self->d;
	const char *hi = dots_of(d, "Hi"), *dark = dots_of(d, ""), *end = dots_of(d, "EFGHIJKL");
	pid_t pid;

	ASSERT_EQ(0, scd_ask_level(d, 0));
	pid = START("alert", "--blink", "--for=3", "Hi");
	for (int i = 0; i < 3; i++) {
		EXPECT_EQ(5, tenths_of(d, hi));
		EXPECT_STREQ(dark, next_dots(d));
	}
	EXPECT_EQ(0, wait_for(pid));

	pid = START("alert", "--blink", "--for=0.1", LONG);
	EXPECT_TRUE(comes_to(d, end));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_STREQ("", complaint());
	EXPECT_EQ(0, scd_level(d));
}

TEST_F_TIMEOUT(alert, without_a_time_it_lasts_until_any_signal, 300)
{
	static const int signals[] = { SIGKILL, SIGINT, SIGTERM };
	const struct scd *d = &self->d;
	const char *fire = dots_of(d, "FIRE");

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		pid_t pid;

		ASSERT_EQ(0, scd_print(d, "before"));
		pid = START("alert", "--for=0", "FIRE");
		scd_sleep_ms(60000);
		EXPECT_STREQ(fire, scd_dots(d));
		EXPECT_EQ(0, SCDCTL("info"));
		EXPECT_TRUE(has(printed(), "\ncovered:          1\n"));
		EXPECT_EQ(128 + signals[i], stop(pid, signals[i]));
		EXPECT_EQ(0, SCDCTL("alert", "--for=0.1", "next"));
		EXPECT_TRUE(shows(d, "before"));
	}
}

/* The bytes since the mark must be those of one update, so nothing else has shown in between. */
static bool was_one_update(const struct scd *d)
{
	return SCD_CHECK(scd_state(d, "messages") == 1);
}

TEST_F(alert, the_latest_value_follows_it_directly)
{
	static const char *const commands[][2] = { { "alert", "-F2" }, { "text", "--for=2" } };
	const struct scd *d = &self->d;
	const char *fire = dots_of(d, "FIRE"), *new = dots_of(d, "new");
	int pipe = input_from_pipe();
	pid_t values = START("text");

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		pid_t pid;

		ASSERT_TRUE(send_text(pipe, "old\n") && SCD_POLL(reads(d, "old")));
		pid = START(commands[i][0], commands[i][1], "FIRE");
		ASSERT_TRUE(comes_to(d, fire));
		scd_mark(d);
		ASSERT_TRUE(feed(pipe, "new\n"));
		EXPECT_EQ(0, wait_for(pid));
		EXPECT_STREQ(new, scd_dots(d));
		EXPECT_TRUE(was_one_update(d));
	}
	stop(values, SIGTERM);
}

TEST_F(alert, a_newer_one_stops_the_time_of_an_older_one_or_of_a_message)
{
	static const char *const olders[][2] = {
		{ "alert", "--for=3" }, { "text", "--for=3" }, { "text", "--delay=3" },
	};
	const struct scd *d = &self->d;
	const char *old = dots_of(d, "old"), *new = dots_of(d, "new");

	for (size_t i = 0; i < ARRAY_SIZE(olders); i++) {
		pid_t older = START(olders[i][0], olders[i][1], "old"), newer;
		__u64 start;
		int ms;

		ASSERT_TRUE(comes_to(d, old));
		start = scd_now_ns();
		newer = START("alert", "--for=4", "new");
		EXPECT_EQ(40, tenths_of(d, new));
		EXPECT_STREQ(old, next_dots(d));
		EXPECT_EQ(0, wait_for(newer));
		EXPECT_EQ(0, wait_for(older));
		ms = ms_since(start);
		EXPECT_TRUE(ms > 6950 && ms < 7300);
	}
}

TEST_F(alert, a_covered_message_is_not_counted_as_seen)
{
	const struct scd *d = &self->d;
	const char *end = dots_of(d, "EFGHIJKL");
	pid_t alert = START("alert", "--for=0", "0123456789"), message;

	ASSERT_TRUE(SCD_POLL(reads(d, "0123456789")));
	message = START("text", "--wait", LONG);
	scd_sleep_ms(15000);
	EXPECT_TRUE(is_running(message));
	stop(alert, SIGTERM);
	EXPECT_TRUE(comes_to(d, end));
	EXPECT_TRUE(is_running(message));
	EXPECT_EQ(0, wait_for(message));
}

TEST_F(alert, each_line_of_a_pipe_is_one)
{
	const struct scd *d = &self->d;
	const char *one = dots_of(d, "one"), *two = dots_of(d, "two"), *three = dots_of(d, "three");
	int pipe = input_from_pipe();
	pid_t pid = START("alert", "--for=2");

	ASSERT_EQ(0, scd_print(d, "below"));
	ASSERT_TRUE(send_text(pipe, "one\n") && comes_to(d, one));
	scd_sleep_ms(500);
	ASSERT_TRUE(send_text(pipe, "two\r\n\n\fthree\n"));
	EXPECT_EQ(20, tenths_of(d, two));
	EXPECT_EQ(20, tenths_of(d, three));
	EXPECT_EQ(15, tenths_of(d, one));
	EXPECT_TRUE(reads(d, "below"));

	ASSERT_TRUE(send_text(pipe, "one"));
	close(pipe);
	EXPECT_EQ(20, tenths_of(d, one));
	EXPECT_EQ(0, wait_for(pid));

	pipe = input_from_pipe();
	pid = START("alert", "--for=0");
	ASSERT_TRUE(send_text(pipe, "one\n") && comes_to(d, one));
	ASSERT_TRUE(send_text(pipe, "two\nthree\n") && comes_to(d, three));
	close(pipe);
	scd_sleep_ms(6000);
	EXPECT_STREQ(three, scd_dots(d));
	EXPECT_EQ(128 + SIGTERM, stop(pid, SIGTERM));
}

TEST_F(alert, a_pipe_needs_no_last_newline_and_its_blank_lines_are_left_out)
{
	const struct scd *d = &self->d;
	const char *one = dots_of(d, "one"), *two = dots_of(d, "two");
	__u64 start = scd_now_ns();
	int pipe = input_from_pipe();
	pid_t pid;

	ASSERT_TRUE(send_text(pipe, "one\n  \r\ntwo"));
	close(pipe);
	pid = START("alert", "--for=1");
	EXPECT_EQ(10, tenths_of(d, one));
	EXPECT_EQ(10, tenths_of(d, two));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_GT(2900, ms_since(start));
}

TEST_F(alert, a_flood_loses_no_line)
{
	const struct scd *d = &self->d;
	int pipe = input_from_pipe(), shown = 0;
	pid_t pid = START("alert", "--for=0.1");
	bool seen[100] = {};

	for (int n = 0; is_running(pid); n++) {
		const char *text = scd_get(d, "message");

		if (*text && !seen[atoi(text)]) {
			seen[atoi(text)] = true;
			shown++;
		}
		if (n < 100)
			dprintf(pipe, "%d\n", n);
		else if (n == 100)
			close(pipe);
		scd_sleep_ms(20);
	}
	EXPECT_EQ(100, shown);
	EXPECT_EQ(0, wait_for(pid));
}

TEST_F(alert, ctrl_z_takes_it_down_until_it_is_continued)
{
	const struct scd *d = &self->d;
	const char *fire = dots_of(d, "FIRE");
	pid_t pid = START("alert", "--for=3", "FIRE");

	ASSERT_TRUE(comes_to(d, fire));
	scd_sleep_ms(1000);
	EXPECT_TRUE(suspend(pid));
	EXPECT_EQ(0, scd_state(d, "lit"));
	scd_sleep_ms(5000);
	kill(pid, SIGCONT);
	EXPECT_EQ(20, tenths_of(d, fire));
	EXPECT_EQ(0, wait_for(pid));
}

SCDCTL_FIXTURE(slow_bus);
SCD_ON(slow_bus, rate_spi_10k);

/* An update takes about 40 ms here, so some of the signals come during the write. */
TEST_F(slow_bus, ctrl_z_takes_an_alert_down_at_any_moment)
{
	int pipe = input_from_pipe();
	pid_t pid = START("alert", "--for=0");

	ASSERT_EQ(0, scd_print(&self->d, "below"));
	for (int ms = 0; ms < 60; ms += 5) {
		const char *line = ms % 2 ? "88888888" : "WWWWWWWW";

		ASSERT_EQ(9, dprintf(pipe, "%s\n", line));
		scd_sleep_ms(ms);
		ASSERT_TRUE(suspend(pid));
		EXPECT_STREQ("below", scd_get(&self->d, "message"));
		kill(pid, SIGCONT);
		ASSERT_TRUE(SCD_POLL(reads(&self->d, line)));
	}
	stop(pid, SIGTERM);
}

TEST_F(alert, says_when_no_layer_is_free_and_a_pipe_waits_for_one)
{
	const struct scd *d = &self->d;
	const char *late = dots_of(d, "late");
	int pipe, fd = -1;
	pid_t pid;

	for (int i = 0; i < SCDISPLAY_MAX_LAYERS; i++)
		fd = layer_open(d, 0, LED_LEVEL, NULL);
	EXPECT_TRUE(REFUSES(1, "all 32 layers", "alert", "x"));
	EXPECT_TRUE(REFUSES(1, "all 32 layers", "text", "--for=1", "x"));

	pipe = input_from_pipe();
	pid = START("alert", "--for=1");
	ASSERT_TRUE(feed(pipe, "late\n"));
	scd_sleep_ms(3000);
	close(fd);
	EXPECT_EQ(10, tenths_of(d, late));
	close(pipe);
	EXPECT_EQ(0, wait_for(pid));
}

TEST_F(alert, bad_input_shows_nothing)
{
	EXPECT_TRUE(REFUSES(2, "from 1 to 7", "alert", "--brightness=0", "x"));
	EXPECT_TRUE(REFUSES(2, "a whole number", "alert", "--brightness=2.5", "x"));
	EXPECT_TRUE(REFUSES(2, "give a number", "alert", "--for=-1", "x"));
	input_from(FILE_OF("one\ntwo\0\n"));
	EXPECT_TRUE(REFUSES(1, "NUL bytes", "alert"));
}

TEST_HARNESS_MAIN
