// SPDX-License-Identifier: GPL-2.0-only
/* Scrolling, against a clock that the test sets. */

#include "common.h"
#include "marquee.h"

#define WIDTH		4

static const u32 text[] = { 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h' };

/* The first 7 characters, a loop of 50 dots, scrolling from AT(0) at 100 ms a character. */
static struct scdisplay_marquee *start(struct kunit *test, bool by_dot)
{
	struct scdisplay_marquee *marquee = must_alloc(test, sizeof(*marquee));

	scdisplay_marquee_set_pace(marquee, 100, by_dot);
	scdisplay_marquee_set(marquee, text, 7, true);
	scdisplay_marquee_scroll(marquee, WIDTH, true, AT(0));

	return marquee;
}

static unsigned int offset_at(struct scdisplay_marquee *marquee, unsigned int ms)
{
	scdisplay_marquee_scroll(marquee, WIDTH, true, AT(ms));

	return marquee->place.offset;
}

static void late_ticks_cause_no_drift(struct kunit *test)
{
	struct scdisplay_marquee *by_char = start(test, false), *by_dot = start(test, true);

	for (unsigned int ms = 0; ms < 200000; ms += random_below(test, 350)) {
		KUNIT_ASSERT_EQ(test, offset_at(by_char, ms), ms / 100 * 5 % 50);
		KUNIT_ASSERT_EQ(test, scdisplay_marquee_due(by_char), AT(ms / 100 * 100 + 100));
		KUNIT_ASSERT_EQ(test, offset_at(by_dot, ms), ms / 20 % 50);
	}
}

static void a_pause_keeps_the_time_towards_the_next_step(struct kunit *test)
{
	struct scdisplay_marquee *marquee = start(test, false);

	scdisplay_marquee_scroll(marquee, WIDTH, false, AT(70));
	KUNIT_EXPECT_EQ(test, scdisplay_marquee_due(marquee), KTIME_MAX);
	KUNIT_EXPECT_EQ(test, offset_at(marquee, 5000), 0);
	KUNIT_EXPECT_EQ(test, scdisplay_marquee_due(marquee), AT(5030));
}

static void the_same_text_in_pieces_keeps_its_place(struct kunit *test)
{
	struct scdisplay_marquee *marquee = start(test, false);

	for (unsigned int len = 1; len < 7; len++) {
		scdisplay_marquee_set(marquee, text, len, len == 1);
		KUNIT_EXPECT_EQ(test, offset_at(marquee, 250), 0);
	}
	scdisplay_marquee_set(marquee, text, 7, false);
	KUNIT_EXPECT_EQ(test, offset_at(marquee, 310), 15);

	/* It was another text after all, and starts as it would have in one piece. */
	scdisplay_marquee_set(marquee, text, 8, false);
	KUNIT_EXPECT_EQ(test, offset_at(marquee, 320), 0);
}

static void a_text_between_makes_it_start_again(struct kunit *test)
{
	struct scdisplay_marquee *marquee = start(test, false);

	KUNIT_EXPECT_EQ(test, offset_at(marquee, 250), 10);
	scdisplay_marquee_set(marquee, text, 2, true);
	scdisplay_marquee_set(marquee, text, 7, true);
	KUNIT_EXPECT_EQ(test, offset_at(marquee, 260), 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(late_ticks_cause_no_drift),
	KUNIT_CASE(a_pause_keeps_the_time_towards_the_next_step),
	KUNIT_CASE(the_same_text_in_pieces_keeps_its_place),
	KUNIT_CASE(a_text_between_makes_it_start_again),
	{ }
};

static struct kunit_suite marquee_suite = {
	.name = "scdisplay-marquee",
	.init = seed_case,
	.test_cases = cases,
};

kunit_test_suite(marquee_suite);
