// SPDX-License-Identifier: GPL-2.0-only
/* The dot limit and its hold. */

#include <linux/bitops.h>

#include "common.h"
#include "hw/limit.h"

#define SECONDS(n) ms_to_ktime((n) * 1000)

static void level_is_the_highest_within_the_limit(struct kunit *test)
{
	static const unsigned int duty[] = { 0, 66, 130, 200, 270, 400, 530, 1000 };
	struct scdisplay_config config = { .family = &scdisplay_sce578x, .modules = 3 };
	u64 frame[3 * 8];

	for (unsigned int round = 0; round < 2000; round++) {
		unsigned int limit = 1 + random_below(test, 200), lit[6] = {}, most = 0, level;

		/* Each half of a module has 4 characters, and half the limit. */
		for (unsigned int i = 0; i < ARRAY_SIZE(frame); i++) {
			frame[i] = random_below(test, 3) ? random_cell(test, 7) : 0;
			lit[i / 4] += hweight64(frame[i]);
			most = max(most, lit[i / 4]);
		}

		config.max_lit_dots = limit;
		level = scdisplay_allowed_level(&config, frame);
		KUNIT_ASSERT_LE(test, most * duty[level], limit * 500);
		if (level < 7)
			KUNIT_ASSERT_GT(test, most * duty[level + 1], limit * 500);
	}
}

static unsigned int level_of_ten_dots(u32 limit)
{
	struct scdisplay_config config = {
		.family = &scdisplay_scf574x, .modules = 1, .max_lit_dots = limit,
	};
	static const u64 frame[4] = { 0x1f1f };

	return scdisplay_allowed_level(&config, frame);
}

static void the_limit_itself_is_allowed(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, level_of_ten_dots(10), 7);
	KUNIT_EXPECT_EQ(test, level_of_ten_dots(9), 6);
	KUNIT_EXPECT_EQ(test, level_of_ten_dots(4294968), 7);
}

static void each_level_returns_after_its_last_frame(struct kunit *test)
{
	struct scdisplay_limit limit = {};

	scdisplay_limit_update(&limit, 4, 7, true, SECONDS(10));
	KUNIT_EXPECT_EQ(test, scdisplay_limit_due(&limit, 7, SECONDS(10)), KTIME_MAX);
	scdisplay_limit_update(&limit, 6, 7, true, SECONDS(60));
	for (int second = 62; second < 660; second += 60)
		scdisplay_limit_update(&limit, 7, 7, true, SECONDS(second));

	KUNIT_EXPECT_EQ(test, scdisplay_limit_level(&limit, SECONDS(660) - 1), 4);
	KUNIT_EXPECT_EQ(test, scdisplay_limit_due(&limit, 7, SECONDS(650)), SECONDS(660));
	KUNIT_EXPECT_EQ(test, scdisplay_limit_level(&limit, SECONDS(660)), 6);
	KUNIT_EXPECT_EQ(test, scdisplay_limit_due(&limit, 7, SECONDS(660)), SECONDS(662));
	KUNIT_EXPECT_EQ(test, scdisplay_limit_level(&limit, SECONDS(662)), 7);
	KUNIT_EXPECT_EQ(test, scdisplay_limit_due(&limit, 7, SECONDS(662)), KTIME_MAX);
}

static void a_display_that_is_off_does_not_wait_for_a_hold(struct kunit *test)
{
	struct scdisplay_limit limit = {};

	scdisplay_limit_update(&limit, 4, 7, true, SECONDS(1));
	scdisplay_limit_update(&limit, 7, 7, true, SECONDS(2));
	scdisplay_limit_update(&limit, 7, 0, false, SECONDS(3));
	KUNIT_EXPECT_EQ(test, scdisplay_limit_due(&limit, 0, SECONDS(3)), KTIME_MAX);
	KUNIT_EXPECT_EQ(test, scdisplay_limit_due(&limit, 7, SECONDS(3)), SECONDS(67));
}

static void a_frame_that_was_not_dimmed_holds_nothing(struct kunit *test)
{
	struct scdisplay_limit limit = {};

	scdisplay_limit_update(&limit, 4, 4, true, SECONDS(1));
	scdisplay_limit_update(&limit, 7, 4, true, SECONDS(2));
	KUNIT_EXPECT_EQ(test, scdisplay_limit_level(&limit, SECONDS(2)), 7);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(level_is_the_highest_within_the_limit),
	KUNIT_CASE(the_limit_itself_is_allowed),
	KUNIT_CASE(each_level_returns_after_its_last_frame),
	KUNIT_CASE(a_display_that_is_off_does_not_wait_for_a_hold),
	KUNIT_CASE(a_frame_that_was_not_dimmed_holds_nothing),
	{ }
};

static struct kunit_suite limit_suite = {
	.name = "scdisplay-limit",
	.init = seed_case,
	.test_cases = cases,
};

kunit_test_suite(limit_suite);
