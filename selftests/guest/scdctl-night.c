// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl pages: the night's brightness.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "levels.h"
#include "scdctl.h"

#define HOURS(n)	((n) * 3600)
#define DAY_LEVEL	5
#define PAGE		"\n[a]\ntext = one\n"

static int begin(struct scd *d, const char *node)
{
	return scdctl_begin(d, node) ?: scd_set_brightness(d, DAY_LEVEL);
}

SCD_FIXTURE_WITH(night, begin);
SCD_ON(night, sce578x_spi);

static pid_t start_at(int second, const char *file)
{
	return set_clock(second) ?: START("pages", put_text("pages.conf", file));
}

static int level_after(const struct scd *d, int ms)
{
	scd_sleep_ms(ms);
	return scd_level(d);
}

TEST_F_TIMEOUT(night, begins_and_ends_on_the_minute, 1000)
{
	const struct scd *d = &self->d;
	pid_t pid = start_at(-70, "night = 23:59-00:02\nnight_brightness = 15%" PAGE);

	EXPECT_EQ(DAY_LEVEL, level_after(d, 9800));
	EXPECT_EQ(2, level_after(d, 400));
	EXPECT_EQ(2, level_after(d, 179600));
	EXPECT_EQ(DAY_LEVEL, level_after(d, 400));
	EXPECT_EQ(0, stop(pid, SIGTERM));
}

TEST_F(night, comes_before_the_first_dot_and_ends_with_the_program)
{
	static struct scd_byte log[1000];
	const struct scd *d = &self->d;
	pid_t pid;

	ASSERT_EQ(0, scd_mark(d));
	pid = start_at(HOURS(23), "night = 22:00-07:00" PAGE);
	ASSERT_TRUE(SCD_POLL(scd_state(d, "lit")));
	ASSERT_LT(0, scd_log(d, log, ARRAY_SIZE(log)));
	EXPECT_EQ(scd_level_word(d, 1), log[0].value);
	EXPECT_EQ(1, scd_level(d));
	EXPECT_EQ(0, stop(pid, SIGTERM));
	EXPECT_EQ(0, scd_print(d, "day"));
	EXPECT_EQ(DAY_LEVEL, level_after(d, 100));
}

TEST_F(night, follows_a_step_of_the_clock_and_restores_the_latest_day_level)
{
	const struct scd *d = &self->d;
	pid_t pid = start_at(HOURS(12), "night = 22:00-07:00" PAGE);

	EXPECT_EQ(DAY_LEVEL, level_after(d, 1000));
	ASSERT_EQ(0, scd_set_brightness(d, 4));
	ASSERT_EQ(0, set_clock(HOURS(3)));
	EXPECT_EQ(1, level_after(d, 100));

	/* A level that is set by hand at night lasts until the morning. */
	ASSERT_EQ(0, scd_set_brightness(d, 2));
	ASSERT_EQ(0, set_clock(HOURS(4)));
	EXPECT_EQ(2, level_after(d, 100));
	ASSERT_EQ(0, set_clock(HOURS(7)));
	EXPECT_EQ(4, level_after(d, 100));
	EXPECT_EQ(0, stop(pid, SIGTERM));
}

TEST_F_TIMEOUT(night, follows_summer_time, 1000)
{
	/* At 01:00 UTC on 31 March and on 27 October 2030, 02:00 becomes 03:00, and back. */
	static const struct {
		int day;
		const char *file;
		int minutes_left;
	} cases[] = {
		{ 88, "night = 22:00-03:05" PAGE, 7 },
		{ 298, "night = 02:30-07:00" PAGE, 2 },
	};
	const struct scd *d = &self->d;

	setenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3", 1);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		pid_t pid = start_at(HOURS(cases[i].day * 24 + 1) - 120, cases[i].file);

		EXPECT_EQ(1, level_after(d, cases[i].minutes_left * 60000 - 1000));
		EXPECT_EQ(DAY_LEVEL, level_after(d, 2000));
		EXPECT_EQ(0, stop(pid, SIGTERM));
	}
}

TEST_F(night, a_reload_changes_it_and_an_alert_shows_in_the_dark)
{
	const struct scd *d = &self->d;
	const char *fire = dots_of(d, "FIRE");
	pid_t pid = start_at(HOURS(23), "night = 22-7" PAGE), alert;

	ASSERT_EQ(1, level_after(d, 1000));
	put_text("pages.conf", "night = 22-7\nnight_brightness = 0" PAGE);
	ASSERT_EQ(0, kill(pid, SIGHUP));
	EXPECT_EQ(0, level_after(d, 100));

	alert = START("alert", "--for=1", "FIRE");
	EXPECT_EQ(3, level_after(d, 500));
	EXPECT_STREQ(fire, scd_dots(d));
	EXPECT_EQ(0, wait_for(alert));
	EXPECT_EQ(0, level_after(d, 100));

	put_text("pages.conf", "night = off" PAGE);
	ASSERT_EQ(0, kill(pid, SIGHUP));
	EXPECT_EQ(DAY_LEVEL, level_after(d, 100));
	EXPECT_EQ(0, stop(pid, SIGTERM));
}

TEST_F(night, leaves_a_trigger_alone)
{
	const struct scd *d = &self->d;
	pid_t pid;

	ASSERT_EQ(0, scd_blink(d, "500", "500"));
	pid = start_at(HOURS(23), "night = 22-7\nnight_brightness = 0" PAGE);
	scd_sleep_ms(2000);
	EXPECT_TRUE(SCD_POLL(scd_level(d) == DAY_LEVEL));
	EXPECT_EQ(0, stop(pid, SIGTERM));
	EXPECT_EQ(1, count_of(complaint(), "a trigger drives it"));
	EXPECT_TRUE(has(scd_read_text(d->led, "trigger"), "[timer]"));
}

TEST_HARNESS_MAIN
