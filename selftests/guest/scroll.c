// SPDX-License-Identifier: GPL-2.0-only
/* Scrolling. Positions are sampled between two steps. */
#include "scd.h"
#include "levels.h"
#include "marquee.h"
#include "patterns.h"

SCD_FIXTURE(loop);
SCD_ON(loop, scd5510x_spi);
SCD_ON(loop, scd558x_gpio);
SCD_ON(loop, scf574x_gpio);
SCD_ON(loop, sce578x_spi);
SCD_ON(loop, scdq554x_spi);
SCD_ON(loop, cascade2_spi);

static void expect_steps_of_a_character(struct __test_metadata *_metadata, const struct scd *d)
{
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	/* The writer was not kept waiting. */
	EXPECT_LT(scd_now_ns() - m.start_ns, STEP_MS * 1000000ULL / 2);

	for (int step = 0; step <= m.columns / PITCH + 1; step++) {
		marquee_wait(&m, step * STEP_MS + STEP_MS / 2);
		ASSERT_EQ(step * PITCH % m.columns, marquee_position(&m)) {
			TH_LOG("step %d", step);
		}
	}
	EXPECT_STREQ(scd_dots(m.d), scd_framebuffer(m.d));
	EXPECT_STREQ(m.text, scd_get(m.d, "message"));
}

TEST_F(loop, by_character_through_the_gap_and_round_again)
{
	expect_steps_of_a_character(_metadata, &self->d);
}

TEST_F(loop, by_dot_at_the_same_reading_speed)
{
	const struct scd *d = &self->d;
	struct marquee m;
	/* The smallest display goes all the way round. */
	int steps = d->chars == 4 ? 50 : 8;

	ASSERT_EQ(0, scd_set(d, "scroll_mode", "dot"));
	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	for (int step = 0; step <= steps; step++) {
		ASSERT_EQ(step % m.columns, marquee_position_at(&m, step * STEP_MS / 6 + 60)) {
			TH_LOG("step %d", step);
		}
	}
}

SCD_FIXTURE(stacked);
SCD_ON_BOTH(stacked, scdv554x);

TEST_F(stacked, moves_by_character_even_in_dot_mode)
{
	ASSERT_EQ(0, scd_set(&self->d, "scroll_mode", "dot"));
	EXPECT_STREQ("dot", scd_get(&self->d, "scroll_mode"));
	expect_steps_of_a_character(_metadata, &self->d);
}

SCD_FIXTURE(scroll);
SCD_ON(scroll, scd558x_spi);

/* Written out from the datasheet's letters. Each cell keeps a dark column between two of them. */
TEST_F(scroll, by_dot_letters_never_touch)
{
	static const char * const middle_rows[] = {
		"##### ##### #.#.# #.#.#",
		"####. ####. .#.#. .#.#.",
		"###.# ###.# #.#.# #.#.#",
		"##.## ##.#. .#.#. .#.##",
		"#.### #.#.# #.#.# #.###",
		".#### .#.#. .#.#. .####",
		"##### #.#.# #.#.# ####.",
	};
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, scd_set(d, "scroll_mode", "dot"));
	ASSERT_EQ(0, marquee_start(&m, d, L"HAMMER HOUSE"));
	for (size_t step = 0; step < ARRAY_SIZE(middle_rows); step++) {
		const char *row;
		char cells[24];

		marquee_wait(&m, step * STEP_MS / 6 + 60);
		row = scd_dots(d) + 2 * (d->width + 1);
		sprintf(cells, "%.5s %.5s %.5s %.5s", row, row + 5, row + 10, row + 15);
		EXPECT_STREQ(middle_rows[step], cells);
	}
}

TEST_F(scroll, text_that_just_fits_stands_still)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	ASSERT_EQ(2 * PITCH, marquee_position_at(&m, 1250));
	ASSERT_EQ(0, scd_print(d, "ABCDEFGH\n"));
	ASSERT_EQ(0, scd_mark(d));
	EXPECT_EQ(0, marquee_position_at(&m, 4250));
	EXPECT_EQ(0, scd_state(d, "bytes"));
}

TEST_F(scroll, the_same_text_does_not_restart)
{
	const struct scd *d = &self->d;
	struct marquee m;
	char line[sizeof(m.text) + 1];

	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	snprintf(line, sizeof(line), "%s\n", m.text);

	/* More often than it steps, so that a restarted timer would show too. */
	for (int ms = 150; ms < 3000; ms += 200) {
		marquee_wait(&m, ms);
		ASSERT_EQ(0, ms % 400 == 150 ? scd_print(d, line) : scd_set(d, "message", m.text));
		if (ms % STEP_MS > 100) {
			EXPECT_EQ(ms / STEP_MS * PITCH, marquee_position(&m)) {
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

	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	for (int step = 1; step <= 3; step++) {
		marquee_wait(&m, step * STEP_MS + 100);
		for (const char *at = m.text; *at; at++) {
			ASSERT_EQ(1, write(fd, at, 1)) {
				TH_LOG("at %s", at);
			}
		}
		ASSERT_EQ(1, write(fd, "\n", 1));
		EXPECT_EQ(step * PITCH, marquee_position(&m));
	}
	EXPECT_EQ(4 * PITCH, marquee_position_at(&m, 4 * STEP_MS + STEP_MS / 2));
}

TEST_F(scroll, other_text_starts_at_its_beginning)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	ASSERT_EQ(0, scd_print(d, "ABCDEFGHZ\n"));
	marquee_wait(&m, 1400);

	m.start_ns = scd_now_ns();
	ASSERT_EQ(0, scd_print(d, m.text));
	EXPECT_EQ(0, marquee_position_at(&m, 400));
	EXPECT_EQ(PITCH, marquee_position_at(&m, 750));
}

TEST_F(scroll, a_step_of_0_stops_and_another_goes_on)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	ASSERT_EQ(2 * PITCH, marquee_position_at(&m, 1250));
	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "0"));
	EXPECT_EQ(2 * PITCH, marquee_position_at(&m, 5000));

	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "1000"));
	EXPECT_EQ(3 * PITCH, marquee_position_at(&m, 6400));
	EXPECT_EQ(4 * PITCH, marquee_position_at(&m, 7400));
}

TEST_F(scroll, the_longest_step_does_not_wrap)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "4294967295"));
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	ASSERT_EQ(0, marquee_start(&m, d, NULL));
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
	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	ASSERT_EQ(8, marquee_position_at(&m, 730));
	ASSERT_EQ(0, scd_set(d, "scroll_mode", "char"));
	EXPECT_EQ(PITCH, marquee_position(&m));
	EXPECT_EQ(2 * PITCH, marquee_position_at(&m, 1400));
}

TEST_F(scroll, stands_still_while_powered_down)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	ASSERT_EQ(2 * PITCH, marquee_position_at(&m, 1250));
	ASSERT_EQ(0, scd_ask_level(d, 0));
	ASSERT_EQ(0, scd_mark(d));
	marquee_wait(&m, 5000);
	EXPECT_EQ(0, scd_state(d, "bytes"));

	ASSERT_EQ(0, scd_ask_level(d, 6));
	EXPECT_EQ(2 * PITCH, marquee_position(&m));
	EXPECT_EQ(3 * PITCH, marquee_position_at(&m, 5650));
}

TEST_F(scroll, goes_on_while_a_trigger_blinks_faster_than_it_steps)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	ASSERT_EQ(0, scd_blink(d, "200", "200"));
	/* Lit for half of the time, which is four steps. */
	EXPECT_GE(marquee_position_at(&m, 4250), 3 * PITCH);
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
	scd_sleep_until(start_ns, 1000 * 53 + 35);
	EXPECT_SHOWS(d, frame);
}

TEST_F_TIMEOUT(scroll, a_thousand_steps_by_dot_and_their_pauses_do_not_drift, 120)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, scd_set(d, "scroll_mode", "dot"));
	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "317"));
	ASSERT_EQ(0, scd_set(d, "scroll_pause_ms", "333"));
	ASSERT_EQ(0, marquee_start(&m, d, NULL));

	/* A pass is 72 steps, so this is the 14th. */
	EXPECT_EQ(1000 % 72, marquee_position_at(&m, 1000 * 317 / 6 + 14 * 333 + 35));
	EXPECT_EQ(14, scd_get_number(d, "scroll_count"));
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

	/* Nor for a pause: not if the text fits, and not step by step if it does not. */
	ASSERT_EQ(0, scd_set(d, "scroll_pause_ms", "20"));
	EXPECT_LT(switches_in_5_s(), scrolling / 3);
	ASSERT_EQ(0, scd_set(d, "scroll_pause_ms", "6000"));
	ASSERT_EQ(0, scd_print(d, lone_d()));
	EXPECT_LT(switches_in_5_s(), scrolling / 3);
}

TEST_HARNESS_MAIN
