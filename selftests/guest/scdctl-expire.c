// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl text --expire and bar --expire.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "scdctl.h"

#include <sys/file.h>

#define DASHES		"--------"
#define BAR_OF_5	"##\n##\n##\n##\n##\n##\n##"

SCDCTL_FIXTURE(expire);
SCD_ON(expire, sce578x_spi);

TEST_F_TIMEOUT(expire, dashes_follow_the_last_line_also_after_the_input_has_ended, 100)
{
	static const char *const commands[][2] = { { "text" }, { "text", "--wait" }, { "bar" } };
	const struct scd *d = &self->d;
	const char *dashes = dots_of(d, DASHES), *five = dots_of(d, "5");

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		const char *value = i < 2 ? five : strdup(padded(d, BAR_OF_5));
		int pipe = input_from_pipe();
		pid_t pid;

		/* What an earlier run has left expires too. */
		ASSERT_EQ(0, scd_print(d, "old"));
		pid = START(commands[i][0], "--expire=3", commands[i][1]);
		EXPECT_TRUE(comes_to(d, dashes));

		/* The same value again counts as new, but an empty line does not. */
		ASSERT_TRUE(send_text(pipe, "5\n") && comes_to(d, value));
		scd_sleep_ms(2000);
		ASSERT_TRUE(send_text(pipe, "5\n"));
		scd_sleep_ms(2000);
		ASSERT_TRUE(send_text(pipe, "\n"));
		EXPECT_EQ(10, tenths_of(d, value));
		EXPECT_STREQ(dashes, next_dots(d));

		ASSERT_TRUE(send_text(pipe, "5\n"));
		close(pipe);
		EXPECT_EQ(30, tenths_of(d, value));
		EXPECT_EQ(0, wait_for(pid));
		EXPECT_STREQ(dashes, scd_dots(d));
	}
}

TEST_F(expire, one_value_expires_unless_another_has_replaced_it)
{
	const struct scd *d = &self->d;
	const char *one = dots_of(d, "1"), *two = dots_of(d, "2");
	pid_t first = START("text", "--expire=3", "1"), second;

	ASSERT_TRUE(comes_to(d, one));
	scd_sleep_ms(1000);
	second = START("text", "--expire=4", "2");
	EXPECT_EQ(0, wait_for(first));
	EXPECT_EQ(40, tenths_of(d, two));
	EXPECT_EQ(0, wait_for(second));
	EXPECT_TRUE(shows(d, DASHES));

	EXPECT_EQ(0, SCDCTL("bar", "--expire=1", "5"));
	EXPECT_TRUE(shows(d, DASHES));

	/* A line that has had its turn does not come back, so its dashes do not either. */
	first = START("text", "--delay=0", "--expire=2", "1");
	ASSERT_TRUE(comes_to(d, one));
	EXPECT_EQ(0, SCDCTL("text", "--delay=3", "message"));
	EXPECT_EQ(0, wait_for(first));
	EXPECT_TRUE(shows(d, "message"));
}

TEST_F(expire, one_value_comes_back_after_a_message)
{
	static const char *const values[] = { "5", "--file=in" };
	const struct scd *d = &self->d;
	const char *five = dots_of(d, "5");

	FILE_OF("5\n");
	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		pid_t pid = START("text", "--expire=4", values[i]);

		ASSERT_TRUE(comes_to(d, five));
		EXPECT_EQ(0, SCDCTL("text", "--delay=1", "message"));
		EXPECT_TRUE(comes_to(d, five));
		EXPECT_EQ(0, wait_for(pid));
		EXPECT_TRUE(shows(d, DASHES));
	}
}

TEST_F(expire, a_value_that_expires_under_a_script_does_not_come_back)
{
	const struct scd *d = &self->d;
	const char *script = dots_of(d, "script"), *dashes = dots_of(d, DASHES);
	int pipe = input_from_pipe(), fd = scd_open(d, O_WRONLY | O_CLOEXEC);
	pid_t pid = START("text", "--expire=2");

	ASSERT_TRUE(send_text(pipe, "5\n") && SCD_POLL(reads(d, "5")));
	ASSERT_TRUE(!flock(fd, LOCK_EX) && send_text(fd, "script"));
	scd_sleep_ms(3000);
	EXPECT_STREQ(script, scd_dots(d));
	scd_mark(d);
	close(fd);
	EXPECT_TRUE(comes_to(d, dashes));
	EXPECT_EQ(1, scd_state(d, "messages"));
	stop(pid, SIGTERM);
}

TEST_F(expire, a_signal_or_a_failure_leaves_dashes)
{
	static const char *const commands[] = { "text", "bar" };
	const struct scd *d = &self->d;

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		int pipe = input_from_pipe();
		pid_t pid = START(commands[i], "--expire=1000");

		ASSERT_TRUE(feed(pipe, "5\n"));
		scd_sleep_ms(100);
		EXPECT_EQ(128 + SIGTERM, stop(pid, SIGTERM));
		EXPECT_TRUE(shows(d, DASHES));
	}
	EXPECT_EQ(1, SHELL("true | scdctl bar --expire=1"));
	EXPECT_TRUE(shows(d, DASHES));
}

TEST_F(expire, bad_input_shows_nothing)
{
	EXPECT_TRUE(REFUSES(2, "either --for or --expire", "text", "--for=1", "--expire=2", "x"));
	EXPECT_TRUE(REFUSES(2, "give a number", "bar", "--expire=soon"));
	EXPECT_TRUE(REFUSES(1, "NUL bytes", "text", "--expire=1", "-f", FILE_OF("one\0\n")));
}

TEST_HARNESS_MAIN
