/* SPDX-License-Identifier: GPL-2.0-only */
/* Small files in sysfs and debugfs, and waiting. Failures are negative errnos. */
#ifndef SELFTESTS_FILES_H
#define SELFTESTS_FILES_H

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>
#include <linux/types.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#endif

#define SCD_POLL_MS	20000

/*
 * Passes @holds on, and prints it if it is false. Helpers cannot use EXPECT_TRUE(),
 * because only one file of a program may include kselftest_harness.h.
 */
#define SCD_CHECK(holds)	scd_check(holds, #holds, __func__)

bool scd_check(bool holds, const char *text, const char *function);
int scd_open_in(const char *dir, const char *name, int flags);

/* Makes one write() and closes @fd, which may be a negative errno. Returns 0 if all went. */
int scd_write_and_close(int fd, const void *data, size_t size);

int scd_write_file(const char *dir, const char *name, const char *text);

/* Reads up to @size bytes, and returns how many. */
int scd_read_file(const char *dir, const char *name, void *buf, size_t size);

/* Strings that the library returns last until this thread has asked for four more. */
#define SCD_STRING_SIZE	8192

char *scd_string(void);

/* A file's text. An error comes back as "<its description>", which equals nothing expected. */
char *scd_read_text(const char *dir, const char *name);

/* The same without its last newline. */
char *scd_read_line(const char *dir, const char *name);

/* CLOCK_MONOTONIC, which is also the clock of the model's log. */
__u64 scd_now_ns(void);

void scd_sleep_ms(unsigned int ms);
void scd_sleep_until(__u64 start_ns, int ms);

/* Waits until @condition holds, and is false if it never does: ASSERT_TRUE(SCD_POLL(...)). */
#define SCD_POLL(condition) ({							\
	unsigned int waited_ = 0, step_;					\
	bool holds_;								\
										\
	while (!(holds_ = (condition)) && waited_ < SCD_POLL_MS) {		\
		step_ = waited_ < 50 ? 1 : 10;					\
		scd_sleep_ms(step_);						\
		waited_ += step_;						\
	}									\
	holds_;									\
})

#endif
