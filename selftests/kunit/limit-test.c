// SPDX-License-Identifier: GPL-2.0-only
/* The dot limit and its hold. */

#include <linux/bitops.h>

#include "common.h"
#include "limit.h"

#define SECONDS(n) ms_to_ktime((n) * 1000)

static void level_is_the_highest_within_the_limit(struct kunit *test)
{
	static const unsigned int duty[] = { 0, 66, 130, 200, 270, 400, 530, 1000 };
	u64 frame[3 * 8];

	for (unsigned int round = 0; round < 2000; round++) {
		unsigned int limit = 1 + random_below(test, 200), lit[3] = {}, most, level;

		for (unsigned int i = 0; i < ARRAY_SIZE(frame); i++) {
			frame[i] = random_below(test, 3) ? random_cell(test, 7) : 0;
			lit[i / 8] += hweight64(frame[i]);
		}
		most = max3(lit[0], lit[1], lit[2]);

		level = scdisplay_allowed_level(frame, 3, 8, limit);
		KUNIT_ASSERT_LE(test, most * duty[level], limit * 1000);
		if (level < 7)
			KUNIT_ASSERT_GT(test, most * duty[level + 1], limit * 1000);
	}
}

static void the_limit_itself_is_allowed(struct kunit *test)
{
	u64 ten_dots = 0x1f1f;

	KUNIT_EXPECT_EQ(test, scdisplay_allowed_level(&ten_dots, 1, 1, 10), 7);
	KUNIT_EXPECT_EQ(test, scdisplay_allowed_level(&ten_dots, 1, 1, 9), 6);
	KUNIT_EXPECT_EQ(test, scdisplay_allowed_level(&ten_dots, 1, 1, 4294968), 7);
}

static void each_level_returns_after_its_last_frame(struct kunit *test)
{
	struct scdisplay_limit limit = {};

	scdisplay_limit_note(&limit, 4, 7, SECONDS(10));
	KUNIT_EXPECT_EQ(test, scdisplay_limit_due(&limit, SECONDS(10)), KTIME_MAX);
	scdisplay_limit_note(&limit, 6, 7, SECONDS(60));
	scdisplay_limit_note(&limit, 7, 7, SECONDS(62));

	KUNIT_EXPECT_EQ(test, scdisplay_limit_level(&limit, SECONDS(65) - 1), 4);
	KUNIT_EXPECT_EQ(test, scdisplay_limit_due(&limit, SECONDS(62)), SECONDS(65));
	KUNIT_EXPECT_EQ(test, scdisplay_limit_level(&limit, SECONDS(65)), 6);
	KUNIT_EXPECT_EQ(test, scdisplay_limit_due(&limit, SECONDS(65)), SECONDS(67));
	KUNIT_EXPECT_EQ(test, scdisplay_limit_level(&limit, SECONDS(67)), 7);
	KUNIT_EXPECT_EQ(test, scdisplay_limit_due(&limit, SECONDS(67)), KTIME_MAX);
}

static void a_frame_that_was_not_dimmed_holds_nothing(struct kunit *test)
{
	struct scdisplay_limit limit = {};

	scdisplay_limit_note(&limit, 4, 4, SECONDS(1));
	scdisplay_limit_note(&limit, 7, 7, SECONDS(2));
	KUNIT_EXPECT_EQ(test, scdisplay_limit_level(&limit, SECONDS(2)), 7);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(level_is_the_highest_within_the_limit),
	KUNIT_CASE(the_limit_itself_is_allowed),
	KUNIT_CASE(each_level_returns_after_its_last_frame),
	KUNIT_CASE(a_frame_that_was_not_dimmed_holds_nothing),
	{ }
};

static struct kunit_suite limit_suite = {
	.name = "scdisplay-limit",
	.init = seed_case,
	.test_cases = cases,
};

kunit_test_suite(limit_suite);
