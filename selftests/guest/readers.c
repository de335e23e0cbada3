// SPDX-License-Identifier: GPL-2.0-only
/*
 * A reader changes nothing, and learns nothing of the kernel's memory. The debug kernel fills
 * its stack with a pattern, so a byte that the driver never set is not zero there.
 */
#include "scd.h"
#include "layers.h"
#include "stress.h"

#define CANARY	0x5a

SCD_FIXTURE(reader);
SCD_ON(reader, scd5510x_spi);	/* 50 dots across: six bits of padding in each row */

static bool untouched(const __u8 *bytes, size_t count)
{
	while (count && bytes[count - 1] == CANARY)
		count--;
	return !count;
}

TEST_F(reader, info_has_no_stray_byte)
{
	const struct scdisplay_info wanted = { "scd55100", 1, 10, 50, 5, 7 };
	int fd = scd_open(&self->d, O_RDONLY);
	__u8 got[2 * sizeof(wanted)];

	memset(got, CANARY, sizeof(got));
	ASSERT_EQ(0, ioctl(fd, SCDISPLAY_IOC_GET_INFO, got));
	EXPECT_EQ(0, memcmp(&wanted, got, sizeof(wanted)));
	EXPECT_TRUE(untouched(got + sizeof(wanted), sizeof(wanted)));
	close(fd);
}

TEST_F(reader, frame_has_no_stray_bit)
{
	__u8 ones[SCD_MAX_FRAME], wanted[SCD_MAX_FRAME], got[4096];
	struct scd *d = &self->d;
	int fds[] = { scd_open_raw(d), scd_open_in(d->attrs, "framebuffer", O_RDONLY) };

	memset(ones, 0xff, sizeof(ones));
	ASSERT_EQ(0, scd_show(d, ones));
	stress_frame(d, wanted, 1, 100);
	for (size_t i = 0; i < ARRAY_SIZE(fds); i++) {
		memset(got, CANARY, sizeof(got));
		ASSERT_EQ(d->frame_size, read(fds[i], got, sizeof(got)));
		EXPECT_EQ(0, memcmp(wanted, got, d->frame_size));
		EXPECT_TRUE(untouched(got + d->frame_size, sizeof(got) - d->frame_size));
		close(fds[i]);
	}
}

TEST_F(reader, text_has_no_tail_of_an_earlier_one)
{
	struct scd *d = &self->d;
	int fd = scd_open(d, O_RDONLY);
	__u8 got[4096];

	ASSERT_EQ(0, scd_print(d, STRESS_LONG_LINE));
	ASSERT_LT(8, read(fd, got, sizeof(got)));
	ASSERT_EQ(0, scd_print(d, "Hi"));
	memset(got, CANARY, sizeof(got));
	ASSERT_EQ(0, lseek(fd, 0, SEEK_SET));
	ASSERT_EQ(3, read(fd, got, sizeof(got)));
	EXPECT_EQ(0, memcmp("Hi\n", got, 3));

	for (off_t offset = 3; offset < 1L << 40; offset *= 3)
		EXPECT_GE(0, pread(fd, got + 3, 64, offset));
	EXPECT_TRUE(untouched(got + 3, sizeof(got) - 3));
	close(fd);
}

TEST_F(reader, changes_nothing)
{
	/* Linux's access mode 3 allows ioctls alone. */
	static const int accesses[] = { O_RDONLY, O_RDONLY | O_TRUNC, O_ACCMODE };
	struct scdisplay_glyph glyph = { .codepoint = 'A', .rows = { 0x15 } };
	struct scd *d = &self->d;
	int writer = scd_open(d, O_WRONLY);
	__u32 mode = SCDISPLAY_MODE_RAW;

	ASSERT_EQ(0, ioctl(writer, SCDISPLAY_IOC_SET_GLYPH, &glyph));
	ASSERT_EQ(1, write(writer, "A", 1));
	glyph.rows[0] = 0x1f;
	scd_mark(d);

	for (size_t i = 0; i < ARRAY_SIZE(accesses); i++) {
		int fd = scd_open(d, accesses[i]);

		EXPECT_EQ(-EBADF, stress_result(write(fd, "\f", 1)));
		EXPECT_EQ(-EBADF, stress_result(ioctl(fd, SCDISPLAY_IOC_SET_GLYPH, &glyph)));
		EXPECT_EQ(-EBADF, stress_result(ioctl(fd, SCDISPLAY_IOC_RESET_GLYPHS)));
		EXPECT_EQ(-EBADF, layer_set(fd, 0, 0, 0));
		EXPECT_EQ(0, ioctl(fd, SCDISPLAY_IOC_SET_MODE, &mode));
		EXPECT_EQ(0, close(fd));
	}
	EXPECT_EQ(0, scd_state(d, "bytes"));

	/* The writer still has its mode, its line and its glyph. */
	EXPECT_EQ(1, write(writer, "A", 1));
	EXPECT_STREQ("AA", scd_get(d, "message"));
	EXPECT_EQ(6, scd_state(d, "lit"));
	close(writer);
}

TEST_HARNESS_MAIN
