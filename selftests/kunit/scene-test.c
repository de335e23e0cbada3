// SPDX-License-Identifier: GPL-2.0-only
/* What makes a scene render its text, and what does not. */

#include "common.h"
#include "scene.h"
#include "text/stream.h"

#define LETTER_D	0x1e1111111eULL
#define SMUDGE		0x15ULL

static u64 first_cell_at(struct scdisplay_scene *scene, unsigned int ms)
{
	return scdisplay_scene_draw(scene, true, 0, AT(ms)).cells[0];
}

/* A line of Ds that scrolls every 100 ms, with a smudge in its frame that rendering wipes out. */
static struct scdisplay_scene *smudged(struct kunit *test)
{
	static const u32 settings[SCDISPLAY_SETTINGS] = {
		[SCDISPLAY_BRIGHTNESS] = 3,
		[SCDISPLAY_STEP_MS] = 100,
	};
	static const struct scdisplay_config config = {
		.family = &scdisplay_scd558x,
		.modules = 1,
		.max_lit_dots = 128,
	};
	static const u32 text[] = { [0 ... 11] = 'D' };
	struct scdisplay_scene *scene = must_alloc(test, sizeof(*scene));

	scdisplay_scene_init(scene, &config, settings);
	scdisplay_scene_set_text(scene, &scene->base, text, ARRAY_SIZE(text),
				 &(struct scdisplay_change){}, AT(0));
	KUNIT_ASSERT_EQ(test, first_cell_at(scene, 0), LETTER_D);
	scene->base.frame[0] = SMUDGE;

	return scene;
}

static void a_brightness_change_renders_nothing(struct kunit *test)
{
	static const u8 words[] = { 0xff, 0xf6, 0xf5, 0xf4, 0xf3, 0xf2, 0xf1, 0xf0 };
	struct scdisplay_scene *scene = smudged(test);

	for (unsigned int level = 0; level < ARRAY_SIZE(words); level++) {
		struct scdisplay_state state;

		scdisplay_scene_set(scene, SCDISPLAY_BRIGHTNESS, level);
		state = scdisplay_scene_draw(scene, true, 0, AT(level));
		KUNIT_EXPECT_EQ(test, state.control, words[level]);
		KUNIT_EXPECT_EQ(test, state.cells[0], SMUDGE);
	}
}

static void a_step_renders(struct kunit *test)
{
	struct scdisplay_scene *scene = smudged(test);

	KUNIT_EXPECT_EQ(test, first_cell_at(scene, 99), SMUDGE);
	KUNIT_EXPECT_EQ(test, first_cell_at(scene, 100), LETTER_D);
}

static void a_change_of_glyphs_renders(struct kunit *test)
{
	const struct scdisplay_glyph glyph = { .codepoint = 'D', .rows = { 0x04 } };
	struct scdisplay_scene *scene = smudged(test);

	KUNIT_ASSERT_EQ(test, scdisplay_scene_set_glyph(scene, &glyph), 0);
	KUNIT_EXPECT_EQ(test, first_cell_at(scene, 1), 0x04);
	scdisplay_scene_reset_glyphs(scene);
	KUNIT_EXPECT_EQ(test, first_cell_at(scene, 2), LETTER_D);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(a_brightness_change_renders_nothing),
	KUNIT_CASE(a_step_renders),
	KUNIT_CASE(a_change_of_glyphs_renders),
	{ }
};

static struct kunit_suite scene_suite = {
	.name = "scdisplay-scene",
	.init = seed_case,
	.test_cases = cases,
};

kunit_test_suite(scene_suite);
