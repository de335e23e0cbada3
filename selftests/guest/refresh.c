// SPDX-License-Identifier: GPL-2.0-only
/* The periodic repaint. */
#include "scd.h"
#include "levels.h"
#include "patterns.h"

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
	scd_sleep_ms(1200);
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
	scd_sleep_ms(9300);
	EXPECT_EQ(0, repaints(d));
	/* The kernel's timers may be an eighth late. */
	scd_sleep_ms(2000);
	EXPECT_EQ(1, repaints(d));
	scd_sleep_ms(7500);
	EXPECT_EQ(1, repaints(d));
	scd_sleep_ms(4000);
	EXPECT_EQ(2, repaints(d));
}

/* The guest is idle, so nothing but the repaint's own timer wakes it. */
TEST_F(period, is_kept_on_an_idle_system)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_set(d, "refresh_ms", "100"));
	ASSERT_EQ(0, scd_mark(d));
	scd_sleep_ms(10050);
	EXPECT_EQ(100, repaints(d));
}

/* The display is never lit for a whole period. */
TEST_F(period, is_kept_under_a_blink)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "1000"));
	ASSERT_EQ(0, scd_blink(d, "150", "270"));
	ASSERT_EQ(0, scd_command(d, "scramble 1"));
	ASSERT_EQ(0, scd_mark(d));
	scd_sleep_ms(6500);
	EXPECT_EQ(6, scd_count_sent(d, 0xa0));
	EXPECT_STREQ(scd_picture(d, frame), scd_ram(d));
}

TEST_F(period, leaves_a_slow_bus_some_rest)
{
	const struct scd *d = &self->d;

	/* A repaint is 33 bytes, so it takes a second, and then the period begins. */
	ASSERT_EQ(0, scd_command(d, "slow 30000"));
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "1000"));
	ASSERT_EQ(0, scd_mark(d));
	scd_sleep_ms(20000);
	EXPECT_GE(repaints(d), 7);
	EXPECT_LE(repaints(d), 11);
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
	scd_sleep_ms(100);
	EXPECT_EQ(1, repaints(d));
}

TEST_F(period, of_0_is_never_but_any_write_repaints_now)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	ASSERT_EQ(0, scd_mark(d));
	scd_sleep_ms(12000);
	EXPECT_EQ(0, scd_state(d, "bytes"));

	for (int seed = 1; seed <= 2; seed++) {
		ASSERT_EQ(0, scd_command(d, "scramble %d", seed));
		ASSERT_EQ(0, scd_set(d, "refresh_ms", seed == 1 ? "0" : "60000"));
		EXPECT_SHOWS(d, frame);
		EXPECT_EQ(seed, repaints(d));
	}
}

SCD_FIXTURE(off);
SCD_ON_ALL(off);
SCD_ON(off, cascade2_spi);
SCD_ON(off, clock_spi);

TEST_F(off, is_sent_again_each_period_and_heals_a_glitch)
{
	const struct scd *d = &self->d;
	int off = scd_level_word(d, 0);
	__u8 frame[SCD_MAX_FRAME];
	struct scd_byte log[512];

	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "1000"));
	ASSERT_EQ(0, scd_ask_level(d, 0));
	ASSERT_EQ(0, scd_command(d, "scramble 54"));
	ASSERT_GT(scd_state(d, "lit"), 0);

	ASSERT_EQ(0, scd_mark(d));
	scd_sleep_ms(1200);
	EXPECT_EQ(0, scd_level(d));
	EXPECT_STORES(d, frame);
	ASSERT_GT(scd_log(d, log, ARRAY_SIZE(log)), 0);
	EXPECT_EQ(off, log[0].value);

	scd_sleep_ms(2000);
	EXPECT_EQ(3 * d->modules, scd_count_sent(d, off));
	EXPECT_EQ(0, scd_state(d, "clock"));
}

TEST_HARNESS_MAIN
