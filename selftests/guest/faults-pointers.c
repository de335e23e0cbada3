// SPDX-License-Identifier: GPL-2.0-only
/* A bad pointer gets EFAULT and changes nothing. */
#include "scd.h"
#include "stress.h"

SCD_FIXTURE(pointer);
SCD_ON(pointer, scd558x_spi);

/* The end of @size good bytes, after which nothing is mapped. */
static char *cliff(size_t size)
{
	char *start = mmap(NULL, 2 * size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			   -1, 0);

	if (start == MAP_FAILED || mprotect(start + size, size, PROT_NONE))
		abort();
	return memset(start, '\n', size) + size;
}

TEST_F(pointer, unmapped_kernel_or_cut_short)
{
	void *bad[] = { NULL, (void *)-4096L, cliff(65536), cliff(65536) - 2 };
	struct scd *d = &self->d;
	int text = scd_open(d, O_RDWR), raw = scd_open_raw(d);

	ASSERT_EQ(0, scd_print(d, "Intact\n"));
	scd_mark(d);
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		EXPECT_EQ(-EFAULT, stress_result(write(text, bad[i], 8)));
		EXPECT_EQ(-EFAULT, stress_result(write(raw, bad[i], d->frame_size)));
		EXPECT_EQ(-EFAULT, stress_result(ioctl(text, SCDISPLAY_IOC_SET_MODE, bad[i])));
		EXPECT_EQ(-EFAULT, stress_result(ioctl(text, SCDISPLAY_IOC_SET_GLYPH, bad[i])));
		EXPECT_EQ(-EFAULT, stress_result(ioctl(text, SCDISPLAY_IOC_GET_INFO, bad[i])));
		EXPECT_EQ(-EFAULT, stress_result(ioctl(text, SCDISPLAY_IOC_SET_LAYER, bad[i])));
		EXPECT_EQ(-EFAULT, stress_result(ioctl(text, SCDISPLAY_IOC_GET_STATUS, bad[i])));
		EXPECT_EQ(-EFAULT, stress_result(ioctl(text, SCDISPLAY_IOC_SET_YIELD, bad[i])));
		EXPECT_EQ(-EFAULT, stress_result(read(raw, bad[i], d->frame_size)));
	}
	/* As from any file, a read of text that is cut short may return the part that fitted. */
	EXPECT_EQ(-EFAULT, stress_result(read(text, bad[0], 8)));
	EXPECT_EQ(-EFAULT, stress_result(read(text, bad[2], 8)));
	close(raw);
	close(text);

	EXPECT_EQ(0, scd_state(d, "bytes"));
	EXPECT_STREQ("Intact", scd_get(d, "message"));
}

TEST_F(pointer, fault_late_in_a_long_write_leaves_the_stream_as_it_was)
{
	char *start = cliff(65536) - 65536;
	struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);

	memcpy(start, "\nLost", 5);
	ASSERT_EQ(2, write(fd, "In", 2));
	EXPECT_EQ(-EFAULT, stress_result(write(fd, start, 65536 + 1)));
	EXPECT_STREQ("In", scd_get(d, "message"));
	EXPECT_EQ(4, write(fd, "tact", 4));
	EXPECT_STREQ("Intact", scd_get(d, "message"));
	close(fd);
}

TEST_HARNESS_MAIN
