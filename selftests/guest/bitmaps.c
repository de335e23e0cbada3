// SPDX-License-Identifier: GPL-2.0-only
/* Raw mode, the framebuffer attribute, and the geometry that describes both. */
#include "scd.h"
#include "patterns.h"

static int set_mode(int fd, __u32 mode)
{
	return ioctl(fd, SCDISPLAY_IOC_SET_MODE, &mode) ? -errno : 0;
}

static int put(int fd, const void *bytes, size_t size)
{
	return write(fd, bytes, size) < 0 ? -errno : 0;
}

static int poke(const struct scd *d, const void *bytes, size_t size, off_t offset)
{
	int fd = scd_open_in(d->attrs, "framebuffer", O_WRONLY);

	lseek(fd, offset, SEEK_SET);
	return scd_write_and_close(fd, bytes, size);
}

static const struct geometry {
	const char *node;
	struct scdisplay_info info;
} geometries[] = {
	{ "scd5510x_spi", { "scd55100", 1, 10, 50, 5, 7 } },
	{ "scd558x_gpio", { "scd5583a", 1, 8, 40, 5, 5 } },
	{ "scf574x_spi", { "scf5740", 1, 4, 20, 7, 3 } },
	{ "sce578x_gpio", { "sce5784", 1, 8, 40, 7, 5 } },
	{ "sda5708_spi", { "sda5708", 1, 8, 40, 7, 5 } },
	{ "scdv554x_gpio", { "scdv5542", 1, 4, 20, 5, 3 } },
	{ "scdq554x_spi", { "scdq5543", 1, 4, 20, 5, 3 } },
	{ "cascade2_gpio", { "scd5583a", 2, 16, 80, 5, 10 } },
	{ "cascade3_scf574x", { "scf5740", 3, 12, 60, 7, 8 } },
	{ "cascade16_spi", { "sce5784", 16, 128, 640, 7, 80 } },
};

TEST(get_info_and_the_attributes_give_the_geometry)
{
	for (size_t i = 0; i < ARRAY_SIZE(geometries); i++) {
		const struct scdisplay_info *expected = &geometries[i].info;
		struct scdisplay_info info;
		char size[16];
		struct scd d;
		int fd;

		ASSERT_EQ(0, scd_bind(&d, geometries[i].node));
		memset(&info, 0xff, sizeof(info));
		fd = scd_open(&d, O_RDONLY);
		EXPECT_EQ(0, ioctl(fd, SCDISPLAY_IOC_GET_INFO, &info));
		close(fd);
		EXPECT_EQ(0, memcmp(expected, &info, sizeof(info))) {
			TH_LOG("%s: %.16s, %u modules, %u characters, %ux%u, stride %u", d.node,
			       info.model, info.modules, info.chars, info.width, info.height,
			       info.stride);
		}

		snprintf(size, sizeof(size), "%u,%u", expected->width, expected->height);
		EXPECT_STREQ(size, scd_get(&d, "virtual_size"));
		EXPECT_EQ(expected->stride, scd_get_number(&d, "stride"));
		EXPECT_EQ(expected->chars, scd_get_number(&d, "num_chars"));
		EXPECT_EQ(1, scd_get_number(&d, "bits_per_pixel"));
		EXPECT_STREQ("", scd_finish(&d));
	}
}

SCD_FIXTURE(frames);
SCD_ON_ALL(frames);
SCD_ON(frames, cascade3_scf574x);

TEST_F(frames, raw_writes_show_and_read_back)
{
	__u8 frame[SCD_MAX_FRAME], seen[SCD_MAX_FRAME + 1];
	const struct scd *d = &self->d;
	int fd = scd_open_raw(d);

	for (int seed = 1; seed <= 2; seed++) {
		scd_speckle(d, frame, seed);
		ASSERT_EQ(d->frame_size, write(fd, frame, d->frame_size));
		EXPECT_SHOWS(d, frame);
		ASSERT_EQ(d->frame_size, read(fd, seen, sizeof(seen)));
		EXPECT_EQ(0, memcmp(frame, seen, d->frame_size));
	}
	close(fd);
	EXPECT_SHOWS(d, frame);
}

SCD_FIXTURE(partial);
SCD_ON(partial, scd5510x_gpio);
SCD_ON(partial, scd558x_spi);
SCD_ON(partial, sce578x_spi);
SCD_ON(partial, cascade3_scf574x);

TEST_F(partial, framebuffer_writes_may_be_partial_and_padding_reads_0)
{
	__u8 frame[SCD_MAX_FRAME], seen[SCD_MAX_FRAME + 1], solid[SCD_MAX_FRAME];
	const struct scd *d = &self->d;

	scd_speckle(d, frame, 1);
	ASSERT_EQ(0, poke(d, frame, d->frame_size, 0));
	EXPECT_SHOWS(d, frame);

	/* The last row, with its padding bits set. */
	memset(solid, 0xff, sizeof(solid));
	ASSERT_EQ(0, poke(d, solid, d->stride, d->frame_size - d->stride));
	for (int x = 0; x < d->width; x++)
		scd_frame_light(d, frame, x, d->height - 1);
	/* One byte, which straddles characters. */
	frame[d->stride + 1] ^= 0xff;
	ASSERT_EQ(0, poke(d, &frame[d->stride + 1], 1, d->stride + 1));

	EXPECT_SHOWS(d, frame);
	ASSERT_EQ(d->frame_size, scd_read_file(d->attrs, "framebuffer", seen, sizeof(seen)));
	EXPECT_EQ(0, memcmp(frame, seen, d->frame_size));
}

SCD_FIXTURE(raster);
SCD_ON(raster, scf574x_spi);

/* Literals, so that a mistake shared by the driver and the tests' helpers would show. */
TEST_F(raster, is_that_of_a_binary_pbm)
{
	static const __u8 frame[] = {
		0x80, 0x00, 0x1f,
		0x4c, 0x00, 0x00,
		0x01, 0x80, 0x00,
		0x00, 0x01, 0x80,
		0x00, 0x00, 0x00,
		0x00, 0x00, 0x00,
		0xe0, 0x00, 0x20,
	};

	ASSERT_EQ(0, scd_show(&self->d, frame));
	EXPECT_STREQ("#..................#\n"
		     ".#..##..............\n"
		     ".......##...........\n"
		     "...............##...\n"
		     "....................\n"
		     "....................\n"
		     "###...............#.\n", scd_dots(&self->d));
}

SCD_FIXTURE(rules);
SCD_ON(rules, scd5510x_spi);

TEST_F(rules, a_wrong_size_is_refused_and_changes_nothing)
{
	__u8 frame[SCD_MAX_FRAME] = {}, solid[8192];
	const struct scd *d = &self->d;
	int fd = scd_open_raw(d), size = d->frame_size;

	memset(solid, 0xff, sizeof(solid));
	scd_put_d(d, frame, 0);
	ASSERT_EQ(0, scd_print(d, "D\n"));
	ASSERT_EQ(0, scd_mark(d));

	EXPECT_EQ(-EINVAL, put(fd, solid, 1));
	EXPECT_EQ(-EINVAL, put(fd, solid, size - 1));
	EXPECT_EQ(-EINVAL, put(fd, solid, size + 1));
	EXPECT_EQ(-EINVAL, put(fd, solid, 2 * size));
	EXPECT_EQ(-EINVAL, poke(d, solid, size + 1, 0));
	EXPECT_EQ(-EINVAL, poke(d, solid, sizeof(solid), 0));
	EXPECT_EQ(-EINVAL, poke(d, solid, 2, size - 1));
	EXPECT_EQ(-EINVAL, poke(d, solid, 1, size));
	EXPECT_EQ(-EINVAL, poke(d, solid, 1, 1 << 30));
	EXPECT_EQ(-EINVAL, read(fd, solid, size - 1) < 0 ? -errno : 0);

	EXPECT_EQ(0, scd_state(d, "bytes"));
	EXPECT_STREQ(scd_picture(d, frame), scd_framebuffer(d));
	EXPECT_STREQ("D", scd_get(d, "message"));
}

TEST_F(rules, the_mode_belongs_to_one_open_file)
{
	__u8 frame[SCD_MAX_FRAME], text[SCD_MAX_FRAME] = {};
	const struct scd *d = &self->d;
	int other = scd_open(d, O_WRONLY), fd = scd_open_raw(d);

	scd_speckle(d, frame, 1);
	scd_put_d(d, text, 0);
	EXPECT_EQ(0, put(other, "D\n", 2));
	EXPECT_SHOWS(d, text);

	EXPECT_EQ(-EINVAL, set_mode(fd, 2));
	EXPECT_EQ(-EINVAL, set_mode(fd, -1));
	EXPECT_EQ(0, put(fd, frame, d->frame_size));
	EXPECT_SHOWS(d, frame);

	EXPECT_EQ(0, set_mode(fd, SCDISPLAY_MODE_TEXT));
	EXPECT_EQ(0, put(fd, "D\n", 2));
	EXPECT_SHOWS(d, text);

	EXPECT_EQ(-ENOTTY, ioctl(fd, _IO(SCDISPLAY_IOC_MAGIC, 99)) ? -errno : 0);
}

TEST_F(rules, text_reads_back_as_dots_and_can_be_drawn_on)
{
	__u8 frame[SCD_MAX_FRAME] = {}, seen[SCD_MAX_FRAME];
	const struct scd *d = &self->d;
	int fd = scd_open(d, O_RDONLY);
	int attribute = scd_open_in(d->attrs, "framebuffer", O_RDONLY);

	scd_put_d(d, frame, 0);
	ASSERT_EQ(0, scd_print(d, "D\n"));
	ASSERT_EQ(0, set_mode(fd, SCDISPLAY_MODE_RAW));
	ASSERT_EQ(d->frame_size, read(fd, seen, d->frame_size));
	EXPECT_EQ(0, memcmp(frame, seen, d->frame_size));

	ASSERT_EQ(1, pread(attribute, seen, 1, d->stride));
	EXPECT_EQ(0x88, seen[0]);
	EXPECT_EQ(0, pread(attribute, seen, 1, d->frame_size));
	close(attribute);

	frame[2] = 0xa5;
	ASSERT_EQ(0, poke(d, &frame[2], 1, 2));
	EXPECT_SHOWS(d, frame);
	EXPECT_STREQ("", scd_get(d, "message"));
}

TEST_F(rules, a_frame_stops_scrolling_and_empties_the_text)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	for (int raw = 0; raw <= 1; raw++) {
		ASSERT_EQ(0, scd_print(d, "Longer than any one module\n"));
		scd_sleep_ms(1200);
		scd_speckle(d, frame, raw);
		ASSERT_EQ(0, raw ? scd_show(d, frame) : poke(d, frame, d->frame_size, 0));
		scd_sleep_ms(2000);
		EXPECT_SHOWS(d, frame);
		EXPECT_STREQ("\n", scd_read_text("/dev", d->name));
		EXPECT_STREQ("\n", scd_read_text(d->attrs, "message"));
	}

	/* The text is empty already, and yet this must clear. */
	ASSERT_EQ(0, scd_print(d, "\n"));
	EXPECT_EQ(0, scd_state(d, "stored"));
}

TEST_HARNESS_MAIN
