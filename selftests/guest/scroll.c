// SPDX-License-Identifier: GPL-2.0-only
/* Scrolling. Positions are in columns of dots, and are sampled between two steps. */
#include "scd.h"
#include "levels.h"
#include "patterns.h"

#define GAP		3
#define STEP_MS		500
#define MAX_LETTERS	26

/* A line one character too long for its display, and the dots of that line standing still. */
struct marquee {
	const struct scd *d;
	char text[MAX_LETTERS + 1];
	__u8 rows[MAX_LETTERS + GAP][7];
	int columns;
	__u64 start_ns;
};

static void start(struct __test_metadata *_metadata, struct marquee *m, const struct scd *d)
{
	__u8 frame[SCD_MAX_FRAME];

	*m = (struct marquee){ .d = d, .columns = (d->chars + 1 + GAP) * 5 };
	for (int n = 0; n <= d->chars; n++) {
		m->text[n] = 'A' + n;
		ASSERT_EQ(0, scd_print(d, &m->text[n]));
		scd_frame(d, frame);
		for (int y = 0; y < d->height; y++)
			m->rows[n][y] = scd_frame_row(d, frame, 0, y);
	}
	m->start_ns = scd_now_ns();
	ASSERT_EQ(0, scd_print(d, m->text));
}

static bool shows_from(const struct marquee *m, const __u8 *frame, int first)
{
	for (int x = 0; x < m->d->width; x++) {
		int column = (first + x) % m->columns;

		for (int y = 0; y < m->d->height; y++)
			if (scd_frame_dot(m->d, frame, x, y) !=
			    !!(m->rows[column / 5][y] & 0x10 >> column % 5))
				return false;
	}
	return true;
}

/* The column of the line that is at the left edge, or -1 if the dots are no part of it. */
static int position(const struct marquee *m)
{
	__u8 frame[SCD_MAX_FRAME];

	scd_pack(m->d, scd_ram(m->d), frame);
	for (int first = 0; first < m->columns; first++)
		if (shows_from(m, frame, first))
			return first;
	return -1;
}

static void sleep_until(__u64 start_ns, int ms)
{
	__u64 ns = start_ns + ms * 1000000ULL;
	struct timespec until = { ns / 1000000000, ns % 1000000000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}

static int position_at(const struct marquee *m, int ms)
{
	sleep_until(m->start_ns, ms);
	return position(m);
}

SCD_FIXTURE(loop);
SCD_ON(loop, scd5510x_spi);
SCD_ON(loop, scd558x_gpio);
SCD_ON(loop, scf574x_gpio);
SCD_ON(loop, sce578x_spi);
SCD_ON(loop, cascade2_spi);

TEST_F(loop, by_character_through_the_gap_and_round_again)
{
	struct marquee m;

	start(_metadata, &m, &self->d);
	/* The writer was not kept waiting. */
	EXPECT_LT(scd_now_ns() - m.start_ns, STEP_MS * 1000000ULL / 2);

	for (int step = 0; step <= m.columns / 5 + 1; step++) {
		ASSERT_EQ(step * 5 % m.columns, position_at(&m, step * STEP_MS + STEP_MS / 2)) {
			TH_LOG("step %d", step);
		}
	}
	EXPECT_STREQ(scd_dots(m.d), scd_framebuffer(m.d));
	EXPECT_STREQ(m.text, scd_get(m.d, "message"));
}

TEST_F(loop, by_dot_at_the_same_reading_speed)
{
	const struct scd *d = &self->d;
	struct marquee m;
	/* The smallest display goes all the way round. */
	int steps = d->chars == 4 ? 42 : 7;

	ASSERT_EQ(0, scd_set(d, "scroll_mode", "dot"));
	start(_metadata, &m, d);
	for (int step = 0; step <= steps; step++) {
		ASSERT_EQ(step % m.columns, position_at(&m, step * STEP_MS / 5 + 70)) {
			TH_LOG("step %d", step);
		}
	}
}

SCD_FIXTURE(scroll);
SCD_ON(scroll, scd558x_spi);

TEST_F(scroll, text_that_just_fits_stands_still)
{
	const struct scd *d = &self->d;
	struct marquee m;

	start(_metadata, &m, d);
	ASSERT_EQ(10, position_at(&m, 1250));
	ASSERT_EQ(0, scd_print(d, "ABCDEFGH\n"));
	ASSERT_EQ(0, scd_mark(d));
	EXPECT_EQ(0, position_at(&m, 4250));
	EXPECT_EQ(0, scd_state(d, "bytes"));
}

TEST_F(scroll, the_same_text_does_not_restart)
{
	const struct scd *d = &self->d;
	struct marquee m;
	char line[32];

	start(_metadata, &m, d);
	snprintf(line, sizeof(line), "%s\n", m.text);

	/* More often than it steps, so that a restarted timer would show too. */
	for (int ms = 150; ms < 3000; ms += 200) {
		sleep_until(m.start_ns, ms);
		ASSERT_EQ(0, ms % 400 == 150 ? scd_print(d, line) : scd_set(d, "message", m.text));
		if (ms % STEP_MS > 100) {
			EXPECT_EQ(ms / STEP_MS * 5, position(&m)) {
				TH_LOG("after %d ms", ms);
			}
		}
	}
}

TEST_F(scroll, the_same_text_in_pieces_does_not_restart)
{
	const struct scd *d = &self->d;
	struct marquee m;
	int fd = scd_open(d, O_WRONLY);

	start(_metadata, &m, d);
	for (int step = 1; step <= 3; step++) {
		sleep_until(m.start_ns, step * STEP_MS + 100);
		for (const char *at = m.text; *at; at++) {
			ASSERT_EQ(1, write(fd, at, 1)) {
				TH_LOG("at %s", at);
			}
		}
		ASSERT_EQ(1, write(fd, "\n", 1));
		EXPECT_EQ(step * 5, position(&m));
	}
	EXPECT_EQ(20, position_at(&m, 4 * STEP_MS + STEP_MS / 2));
}

TEST_F(scroll, other_text_starts_at_its_beginning)
{
	const struct scd *d = &self->d;
	struct marquee m;

	start(_metadata, &m, d);
	ASSERT_EQ(0, scd_print(d, "ABCDEFGHZ\n"));
	sleep_until(m.start_ns, 1400);

	m.start_ns = scd_now_ns();
	ASSERT_EQ(0, scd_print(d, m.text));
	EXPECT_EQ(0, position_at(&m, 400));
	EXPECT_EQ(5, position_at(&m, 750));
}

TEST_F(scroll, a_step_of_0_stops_and_another_goes_on)
{
	const struct scd *d = &self->d;
	struct marquee m;

	start(_metadata, &m, d);
	ASSERT_EQ(10, position_at(&m, 1250));
	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "0"));
	EXPECT_EQ(10, position_at(&m, 5000));

	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "1000"));
	EXPECT_EQ(15, position_at(&m, 6400));
	EXPECT_EQ(20, position_at(&m, 7400));
}

TEST_F(scroll, the_longest_step_does_not_wrap)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "4294967295"));
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	start(_metadata, &m, d);
	ASSERT_EQ(0, scd_mark(d));
	scd_sleep_ms(10000);
	EXPECT_EQ(0, scd_state(d, "bytes"));
}

TEST_F(scroll, steps_below_20_ms_act_as_20)
{
	static const char * const steps[] = { "1", "19", "20" };
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	/* Every step moves a dot, and so is one SPI message. */
	ASSERT_EQ(0, scd_print(d, ".      .      .\n"));
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		ASSERT_EQ(0, scd_set(d, "scroll_step_ms", steps[i]));
		ASSERT_EQ(0, scd_mark(d));
		scd_sleep_ms(2000);
		EXPECT_LE(llabs(scd_state(d, "messages") - 100), 2) {
			TH_LOG("at %s ms, %lld steps", steps[i], scd_state(d, "messages"));
		}
	}
}

TEST_F(scroll, back_in_char_mode_characters_line_up)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, scd_set(d, "scroll_mode", "dot"));
	start(_metadata, &m, d);
	ASSERT_EQ(7, position_at(&m, 770));
	ASSERT_EQ(0, scd_set(d, "scroll_mode", "char"));
	EXPECT_EQ(5, position(&m));
	EXPECT_EQ(10, position_at(&m, 1400));
}

TEST_F(scroll, stands_still_while_powered_down)
{
	const struct scd *d = &self->d;
	struct marquee m;

	start(_metadata, &m, d);
	ASSERT_EQ(10, position_at(&m, 1250));
	ASSERT_EQ(0, scd_ask_level(d, 0));
	ASSERT_EQ(0, scd_mark(d));
	sleep_until(m.start_ns, 5000);
	EXPECT_EQ(0, scd_state(d, "bytes"));

	ASSERT_EQ(0, scd_ask_level(d, 6));
	EXPECT_EQ(10, position(&m));
	EXPECT_EQ(15, position_at(&m, 5650));
}

TEST_F(scroll, goes_on_while_a_trigger_blinks_faster_than_it_steps)
{
	const struct scd *d = &self->d;
	struct marquee m;

	start(_metadata, &m, d);
	ASSERT_EQ(0, scd_blink(d, "200", "200"));
	/* Lit for half of the time, which is four steps. */
	EXPECT_GE(position_at(&m, 4250), 15);
}

/* "D" and spaces, which with the gap take 1,000 steps to go round. */
static const char *lone_d(void)
{
	static char text[1001];

	snprintf(text, sizeof(text), "%-*s", 1000 - GAP, "D");
	return text;
}

TEST_F_TIMEOUT(scroll, a_thousand_steps_do_not_drift, 120)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME] = {};
	__u64 start_ns;

	/* No whole number of ticks at any HZ below 1000. */
	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "53"));
	start_ns = scd_now_ns();
	ASSERT_EQ(0, scd_print(d, lone_d()));

	scd_put_d(d, frame, 0);
	sleep_until(start_ns, 1000 * 53 + 35);
	EXPECT_SHOWS(d, frame);
}

static long long context_switches(void)
{
	return atoll(strstr(scd_read_text("/proc", "stat"), "\nctxt ") + strlen("\nctxt "));
}

/* A timer that sends nothing is not seen at the pins, but it still wakes a worker. */
static long long switches_in_5_s(void)
{
	long long before = context_switches();

	scd_sleep_ms(5000);
	return context_switches() - before;
}

TEST_F(scroll, no_timer_runs_unless_something_moves)
{
	const struct scd *d = &self->d;
	long long scrolling;

	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "20"));
	ASSERT_EQ(0, scd_print(d, lone_d()));
	scrolling = switches_in_5_s();
	ASSERT_GE(scrolling, 250);

	ASSERT_EQ(0, scd_ask_level(d, 0));
	EXPECT_LT(switches_in_5_s(), scrolling / 3);

	ASSERT_EQ(0, scd_ask_level(d, 6));
	ASSERT_EQ(0, scd_print(d, "Fits now\n"));
	EXPECT_LT(switches_in_5_s(), scrolling / 3);
}

TEST_HARNESS_MAIN
