// SPDX-License-Identifier: GPL-2.0-only
/*
 * An idle display sends nothing and wakes nobody, but for its repaint.
 *
 * The rest of the kernel has work of its own, in bursts, so each figure is
 * that of the quietest of several windows. A timer of 100 ms that kept running
 * would fire 50 times in every one of them.
 */

#include "scd.h"

#define WINDOWS		6
#define WINDOW_MS	5000
#define PERIODS		(WINDOW_MS / 100)

static long long context_switches(const struct scd *d)
{
	const char *at = strstr(scd_read_text("/proc", "stat"), "\nctxt ");

	if (!at)
		abort();
	return atoll(at + strlen("\nctxt "));
}

static long long messages(const struct scd *d)
{
	return scd_state(d, "messages");
}

static long long least_growth(const struct scd *d, long long (*counter)(const struct scd *d))
{
	long long least = LLONG_MAX;

	for (int i = 0; i < WINDOWS; i++) {
		long long before = counter(d), growth;

		scd_sleep_ms(WINDOW_MS);
		growth = counter(d) - before;
		if (growth < least)
			least = growth;
	}
	return least;
}

static void expect_silence(struct __test_metadata *_metadata, struct scd *d)
{
	long long bound, unbound;

	scd_mark(d);
	bound = least_growth(d, context_switches);
	EXPECT_EQ(0, scd_state(d, "bytes"));

	ASSERT_EQ(0, scd_unbind(d));
	unbound = least_growth(d, context_switches);
	/* Each firing would make two switches. */
	EXPECT_LT(bound, unbound + PERIODS);
}

SCD_FIXTURE(idle);
SCD_ON(idle, scd558x_spi);

TEST_F_TIMEOUT(idle, without_refresh, 600)
{
	ASSERT_EQ(0, scd_set(&self->d, "scroll_step_ms", "100"));
	ASSERT_EQ(0, scd_set(&self->d, "refresh_ms", "100"));
	ASSERT_EQ(0, scd_print(&self->d, "This line scrolls\n"));
	ASSERT_EQ(0, scd_print(&self->d, "This not\n"));
	ASSERT_EQ(0, scd_set(&self->d, "refresh_ms", "0"));
	expect_silence(_metadata, &self->d);
}

TEST_F_TIMEOUT(idle, powered_down_without_refresh, 600)
{
	ASSERT_EQ(0, scd_set(&self->d, "scroll_step_ms", "100"));
	ASSERT_EQ(0, scd_set(&self->d, "refresh_ms", "0"));
	ASSERT_EQ(0, scd_print(&self->d, "This line scrolls\n"));
	ASSERT_EQ(0, scd_set_brightness(&self->d, 0));
	ASSERT_TRUE(SCD_POLL(scd_duty(&self->d) == 0));
	expect_silence(_metadata, &self->d);
}

TEST_F_TIMEOUT(idle, repaint_costs_one_wake_up_a_period, 600)
{
	long long quiet;

	ASSERT_EQ(0, scd_print(&self->d, "Still\n"));
	ASSERT_EQ(0, scd_set(&self->d, "refresh_ms", "0"));
	quiet = least_growth(&self->d, context_switches);

	ASSERT_EQ(0, scd_set(&self->d, "refresh_ms", "100"));
	EXPECT_GE(least_growth(&self->d, messages), PERIODS - 1);
	EXPECT_LT(least_growth(&self->d, context_switches), quiet + 3 * PERIODS);
}

TEST_HARNESS_MAIN
