// SPDX-License-Identifier: GPL-2.0-only
/* The periodic repaint. */
#define _GNU_SOURCE
#include <sched.h>

#include "scd.h"
#include "levels.h"
#include "patterns.h"

/*
 * The repaint waits for a CPU that is awake anyway, which in this guest none
 * ever is. So after @ms, keep each CPU busy until it has had a tick.
 */
static void wait_ms(int ms)
{
	struct timespec tick;
	cpu_set_t all, one;

	scd_sleep_ms(ms);
	clock_getres(CLOCK_MONOTONIC_COARSE, &tick);
	sched_getaffinity(0, sizeof(all), &all);
	for (int cpu = 0; cpu < CPU_COUNT(&all); cpu++) {
		unsigned int seed = 0;
		__u64 until;

		CPU_ZERO(&one);
		CPU_SET(cpu, &one);
		sched_setaffinity(0, sizeof(one), &one);
		/* Reading the clock is slow under emulation. */
		for (until = scd_now_ns() + tick.tv_nsec * 5 / 4; scd_now_ns() < until;)
			for (int i = 0; i < 10000; i++)
				rand_r(&seed);
	}
	sched_setaffinity(0, sizeof(all), &all);
	scd_sleep_ms(100);
}

/* Each repaint has one control word a module. */
static int repaints(const struct scd *d)
{
	return scd_count_sent(d, scd_level_word(d, SCD_DEFAULT_LEVEL)) / d->modules;
}

SCD_FIXTURE(repaint);
SCD_ON_ALL(repaint);
SCD_ON(repaint, cascade2_spi);
SCD_ON(repaint, cascade3_scd5510x);

TEST_F(repaint, heals_ram_and_control_word_and_never_blinks)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME], blank[7] = {};
	struct scd_byte log[256];
	int count;

	/* Blank characters need painting too. */
	scd_speckle(d, frame, 1);
	scd_frame_put(d, frame, 1, blank);
	ASSERT_EQ(0, scd_show(d, frame));
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "1000"));

	ASSERT_EQ(0, scd_command(d, "scramble 1"));
	ASSERT_NE(scd_level_word(d, SCD_DEFAULT_LEVEL), scd_control(d));
	ASSERT_STRNE(scd_picture(d, frame), scd_ram(d));
	ASSERT_EQ(0, scd_mark(d));
	wait_ms(1200);
	EXPECT_SHOWS(d, frame);
	EXPECT_EQ(SCD_DEFAULT_LEVEL, scd_level(d));

	/* Each row went out once, so with its final dots, and there was no clear or other level. */
	count = scd_log(d, log, ARRAY_SIZE(log));
	EXPECT_EQ(d->chars * (1 + d->height) + d->modules, count);
	EXPECT_EQ(0, scd_count_sent(d, 0xc0));
	EXPECT_EQ(1, repaints(d));

	/* A part that was reset is at 100 %, so it must dim before it gets its dots. */
	EXPECT_EQ(scd_level_word(d, SCD_DEFAULT_LEVEL), log[0].value);
}

SCD_FIXTURE(period);
SCD_ON(period, scf574x_spi);

TEST_F(period, is_10_s_at_first_and_repeats)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_mark(d));
	wait_ms(9300);
	EXPECT_EQ(0, repaints(d));
	/* The kernel's timers may be an eighth late. */
	wait_ms(2000);
	EXPECT_EQ(1, repaints(d));
	wait_ms(7500);
	EXPECT_EQ(1, repaints(d));
	wait_ms(4000);
	EXPECT_EQ(2, repaints(d));
}

TEST_F(period, can_be_as_short_as_100_ms)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_set(d, "refresh_ms", "100"));
	ASSERT_EQ(0, scd_mark(d));
	for (int i = 0; i < 3; i++)
		wait_ms(150);
	EXPECT_GE(repaints(d), 3);
}

TEST_F(period, is_not_put_off_by_other_updates)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_set(d, "refresh_ms", "1000"));
	ASSERT_EQ(0, scd_mark(d));
	for (int dots = 1; dots <= 6; dots++) {
		scd_sleep_ms(200);
		ASSERT_EQ(0, scd_show_dots(d, dots));
	}
	wait_ms(0);
	EXPECT_EQ(1, repaints(d));
}

TEST_F(period, of_0_is_never_but_any_write_repaints_now)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	ASSERT_EQ(0, scd_mark(d));
	wait_ms(12000);
	EXPECT_EQ(0, scd_state(d, "bytes"));

	for (int seed = 1; seed <= 2; seed++) {
		ASSERT_EQ(0, scd_command(d, "scramble %d", seed));
		ASSERT_EQ(0, scd_set(d, "refresh_ms", seed == 1 ? "0" : "60000"));
		EXPECT_SHOWS(d, frame);
		EXPECT_EQ(seed, repaints(d));
	}
}

TEST_F(period, rests_while_powered_down)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_set(d, "refresh_ms", "1000"));
	ASSERT_EQ(0, scd_ask_level(d, 0));
	ASSERT_EQ(0, scd_mark(d));
	wait_ms(3000);
	EXPECT_EQ(0, scd_state(d, "bytes"));

	ASSERT_EQ(0, scd_ask_level(d, SCD_DEFAULT_LEVEL));
	ASSERT_EQ(0, scd_mark(d));
	wait_ms(1200);
	EXPECT_EQ(1, repaints(d));
}

TEST_HARNESS_MAIN
