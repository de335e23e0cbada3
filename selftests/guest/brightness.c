// SPDX-License-Identifier: GPL-2.0-only
/* The LED class device: power-down, and the kernel's triggers. */
#include "scd.h"
#include "levels.h"
#include "patterns.h"

SCD_FIXTURE(level);
SCD_ON_ALL(level);

TEST_F(level, zero_is_power_down_and_keeps_old_and_new_content)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	EXPECT_STREQ("7", scd_read_line(d->led, "max_brightness"));
	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));

	ASSERT_EQ(0, scd_ask_level(d, 0));
	EXPECT_EQ(scd_level_word(d, 0), scd_control(d));
	EXPECT_EQ(0, scd_state(d, "lit"));
	EXPECT_STREQ(scd_picture(d, frame), scd_framebuffer(d));

	ASSERT_EQ(0, scd_ask_level(d, 3));
	EXPECT_EQ(3, scd_level(d));
	EXPECT_SHOWS(d, frame);

	ASSERT_EQ(0, scd_ask_level(d, 0));
	ASSERT_EQ(0, scd_mark(d));

	/* A clear is followed by a control word, which must not wake the part. */
	ASSERT_EQ(0, scd_print(d, "\f"));
	ASSERT_EQ(0, scd_print(d, "D\n"));
	EXPECT_EQ(0, scd_state(d, "lit"));
	for (int level = 1; level <= SCD_MAX_LEVEL; level++) {
		EXPECT_EQ(0, scd_count_sent(d, scd_level_word(d, level))) {
			TH_LOG("level %d", level);
		}
	}

	memset(frame, 0, sizeof(frame));
	scd_put_d(d, frame, 0);
	ASSERT_EQ(0, scd_ask_level(d, 7));
	EXPECT_EQ(7, scd_level(d));
	EXPECT_SHOWS(d, frame);
}

SCD_FIXTURE(led);
SCD_ON(led, scd558x_spi);
SCD_ON(led, sce578x_gpio);

TEST_F(led, refuses_words_and_takes_too_much_for_the_most)
{
	const struct scd *d = &self->d;

	EXPECT_EQ(-EINVAL, scd_write_file(d->led, "brightness", "bright"));
	EXPECT_EQ(SCD_DEFAULT_LEVEL, scd_level(d));

	ASSERT_EQ(0, scd_ask_level(d, 255));
	EXPECT_EQ(7, scd_level(d));
	EXPECT_STREQ("7", scd_read_line(d->led, "brightness"));
}

/* Watches for 6 s, in which nothing but power-down and one level may go out, in turn. */
static int watch_blinks(struct __test_metadata *_metadata, const struct scd *d,
			struct scd_byte *log, int room)
{
	int count, dark = scd_level_word(d, 0);

	scd_sleep_ms(2000);
	ASSERT_EQ(0, scd_mark(d));
	scd_sleep_ms(6000);
	count = scd_log(d, log, room);
	for (int i = 1; i < count; i++) {
		EXPECT_TRUE(scd_is_control_word(log[i].value));
		EXPECT_NE(log[i - 1].value == dark, log[i].value == dark);
	}
	return count;
}

TEST_F(led, the_timer_trigger_blinks_the_content)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];
	struct scd_byte log[64];
	int count;

	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_blink(d, "100", "400"));

	count = watch_blinks(_metadata, d, log, ARRAY_SIZE(log));
	EXPECT_GE(count, 20);
	for (int i = 1; i < count; i++) {
		int asked_ms = log[i].value == scd_level_word(d, 0) ? 100 : 400;
		int took_ms = (log[i].ns - log[i - 1].ns) / 1000000;

		EXPECT_LT(abs(took_ms - asked_ms), 60);
	}

	ASSERT_EQ(0, scd_write_file(d->led, "trigger", "none"));
	ASSERT_TRUE(SCD_POLL(scd_level(d) == 0));
	ASSERT_EQ(0, scd_ask_level(d, 4));
	scd_sleep_ms(1000);
	EXPECT_EQ(4, scd_level(d));
	EXPECT_SHOWS(d, frame);
}

/* The one level above 0 that goes out in a few seconds, or -1. */
static int blink_level(const struct scd *d)
{
	int found = -1;

	scd_sleep_ms(2000);
	scd_mark(d);
	scd_sleep_ms(3000);
	for (int level = 1; level <= SCD_MAX_LEVEL; level++) {
		if (!scd_count_sent(d, scd_level_word(d, level)))
			continue;
		if (found > 0)
			return -1;
		found = level;
	}
	return found;
}

TEST_F_TIMEOUT(led, triggers_blink_at_the_levels_that_the_manual_gives, 100)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_write_file(d->led, "trigger", "heartbeat"));
	EXPECT_EQ(7, blink_level(d));
	ASSERT_EQ(0, scd_set_brightness(d, 2));
	EXPECT_EQ(2, blink_level(d));

	ASSERT_EQ(0, scd_write_file(d->led, "trigger", "none") ?: scd_ask_level(d, 4));
	EXPECT_EQ(4, scd_level(d));
	ASSERT_EQ(0, scd_write_file(d->led, "trigger", "timer"));
	EXPECT_EQ(4, blink_level(d));
	ASSERT_EQ(0, scd_write_file(d->led, "trigger", "heartbeat"));
	EXPECT_EQ(4, blink_level(d));

	ASSERT_EQ(0, scd_ask_level(d, 0));
	EXPECT_NE(NULL, strstr(scd_read_text(d->led, "trigger"), "[none]"));
}

TEST_F(led, the_heartbeat_trigger_beats)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];
	struct scd_byte log[256];

	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_write_file(d->led, "trigger", "heartbeat"));

	/* Four edges a beat, and a beat every 1.26 s or sooner. */
	EXPECT_GE(watch_blinks(_metadata, d, log, ARRAY_SIZE(log)), 16);
	EXPECT_STORES(d, frame);
}

TEST_HARNESS_MAIN
