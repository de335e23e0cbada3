// SPDX-License-Identifier: GPL-2.0-only
/* Scrolling, against a clock that the test sets. */

#include "common.h"
#include "text/marquee.h"
#include "text/stream.h"

#define WIDTH		4

static const u32 text[] = {
	'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', [8 ... SCDISPLAY_MAX_LINE - 1] = '.'
};

struct marquee {
	struct scdisplay_scroll_params params;
	struct scdisplay_marquee state;
};

static void set(struct marquee *marquee, unsigned int len, bool replaces, unsigned int ms)
{
	struct scdisplay_change change = { .continued = !replaces, .replaced = replaces };

	scdisplay_marquee_set(&marquee->state, &marquee->params, text, len, &change, AT(ms));
}

static void scroll(struct marquee *marquee, bool run, ktime_t now)
{
	scdisplay_marquee_scroll(&marquee->state, &marquee->params, run, now);
}

static ktime_t due(const struct marquee *marquee)
{
	return scdisplay_marquee_due(&marquee->state, &marquee->params);
}

/* The first 7 characters, a loop of 60 columns, scrolling from AT(0) at 100 ms a character. */
static struct marquee *start(struct kunit *test, bool by_dot)
{
	struct marquee *marquee = must_alloc(test, sizeof(*marquee));

	marquee->params = (struct scdisplay_scroll_params){ WIDTH, 100, 0, by_dot };
	set(marquee, 7, true, 0);
	scroll(marquee, true, AT(0));

	return marquee;
}

static unsigned int offset_at(struct marquee *marquee, unsigned int ms)
{
	scroll(marquee, true, AT(ms));

	return marquee->state.pos.offset;
}

static void late_ticks_cause_no_drift(struct kunit *test)
{
	struct marquee *by_char = start(test, false), *by_dot = start(test, true);

	for (unsigned int ms = 0; ms < 200000; ms += random_below(test, 350)) {
		KUNIT_ASSERT_EQ(test, offset_at(by_char, ms), ms / 100 * 6 % 60);
		KUNIT_ASSERT_EQ(test, due(by_char), AT(ms / 100 * 100 + 100));
		KUNIT_ASSERT_EQ(test, offset_at(by_dot, ms), ms * 6 / 100 % 60);
		KUNIT_ASSERT_EQ(test, scdisplay_marquee_count(&by_dot->state), (ms + 700) / 1000);
	}
}

static void a_stop_keeps_the_time_towards_the_next_step(struct kunit *test)
{
	struct marquee *marquee = start(test, false);

	scroll(marquee, false, AT(70));
	KUNIT_EXPECT_EQ(test, due(marquee), KTIME_MAX);
	KUNIT_EXPECT_EQ(test, offset_at(marquee, 5000), 0);
	KUNIT_EXPECT_EQ(test, due(marquee), AT(5030));
}

static void the_same_text_in_pieces_keeps_its_place(struct kunit *test)
{
	struct marquee *marquee = start(test, false);

	for (unsigned int len = 1; len < 7; len++) {
		set(marquee, len, len == 1, 250);
		KUNIT_EXPECT_EQ(test, offset_at(marquee, 250), 0);
	}
	set(marquee, 7, false, 310);
	KUNIT_EXPECT_EQ(test, offset_at(marquee, 310), 18);

	/* It was another text after all, and starts as it would have in one piece. */
	set(marquee, 8, false, 320);
	KUNIT_EXPECT_EQ(test, offset_at(marquee, 320), 0);
}

static void a_text_between_makes_it_start_again(struct kunit *test)
{
	struct marquee *marquee = start(test, false);

	KUNIT_EXPECT_EQ(test, offset_at(marquee, 250), 12);
	set(marquee, 2, true, 250);
	set(marquee, 7, true, 260);
	KUNIT_EXPECT_EQ(test, offset_at(marquee, 260), 0);
}

static void the_line_before_stands_still_too(struct kunit *test)
{
	struct marquee *marquee = start(test, false);

	set(marquee, 2, true, 0);
	scroll(marquee, false, AT(250));
	KUNIT_EXPECT_EQ(test, offset_at(marquee, 1500), 0);
	set(marquee, 7, false, 1500);
	KUNIT_EXPECT_EQ(test, offset_at(marquee, 1510), 12);
}

static void a_line_that_grows_for_long_goes_on_from_where_it_is(struct kunit *test)
{
	struct marquee *marquee = start(test, false);

	set(marquee, 20, true, 0);
	set(marquee, 8, true, 0);
	for (unsigned int len = 9, ms = 2050; len <= 100; len++, ms += 100) {
		unsigned int offset = offset_at(marquee, ms);
		unsigned int count = scdisplay_marquee_count(&marquee->state);

		set(marquee, len, false, ms);
		KUNIT_ASSERT_EQ(test, offset_at(marquee, ms), offset);
		KUNIT_ASSERT_EQ(test, scdisplay_marquee_count(&marquee->state), count);
	}
}

static void the_longest_times_do_not_wrap(struct kunit *test)
{
	struct marquee *marquee = start(test, false);

	marquee->params = (struct scdisplay_scroll_params){ WIDTH, U32_MAX, U32_MAX, true };
	set(marquee, SCDISPLAY_MAX_LINE, true, 0);
	scroll(marquee, true, AT(0));
	scroll(marquee, true, AT(1003ULL * U32_MAX));
	KUNIT_EXPECT_EQ(test, marquee->state.pos.offset, 1002 * 6);
	KUNIT_EXPECT_EQ(test, scdisplay_marquee_count(&marquee->state), 1);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(late_ticks_cause_no_drift),
	KUNIT_CASE(a_stop_keeps_the_time_towards_the_next_step),
	KUNIT_CASE(the_same_text_in_pieces_keeps_its_place),
	KUNIT_CASE(a_text_between_makes_it_start_again),
	KUNIT_CASE(the_line_before_stands_still_too),
	KUNIT_CASE(a_line_that_grows_for_long_goes_on_from_where_it_is),
	KUNIT_CASE(the_longest_times_do_not_wrap),
	{ }
};

static struct kunit_suite marquee_suite = {
	.name = "scdisplay-marquee",
	.init = seed_case,
	.test_cases = cases,
};

kunit_test_suite(marquee_suite);
