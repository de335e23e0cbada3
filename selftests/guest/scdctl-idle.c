// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl sleeps while it has nothing to show, and a sleeping clock misses no change.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "scdctl.h"

SCDCTL_FIXTURE(idle);
SCD_ON(idle, sce578x_spi);

TEST_F_TIMEOUT(idle, a_quiet_pipe_wakes_nobody, 1000)
{
	static const char *const commands[][2] = {
		{ "text" }, { "text", "--wait" }, { "text", "--expire=500" }, { "bar" }, { "play" },
		{ "alert", "--for=1" }, { "alert", "--for=0" },
	};
	/* For bar a value, for play a frame, and for the others a line that scrolls. */
	const char *line = "00000000005\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n";

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		int pipe = input_from_pipe();
		pid_t pid = START(commands[i][0], commands[i][1]);

		ASSERT_TRUE(feed(pipe, line));
		scd_sleep_ms(5000);
		EXPECT_EQ(0, wake_ups(pid, 20000)) {
			TH_LOG("command %zu", i);
		}
		EXPECT_TRUE(is_running(pid));
		stop(pid, SIGTERM);
	}
}

TEST_F_TIMEOUT(idle, a_clock_wakes_when_its_text_changes, 1000)
{
	static const struct {
		const char *format, *text;
		int wake_ups;
	} cases[] = {
		{ "%T", "00:01:30", 180 }, { "%H:%M", "00:01", 3 }, { "%a %d", "Wed 02", 1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		pid_t pid;

		ASSERT_EQ(0, set_clock(-92));
		pid = START("clock", "--utc", "--format", cases[i].format);
		scd_sleep_ms(2500);
		EXPECT_EQ(cases[i].wake_ups, wake_ups(pid, 180000));
		EXPECT_STREQ(cases[i].text, scd_get(&self->d, "message"));
		EXPECT_EQ(0, stop(pid, SIGTERM));
	}
}

/* A zone file in the format of RFC 8536, version 1, with one offset from UTC. */
static int set_zone(int hours)
{
	__u8 file[54] = { 'T', 'Z', 'i', 'f', [39] = 1, [43] = 4, [50] = 'A', 'B', 'C' };
	char path[32];

	file[46] = hours * 3600 >> 8;
	file[47] = hours * 3600 & 0xff;
	snprintf(path, sizeof(path), SCRATCH "/zone%d", hours);
	put_bytes(path, file, sizeof(file));
	return symlink(path, "/etc/new") ?: rename("/etc/new", "/etc/localtime");
}

static bool soon_shows(const struct scd *d, const char *dots)
{
	scd_sleep_ms(1100);
	return has(scd_dots(d), dots);
}

TEST_F(idle, a_sleeping_clock_follows_the_time_and_the_zone_and_returns_after_a_write)
{
	const struct scd *d = &self->d;
	const char *one = dots_of(d, "01:00"), *three = dots_of(d, "03:00");
	const char *six = dots_of(d, "06:00");
	pid_t pid;

	ASSERT_EQ(0, set_clock(7200));
	pid = START("clock", "--format=%H:%M");
	ASSERT_TRUE(SCD_POLL(reads(d, "02:00")));
	ASSERT_EQ(0, set_clock(3600));
	EXPECT_TRUE(soon_shows(d, one));
	EXPECT_EQ(0, set_zone(2));
	EXPECT_TRUE(soon_shows(d, three));
	EXPECT_EQ(0, set_zone(5));
	EXPECT_TRUE(soon_shows(d, six));
	EXPECT_EQ(0, scd_print(d, "other"));
	EXPECT_TRUE(soon_shows(d, six));
	EXPECT_EQ(0, unlink("/etc/localtime"));
	EXPECT_TRUE(soon_shows(d, one));
	EXPECT_EQ(0, stop(pid, SIGTERM));
}

TEST_HARNESS_MAIN
