// SPDX-License-Identifier: GPL-2.0-only
/* Which lines keep the place of the one that is scrolling, however they are cut into writes. */
#include "scd.h"
#include "marquee.h"

#define FIRST		L"Temp 21.5°C at 9:59"
#define NEXT		L"Temp 21.6°C at 10:00"
#define NEXT_UTF8	"Temp 21.6°C at 10:00"

/* A stream that comes when FIRST has scrolled five characters, and the line that it leaves. */
struct sequel {
	const wchar_t *line;
	const char *bytes;	/* NULL for just that line */
};

static const struct sequel keeping[] = {
	{ FIRST },
	{ NEXT },
	{ L"Temp -3°C at 0:00:00 [#####>  ] 55% |/\\+$~" },
	{ L"Temp9°Cat" },
	{ L"«Temp» −3\u00a0°C · at 9–10…" },
	{ L"Temp ▁▄█▌░━━ °C at" },
	{ L"Temp ▲▼↑↓ 21½C at ⏵⏸⠋♥€🔔\ue000" },
	{ NEXT, NEXT_UTF8 "\r\n\r\n" },
	{ NEXT, "\r" NEXT_UTF8 },
	{ NEXT, "\e[H\e[32m" NEXT_UTF8 "\e[m\e[K" },
	{ NEXT, "\e[1G\e[K" NEXT_UTF8 },
	{ NEXT, "Temp 1°C at 1\nTemp 2°C at 2\n" NEXT_UTF8 "\n" },
	/* In writes of 7 bytes, one write has both the first line's last letters and its end. */
	{ NEXT, "Temp 1°C at\n" NEXT_UTF8 },
	{ NEXT, "Temp 21.6°C at 9:59\b\b\b\b10:00" },
	{ NEXT, "Temp -21.55°C at 10:00\e[17D21.6°C at 10:00\e[K" },
	{ NEXT, "Temp 21.5°C at 9:59\e[14D\e[K21.6°C at 10:00" },
};

static const struct sequel restarting[] = {
	{ L"Temp 21.5°F at 9:59" },
	{ L"Temp 21.5°C at 9:59 é" },
	{ L"Temp 21.5°C at 9:59 漢" },
	{ L"temp 21.5°C at 9:59" },
	{ L"Tepm 21.5°C at 9:59" },
	{ L"Temp 21.5°C at 9:59 pm" },
	{ L"Temp 21.5°C 9:59" },
	{ NEXT, "\f" NEXT_UTF8 },
	{ NEXT, "\e[H\e[2J\e[3J" NEXT_UTF8 },
	{ NEXT, NEXT_UTF8 "\n\f\n" NEXT_UTF8 },
	{ NEXT, "Another long line\n\f" NEXT_UTF8 "\n" NEXT_UTF8 },
	{ L"Temp 21.5°C on 9:59", "Temp 21.5°C at 9:59\e[7Don" },
};

/* These have a line in between that is short or worded otherwise. */
static const struct sequel interrupted[] = {
	{ NEXT, "Another long line\n" NEXT_UTF8 },
	{ NEXT, NEXT_UTF8 "\nAnother long line\n" NEXT_UTF8 "\n" NEXT_UTF8 },
	{ NEXT, NEXT_UTF8 "\nTemp°Cat\n" NEXT_UTF8 },
	{ NEXT, NEXT_UTF8 "\nTemp°Cat\n" NEXT_UTF8 "\n" NEXT_UTF8 },
};

/*
 * Sends each sequel in writes of @piece bytes. Counts those that do not go on from the old
 * position if @kept, or from the left if not, or that do not take their next step in time.
 */
static int count_misplaced(const struct scd *d, const struct sequel *sequels, size_t count,
			   size_t piece, bool kept)
{
	int next_ms = 6 * STEP_MS + (kept ? 0 : 250);
	int position = kept ? 5 * PITCH : 0;
	int misplaced = 0;
	struct marquee m;

	if (marquee_start(&m, d, FIRST))
		return -1;

	for (size_t i = 0; i < count; i++) {
		const struct sequel *sequel = &sequels[i];
		const char *bytes;

		m.start_ns = scd_now_ns();
		if (scd_print(d, "\f") || scd_print(d, marquee_expect(&m, FIRST)))
			return -1;
		marquee_wait(&m, 5 * STEP_MS + 250);

		bytes = marquee_expect(&m, sequel->line);
		bytes = sequel->bytes ?: bytes;
		if (!text_send(d, bytes, strlen(bytes), piece) &&
		    marquee_position_at(&m, next_ms - 100) == position &&
		    marquee_position_at(&m, next_ms + 100) == position + PITCH)
			continue;
		fprintf(stderr, "# sequel %td, in writes of %zu\n", sequel - sequels, piece);
		misplaced++;
	}
	return misplaced;
}

static const size_t pieces[] = { SIZE_MAX, 7, 1 };

SCD_FIXTURE(place);
SCD_ON(place, scd558x_spi);

TEST_F_TIMEOUT(place, is_kept_when_only_figures_change, 300)
{
	for (size_t i = 0; i < ARRAY_SIZE(pieces); i++)
		EXPECT_EQ(0, count_misplaced(&self->d, keeping, ARRAY_SIZE(keeping), pieces[i],
					     true));
}

TEST_F_TIMEOUT(place, is_lost_to_any_other_line, 300)
{
	for (size_t i = 0; i < ARRAY_SIZE(pieces); i++)
		EXPECT_EQ(0, count_misplaced(&self->d, restarting, ARRAY_SIZE(restarting),
					     pieces[i], false));
}

TEST_F_TIMEOUT(place, is_lost_to_a_line_between_only_if_that_was_shown, 300)
{
	const struct scd *d = &self->d;

	EXPECT_EQ(0, count_misplaced(d, interrupted, ARRAY_SIZE(interrupted), 1, false));
	EXPECT_EQ(0, count_misplaced(d, interrupted, ARRAY_SIZE(interrupted), SIZE_MAX, true));
}

/* As "while sleep 1; do date; done" does it. */
TEST_F(place, a_date_goes_round_while_it_ticks)
{
	const struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);
	struct marquee m;
	wchar_t line[64];

	ASSERT_EQ(0, marquee_start(&m, d, L"Sun Dec  6 23:59:30 UTC 2026"));
	for (int second = 1; second <= 20; second++) {
		marquee_wait(&m, second * 1000 + 200);
		swprintf(line, ARRAY_SIZE(line), L"Sun Dec  6 23:59:%d UTC 2026", 30 + second);
		ASSERT_LT(0, dprintf(fd, "%s\n", marquee_expect(&m, line)));
		ASSERT_EQ(2 * second * PITCH % m.columns, marquee_position(&m));
	}
	close(fd);
}

TEST_F(place, is_kept_by_message_and_by_dot)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, scd_set(d, "scroll_mode", "dot"));
	ASSERT_EQ(0, marquee_start(&m, d, FIRST));
	ASSERT_EQ(15, marquee_position_at(&m, 1290));
	ASSERT_EQ(0, scd_set(d, "message", marquee_expect(&m, NEXT)));
	EXPECT_EQ(15, marquee_position(&m));
	ASSERT_EQ(0, scd_set(d, "message", "\f" NEXT_UTF8));
	EXPECT_EQ(0, marquee_position(&m));
}

/* Each piece but the last ends before the place, and the line steps while they come. */
TEST_F(place, is_kept_by_a_slow_writer_of_digits)
{
	const struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, L"2026-12-20 03:06:27.123"));
	marquee_wait(&m, 16 * STEP_MS + 250);
	ASSERT_EQ(0, text_write(fd, "2026-"));
	ASSERT_EQ(0, text_write(fd, "12-20"));
	marquee_wait(&m, 18 * STEP_MS + 250);
	ASSERT_EQ(0, text_write(fd, " 03:06:28.456\n"));

	marquee_expect(&m, L"2026-12-20 03:06:28.456");
	EXPECT_EQ(18 * PITCH, marquee_position(&m));
	EXPECT_EQ(1, scd_get_number(d, "scroll_count"));
	close(fd);
}

TEST_F(place, is_kept_across_lines_that_never_showed)
{
	const struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, NEXT));
	marquee_wait(&m, 1250);
	ASSERT_EQ(0, text_write(fd, "One\nTwo\n" NEXT_UTF8 "\nTemp"));
	marquee_wait(&m, 2250);
	ASSERT_EQ(0, text_write(fd, &NEXT_UTF8[4]));
	EXPECT_EQ(4 * PITCH, marquee_position(&m));
	close(fd);
}

/* Both end with the wording of the line before them, but too late to be taken for it. */
TEST_F(place, is_not_taken_over_by_a_line_that_took_its_time)
{
	const struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, L"Checking disk 1... done"));
	marquee_wait(&m, 8000);
	ASSERT_EQ(0, text_write(fd, "\n"));
	marquee_wait(&m, 11000);
	ASSERT_EQ(0, text_write(fd, marquee_expect(&m, L"Checking disk 2... done")));
	EXPECT_EQ(0, marquee_position(&m));
	EXPECT_EQ(0, scd_get_number(d, "scroll_count"));

	marquee_wait(&m, 15000);
	ASSERT_EQ(0, text_write(fd, "\nChecking disk 3... "));
	marquee_wait(&m, 18250);
	ASSERT_EQ(0, text_write(fd, "done\n"));
	marquee_expect(&m, L"Checking disk 3... done");
	EXPECT_EQ(6 * PITCH, marquee_position(&m));
	close(fd);
}

TEST_F(place, past_the_end_of_a_shorter_line_is_its_last_step)
{
	const struct scd *d = &self->d;
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, L"Copied 1,000,000,000"));
	ASSERT_EQ(19 * PITCH, marquee_position_at(&m, 19 * STEP_MS + 250));
	ASSERT_EQ(0, scd_print(d, marquee_expect(&m, L"Copied 100")));
	EXPECT_EQ(12 * PITCH, marquee_position(&m));
	EXPECT_EQ(0, marquee_position_at(&m, 20 * STEP_MS + 250));
}

TEST_F(place, stays_with_a_line_that_grows_but_not_across_another)
{
	const struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);
	__u8 blank[SCD_MAX_FRAME] = {};
	struct marquee m;

	ASSERT_EQ(0, marquee_start(&m, d, NULL));
	ASSERT_EQ(0, text_write(fd, "Starting up"));
	marquee_wait(&m, 1250);
	ASSERT_EQ(0, text_write(fd, ": ok"));
	marquee_expect(&m, L"Starting up: ok");
	EXPECT_EQ(2 * PITCH, marquee_position(&m));

	ASSERT_EQ(0, scd_print(d, "Another writer's line\n"));
	marquee_wait(&m, 2500);
	ASSERT_EQ(0, text_write(fd, "."));
	marquee_expect(&m, L"Starting up: ok.");
	EXPECT_EQ(0, marquee_position(&m));

	ASSERT_EQ(2 * PITCH, marquee_position_at(&m, 3750));
	ASSERT_EQ(0, scd_show(d, blank));
	ASSERT_EQ(0, text_write(fd, "."));
	marquee_expect(&m, L"Starting up: ok..");
	EXPECT_EQ(0, marquee_position(&m));
	close(fd);
}

TEST_HARNESS_MAIN
