// SPDX-License-Identifier: GPL-2.0-only
/* Users' own glyphs. */

#include "scd.h"
#include "text.h"

#define PRIVATE	0xe000

/* No symmetry, so that a flip or a shift shows. */
static const struct glyph stairs = { { 0x10, 0x18, 0x1c, 0x02, 0x05, 0x09, 0x13 } };
static const struct glyph corner = { { 0x1e, 0x10, 0x10, 0x00, 0x01, 0x03, 0x07 } };

static int request(const struct scd *d, int flags, unsigned long command, const void *argument)
{
	int fd = scd_open(d, flags);
	int ret = ioctl(fd, command, argument) ? -errno : 0;

	close(fd);
	return ret;
}

static int reset_glyphs(const struct scd *d)
{
	return request(d, O_WRONLY, SCDISPLAY_IOC_RESET_GLYPHS, NULL);
}

/* Whether character @n of the display is @shape now. */
static bool cell_is(const struct scd *d, int n, const struct glyph *shape)
{
	__u8 frame[SCD_MAX_FRAME];

	scd_frame(d, frame);
	for (int y = 0; y < d->height; y++)
		if (scd_frame_row(d, frame, n, y) != shape->rows[y])
			return false;
	return true;
}

SCD_FIXTURE(everywhere);
SCD_ON_ALL(everywhere);

TEST_F(everywhere, text_on_show_is_redrawn)
{
	struct scd *d = &self->d;

	ASSERT_EQ(0, scd_print(d, "D1D"));
	EXPECT_EQ(0, text_set_glyph(d, 'D', &stairs));
	EXPECT_TRUE(cell_is(d, 0, &stairs));
	EXPECT_FALSE(cell_is(d, 1, &stairs));
	EXPECT_TRUE(cell_is(d, 2, &stairs));
	EXPECT_STREQ("D1D\n", text_read(d));

	EXPECT_EQ(0, text_set_glyph(d, 'D', &corner));
	EXPECT_TRUE(cell_is(d, 0, &corner));

	EXPECT_EQ(0, reset_glyphs(d));
	EXPECT_TRUE(text_shows(d, L"D1D"));
}

SCD_FIXTURE(glyphs);
SCD_ON(glyphs, scd558x_spi);
SCD_ON(glyphs, sce578x_spi);

TEST_F(glyphs, any_printable_character)
{
	static const wchar_t text[] = L"\u00a0 ~漢\ue000\U0001f600\U0010fffd";
	struct scd *d = &self->d;

	ASSERT_EQ(0, scd_print(d, text_utf8(text, -1)));
	for (int i = 0; text[i]; i++) {
		EXPECT_FALSE(cell_is(d, i, &stairs));
		EXPECT_EQ(0, text_set_glyph(d, text[i], &stairs));
		EXPECT_TRUE(cell_is(d, i, &stairs));
	}

	/* Cells past the end of the text are empty, not spaces. */
	EXPECT_TRUE(cell_is(d, wcslen(text), &(struct glyph){}));
}

TEST_F(glyphs, look_alikes_and_the_box_follow)
{
	struct scd *d = &self->d;

	ASSERT_EQ(0, scd_print(d, "ṠS\u0307漢"));
	EXPECT_EQ(0, text_set_glyph(d, 'S', &stairs));
	EXPECT_TRUE(cell_is(d, 0, &stairs));
	EXPECT_EQ(0, text_set_glyph(d, L'Ṡ', &corner));
	EXPECT_TRUE(cell_is(d, 0, &corner));
	EXPECT_TRUE(cell_is(d, 1, &corner));
	EXPECT_EQ(0, text_set_glyph(d, TEXT_BOX, &stairs));
	EXPECT_TRUE(cell_is(d, 2, &stairs));
}

TEST_F(glyphs, a_frame_is_left_alone)
{
	__u8 frame[SCD_MAX_FRAME] = {};
	struct scd *d = &self->d;

	scd_frame_put(d, frame, 0, corner.rows);
	ASSERT_EQ(0, scd_print(d, "D"));
	ASSERT_EQ(0, scd_show(d, frame));
	EXPECT_EQ(0, text_set_glyph(d, 'D', &stairs));
	EXPECT_STREQ(scd_picture(d, frame), scd_dots(d));
	EXPECT_EQ(0, reset_glyphs(d));
	EXPECT_STREQ(scd_picture(d, frame), scd_dots(d));
}

/* A shape that spells @number. */
static struct glyph numbered(int number)
{
	return (struct glyph){ { number & 31, number >> 5 & 31, number >> 10, 0, 1 } };
}

TEST_F(glyphs, room_for_2048)
{
	struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);
	struct glyph shape;

	/* In scattered order: an odd factor visits every number once. */
	for (int i = 0; i < 2048; i++) {
		int number = i * 1237 % 2048;
		struct scdisplay_glyph glyph;

		shape = numbered(number);
		glyph = text_make_glyph(d, PRIVATE + number, &shape);
		ASSERT_EQ(0, ioctl(fd, SCDISPLAY_IOC_SET_GLYPH, &glyph));
	}
	close(fd);

	ASSERT_EQ(0, scd_print(d, "D"));
	EXPECT_EQ(-ENOSPC, text_set_glyph(d, 'D', &stairs));
	EXPECT_TRUE(text_shows(d, L"D"));

	for (int number = 0; number < 2048; number += 89) {
		shape = numbered(number);
		ASSERT_EQ(0, scd_print(d, text_utf8(&(wchar_t){ PRIVATE + number }, 1)));
		EXPECT_TRUE(cell_is(d, 0, &shape));
	}

	/* Replacing needs no room, and a reset frees all of it. */
	EXPECT_EQ(0, text_set_glyph(d, PRIVATE + 2047, &stairs));
	EXPECT_TRUE(cell_is(d, 0, &stairs));
	EXPECT_EQ(0, reset_glyphs(d));
	EXPECT_FALSE(cell_is(d, 0, &stairs));
	EXPECT_EQ(0, text_set_glyph(d, 'D', &stairs));
}

TEST_F(glyphs, bad_requests_change_nothing)
{
	static const __u32 no_cell[] = {
		0, '\t', '\n', 0x1f, 0x7f, 0x80, 0x9f, 0xad, 0x301, 0x200b, 0xd800, 0xdfff, 0xfeff,
		0x110000, 0x80000044, 0xffffffff,
	};
	struct scd *d = &self->d;
	const struct scdisplay_glyph good = text_make_glyph(d, 'D', &stairs);
	struct scdisplay_glyph bad;

	ASSERT_EQ(0, scd_print(d, "D"));
	ASSERT_EQ(0, text_set_glyph(d, 'D', &corner));
	scd_mark(d);

	for (size_t i = 0; i < ARRAY_SIZE(no_cell); i++) {
		EXPECT_EQ(-EINVAL, text_set_glyph(d, no_cell[i], &stairs)) {
			TH_LOG("U+%04X", no_cell[i]);
		}
	}
	for (int y = 0; y < SCDISPLAY_MAX_HEIGHT; y++) {
		bad = good;
		bad.rows[y] |= y < d->height ? 0x20 << y % 3 : 0x01;
		EXPECT_EQ(-EINVAL, request(d, O_WRONLY, SCDISPLAY_IOC_SET_GLYPH, &bad));
	}
	for (size_t i = 0; i < sizeof(bad.reserved); i++) {
		bad = good;
		bad.reserved[i] = 1;
		EXPECT_EQ(-EINVAL, request(d, O_WRONLY, SCDISPLAY_IOC_SET_GLYPH, &bad));
	}
	EXPECT_EQ(-EFAULT, request(d, O_WRONLY, SCDISPLAY_IOC_SET_GLYPH, NULL));
	EXPECT_EQ(-EBADF, request(d, O_RDONLY, SCDISPLAY_IOC_SET_GLYPH, &good));
	EXPECT_EQ(-EBADF, request(d, O_RDONLY, SCDISPLAY_IOC_RESET_GLYPHS, NULL));
	EXPECT_EQ(0, scd_state(d, "bytes"));

	ASSERT_EQ(0, scd_print(d, " D"));
	EXPECT_TRUE(cell_is(d, 1, &corner));
}

TEST_F(glyphs, belong_to_one_display_until_unbind)
{
	struct scd *d = &self->d;
	struct scd other;

	ASSERT_EQ(0, scd_bind(&other, d->height == 5 ? "scd558x_gpio" : "sce578x_gpio"));
	EXPECT_EQ(0, text_set_glyph(d, 'D', &stairs));
	EXPECT_EQ(0, scd_print(&other, "D"));
	EXPECT_TRUE(text_shows(&other, L"D"));
	EXPECT_EQ(0, reset_glyphs(&other));
	EXPECT_STREQ("", scd_finish(&other));
	EXPECT_EQ(0, scd_print(d, "D"));
	EXPECT_TRUE(cell_is(d, 0, &stairs));

	ASSERT_EQ(0, scd_unbind(d));
	ASSERT_EQ(0, scd_probe(d));
	EXPECT_EQ(0, scd_print(d, "D"));
	EXPECT_TRUE(text_shows(d, L"D"));
}

TEST_HARNESS_MAIN
