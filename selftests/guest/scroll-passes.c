// SPDX-License-Identifier: GPL-2.0-only
/* scroll_pause_ms and scroll_count. */
#include <poll.h>

#include "scd.h"
#include "levels.h"
#include "marquee.h"

/* Its end comes into view with the fourth step, and a pass has fifteen. */
#define LINE		L"Track 1 of 9"
#define NEXT		L"Track 2 of 9"
#define END_MS		(4 * STEP_MS)
#define PASS_MS		(15 * STEP_MS)
#define PAUSE_MS	2000

SCD_FIXTURE(passes);
SCD_ON(passes, scd558x_spi);

TEST_F(passes, each_begins_with_the_pause)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, scd_set(d, "scroll_pause_ms", "2000"));
	ASSERT_EQ(0, marquee_start(&m, d, LINE));
	for (int start = 0; start < 20000; start += PAUSE_MS + PASS_MS) {
		EXPECT_EQ(0, marquee_position_at(&m, start + 100));
		EXPECT_EQ(0, marquee_position_at(&m, start + PAUSE_MS + STEP_MS - 100));
		EXPECT_EQ(PITCH, marquee_position_at(&m, start + PAUSE_MS + STEP_MS + 100));
		EXPECT_EQ(14 * PITCH, marquee_position_at(&m, start + PAUSE_MS + PASS_MS - 100));
	}
}

TEST_F(passes, a_line_that_keeps_its_place_does_not_rest_again)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, scd_set(d, "scroll_pause_ms", "2000"));
	ASSERT_EQ(0, marquee_start(&m, d, LINE));
	marquee_wait(&m, 1500);
	ASSERT_EQ(0, scd_print(d, marquee_expect(&m, NEXT)));
	EXPECT_EQ(0, marquee_position_at(&m, 2400));
	EXPECT_EQ(PITCH, marquee_position_at(&m, 2600));
	ASSERT_EQ(0, scd_print(d, marquee_expect(&m, LINE)));
	EXPECT_EQ(2 * PITCH, marquee_position_at(&m, 3100));

	ASSERT_EQ(0, scd_print(d, marquee_expect(&m, L"Another song")));
	EXPECT_EQ(0, marquee_position_at(&m, 5500));
	EXPECT_EQ(PITCH, marquee_position_at(&m, 5700));
}

TEST_F(passes, quick_steps_after_a_long_pause_all_show)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "50"));
	ASSERT_EQ(0, scd_set(d, "scroll_pause_ms", "20000"));
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	ASSERT_EQ(0, marquee_start(&m, d, LINE));
	for (int step = 0; step < 15; step++)
		EXPECT_EQ(step * PITCH, marquee_position_at(&m, 20000 + step * 50 + 30));
}

TEST_F(passes, a_shorter_pause_skips_nothing)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, scd_set(d, "scroll_pause_ms", "4294967295"));
	ASSERT_EQ(0, marquee_start(&m, d, LINE));
	ASSERT_EQ(0, marquee_position_at(&m, 5000));
	ASSERT_EQ(0, scd_set(d, "scroll_pause_ms", "0"));
	EXPECT_EQ(0, marquee_position_at(&m, 5400));
	EXPECT_EQ(PITCH, marquee_position_at(&m, 5600));
}

static long count_at(const struct marquee *m, int ms)
{
	marquee_wait(m, ms);
	return scd_get_number(m->d, "scroll_count");
}

TEST_F(passes, count_when_the_last_column_is_in_view)
{
	static const char * const modes[] = { "char", "dot" };
	const struct scd *d = &self->d;
	struct marquee m;

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		ASSERT_EQ(0, scd_set(d, "scroll_mode", modes[i]));
		ASSERT_EQ(0, marquee_start(&m, d, LINE));
		EXPECT_EQ(0, count_at(&m, END_MS - 30));
		EXPECT_EQ(1, count_at(&m, END_MS + 60));
		EXPECT_EQ(4 * PITCH, marquee_position(&m));
		EXPECT_EQ(1, count_at(&m, PASS_MS + END_MS - 30));
		EXPECT_EQ(2, count_at(&m, PASS_MS + END_MS + 60));
	}
}

TEST_F(passes, count_once_whatever_the_length_does)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, LINE));
	ASSERT_EQ(0, count_at(&m, END_MS - 250));
	ASSERT_EQ(0, scd_print(d, "Track 1 of\n"));
	EXPECT_EQ(1, count_at(&m, 0));
	ASSERT_EQ(0, scd_print(d, "Track 1 of 1000\n"));
	EXPECT_EQ(1, count_at(&m, 0));
	EXPECT_EQ(1, count_at(&m, PASS_MS));
}

TEST_F(passes, count_from_0_for_what_starts_from_the_left_or_stands)
{
	static const char * const streams[] = { "Another song", "\fTrack 1 of 9", "Trackof", "\n" };
	const struct scd *d = &self->d;
	__u8 blank[SCD_MAX_FRAME] = {};
	struct marquee m;

	for (size_t i = 0; i <= ARRAY_SIZE(streams); i++) {
		ASSERT_EQ(0, marquee_start(&m, d, LINE));
		ASSERT_EQ(1, count_at(&m, END_MS + 100));
		ASSERT_EQ(0, i < ARRAY_SIZE(streams) ? scd_print(d, streams[i]) :
						       scd_show(d, blank));
		EXPECT_EQ(0, count_at(&m, 0));
	}
	ASSERT_EQ(0, scd_print(d, "Just fit"));
	EXPECT_EQ(0, count_at(&m, 2 * PASS_MS));
}

/* Reading is what makes poll() wait again. */
static int read_count(int fd)
{
	char text[16] = "";

	return pread(fd, text, sizeof(text) - 1, 0) < 0 ? -errno : atoi(text);
}

static bool wakes_within(int fd, int ms)
{
	return poll(&(struct pollfd){ .fd = fd, .events = POLLPRI }, 1, ms) == 1;
}

TEST_F(passes, poll_wakes_when_the_count_changes_and_only_then)
{
	const struct scd *d = &self->d;
	int fd = scd_open_in(d->attrs, "scroll_count", O_RDONLY);
	struct marquee m;

	ASSERT_EQ(0, read_count(fd));
	ASSERT_EQ(0, marquee_start(&m, d, LINE));
	for (int pass = 0; pass < 2; pass++) {
		ASSERT_TRUE(wakes_within(fd, 2 * PASS_MS));
		EXPECT_EQ((pass * PASS_MS + END_MS) / 50, (scd_now_ns() - m.start_ns) / 50000000);
		EXPECT_EQ(4 * PITCH, marquee_position(&m));
		EXPECT_EQ(pass + 1, read_count(fd));
	}

	ASSERT_EQ(0, scd_print(d, marquee_expect(&m, NEXT)));
	ASSERT_EQ(0, scd_ask_level(d, 3));
	EXPECT_FALSE(wakes_within(fd, 1000));

	ASSERT_EQ(0, scd_print(d, "Fits"));
	EXPECT_TRUE(wakes_within(fd, 0));
	EXPECT_EQ(0, read_count(fd));
	EXPECT_FALSE(wakes_within(fd, PASS_MS));
	close(fd);
}

TEST_F(passes, poll_wakes_when_the_display_goes)
{
	int fd = scd_open_in(self->d.attrs, "scroll_count", O_RDONLY);
	__u64 start_ns = scd_now_ns();
	int status;

	ASSERT_EQ(0, read_count(fd));
	if (!fork()) {
		scd_sleep_ms(1000);
		_exit(!!scd_unbind(&self->d));
	}

	/* When its time runs out, poll() looks once more. */
	EXPECT_TRUE(wakes_within(fd, 10000));
	EXPECT_EQ(1, (scd_now_ns() - start_ns) / 1000000000);
	EXPECT_EQ(-ENODEV, read_count(fd));
	ASSERT_LT(0, wait(&status));
	EXPECT_EQ(0, status);
	close(fd);
}

TEST_HARNESS_MAIN
