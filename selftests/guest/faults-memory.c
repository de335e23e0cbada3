// SPDX-License-Identifier: GPL-2.0-only
/* rig: debug */
/*
 * Each allocation and each copy from or to user space fails in turn: those of the driver, and
 * those of the helpers it calls. KASAN and kmemleak judge the error paths.
 */
#include "scd.h"
#include "layers.h"
#include "stress.h"

static int fail_nth_file;

static int set_number(const char *dir, const char *name, unsigned long number)
{
	char text[32];

	snprintf(text, sizeof(text), "%lu", number);
	return scd_write_file(dir, name, text);
}

/* Lets an allocator fail where the driver's code is among its last DEPTH callers. */
static int aim_at_driver(const char *allocator)
{
	const char *line = strstr(scd_read_text("/proc", "modules"), "scdisplay ");
	unsigned long size, start;

	if (!line || sscanf(line, "%*s %lu %*s %*s %*s %lx", &size, &start) != 2)
		return -ENOENT;
	return set_number(allocator, "require-start", start) ?:
	       set_number(allocator, "require-end", start + size) ?:
	       set_number(allocator, "stacktrace-depth", stress_setting("DEPTH", 9)) ?:
	       set_number(allocator, "ignore-gfp-wait", 0) ?:
	       set_number(allocator, "verbose", 0);
}

static int prepare_injection(void)
{
	fail_nth_file = scd_open_in("/proc/thread-self", "fail-nth", O_RDWR);
	if (fail_nth_file < 0)
		return fail_nth_file;
	return aim_at_driver("/sys/kernel/debug/failslab") ?:
	       aim_at_driver("/sys/kernel/debug/fail_page_alloc") ?:
	       set_number("/sys/kernel/debug/fail_usercopy", "verbose", 0);
}

static void fail_nth(int n)
{
	char text[16];

	if (pwrite(fail_nth_file, text, sprintf(text, "%d", n), 0) < 0)
		abort();
}

/* Ends the injection, and tells whether the fault happened. */
static bool fault_happened(void)
{
	char left[16] = "";

	/* The fault may fall on these two calls instead. */
	if (pread(fail_nth_file, left, sizeof(left) - 1, 0) < 0 || !strcmp(left, "0\n"))
		return left[0];
	if (pwrite(fail_nth_file, "0", 1, 0) < 0)
		fail_nth(0);
	return false;
}

SCD_FIXTURE_UNBOUND(probe);
SCD_ON(probe, full_spi);
SCD_ON(probe, scd558x_gpio);

TEST_F_TIMEOUT(probe, each_allocation_fails, STRESS_TIMEOUT)
{
	int fd = scd_open_in(self->d.driver, "bind", O_WRONLY);
	struct scd *d = &self->d;
	int n = 0, refusals = 0;
	bool injected;

	ASSERT_EQ(0, prepare_injection());
	do {
		long ret;

		fail_nth(++n);
		ret = stress_result(write(fd, d->id, strlen(d->id)));
		injected = fault_happened();

		/* The kernel does without some things, such as a file in debugfs. */
		if (ret < 0) {
			EXPECT_TRUE(injected);
			refusals++;
		} else {
			ASSERT_EQ(0, scd_locate(d));
			EXPECT_STREQ("scdisplay", d->name);
			EXPECT_EQ(0, scd_set(d, "message", "1"));
			EXPECT_GT(scd_state(d, "lit"), 0);
			ASSERT_EQ(0, scd_unbind(d));
		}
		EXPECT_STREQ("", stress_leftover(d));
		ASSERT_TRUE(__test_passed(_metadata)) {
			TH_LOG("allocation %d, result %ld", n, ret);
		}
	} while (injected);

	ksft_print_msg("%d faults, of which %d failed probe\n", n - 1, refusals);
	EXPECT_GE(refusals, 10);
	close(fd);
}

SCD_FIXTURE(call);
SCD_ON(call, scd558x_spi);

static long open_device(const struct scd *d, int fd)
{
	int another = scd_open(d, O_RDWR);

	return another < 0 ? another : close(another);
}

static long read_text(const struct scd *d, int fd)
{
	char text[16];

	return stress_result(read(fd, text, sizeof(text)));
}

static long write_text(const struct scd *d, int fd)
{
	return stress_result(write(fd, "New\n", 4));
}

static long store_message(const struct scd *d, int fd)
{
	return scd_set(d, "message", "New");
}

static long set_glyph(const struct scd *d, int fd)
{
	struct scdisplay_glyph glyph = { .codepoint = 'O', .rows = { 0x15 } };

	return stress_result(ioctl(fd, SCDISPLAY_IOC_SET_GLYPH, &glyph));
}

static long take_layer(const struct scd *d, int fd)
{
	return layer_set(fd, 1, 3, 0);
}

static long (*const calls[])(const struct scd *d, int fd) = {
	open_device, read_text, write_text, store_message, set_glyph, take_layer,
};

TEST_F_TIMEOUT(call, that_fails_changes_nothing, STRESS_TIMEOUT)
{
	struct scd *d = &self->d;

	ASSERT_EQ(0, prepare_injection());
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	for (size_t i = 0; i < ARRAY_SIZE(calls); i++) {
		int n = 0, refusals = 0;
		bool injected;

		do {
			int fd = scd_open(d, O_RDWR);
			long ret;

			ASSERT_EQ(0, ioctl(fd, SCDISPLAY_IOC_RESET_GLYPHS));
			ASSERT_EQ(0, scd_print(d, "Old\n"));
			scd_mark(d);
			fail_nth(++n);
			ret = calls[i](d, fd);
			injected = fault_happened();
			if (ret < 0) {
				refusals++;
				EXPECT_TRUE(injected && (ret == -ENOMEM || ret == -EFAULT));
				EXPECT_STREQ("Old", scd_get(d, "message"));
				EXPECT_EQ(0, scd_state(d, "bytes"));
				EXPECT_LE(0, calls[i](d, fd));
			}
			close(fd);
			ASSERT_TRUE(__test_passed(_metadata)) {
				TH_LOG("call %zu, fault %d, result %ld", i, n, ret);
			}
		} while (injected);
		EXPECT_GT(refusals, 0);
	}
}

TEST_HARNESS_MAIN
