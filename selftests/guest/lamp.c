// SPDX-License-Identifier: GPL-2.0-only
/* The lamp test, and the peak current of the 5x7 parts. */
#include "scd.h"
#include "levels.h"
#include "patterns.h"

static bool all_lit(const struct scd *d)
{
	const char *dots = scd_dots(d);

	return *dots == '#' && !strchr(dots, '.');
}

SCD_FIXTURE(lamp);
SCD_ON_ALL(lamp);
SCD_ON(lamp, cascade2_spi);
SCD_ON(lamp, cascade3_scf574x);

TEST_F(lamp, lights_every_dot_until_told_to_stop)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_ask_level(d, 7));

	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	EXPECT_TRUE(all_lit(d));
	EXPECT_STREQ(scd_picture(d, frame), scd_framebuffer(d));
	if (d->height == 5 && !scd_is(d, "scdq")) {
		EXPECT_EQ(0xf8, scd_control(d));
		EXPECT_STORES(d, frame);
	} else {
		/* The most that 140 of 50 dots, 280 of 125 or 100 of 54 can have. */
		EXPECT_EQ(scd_is(d, "scf") ? 4 : scd_is(d, "scdq") ? 6 : 5, scd_level(d));
	}

	/* At once: the lamp test starts no hold. */
	ASSERT_EQ(0, scd_set(d, "lamp_test", "0"));
	EXPECT_SHOWS(d, frame);
	EXPECT_EQ(7, scd_level(d));
}

SCD_FIXTURE(own_limit);
SCD_ON(own_limit, limit_20);
SCD_ON(own_limit, limit_41);
SCD_ON(own_limit, limit_64);
SCD_ON(own_limit, limit_127);

TEST_F(own_limit, is_drawn_below_the_default)
{
	static const int words[] = { [20] = 0xf6, [41] = 0xf2, [64] = 0xf8, [127] = 0xf2 };
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	EXPECT_TRUE(all_lit(d));
	EXPECT_EQ(words[d->dot_limit], scd_control(d));
}

SCD_FIXTURE(timed);
SCD_ON(timed, scd558x_gpio);
SCD_ON(timed, clock_spi);

TEST_F(timed, ends_after_3_s_however_often_it_is_asked_for)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_ask_level(d, 2));
	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	scd_sleep_ms(2700);
	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	EXPECT_TRUE(all_lit(d));
	EXPECT_STREQ("1", scd_get(d, "lamp_test"));

	/* The kernel's timers may be an eighth late. */
	scd_sleep_ms(800);
	EXPECT_SHOWS(d, frame);
	EXPECT_EQ(2, scd_level(d));
	EXPECT_STREQ("0", scd_get(d, "lamp_test"));
}

TEST_F(timed, changes_made_meanwhile_show_afterwards)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_print(d, "\f"));
	EXPECT_TRUE(all_lit(d));
	ASSERT_EQ(0, scd_show_speckle(d, frame, 2));
	ASSERT_EQ(0, scd_ask_level(d, 3));
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	EXPECT_TRUE(all_lit(d));

	scd_sleep_ms(3500);
	EXPECT_SHOWS(d, frame);
	EXPECT_EQ(3, scd_level(d));
}

TEST_F(timed, wakes_a_dark_display_and_leaves_it_dark)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_ask_level(d, 0));
	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	EXPECT_TRUE(all_lit(d));

	scd_sleep_ms(3500);
	EXPECT_EQ(scd_level_word(d, 0), scd_control(d));
	EXPECT_EQ(0, scd_state(d, "stored"));
	EXPECT_EQ(0, scd_state(d, "clock"));
}

TEST_F(timed, does_not_outlive_the_driver)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	ASSERT_EQ(0, scd_unbind(d));
	EXPECT_EQ(scd_level_word(d, 0), scd_control(d));
	EXPECT_EQ(0, scd_state(d, "stored"));
}

SCD_FIXTURE(peak_current);
SCD_ON_5X7(peak_current);

TEST_F(peak_current, low_sets_bit_3_of_every_brightness_word)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_print(d, "D\n"));
	ASSERT_EQ(0, scd_mark(d));
	ASSERT_EQ(0, scd_set(d, "peak_current", "low"));
	for (int level = SCD_MAX_LEVEL; level >= 0; level--) {
		ASSERT_EQ(0, scd_ask_level(d, level)) {
			TH_LOG("level %d", level);
		}
	}
	EXPECT_STREQ(scd_is(d, "sda") ? "e9 e8 e9 ea eb ec ed ee e7" : "e9 e8 e9 ea eb ec ed ee ef",
		     scd_log_text(d, 0));

	/* A change in power-down waits for the next brightness word. */
	ASSERT_EQ(0, scd_set(d, "peak_current", "full"));
	EXPECT_EQ(scd_level_word(d, 0), scd_control(d));
	ASSERT_EQ(0, scd_ask_level(d, 7));
	EXPECT_EQ(0xe0, scd_control(d));
}

TEST_HARNESS_MAIN
