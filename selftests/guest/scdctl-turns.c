// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl text --wait, --delay and --for, and flock() on the device.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "scdctl.h"

#include <sys/file.h>

/* Its end comes into view after four steps. */
#define LONG	"ABCDEFGHIJKL"

SCDCTL_FIXTURE(turns);
SCD_ON(turns, sce578x_spi);

/*
 * Leaves out the time that scdctl needs to start, which counts on the debug kernel. That is the
 * quickest of three tries, since the kernel's own work can delay any one of them.
 */
static int tenths_to_exit(const char *const *words)
{
	int failed = 0, overhead = INT_MAX;
	__u64 start;

	for (int i = 0; i < 3; i++) {
		int taken;

		start = scd_now_ns();
		failed |= SCDCTL("brightness");
		taken = ms_since(start);
		if (taken < overhead)
			overhead = taken;
	}

	start = scd_now_ns();
	failed |= wait_for(start_program("/usr/bin/scdctl", words));
	return failed ? -1 : (ms_since(start) - overhead + 10) / 100;
}

#define TENTHS_TO_EXIT(...)	tenths_to_exit(WORDS(__VA_ARGS__))

TEST_F(turns, wait_returns_when_the_end_has_been_seen)
{
	const char *end = dots_of(&self->d, "EFGHIJKL");
	pid_t pid = START("text", "--wait", LONG);

	EXPECT_TRUE(comes_to(&self->d, end));
	EXPECT_TRUE(is_running(pid));
	EXPECT_EQ(0, wait_for(pid));

	/* The same line is seen again from its start. */
	EXPECT_EQ(30, TENTHS_TO_EXIT("text", "--wait", LONG));
	EXPECT_EQ(10, TENTHS_TO_EXIT("text", "--wait", "21.5°C é"));
	EXPECT_EQ(50, TENTHS_TO_EXIT("text", "--wait", "--delay=5", LONG));
	EXPECT_EQ(0, SCDCTL("set", "scroll_step_ms=100", "scroll_pause_ms=2000"));
	EXPECT_EQ(26, TENTHS_TO_EXIT("text", "--wait", LONG));
}

TEST_F(turns, wait_does_not_hang)
{
	pid_t pid = START("text", "--wait", LONG LONG LONG);

	ASSERT_TRUE(SCD_POLL(reads(&self->d, LONG LONG LONG)));
	ASSERT_EQ(0, scd_print(&self->d, "other"));
	scd_sleep_ms(200);
	ASSERT_FALSE(is_running(pid));
	EXPECT_EQ(0, wait_for(pid));

	EXPECT_EQ(0, SCDCTL("set", "scroll_step_ms=0"));
	EXPECT_EQ(10, TENTHS_TO_EXIT("text", "--wait", LONG));
	EXPECT_TRUE(has(complaint(), "does not scroll"));
	EXPECT_EQ(0, SCDCTL("set", "scroll_step_ms=500", "brightness=0"));
	EXPECT_EQ(10, TENTHS_TO_EXIT("text", "--wait", LONG));
	EXPECT_TRUE(has(complaint(), "does not scroll"));
}

TEST_F(turns, wait_sees_a_blinking_line_to_its_end)
{
	ASSERT_EQ(0, scd_write_file(self->d.led, "trigger", "timer"));
	EXPECT_EQ(0, SCDCTL("text", "--wait", LONG));
	EXPECT_STREQ("", complaint());
	EXPECT_EQ(1, scd_get_number(&self->d, "scroll_count"));
}

TEST_F(turns, wait_gives_up_under_a_trigger_that_stays_dark)
{
	ASSERT_EQ(0, scd_write_file(self->d.led, "trigger", "timer"));
	ASSERT_EQ(0, scd_write_file(self->d.led, "delay_on", "0"));
	EXPECT_EQ(60, TENTHS_TO_EXIT("text", "--wait", LONG));
	EXPECT_TRUE(has(complaint(), "does not scroll"));
}

TEST_F(turns, clearing_ends_a_line_and_takes_no_time)
{
	const char *one = dots_of(&self->d, "one"), *two = dots_of(&self->d, "two");
	int pipe = input_from_pipe();
	pid_t pid = START("text", "--delay=1");

	ASSERT_TRUE(send_text(pipe, "one\ftwo\033[2Jone\n"));
	EXPECT_EQ(10, tenths_of(&self->d, one));
	EXPECT_EQ(10, tenths_of(&self->d, two));
	scd_sleep_ms(2000);
	EXPECT_STREQ(one, scd_dots(&self->d));
	ASSERT_TRUE(feed(pipe, "\f"));
	scd_sleep_ms(100);
	EXPECT_EQ(0, scd_state(&self->d, "lit"));
	close(pipe);
	EXPECT_EQ(0, wait_for(pid));

	ASSERT_EQ(0, scd_print(&self->d, "before"));
	EXPECT_EQ(10, TENTHS_TO_EXIT("text", "--for=1", "\fone\f\n"));
	EXPECT_TRUE(shows(&self->d, "before"));
}

TEST_F(turns, the_clock_does_not_flash_between_lines)
{
	char lines[401] = "";
	pid_t clock = START("clock"), pid;
	int flashes = 0;

	for (int i = 0; i < 200; i++)
		strcat(lines, "x\n");
	scd_sleep_ms(100);
	pid = START("text", "--delay=0.073", lines);
	scd_sleep_ms(300);
	for (int i = 0; i < 3000; i++) {
		flashes += !reads(&self->d, "x");
		scd_sleep_ms(4);
	}
	EXPECT_EQ(0, flashes);
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_EQ(0, stop(clock, SIGTERM));
}

TEST_F(turns, a_clock_that_is_stopped_twice_leaves_no_time_behind)
{
	pid_t clock = START("clock"), pid;

	scd_sleep_ms(100);
	pid = START("text", "--for=2", "ALERT");
	scd_sleep_ms(500);
	kill(clock, SIGINT);
	scd_sleep_ms(500);
	EXPECT_EQ(0, stop(clock, SIGINT));
	EXPECT_TRUE(is_running(pid));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_EQ(0, scd_state(&self->d, "lit"));
}

TEST_F(turns, delay_loses_no_line)
{
	const char *one = dots_of(&self->d, "     one"), *two = dots_of(&self->d, "     two");
	const char *last = dots_of(&self->d, "    last");
	static const char *const lines[] = {
		"scdctl text -aright --delay=1,5 -f in",
		"grep -v '^ ' in | scdctl text -aright --delay=1.5",
		"scdctl text -aright -D1.5 \"$(grep -v '^ ' in)\"",
	};

	FILE_OF("\r\none\r\n\r\n \r\n\ftwo\r\ntwo\r\nlast");
	for (size_t i = 0; i < ARRAY_SIZE(lines); i++) {
		pid_t pid = start_program("/bin/sh", WORDS("-c", lines[i]));
		__u64 start;

		EXPECT_EQ(15, tenths_of(&self->d, one));
		EXPECT_EQ(30, tenths_of(&self->d, two));
		start = scd_now_ns();
		EXPECT_EQ(0, wait_for(pid));
		EXPECT_EQ(15, (ms_since(start) + 50) / 100);
		EXPECT_STREQ(last, scd_dots(&self->d));
	}
}

TEST_F(turns, bad_input_shows_nothing)
{
	EXPECT_TRUE(REFUSES(1, "NUL bytes", "text", "--delay=1", "-f", FILE_OF("one\ntwo\0\n")));
	EXPECT_TRUE(REFUSES(2, "give a number", "text", "--for=5x", "x"));
	EXPECT_TRUE(REFUSES(2, "give a number", "text", "--delay=-1", "x"));
	EXPECT_TRUE(REFUSES(2, "either --for or --delay", "text", "--for=1", "--delay=1", "x"));
}

TEST_F(turns, an_alert_puts_back_text_a_picture_or_nothing)
{
	static const __u8 frame[35] = { 0xa5, [34] = 0x01 };
	const char *alert = dots_of(&self->d, "ALERT");
	pid_t pid = START("text", "--for=2.5", "ALERT");

	EXPECT_EQ(25, tenths_of(&self->d, alert));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_EQ(0, scd_state(&self->d, "lit"));

	ASSERT_EQ(0, scd_show(&self->d, frame));
	EXPECT_EQ(10, TENTHS_TO_EXIT("text", "--for=1", ""));
	EXPECT_EQ(0, SCDCTL("text", "--for=1", "ALERT"));
	EXPECT_STREQ(scd_picture(&self->d, frame), scd_dots(&self->d));

	ASSERT_EQ(0, scd_print(&self->d, "  é" LONG));
	EXPECT_EQ(30, TENTHS_TO_EXIT("text", "--for=1", "--wait", LONG));
	EXPECT_TRUE(reads(&self->d, "  é" LONG));
	EXPECT_TRUE(shows(&self->d, "  éABCDE"));
}

TEST_F(turns, an_interrupted_alert_puts_it_back_too)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGQUIT };

	signal(SIGQUIT, SIG_DFL);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		pid_t pid;

		ASSERT_EQ(0, scd_print(&self->d, "before"));
		pid = START("text", "--for=1000", i % 2 ? "--wait" : "-aleft", LONG);
		ASSERT_TRUE(SCD_POLL(reads(&self->d, LONG)));
		EXPECT_EQ(128 + signals[i], stop(pid, signals[i]));
		EXPECT_TRUE(shows(&self->d, "before"));
	}
}

TEST_F(turns, so_does_one_that_met_a_bus_error)
{
	ASSERT_EQ(0, scd_print(&self->d, "before"));
	ASSERT_EQ(0, scd_command(&self->d, "fail 3 once"));
	EXPECT_EQ(1, SCDCTL("text", "--for=2", "ALERT"));
	EXPECT_TRUE(shows(&self->d, "before"));
}

TEST_F(turns, what_was_written_during_an_alert_stays)
{
	pid_t pid = START("text", "--for=2", "ALERT");

	ASSERT_TRUE(SCD_POLL(reads(&self->d, "ALERT")));
	EXPECT_EQ(0, TENTHS_TO_EXIT("text", "newer"));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_TRUE(shows(&self->d, "newer"));
}

TEST_F(turns, alerts_queue_also_between_the_lines_of_a_file)
{
	const char *one = dots_of(&self->d, "one"), *two = dots_of(&self->d, "two");
	const char *alert = dots_of(&self->d, "ALERT");
	pid_t file = START("text", "--delay=2", "-f", FILE_OF("one\ntwo\n")), pid;

	ASSERT_TRUE(comes_to(&self->d, one));
	pid = START("text", "--for=3", "ALERT");
	EXPECT_EQ(20, tenths_of(&self->d, one));
	EXPECT_EQ(30, tenths_of(&self->d, alert));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_EQ(0, wait_for(file));
	EXPECT_STREQ(two, scd_dots(&self->d));
}

TEST_F(turns, each_line_of_a_pipe_is_an_alert)
{
	const char *alert = dots_of(&self->d, "door");
	int pipe = input_from_pipe();
	pid_t pid = START("text", "--for=1");

	ASSERT_TRUE(send_text(pipe, "door\n"));
	EXPECT_EQ(10, tenths_of(&self->d, alert));
	ASSERT_EQ(0, scd_print(&self->d, "between"));
	ASSERT_TRUE(send_text(pipe, "door\n"));
	EXPECT_EQ(10, tenths_of(&self->d, alert));
	EXPECT_EQ(128 + SIGTERM, stop(pid, SIGTERM));
	EXPECT_TRUE(shows(&self->d, "between"));
}

TEST_F(turns, the_clock_stands_aside_and_returns)
{
	const char *alert = dots_of(&self->d, "ALERT"), *time = dots_of(&self->d, "00:00:06");
	pid_t clock, pid;

	ASSERT_EQ(0, set_clock(0));
	clock = START("clock", "--utc");
	scd_sleep_ms(1300);
	pid = START("text", "--for=5", "ALERT");
	EXPECT_EQ(50, tenths_of(&self->d, alert));
	EXPECT_EQ(0, wait_for(pid));
	scd_sleep_ms(250);
	EXPECT_STREQ(time, scd_dots(&self->d));

	/* Stopped meanwhile, it neither clears the alert nor is left standing. */
	pid = START("text", "--for=2", "ALERT");
	ASSERT_TRUE(comes_to(&self->d, alert));
	kill(clock, SIGTERM);
	EXPECT_EQ(20, tenths_of(&self->d, alert));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_EQ(0, wait_for(clock));
	EXPECT_EQ(0, scd_state(&self->d, "lit"));
}

TEST_F(turns, pipes_stand_aside_for_a_script_and_come_back)
{
	static const char *const commands[] = { "bar", "text" };
	const char *script = dots_of(&self->d, "script"), *dots[2];
	int fd = scd_open(&self->d, O_WRONLY | O_CLOEXEC);

	dots[0] = strdup(padded(&self->d, "##\n##\n##\n##\n##\n##\n##"));
	dots[1] = dots_of(&self->d, "5");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		int pipe = input_from_pipe();
		pid_t pid = START(commands[i]);

		/* With a new value meanwhile, without one, and with the end of the input. */
		for (int round = 0; round < 3; round++) {
			ASSERT_EQ(0, flock(fd, LOCK_EX));
			ASSERT_TRUE(send_text(fd, "script\n"));
			ASSERT_TRUE(round || feed(pipe, "90\n5\n"));
			ASSERT_TRUE(round < 2 || !close(pipe));
			scd_sleep_ms(2000);
			EXPECT_STREQ(script, scd_dots(&self->d));
			ASSERT_EQ(0, flock(fd, LOCK_UN));
			EXPECT_TRUE(comes_to(&self->d, dots[i]));
		}
		EXPECT_EQ(0, wait_for(pid));
	}
}

TEST_F(turns, a_message_gets_past_frames_at_full_speed)
{
	const char *alert = dots_of(&self->d, "ALERT");
	pid_t plays[] = { start_busy_play("0"), start_busy_play("0") }, pid;

	ASSERT_TRUE(SCD_POLL(scd_state(&self->d, "lit") == 1));
	for (int i = 0; i < 2; i++) {
		pid = START("text", i ? "--delay=0.2" : "--for=0.2", "ALERT");
		EXPECT_EQ(2, tenths_of(&self->d, alert));
		EXPECT_EQ(0, wait_for(pid));
		ASSERT_EQ(0, scd_mark(&self->d));
		EXPECT_TRUE(SCD_POLL(scd_state(&self->d, "bytes")));
	}
	EXPECT_EQ(128 + SIGTERM, stop(plays[0], SIGTERM));
	EXPECT_EQ(128 + SIGTERM, stop(plays[1], SIGTERM));
}

/* The bus is slow, so that the signal comes in the middle of a write. */
TEST_F(turns, a_stopped_play_blocks_no_message)
{
	pid_t play;

	ASSERT_EQ(0, scd_command(&self->d, "slow 1000"));
	play = start_busy_play("0");
	ASSERT_TRUE(SCD_POLL(scd_state(&self->d, "lit") == 1));
	kill(play, SIGSTOP);
	EXPECT_EQ(0, SCDCTL("text", "--delay=0.1", "mine"));
	EXPECT_TRUE(shows(&self->d, "mine"));
	stop(play, SIGKILL);
}

TEST_F(turns, ctrl_z_gives_up_the_turn_until_it_is_continued)
{
	static const char *const commands[][3] = {
		{ "text", "--for=3", "01234567" }, { "text", "--delay=3", "01234567" },
		{ "test", "addresses" },
	};
	const char *digits = dots_of(&self->d, "01234567");

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		pid_t pid = START(commands[i][0], commands[i][1], commands[i][2]);

		ASSERT_TRUE(comes_to(&self->d, digits));
		ASSERT_TRUE(suspend(pid));
		EXPECT_EQ(10, TENTHS_TO_EXIT("text", "--delay=1", "mine"));
		EXPECT_TRUE(shows(&self->d, "mine"));
		kill(pid, SIGCONT);
		EXPECT_TRUE(comes_to(&self->d, digits));
		EXPECT_EQ(0, wait_for(pid));
		ASSERT_EQ(0, scd_print(&self->d, "\f"));
	}
}

TEST_F(turns, a_killed_message_is_taken_down)
{
	pid_t pid;

	ASSERT_EQ(0, scd_print(&self->d, "before"));
	pid = START("text", "--for=1000", "ALERT");
	ASSERT_TRUE(SCD_POLL(reads(&self->d, "ALERT")));
	stop(pid, SIGKILL);
	EXPECT_TRUE(shows(&self->d, "before"));
}

TEST_F(turns, more_messages_can_wait_than_there_are_layers)
{
	int fd = scd_open(&self->d, O_RDONLY | O_CLOEXEC);
	pid_t pids[SCDISPLAY_MAX_LAYERS + 1];

	ASSERT_EQ(0, flock(fd, LOCK_EX));
	for (size_t i = 0; i < ARRAY_SIZE(pids); i++)
		pids[i] = START("text", "--for=0", "x");
	scd_sleep_ms(5000);
	close(fd);
	for (size_t i = 0; i < ARRAY_SIZE(pids); i++)
		EXPECT_EQ(0, wait_for(pids[i]));
}

TEST_F(turns, a_wait_of_over_two_seconds_is_reported)
{
	static const char *const commands[][3] = {
		{ "text", "--for=0", "x" }, { "bar", "5" }, { "clock", "--once" },
		{ "test", "rows" },
	};
	int fd = scd_open(&self->d, O_RDONLY | O_CLOEXEC);

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		pid_t pid;

		ASSERT_EQ(0, flock(fd, LOCK_EX));
		pid = START(commands[i][0], commands[i][1], commands[i][2]);
		scd_sleep_ms(1900);
		EXPECT_STREQ("", complaint());
		scd_sleep_ms(1000);
		EXPECT_TRUE(has(complaint(), "waiting for the lock on /dev/scdisplay"));
		EXPECT_TRUE(is_running(pid));
		ASSERT_EQ(0, flock(fd, LOCK_UN));
		EXPECT_EQ(0, wait_for(pid));
	}
}

TEST_F(turns, a_pipe_comes_back_after_the_shortest_turn_but_not_after_a_plain_write)
{
	int fd = scd_open(&self->d, O_WRONLY | O_CLOEXEC), pipe = input_from_pipe();
	const char *value = dots_of(&self->d, "5"), *plain = dots_of(&self->d, "plain");
	pid_t pid = START("text");

	ASSERT_TRUE(send_text(pipe, "5\n") && comes_to(&self->d, value));
	ASSERT_TRUE(!flock(fd, LOCK_EX) && send_text(fd, "script\n") && !flock(fd, LOCK_UN));
	EXPECT_TRUE(comes_to(&self->d, value));
	ASSERT_TRUE(send_text(fd, "plain\n"));
	scd_sleep_ms(1000);
	close(pipe);
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_STREQ(plain, scd_dots(&self->d));
}

TEST_F(turns, a_pipe_does_not_stand_aside_for_the_lock_of_its_caller)
{
	int fd = scd_open(&self->d, O_RDONLY), pipe = input_from_pipe();
	const char *value = dots_of(&self->d, "5");
	pid_t pid;

	ASSERT_EQ(0, fcntl(fd, F_SETFD, 0) ?: flock(fd, LOCK_EX));
	pid = START("text");
	ASSERT_TRUE(send_text(pipe, "5\n") && comes_to(&self->d, value));
	scd_sleep_ms(100);
	EXPECT_EQ(0, wake_ups(pid, 1000));
	EXPECT_EQ(0, SCDCTL("text", "--delay=0", "mine"));
	close(pipe);
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_TRUE(reads(&self->d, "mine"));
}

TEST_F(turns, commands_under_the_lock_of_one_caller_do_not_fight)
{
	const struct scd *d = &self->d;
	int fd = scd_open(d, O_RDONLY);
	pid_t first, second;

	ASSERT_EQ(0, fcntl(fd, F_SETFD, 0) ?: flock(fd, LOCK_EX));
	first = START("clock", "--format=first");
	ASSERT_TRUE(SCD_POLL(reads(d, "first")));
	scd_mark(d);
	second = START("clock", "--format=second");
	scd_sleep_ms(3000);
	/* Each comes back once a second, as it does after any plain write. */
	EXPECT_GE(8, scd_state(d, "messages"));
	stop(first, SIGKILL);
	stop(second, SIGKILL);

	first = START("bar", "--expire=60", "10");
	scd_sleep_ms(1000);
	second = START("bar", "--expire=60", "100");
	scd_sleep_ms(1000);
	EXPECT_FALSE(is_running(first));
	EXPECT_EQ(40 * 7, scd_state(d, "lit"));
	stop(first, SIGKILL);
	stop(second, SIGKILL);
}

TEST_F(turns, a_stray_alarm_does_not_pass_for_a_turn)
{
	int fd = scd_open(&self->d, O_RDONLY | O_CLOEXEC);
	pid_t pid;

	ASSERT_EQ(0, flock(fd, LOCK_EX));
	pid = START("text", "--wait", "x");
	scd_sleep_ms(3000);
	EXPECT_EQ(128 + SIGALRM, stop(pid, SIGALRM));
}

TEST_F(turns, one_bar_waits_unless_its_caller_has_the_lock)
{
	int fd = scd_open(&self->d, O_RDONLY);
	pid_t pid;

	ASSERT_EQ(0, fcntl(fd, F_SETFD, FD_CLOEXEC));
	ASSERT_EQ(0, flock(fd, LOCK_EX));
	pid = START("bar", "5");
	scd_sleep_ms(2000);
	EXPECT_EQ(0, scd_state(&self->d, "lit"));

	ASSERT_EQ(0, fcntl(fd, F_SETFD, 0));
	EXPECT_EQ(0, SCDCTL("bar", "10"));
	EXPECT_EQ(0, SCDCTL("text", "--for=1", "ALERT"));
	EXPECT_EQ(4 * 7, scd_state(&self->d, "lit"));
	EXPECT_TRUE(is_running(pid));

	close(fd);
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_EQ(2 * 7, scd_state(&self->d, "lit"));

	fd = scd_open(&self->d, O_RDONLY);
	ASSERT_EQ(0, fcntl(fd, F_SETFD, 0) ?: flock(fd, LOCK_SH));
	EXPECT_TRUE(REFUSES(1, "leave out 'flock -s'", "text", "--for=1", "ALERT"));
}

TEST_F(turns, the_clock_stands_aside_for_the_test)
{
	const char *digits = dots_of(&self->d, "01234567");
	pid_t clock = START("clock"), pid = START("test", "addresses");

	EXPECT_EQ(18, tenths_of(&self->d, digits));
	EXPECT_EQ(0, wait_for(pid));
	EXPECT_EQ(0, stop(clock, SIGTERM));
}

TEST_HARNESS_MAIN
