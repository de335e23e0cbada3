// SPDX-License-Identifier: GPL-2.0-only
/* The dot limit. Besides the checks here, the model reports any overload as a breach. */
#include <sys/param.h>

#include "scd.h"
#include "levels.h"
#include "patterns.h"
#include "text.h"
#include "suspend.h"

static int allowed_level(const struct scd *d, int dots)
{
	int level = SCD_MAX_LEVEL;

	while (level && dots > scd_level_dots(d, level))
		level--;
	return level;
}

SCD_FIXTURE_WITH(load, scd_bind_at_full_brightness);
SCD_ON_ALL(load);
SCD_ON_BOTH(load, cascade2);
SCD_ON(load, cascade16_spi);
SCD_ON(load, cascade3_scf574x);
SCD_ON(load, limit_5);
SCD_ON(load, limit_20);
SCD_ON(load, limit_280);

TEST_F(load, each_level_holds_to_its_last_dot_and_dims_before_the_next)
{
	const struct scd *d = &self->d;
	int all = scd_module_dots(d);
	struct scd_byte log[128];

	for (int level = SCD_MAX_LEVEL; level > 0; level--) {
		int most = scd_level_dots(d, level);

		ASSERT_EQ(0, scd_show_dots(d, most < all ? most : all));
		EXPECT_LIMITED(d, level);
		if (most >= all)
			break;

		ASSERT_EQ(0, scd_mark(d));
		ASSERT_EQ(0, scd_show_dots(d, most + 1));
		EXPECT_LIMITED(d, level - 1);
		EXPECT_EQ(most + 1, scd_module_state(d, "stored", d->modules - 1));

		/* Every module has dimmed before any gets the dot. */
		ASSERT_GT(scd_log(d, log, ARRAY_SIZE(log)), d->modules);
		for (int i = 0; i < d->modules; i++) {
			EXPECT_EQ(scd_level_word(d, level - 1), log[i].value) {
				TH_LOG("byte %d, for %d dots", i, most + 1);
			}
		}
	}
	EXPECT_STREQ("7", scd_read_line(d->led, "brightness"));
}

SCD_FIXTURE_WITH(halves, scd_bind_at_full_brightness);
SCD_ON(halves, scd558x_spi);
SCD_ON(halves, sce578x_spi);
SCD_ON(halves, sda5708_gpio);
SCD_ON(halves, cascade2_spi);

TEST_F(halves, each_gets_half_the_limit)
{
	const struct scd *d = &self->d;
	int share = d->height == 5 ? 64 : 62;

	for (int half = 0; half < 2 * d->modules; half++) {
		__u8 frame[SCD_MAX_FRAME] = {};

		scd_fill_ic(d, frame, half, share);
		ASSERT_EQ(0, scd_show(d, frame));
		ASSERT_EQ(0, scd_ask_level(d, 1) ?: scd_ask_level(d, 7));
		EXPECT_LIMITED(d, 7);

		scd_fill_ic(d, frame, half, share + 1);
		ASSERT_EQ(0, scd_show(d, frame));
		EXPECT_LIMITED(d, 6);
	}
}

SCD_FIXTURE_WITH(wide, scd_bind_at_full_brightness);
SCD_ON(wide, cascade2_spi);

TEST_F(wide, the_limit_is_for_each_module_and_not_their_sum)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME] = {};

	scd_fill(d, frame, 0, 128);
	scd_fill(d, frame, 1, 128);
	ASSERT_EQ(0, scd_show(d, frame));
	EXPECT_LIMITED(d, 7);

	scd_fill(d, frame, 0, 129);
	ASSERT_EQ(0, scd_show(d, frame));
	EXPECT_LIMITED(d, 6);
}

SCD_FIXTURE_WITH(limit, scd_bind_at_full_brightness);
SCD_ON(limit, scd5510x_gpio);
SCD_ON(limit, limit_10);

TEST_F(limit, caps_the_brightness_and_remembers_what_was_asked)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_ask_level(d, 2));
	ASSERT_EQ(0, scd_show_dots(d, d->dot_limit + 1));
	EXPECT_EQ(2, scd_level(d));
	EXPECT_EQ(6, scd_get_number(d, "brightness_limit"));

	ASSERT_EQ(0, scd_ask_level(d, 7));
	EXPECT_LIMITED(d, 6);
	EXPECT_STREQ("7", scd_read_line(d->led, "brightness"));

	/* Dots that came during power-down count too. */
	ASSERT_EQ(0, scd_ask_level(d, 0));
	ASSERT_EQ(0, scd_show_dots(d, scd_module_dots(d)));
	ASSERT_EQ(0, scd_ask_level(d, 7));
	EXPECT_LIMITED(d, allowed_level(d, scd_module_dots(d)));
}

TEST_F(limit, triggers_stay_within_it)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_show_dots(d, d->dot_limit + 1));
	for (int heartbeat = 0; heartbeat <= 1; heartbeat++) {
		ASSERT_EQ(0, heartbeat ? scd_write_file(d->led, "trigger", "heartbeat") :
					 scd_blink(d, "300", "300"));
		ASSERT_EQ(0, scd_mark(d));
		scd_sleep_ms(7000);
		EXPECT_GE(scd_count_sent(d, scd_level_word(d, 6)), 8);
		EXPECT_EQ(0, scd_count_sent(d, scd_level_word(d, 7)));
	}
}

static const struct glyph solid = { { 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f } };

TEST_F(limit, a_glyph_that_redraws_the_text_stays_within_it)
{
	const struct scd *d = &self->d;
	char text[16] = "";

	memset(text, '.', d->chars);
	ASSERT_EQ(0, scd_print(d, text));
	ASSERT_EQ(0, text_set_glyph(d, '.', &solid));
	EXPECT_EQ(scd_module_dots(d), scd_state(d, "stored"));
	EXPECT_LIMITED(d, allowed_level(d, scd_module_dots(d)));
}

TEST_F(limit, dots_that_scroll_in_stay_within_it)
{
	const struct scd *d = &self->d;
	char text[32] = "";

	ASSERT_EQ(0, text_set_glyph(d, '.', &solid));
	memset(text, ' ', d->chars);
	memset(text + d->chars, '.', d->chars);
	ASSERT_EQ(0, scd_print(d, text));
	scd_sleep_ms(250);
	for (int step = 0; step <= d->chars; step++) {
		EXPECT_EQ(step * 5 * d->height, scd_state(d, "stored"));
		/* They enter on the right, so the last IC is the first to be full. */
		EXPECT_LIMITED(d, allowed_level(d, MIN(step * d->ics, d->chars) * 5 * d->height));
		/* Text that is too dense for any level stands in the dark. */
		if (!scd_level(d))
			break;
		scd_sleep_ms(500);
	}
}

SCD_FIXTURE_WITH(tight, scd_bind_at_full_brightness);
SCD_ON(tight, scf574x_spi);

TEST_F(tight, low_peak_current_earns_no_credit)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_set(d, "peak_current", "low"));
	ASSERT_EQ(0, scd_show_dots(d, 51));
	EXPECT_EQ(0xe9, scd_control(d));
}

TEST_F(tight, resume_stays_within_it)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_show_dots(d, 140));
	ASSERT_EQ(0, scd_mark(d));
	ASSERT_EQ(0, scd_suspend_and_resume());
	EXPECT_EQ(0, strncmp("ef c0 e3 a0 1f", scd_log_text(d, 0), 14));
	EXPECT_EQ(140, scd_state(d, "lit"));
	EXPECT_LIMITED(d, 4);
}

/* No other family meets its limit as early. */
TEST_F(tight, no_ascii_text_meets_it_at_the_default_brightness)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_ask_level(d, SCD_DEFAULT_LEVEL));
	for (char text[] = "!"; *text <= '~'; ++*text) {
		ASSERT_EQ(0, scd_print(d, text));
		EXPECT_GE(allowed_level(d, d->chars * scd_state(d, "lit")), SCD_DEFAULT_LEVEL) {
			TH_LOG("a line of %s is dimmed", text);
		}
	}
}

TEST_HARNESS_MAIN
