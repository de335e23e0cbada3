// SPDX-License-Identifier: GPL-2.0-only
/* The datasheets' worked examples and tables, on every family and transport. */
#include "scd.h"
#include "levels.h"
#include "patterns.h"

SCD_FIXTURE(small);
SCD_ON_BOTH(small, scd5510x);
SCD_ON_BOTH(small, scd558x);

/* "Data contents for the word 'Displays'": the row bytes, with their row numbers. */
static const __u8 displays[8][7] = {
	{ 0x1e, 0x31, 0x51, 0x71, 0x9e },
	{ 0x0e, 0x24, 0x44, 0x64, 0x8e },
	{ 0x0f, 0x30, 0x4e, 0x61, 0x9e },
	{ 0x1e, 0x31, 0x5e, 0x70, 0x90 },
	{ 0x10, 0x30, 0x50, 0x70, 0x9f },
	{ 0x04, 0x2a, 0x5f, 0x71, 0x91 },
	{ 0x11, 0x2a, 0x44, 0x64, 0x84 },
	{ 0x0f, 0x30, 0x4e, 0x61, 0x9e },
};

TEST_F(small, the_word_displays_arrives_byte_for_byte)
{
	const struct scd *d = &self->d;
	int address = d->chars == 10 ? 0xb0 : 0xa0;
	__u8 frame[SCD_MAX_FRAME] = {};
	char wire[256], *at = wire;

	for (int n = 0; n < 8; n++) {
		scd_frame_put(d, frame, n, displays[n]);
		at += sprintf(at, " %02x", address + n);
		for (int y = 0; y < 5; y++)
			at += sprintf(at, " %02x", displays[n][y]);
	}

	ASSERT_EQ(0, scd_mark(d));
	ASSERT_EQ(0, scd_print(d, "DISPLAYS\n"));
	EXPECT_SHOWS(d, frame);
	EXPECT_STREQ(wire + 1, scd_log_text(d, 0));
}

SCD_FIXTURE(short_row);
SCD_ON_BOTH(short_row, scdv554x);
SCD_ON_BOTH(short_row, scdq554x);

/* The SCDV554x's "Data Contents for the Display in a Vertical Format". No SCDQ554x's is known. */
TEST_F(short_row, arrows_and_letters_arrive_byte_for_byte)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_mark(d));
	ASSERT_EQ(0, scd_print(d, "↑AB↓\n"));
	EXPECT_STREQ("a0 04 2e 55 64 84 a1 04 2a 5f 71 91 a2 1e 29 4e 69 9e a3 04 24 55 6e 84",
		     scd_log_text(d, 0));
	EXPECT_STREQ("..#....#..####...#..\n"
		     ".###..#.#..#..#..#..\n"
		     "#.#.######.###.#.#.#\n"
		     "..#..#...#.#..#.###.\n"
		     "..#..#...#####...#..\n", scd_dots(d));
}

SCD_FIXTURE(tall);
SCD_ON_5X7(tall);

TEST_F(tall, the_letter_d_arrives_byte_for_byte)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME] = {};

	scd_put_d(d, frame, 0);
	ASSERT_EQ(0, scd_mark(d));
	ASSERT_EQ(0, scd_print(d, "D\n"));
	EXPECT_SHOWS(d, frame);
	EXPECT_STREQ("a0 1e 11 11 11 11 11 1e", scd_log_text(d, 0));
}

/* "Data Contents for the Word 'ABCD'", which also opens the SCE578x's table. */
static const __u8 abcd[4][7] = {
	{ 0x04, 0x0a, 0x11, 0x1f, 0x11, 0x11, 0x11 },
	{ 0x1f, 0x11, 0x11, 0x1e, 0x11, 0x11, 0x1f },
	{ 0x07, 0x08, 0x10, 0x10, 0x10, 0x08, 0x07 },
	{ 0x1e, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1e },
};

TEST_F(tall, abcd_as_a_frame_arrives_byte_for_byte)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME] = {};
	char wire[256], *at = wire;

	for (int n = 0; n < d->chars; n++) {
		scd_frame_put(d, frame, n, abcd[n % 4]);
		at += sprintf(at, " %02x", 0xa0 + n);
		for (int y = 0; y < 7; y++)
			at += sprintf(at, " %02x", abcd[n % 4][y]);
	}

	ASSERT_EQ(0, scd_mark(d));
	ASSERT_EQ(0, scd_show(d, frame));
	EXPECT_SHOWS(d, frame);
	EXPECT_STREQ(wire + 1, scd_log_text(d, 0));

	/* Its 67 dots are more than four characters of any of these parts may have at 100 %. */
	EXPECT_EQ(67 * d->chars / 4, scd_state(d, "lit"));
	EXPECT_EQ(6, scd_get_number(d, "brightness_limit"));
}

SCD_FIXTURE(any);
SCD_ON_ALL(any);

TEST_F(any, every_level_sends_the_word_of_the_table)
{
	const struct scd *d = &self->d;
	const char *words = d->height == 5 ? "f0 f1 f2 f3 f4 f5 f6 ff" : "e0 e1 e2 e3 e4 e5 e6 ef";

	if (scd_is(d, "sda"))
		words = "e0 e1 e2 e3 e4 e5 e6 e7";
	ASSERT_EQ(0, scd_print(d, "D\n"));
	ASSERT_EQ(0, scd_mark(d));
	for (int level = SCD_MAX_LEVEL; level >= 0; level--) {
		ASSERT_EQ(0, scd_set_brightness(d, level));
		ASSERT_TRUE(SCD_POLL(scd_level(d) == level));
	}
	EXPECT_STREQ(words, scd_log_text(d, 0));
}

TEST_HARNESS_MAIN
