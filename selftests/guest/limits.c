// SPDX-License-Identifier: GPL-2.0-only
/* Huge and endless input costs little memory and keeps nobody waiting. */
#include "scd.h"
#include "stress.h"

#include <sys/resource.h>

#define MEGABYTE	(1024 * 1024)
#define FILES		1000

/*
 * Guest time counts instructions: one is a nanosecond. The debug kernel pads each allocation and
 * keeps freed ones, but its bounds still fail a driver that keeps a copy of a megabyte.
 */
#define ON_DEBUG	(!strcmp(getenv("KERNEL") ?: "", "debug"))
#define MAX_WAIT_NS	(5 * 1000 * 1000)
#define MAX_GROWTH_KIB	(ON_DEBUG ? 768 : 256)
#define MAX_FILE_KIB	(ON_DEBUG ? 48 : 24)

SCD_FIXTURE(limits);
SCD_ON(limits, scd558x_spi);

/* The debug kernel's two CPUs take turns on one clock, so a wait there says nothing of a lock. */
static void expect_within(struct __test_metadata *_metadata, __u64 ns, __u64 most_ns)
{
	if (ON_DEBUG)
		return;
	EXPECT_LE(ns, most_ns);
}

static long kernel_kib(void)
{
	const char *info = scd_read_text("/proc", "meminfo");

	return atol(strchr(strstr(info, "SUnreclaim:"), ' ')) +
	       atol(strchr(strstr(info, "VmallocUsed:"), ' '));
}

/* @megabytes of @pattern over and over, which take up only one. */
static const char *endless(const char *pattern, size_t megabytes)
{
	char *all = mmap(NULL, megabytes * MEGABYTE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = memfd_create("pattern", 0);
	size_t done = strlen(pattern);

	if (all == MAP_FAILED || MEGABYTE % done || ftruncate(fd, MEGABYTE))
		abort();
	for (size_t i = 0; i < megabytes; i++)
		if (mmap(all + i * MEGABYTE, MEGABYTE, PROT_READ | PROT_WRITE,
			 MAP_SHARED | MAP_FIXED | MAP_POPULATE, fd, 0) == MAP_FAILED)
			abort();
	close(fd);
	for (memcpy(all, pattern, done); done < MEGABYTE; done *= 2)
		memcpy(all + done, all, done);
	return all;
}

/* A real-time thread that needs the display's lock every few milliseconds. */
static struct {
	atomic_bool stop;
	__u64 longest_wait_ns;
	long first_kib, most_kib;
	int looks;
} watch;

static int watcher(const struct scd *d)
{
	const struct sched_param priority = { .sched_priority = 1 };
	int ret = -pthread_setschedparam(pthread_self(), SCHED_FIFO, &priority);
	int fd = scd_open_raw(d);
	__u8 frame[SCD_MAX_FRAME];

	watch.first_kib = kernel_kib();
	while (!ret && !watch.stop) {
		__u64 due = scd_now_ns() + 2 * 1000 * 1000, wait;
		long kib;

		scd_sleep_ms(2);
		if (read(fd, frame, d->frame_size) != d->frame_size)
			ret = -errno;
		wait = scd_now_ns() - due;
		if (wait > watch.longest_wait_ns)
			watch.longest_wait_ns = wait;
		kib = watch.looks++ % 4 ? 0 : kernel_kib();
		if (kib > watch.most_kib)
			watch.most_kib = kib;
	}
	close(fd);
	return ret;
}

static struct stress_job *start_watching(const struct scd *d)
{
	struct stress_job *job = stress_start(watcher, d);

	scd_sleep_ms(10);
	return job;
}

static void expect_no_burden(struct __test_metadata *_metadata, struct stress_job *job)
{
	scd_sleep_ms(10);
	watch.stop = true;
	EXPECT_EQ(0, stress_join(job));
	ksft_print_msg("%d looks: longest wait %llu us, kernel memory grew by %ld KiB\n",
		       watch.looks, watch.longest_wait_ns / 1000, watch.most_kib - watch.first_kib);
	expect_within(_metadata, watch.longest_wait_ns, MAX_WAIT_NS);
	EXPECT_LE(watch.most_kib - watch.first_kib, MAX_GROWTH_KIB);
}

TEST_F_TIMEOUT(limits, huge_write_shows_its_last_line, STRESS_TIMEOUT)
{
	long size = stress_count("MEGABYTES", 100, 1) * MEGABYTE;
	const char *lines = endless(STRESS_LONG_LINE ", and some more text\nEnd\n",
				    size / MEGABYTE);
	struct scd *d = &self->d;
	struct stress_job *job = start_watching(d);

	scd_mark(d);
	EXPECT_EQ(0, scd_write_and_close(scd_open(d, O_WRONLY), lines, size));
	EXPECT_GT(scd_state(d, "lit"), 0);
	EXPECT_STREQ("End", scd_get(d, "message"));
	expect_no_burden(_metadata, job);
}

TEST_F(limits, huge_write_can_be_killed)
{
	const char *lines = endless("Endless\n", 100);
	struct scd *d = &self->d;
	__u64 start;
	pid_t child;

	child = fork();
	if (!child)
		_exit(scd_write_and_close(scd_open(d, O_WRONLY), lines, 100 * MEGABYTE));
	scd_sleep_ms(10);
	start = scd_now_ns();
	EXPECT_TRUE(stress_kill(child));
	expect_within(_metadata, scd_now_ns() - start, 10 * MAX_WAIT_NS);
}

TEST_F(limits, huge_line_or_frame_is_refused_at_once)
{
	const char *line = endless("x", 100);
	struct scd *d = &self->d;
	__u64 start = scd_now_ns();

	scd_mark(d);
	EXPECT_EQ(-EMSGSIZE, scd_write_and_close(scd_open(d, O_WRONLY), line, 100 * MEGABYTE));
	EXPECT_EQ(-EINVAL, scd_write_and_close(scd_open_raw(d), line, 100 * MEGABYTE));
	expect_within(_metadata, scd_now_ns() - start, MAX_WAIT_NS);
	EXPECT_EQ(0, scd_state(d, "bytes"));
}

TEST_F(limits, endless_line_stops_at_the_limit)
{
	const char *line = endless("x", 1);
	struct scd *d = &self->d;
	struct stress_job *job = start_watching(d);
	int fd = scd_open(d, O_WRONLY);

	for (int sent = 0; sent < 100 * SCDISPLAY_MAX_LINE; sent += 100)
		ASSERT_EQ(sent < SCDISPLAY_MAX_LINE ? 100 : -EMSGSIZE,
			  stress_result(write(fd, line, 100)));
	EXPECT_EQ(SCDISPLAY_MAX_LINE, strlen(scd_get(d, "message")));
	EXPECT_EQ(5, write(fd, "\nNext", 5));
	EXPECT_STREQ("Next", scd_get(d, "message"));
	expect_no_burden(_metadata, job);
	close(fd);
}

TEST_F_TIMEOUT(limits, endless_input_that_takes_no_cell, STRESS_TIMEOUT)
{
	static const struct { const char *start, *middle, *end; } inputs[] = {
		{ "A\033[", "1;", "mB" },		/* colours */
		{ "A\033]0;", "t", "\aB" },		/* a title */
		{ "A", "\u200b\u0338\u200b", "B" },	/* zero-width and combining characters */
	};
	long size = stress_count("SEQUENCE_KIB", 256, 64) * 1024;
	struct scd *d = &self->d;

	for (size_t i = 0; i < ARRAY_SIZE(inputs); i++) {
		const char *middle = endless(inputs[i].middle, size / MEGABYTE + 1);
		int fd = scd_open(d, O_WRONLY);
		struct stress_job *job;

		memset(&watch, 0, sizeof(watch));
		job = start_watching(d);
		EXPECT_LT(0, dprintf(fd, "%s", inputs[i].start));
		EXPECT_EQ(size, write(fd, middle, size));
		EXPECT_LT(0, dprintf(fd, "%s", inputs[i].end));
		EXPECT_STREQ("AB", scd_get(d, "message"));
		expect_no_burden(_metadata, job);
		close(fd);
	}
}

TEST_F_TIMEOUT(limits, thousand_open_files_each_keep_their_line, STRESS_TIMEOUT)
{
	const struct rlimit room = { 2 * FILES, 2 * FILES };
	struct scd *d = &self->d;
	long before = kernel_kib(), growth;
	char text[16], wanted[16];
	int fds[FILES];

	ASSERT_EQ(0, setrlimit(RLIMIT_NOFILE, &room));
	for (int i = 0; i < FILES; i++) {
		fds[i] = scd_open(d, O_RDWR);
		ASSERT_EQ(3, write(fds[i], text, sprintf(text, "%03d", i)));
		ASSERT_EQ(4, read(fds[i], text, sizeof(text)));
	}
	growth = kernel_kib() - before;
	ksft_print_msg("kernel memory grew by %ld KiB\n", growth);
	EXPECT_LE(growth, FILES * MAX_FILE_KIB);

	for (int i = 0; i < FILES; i++) {
		if (i % 111 == 0) {
			EXPECT_EQ(1, write(fds[i], "!", 1));
			sprintf(wanted, "%03d!", i);
			EXPECT_STREQ(wanted, scd_get(d, "message"));
		}
		close(fds[i]);
	}
}

TEST_HARNESS_MAIN
