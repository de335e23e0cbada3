// SPDX-License-Identifier: GPL-2.0-only
/* Files that yield to the holder of the exclusive flock(). */
#include "scd.h"
#include "layers.h"
#include "scdctl.h"
#include "stress.h"
#include "text.h"

#include <sys/file.h>

#define LOCK_FLAGS	(LOCKED | PREEMPTED)

SCDCTL_FIXTURE(yield);
SCD_ON(yield, sce578x_spi);

static int open_yielding(const struct scd *d)
{
	int fd = scd_open(d, O_WRONLY);

	return file_set_yield(fd, 1) ?: fd;
}

TEST_F(yield, writes_are_refused_only_under_the_exclusive_lock_of_another)
{
	const struct scd *d = &self->d;
	int fd = open_yielding(d), raw = scd_open_raw(d), holder = scd_open(d, O_RDONLY);
	const __u8 frame[SCD_MAX_FRAME] = { 0xff };

	EXPECT_EQ(-EINVAL, file_set_yield(raw, 2));
	ASSERT_EQ(0, file_set_yield(raw, 1) ?: flock(holder, LOCK_SH));
	EXPECT_EQ(0, text_write(fd, "a"));

	ASSERT_EQ(0, flock(holder, LOCK_EX));
	scd_mark(d);
	EXPECT_EQ(-EAGAIN, text_write(fd, "lost"));
	EXPECT_EQ(-EAGAIN, stress_result(write(raw, frame, d->frame_size)));
	EXPECT_EQ(0, scd_state(d, "bytes"));
	EXPECT_EQ(0, file_events(fd, POLLOUT, 0));

	/* Neither a try for the lock nor an unlock by another file ends the hold. */
	EXPECT_EQ(-EWOULDBLOCK, stress_result(flock(raw, LOCK_EX | LOCK_NB)));
	EXPECT_EQ(0, flock(raw, LOCK_UN));
	close(raw);
	EXPECT_EQ(LOCKED, file_status(fd) & LOCK_FLAGS);

	ASSERT_EQ(0, flock(holder, LOCK_SH));
	EXPECT_EQ(0, text_write(fd, "b"));
	close(holder);
	ASSERT_EQ(0, flock(fd, LOCK_EX));
	EXPECT_EQ(0, text_write(fd, "c"));
	EXPECT_EQ(0, file_status(fd) & LOCK_FLAGS);
	EXPECT_TRUE(shows(d, "abc"));
	close(fd);
}

/* Holds the lock for 100 ms, writes by another file, as a script does, and closes it. */
static int run_script(const struct scd *d)
{
	int fd = scd_open(d, O_RDONLY), ret = stress_result(flock(fd, LOCK_EX));

	scd_sleep_ms(100);
	ret = ret ?: scd_print(d, "script");
	scd_sleep_ms(100);
	close(fd);
	return ret;
}

TEST_F(yield, poll_tells_when_to_write_again)
{
	const struct scd *d = &self->d;
	int fd = open_yielding(d);
	struct stress_job *job;
	__u64 start;

	ASSERT_EQ(0, text_write(fd, "value\n") ?: scd_print(d, "no lock"));
	EXPECT_EQ(POLLOUT, file_events(fd, POLLOUT | POLLWRBAND, 0));

	start = scd_now_ns();
	job = stress_start(run_script, d);
	EXPECT_EQ(POLLWRBAND, file_events(fd, POLLWRBAND, 10000));
	EXPECT_EQ(REPLACED | LOCKED | PREEMPTED, file_status(fd));
	EXPECT_EQ(POLLOUT, file_events(fd, POLLOUT, 10000));
	EXPECT_LT(scd_now_ns() - start, 5000000000);
	EXPECT_EQ(0, stress_join(job));

	EXPECT_EQ(REPLACED | PREEMPTED, file_status(fd));
	EXPECT_EQ(0, text_write(fd, "value\n"));
	EXPECT_EQ(0, file_events(fd, POLLWRBAND, 0));
	EXPECT_TRUE(shows(d, "value"));
	close(fd);
}

TEST_F(yield, writes_go_on_below_a_holder_that_has_a_layer)
{
	const struct scd *d = &self->d;
	const char *message = dots_of(d, "message");
	int fd = open_yielding(d), holder = scd_open(d, O_WRONLY);

	ASSERT_EQ(0, flock(holder, LOCK_EX));
	ASSERT_EQ(0, layer_set(holder, 0, LED_LEVEL, SCDISPLAY_LAYER_UNTIL_WRITE));
	ASSERT_EQ(0, text_write(holder, "message"));
	EXPECT_EQ(0, text_write(fd, "be"));
	ASSERT_EQ(0, flock(holder, LOCK_UN) ?: flock(holder, LOCK_EX));
	EXPECT_EQ(0, text_write(fd, "low"));
	EXPECT_STREQ(message, scd_dots(d));
	EXPECT_EQ(-EWOULDBLOCK, stress_result(flock(fd, LOCK_SH | LOCK_NB)));

	close(holder);
	EXPECT_TRUE(shows(d, "below"));
	close(fd);
}

TEST_HARNESS_MAIN
