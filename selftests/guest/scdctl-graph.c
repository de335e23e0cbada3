// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl graph.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "scdctl.h"

SCDCTL_FIXTURE(graph);
SCD_ON(graph, scf574x_gpio);

TEST_F(graph, has_a_column_a_value_and_the_newest_on_the_right)
{
	EXPECT_EQ(0, SCDCTL("graph", "--min", "-10", "-M60%", "-20", "-10", "-9.9", "10°C",
			    "25,1", "59.9", "60", "1e3"));
	EXPECT_STREQ("..................##\n"
		     ".................###\n"
		     ".................###\n"
		     "................####\n"
		     "................####\n"
		     "...............#####\n"
		     "..............######\n", scd_dots(&self->d));
}

TEST_F(graph, follows_a_pipe_and_drops_the_oldest)
{
	const struct scd *d = &self->d;
	int pipe = input_from_pipe();
	pid_t pid = START("graph", "--max=7", "--expire=30");
	char *lines = strdup("");

	ASSERT_TRUE(feed(pipe, "1\nnone\n\n2 of 7\n"));
	EXPECT_TRUE(comes_to(d, padded(d, "\n\n\n\n\n...................#\n..................##")));
	EXPECT_TRUE(has(complaint(), "skipped line 2, 'none': not a number"));

	/* More values than the widest display has columns. */
	for (int i = 0; i < 1000; i++)
		ASSERT_LT(0, asprintf(&lines, "%s%d\n", lines, i < 980 ? 7 : i % 2));
	ASSERT_TRUE(feed(pipe, lines));
	EXPECT_TRUE(comes_to(d, padded(d, "\n\n\n\n\n\n.#.#.#.#.#.#.#.#.#.#")));
	EXPECT_EQ(128 + SIGTERM, stop(pid, SIGTERM));
	EXPECT_TRUE(shows(d, "----"));
}

TEST_F(graph, refuses_what_is_no_number)
{
	EXPECT_TRUE(REFUSES(2, "'12:30' is not a number", "graph", "1", "12:30"));
	EXPECT_TRUE(REFUSES(2, "make --max the greater", "graph", "--min=100", "1"));
	EXPECT_TRUE(REFUSES(1, "standard input has no number", "graph"));
	input_from(FILE_OF("1\nnan\n"));
	EXPECT_TRUE(REFUSES(1, "line 2, 'nan', is not a number", "graph"));
}

SCDCTL_FIXTURE(stacked);
SCD_ON(stacked, scdv554x_gpio);

TEST_F(stacked, columns_rise_through_the_whole_stack)
{
	EXPECT_EQ(0, SCDCTL("graph", "--max=20", "9", "1", "5", "6", "0", "20"));
	EXPECT_STREQ("....#....#....#.##.#\n"
		     "....#....#....#.##.#\n"
		     "....#....#....#.##.#\n"
		     "....#....#....#.##.#\n"
		     "....#....#..#.####.#\n", scd_dots(&self->d));
}

TEST_HARNESS_MAIN
