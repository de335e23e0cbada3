// SPDX-License-Identifier: GPL-2.0-only
/* All that users have asked for, and the dots and brightness that it comes to at a given time. */

#include <linux/compiler.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "hw/family.h"
#include "scene.h"
#include "text/glyphs.h"
#include "text/render.h"
#include "text/unicode.h"

#define SCDISPLAY_LAMP_TEST_MS	3000

void scdisplay_scene_init(struct scdisplay_scene *scene, const struct scdisplay_config *config,
			  const u32 settings[SCDISPLAY_SETTINGS])
{
	scene->config = *config;
	scene->geometry.chars = config->modules * config->family->chars;
	scene->geometry.height = config->family->height;
	scene->marquee.width = scene->geometry.chars;
	for (unsigned int i = 0; i < SCDISPLAY_SETTINGS; i++)
		scdisplay_scene_set(scene, i, settings[i]);
}

void scdisplay_scene_set(struct scdisplay_scene *scene, enum scdisplay_setting setting, u32 value)
{
	/* Settings are read without a lock. */
	WRITE_ONCE(scene->settings[setting], value);
	scdisplay_marquee_set_pace(&scene->marquee, (struct scdisplay_pace){
		.step_ms = scene->settings[SCDISPLAY_STEP_MS],
		.pause_ms = scene->settings[SCDISPLAY_PAUSE_MS],
		/* A column that leaves a stacked character has nowhere to go. */
		.by_dot = scene->settings[SCDISPLAY_BY_DOT] && !scene->config.family->stacked,
	});
}

/* Asking again does not make a lamp test longer. */
void scdisplay_scene_set_lamp_test(struct scdisplay_scene *scene, bool on, ktime_t now)
{
	if (!on)
		scene->lamp_test_end = 0;
	else if (!scene->lamp_test_end)
		scene->lamp_test_end = ktime_add_ms(now, SCDISPLAY_LAMP_TEST_MS);
}

void scdisplay_scene_set_text(struct scdisplay_scene *scene, const u32 *chars, unsigned int len,
			      const struct scdisplay_change *change, ktime_t now)
{
	scdisplay_marquee_set(&scene->marquee, chars, len, change, now);
	scene->is_bitmap = false;
	scene->is_rendered = false;
}

void scdisplay_scene_clear(struct scdisplay_scene *scene)
{
	scdisplay_marquee_clear(&scene->marquee);
	scene->is_bitmap = false;
	scene->is_rendered = false;
}

/* Replaces part or all of the frame. The bytes must lie within its bitmap. */
void scdisplay_scene_set_bitmap(struct scdisplay_scene *scene, const u8 *bytes, size_t offset,
				size_t count)
{
	u8 bitmap[SCDISPLAY_MAX_BITMAP];

	if (count < scdisplay_bitmap_size(&scene->geometry))
		scdisplay_frame_pack(&scene->geometry, scene->frame, bitmap);
	memcpy(bitmap + offset, bytes, count);
	scdisplay_frame_unpack(&scene->geometry, bitmap, scene->frame);
	scdisplay_marquee_clear(&scene->marquee);
	scene->is_bitmap = true;
	scene->is_rendered = false;
}

static u64 scdisplay_glyph_cell(const struct scdisplay_glyph *glyph)
{
	u64 cell = 0;

	for (unsigned int row = 0; row < SCDISPLAY_MAX_HEIGHT; row++)
		cell |= scdisplay_row_cell(glyph->rows[row], row);

	return cell;
}

bool scdisplay_scene_takes_glyph(const struct scdisplay_scene *scene,
				 const struct scdisplay_glyph *glyph)
{
	u64 dots = scdisplay_cell_fill(SCDISPLAY_ROW_MASK, scene->geometry.height);

	return scdisplay_takes_cell(glyph->codepoint) && !(scdisplay_glyph_cell(glyph) & ~dots) &&
	       !memchr_inv(glyph->reserved, 0, sizeof(glyph->reserved));
}

/* For a glyph that the scene takes. */
int scdisplay_scene_set_glyph(struct scdisplay_scene *scene, const struct scdisplay_glyph *glyph)
{
	if (!scene->glyphs)
		scene->glyphs = kvzalloc(sizeof(*scene->glyphs), GFP_KERNEL);
	if (!scene->glyphs)
		return -ENOMEM;

	scene->is_rendered = false;

	return scdisplay_glyphs_set(scene->glyphs, glyph->codepoint, scdisplay_glyph_cell(glyph));
}

/* Frees all that a scene has allocated. */
void scdisplay_scene_reset_glyphs(struct scdisplay_scene *scene)
{
	kvfree(scene->glyphs);
	scene->glyphs = NULL;
	scene->is_rendered = false;
}

/* Brings the frame up to @now. Returns whether it has been replaced since the last call. */
static bool scdisplay_scene_render(struct scdisplay_scene *scene, bool scroll, ktime_t now)
{
	struct scdisplay_marquee *marquee = &scene->marquee;
	unsigned int offset = marquee->place.offset;

	scdisplay_marquee_scroll(marquee, scroll, now);
	if (scene->is_rendered && offset == marquee->place.offset)
		return false;

	if (!scene->is_bitmap)
		scdisplay_render(&scene->geometry, scene->glyphs, marquee->chars,
				 marquee->place.line.len, marquee->place.offset, scene->frame);
	scene->is_rendered = true;

	return true;
}

/*
 * Brings the scene up to @now, and returns what the modules should hold. @flags
 * go into the control word. Unless @awake, the display is dark and stands still.
 */
struct scdisplay_state scdisplay_scene_draw(struct scdisplay_scene *scene, bool awake, u8 flags,
					    ktime_t now)
{
	const struct scdisplay_config *config = &scene->config;
	const struct scdisplay_family *family = config->family;
	unsigned int level = scene->settings[SCDISPLAY_BRIGHTNESS];
	const u64 *frame = scene->frame;
	bool changed;

	changed = scdisplay_scene_render(scene, awake && level, now);
	scdisplay_limit_note(&scene->limit, scdisplay_allowed_level(config, frame), level, changed,
			     now);
	level = awake ? min(level, scdisplay_limit_level(&scene->limit, now)) : 0;

	if (scene->settings[SCDISPLAY_LOW_CURRENT])
		flags |= family->low_current;
	if (scene->settings[SCDISPLAY_ROTATED]) {
		scdisplay_frame_rotate(&scene->geometry, frame, scene->scratch);
		frame = scene->scratch;
	}

	if (!awake || !ktime_before(now, scene->lamp_test_end))
		scene->lamp_test_end = 0;
	if (scene->lamp_test_end) {
		/* The part's own test has a fixed duty, too high for a lowered limit. */
		if (family->lamp_test && config->max_lit_dots >= family->max_lit_dots)
			return (struct scdisplay_state){ frame, family->lamp_test };

		memset64(scene->scratch, scdisplay_cell_fill(SCDISPLAY_ROW_MASK, family->height),
			 scene->geometry.chars);
		frame = scene->scratch;
		level = scdisplay_allowed_level(config, frame);
	}

	return (struct scdisplay_state){ frame, scdisplay_control_word(family, level, flags) };
}

/* When the scene next changes by itself, or KTIME_MAX. */
ktime_t scdisplay_scene_due(const struct scdisplay_scene *scene, ktime_t now)
{
	return min3(scdisplay_marquee_due(&scene->marquee),
		    scdisplay_limit_due(&scene->limit, scene->settings[SCDISPLAY_BRIGHTNESS], now),
		    scene->lamp_test_end ?: KTIME_MAX);
}
