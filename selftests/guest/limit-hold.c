// SPDX-License-Identifier: GPL-2.0-only
/* When a level that the dot limit took away comes back. */
#include "scd.h"
#include "levels.h"
#include "patterns.h"

#define STILL_MS	65000
/* The kernel's timers may be an eighth late. */
#define LATE_MS		(STILL_MS / 8)
#define TIMEOUT_S	1000

/* Counts the changes of level from the mark until @seconds from now. The repaint must be off. */
static int level_changes(const struct scd *d, int seconds)
{
	int changes = 0;

	/* In portions, which the model's log has room for. */
	for (; seconds > 0; seconds -= 10) {
		scd_sleep_ms(10000);
		for (int level = 0; level <= SCD_MAX_LEVEL; level++)
			changes += scd_count_sent(d, scd_level_word(d, level));
		scd_mark(d);
	}
	return changes;
}

SCD_FIXTURE_WITH(still, scd_bind_at_full_brightness);
SCD_ON(still, scd5510x_gpio);
SCD_ON(still, sce578x_spi);

TEST_F_TIMEOUT(still, content_gets_its_level_back_after_65_s, TIMEOUT_S)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_show_dots(d, scd_module_dots(d)));
	scd_sleep_ms(STILL_MS + LATE_MS);
	EXPECT_LIMITED(d, 5);

	ASSERT_EQ(0, scd_show_dots(d, 1));
	scd_sleep_ms(STILL_MS - 200);
	EXPECT_LIMITED(d, 5);
	scd_sleep_ms(200 + LATE_MS);
	EXPECT_LIMITED(d, 7);

	/* The hold is over, and new content does not bring it back. */
	ASSERT_EQ(0, scd_show_dots(d, 2));
	EXPECT_LIMITED(d, 7);
}

SCD_FIXTURE_WITH(hold, scd_bind_at_full_brightness);
SCD_ON(hold, scf574x_spi);

TEST_F_TIMEOUT(hold, lasts_10_minutes_for_each_level_while_content_changes, TIMEOUT_S)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_show_dots(d, 95));
	/* The frame that is too heavy for 6 goes at once, and that for 7 a minute later. */
	for (int minute = 0; minute <= 11; minute++) {
		ASSERT_EQ(0, scd_show_dots(d, minute ? minute : 51));
		scd_sleep_ms(30000);
		EXPECT_LIMITED(d, minute < 10 ? 5 : minute - 4);
		scd_sleep_ms(30000);
	}
}

TEST_F(hold, ends_with_a_new_level_but_not_with_a_blink)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_show_dots(d, 95));
	ASSERT_EQ(0, scd_show_dots(d, 1));
	ASSERT_EQ(0, scd_ask_level(d, 0) ?: scd_ask_level(d, 7));
	EXPECT_LIMITED(d, 5);

	ASSERT_EQ(0, scd_ask_level(d, 6));
	EXPECT_EQ(6, scd_level(d));
	ASSERT_EQ(0, scd_ask_level(d, 7));
	EXPECT_LIMITED(d, 7);
}

TEST_F(hold, does_not_start_with_a_frame_that_was_never_lit)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_ask_level(d, 0));
	ASSERT_EQ(0, scd_show_dots(d, 95));
	ASSERT_EQ(0, scd_show_dots(d, 1));
	ASSERT_EQ(0, scd_ask_level(d, 7));
	EXPECT_LIMITED(d, 7);
}

/* One heavy word, and then light ones for over eight minutes. */
TEST_F_TIMEOUT(hold, outlasts_a_pass_of_the_longest_line, TIMEOUT_S)
{
	const struct scd *d = &self->d;
	char line[SCDISPLAY_MAX_LINE + 1] = "";

	memset(line, '.', SCDISPLAY_MAX_LINE);
	memcpy(line, "BOMB", 4);
	ASSERT_EQ(0, scd_mark(d));
	ASSERT_EQ(0, scd_print(d, line));
	EXPECT_EQ(1, level_changes(d, 520));
	EXPECT_EQ(1, scd_get_number(d, "scroll_count"));
}

SCD_FIXTURE_WITH(steady, scd_bind_at_full_brightness);
SCD_ON(steady, scf574x_spi);
SCD_ON(steady, sce578x_spi);
SCD_ON(steady, scdv554x_spi);

TEST_F_TIMEOUT(steady, a_scrolling_line_dims_once, TIMEOUT_S)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_mark(d));
	ASSERT_EQ(0, scd_print(d, "IT IS 1:11, I TILT IT, LIT: 8080 BOMB"));
	EXPECT_EQ(1, level_changes(d, 70));
	EXPECT_LIMITED(d, 6);
}

/* These minutes have times that are too heavy for 100 %, and runs of times that are not. */
TEST_F_TIMEOUT(steady, a_clock_dims_once, TIMEOUT_S)
{
	const struct scd *d = &self->d;
	bool seconds = d->chars == 8;
	char time[32];

	ASSERT_EQ(0, scd_mark(d));
	for (int second = 5 * 60; second <= 10 * 60; second += seconds ? 5 : 60) {
		snprintf(time, sizeof(time), seconds ? "%02d:%02d:%02d" : "%02d%02d",
			 d->height == 5 ? 0 : 11, second / 60, second % 60);
		scd_sleep_ms(seconds ? 5000 : 60000);
		ASSERT_EQ(0, scd_print(d, time));
	}
	EXPECT_EQ(1, level_changes(d, 10));
}

TEST_HARNESS_MAIN
