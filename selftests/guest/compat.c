// SPDX-License-Identifier: GPL-2.0-only
/* rig: arm32 */
/* The ioctls from a 32-bit program, on the 64-bit kernel. */
#include "scd.h"
#include "layers.h"

#include <assert.h>

static_assert(sizeof(void *) == 4, "this test must be built as a 32-bit program");

SCD_FIXTURE(compat);
SCD_ON(compat, cascade2_spi);

TEST_F(compat, get_info)
{
	const struct scdisplay_info wanted = { "scd5583a", 2, 16, 80, 5, 10 };
	int fd = scd_open(&self->d, O_RDONLY);
	struct scdisplay_info info;

	memset(&info, 0xff, sizeof(info));
	EXPECT_EQ(0, ioctl(fd, SCDISPLAY_IOC_GET_INFO, &info));
	EXPECT_EQ(0, memcmp(&wanted, &info, sizeof(info)));
	close(fd);
}

TEST_F(compat, set_mode)
{
	const __u8 frame[50] = { 0xa5, [49] = 0x3c };

	EXPECT_EQ(0, scd_show(&self->d, frame));
	EXPECT_STREQ(scd_picture(&self->d, frame), scd_dots(&self->d));
}

TEST_F(compat, set_and_reset_glyphs)
{
	const struct scdisplay_glyph glyph = { ' ', { 0x10, 0x08, 0x04, 0x02, 0x01 } };
	struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);
	__u8 frame[50];

	scd_pack(d, "#\n.#\n..#\n...#\n....#\n", frame);
	EXPECT_EQ(1, write(fd, " ", 1));
	EXPECT_EQ(0, ioctl(fd, SCDISPLAY_IOC_SET_GLYPH, &glyph));
	EXPECT_STREQ(scd_picture(d, frame), scd_dots(d));
	EXPECT_EQ(0, ioctl(fd, SCDISPLAY_IOC_RESET_GLYPHS));
	EXPECT_EQ(0, scd_state(d, "lit"));
	close(fd);
}

TEST_F(compat, layer_status_and_yield)
{
	struct scd *d = &self->d;
	int plain = scd_open(d, O_WRONLY), fd = layer_open(d, 1, 2, "█");

	EXPECT_EQ(0x4020d504, SCDISPLAY_IOC_SET_LAYER);
	EXPECT_EQ(0, file_set_yield(plain, 1));
	EXPECT_EQ(6, write(plain, "██", 6));
	EXPECT_EQ(25, scd_state(d, "lit"));
	EXPECT_EQ(130, scd_duty(d));
	EXPECT_EQ(ON_SHOW | SEEN, file_status(fd));
	EXPECT_EQ(COVERED, file_status(plain));
	close(fd);
	EXPECT_EQ(POLLPRI, file_events(plain, POLLPRI, 0));
	EXPECT_EQ(50, scd_state(d, "lit"));
	close(plain);
}

TEST_HARNESS_MAIN
