// SPDX-License-Identifier: GPL-2.0-only
/* Bitmaps, rotation and rendering, checked dot by dot. */

#include "common.h"
#include "hw/frame.h"
#include "hw/transport.h"
#include "text/glyphs.h"
#include "text/render.h"

static bool dot(const u64 *frame, unsigned int x, unsigned int y)
{
	return frame[x / 5] >> (8 * y + 4 - x % 5) & 1;
}

static void check_geometry(struct kunit *test, unsigned int chars, unsigned int height)
{
	struct scdisplay_geometry geometry = { chars, height };
	unsigned int width = 5 * chars, stride = (width + 7) / 8;
	u64 *frame = must_alloc(test, chars * sizeof(u64));
	u64 *other = must_alloc(test, chars * sizeof(u64));
	u8 *bitmap = must_alloc(test, stride * height);

	KUNIT_ASSERT_EQ(test, scdisplay_bitmap_size(&geometry), stride * height);
	KUNIT_ASSERT_LE(test, stride * height, SCDISPLAY_MAX_BITMAP);

	for (unsigned int i = 0; i < chars; i++)
		frame[i] = random_cell(test, height);
	scdisplay_frame_pack(&geometry, frame, bitmap);
	scdisplay_frame_rotate(&geometry, frame, other);

	for (unsigned int i = 0; i < 8 * stride * height; i++) {
		unsigned int x = i % (8 * stride), y = i / (8 * stride);
		bool lit = bitmap[i / 8] & 0x80 >> i % 8;

		KUNIT_ASSERT_EQ(test, lit, x < width && dot(frame, x, y));
		if (x < width)
			KUNIT_ASSERT_EQ(test, lit, dot(other, width - 1 - x, height - 1 - y));
		else
			bitmap[i / 8] |= 0x80 >> i % 8;
	}

	scdisplay_frame_unpack(&geometry, bitmap, other);
	KUNIT_ASSERT_MEMEQ(test, other, frame, chars * sizeof(u64));
}

static void every_geometry_packs_and_rotates(struct kunit *test)
{
	for (unsigned int f = 0; f < FAMILIES; f++) {
		for (unsigned int modules = 1; modules <= SCDISPLAY_MAX_MODULES; modules++)
			check_geometry(test, modules * families[f]->chars, families[f]->height);
	}
}

static void the_widest_cascade_fits_a_frame(struct kunit *test)
{
	for (unsigned int f = 0; f < FAMILIES; f++)
		KUNIT_EXPECT_LE(test, SCDISPLAY_MAX_MODULES * families[f]->chars,
				SCDISPLAY_MAX_CHARS);
}

static void scrolled_text_is_a_window_on_its_loop(struct kunit *test)
{
	struct scdisplay_glyphs *glyphs = must_alloc(test, sizeof(*glyphs));
	const struct scdisplay_geometry geometry = { .chars = 4, .height = 7 };
	u64 loop[6 + 3] = {}, frame[4];
	u32 text[6];

	for (unsigned int i = 0; i < 6; i++) {
		text[i] = 'z' - i;
		loop[i] = random_cell(test, 7);
		KUNIT_ASSERT_EQ(test, scdisplay_glyphs_set(glyphs, text[i], loop[i]), 0);
	}

	for (unsigned int offset = 0; offset < 54; offset++) {
		scdisplay_render(&geometry, glyphs, text, 6, offset, frame);
		for (unsigned int i = 0; i < 20 * 7; i++) {
			/* Both the cells and the characters have a sixth column, without dots. */
			unsigned int x = i % 20, y = i / 20, column = (offset + x + x / 5) % 54;

			KUNIT_ASSERT_EQ(test, dot(frame, x, y),
					column % 6 < 5 && dot(loop, column - column / 6, y));
		}
		for (unsigned int i = 0; i < 4; i++)
			KUNIT_ASSERT_EQ(test, frame[i] & ~0x1f1f1f1f1f1f1fULL, 0);
	}
}

static void missing_glyphs_fall_back(struct kunit *test)
{
	static const u32 text[] = { 'D', 0x010e /* D with caron */, 0x1f984 };
	static const u64 wanted[] = { 0x1e1111111e, 0x1e1111111e, 0x1f1111111f, 0 };
	const struct scdisplay_geometry geometry = { .chars = 4, .height = 5 };
	u64 frame[4];

	scdisplay_render(&geometry, NULL, text, ARRAY_SIZE(text), 0, frame);
	KUNIT_EXPECT_MEMEQ(test, frame, wanted, sizeof(wanted));
}

static struct kunit_case cases[] = {
	KUNIT_CASE(every_geometry_packs_and_rotates),
	KUNIT_CASE(the_widest_cascade_fits_a_frame),
	KUNIT_CASE(scrolled_text_is_a_window_on_its_loop),
	KUNIT_CASE(missing_glyphs_fall_back),
	{ }
};

static struct kunit_suite frame_suite = {
	.name = "scdisplay-frame",
	.init = seed_case,
	.test_cases = cases,
};

kunit_test_suite(frame_suite);
