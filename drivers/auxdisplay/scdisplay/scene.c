// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stores what users have written to a display, and computes from it the dots and the
 * brightness for a given time. It does no I/O; the caller holds the display's lock.
 */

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
	memcpy(scene->settings, settings, sizeof(scene->settings));
	scene->content_changed = true;
}

static struct scdisplay_scroll_params scdisplay_scroll_params(const struct scdisplay_scene *scene)
{
	return (struct scdisplay_scroll_params){
		.width = scene->geometry.chars,
		.step_ms = scene->settings[SCDISPLAY_STEP_MS],
		.pause_ms = scene->settings[SCDISPLAY_PAUSE_MS],
		/* Stacked characters are one above the other, so columns cannot pass between. */
		.by_dot = scene->settings[SCDISPLAY_BY_DOT] && !scene->config.family->stacked,
	};
}

void scdisplay_scene_set(struct scdisplay_scene *scene, enum scdisplay_setting setting, u32 value)
{
	struct scdisplay_scroll_params old = scdisplay_scroll_params(scene), new;

	/* scdisplay_setting() reads this without the lock. */
	WRITE_ONCE(scene->settings[setting], value);

	new = scdisplay_scroll_params(scene);
	if (new.step_ms != old.step_ms || new.pause_ms != old.pause_ms || new.by_dot != old.by_dot)
		scdisplay_marquee_restart_step(&scene->marquee);
}

/* Starts or ends the lamp test. Starting one that runs already does not extend it. */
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
	struct scdisplay_scroll_params params = scdisplay_scroll_params(scene);

	scdisplay_marquee_set(&scene->marquee, &params, chars, len, change, now);
	scene->is_bitmap = false;
	scene->content_changed = true;
}

void scdisplay_scene_clear(struct scdisplay_scene *scene)
{
	scdisplay_marquee_clear(&scene->marquee);
	scene->is_bitmap = false;
	scene->content_changed = true;
}

/* Overwrites part or all of the frame. The caller checks @offset and @count. */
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
	scene->content_changed = true;
}

static u64 scdisplay_glyph_cell(const struct scdisplay_glyph *glyph)
{
	u64 cell = 0;

	for (unsigned int row = 0; row < SCDISPLAY_MAX_HEIGHT; row++)
		cell |= scdisplay_row_cell(glyph->rows[row], row);

	return cell;
}

/* Whether @glyph is for a printable character, and has dots only where the part has them. */
bool scdisplay_scene_glyph_is_valid(const struct scdisplay_scene *scene,
				    const struct scdisplay_glyph *glyph)
{
	u64 dots = scdisplay_cell_fill(SCDISPLAY_ROW_MASK, scene->geometry.height);

	return scdisplay_takes_cell(glyph->codepoint) && !(scdisplay_glyph_cell(glyph) & ~dots) &&
	       !memchr_inv(glyph->reserved, 0, sizeof(glyph->reserved));
}

/* Adds or replaces a glyph, which must be valid. */
int scdisplay_scene_set_glyph(struct scdisplay_scene *scene, const struct scdisplay_glyph *glyph)
{
	if (!scene->glyphs)
		scene->glyphs = kvzalloc(sizeof(*scene->glyphs), GFP_KERNEL);
	if (!scene->glyphs)
		return -ENOMEM;

	scene->content_changed = true;

	return scdisplay_glyphs_set(scene->glyphs, glyph->codepoint, scdisplay_glyph_cell(glyph));
}

/* Removes the user's glyphs. They are the only memory that a scene allocates. */
void scdisplay_scene_reset_glyphs(struct scdisplay_scene *scene)
{
	kvfree(scene->glyphs);
	scene->glyphs = NULL;
	scene->content_changed = true;
}

/* Scrolls to @now and renders the frame. Returns whether the content is new or has moved. */
static bool scdisplay_scene_render(struct scdisplay_scene *scene, bool scroll, ktime_t now)
{
	struct scdisplay_scroll_params params = scdisplay_scroll_params(scene);
	struct scdisplay_marquee *marquee = &scene->marquee;
	unsigned int offset = marquee->pos.offset;

	scdisplay_marquee_scroll(marquee, &params, scroll, now);
	if (!scene->content_changed && offset == marquee->pos.offset)
		return false;

	if (!scene->is_bitmap)
		scdisplay_render(&scene->geometry, scene->glyphs, marquee->chars, marquee->len,
				 marquee->pos.offset, scene->frame);
	scene->content_changed = false;

	return true;
}

/*
 * Returns the dots and the control word that the modules should have at @now. @flags
 * are added to the control word. Unless @running, the display is off and does not scroll.
 */
struct scdisplay_state scdisplay_scene_draw(struct scdisplay_scene *scene, bool running, u8 flags,
					    ktime_t now)
{
	const struct scdisplay_config *config = &scene->config;
	const struct scdisplay_family *family = config->family;
	unsigned int level = scene->settings[SCDISPLAY_BRIGHTNESS];
	const u64 *frame = scene->frame;
	bool changed;

	changed = scdisplay_scene_render(scene, running && level, now);
	scdisplay_limit_update(&scene->limit, scdisplay_allowed_level(config, frame), level,
			       changed, now);
	level = running ? min(level, scdisplay_limit_level(&scene->limit, now)) : 0;

	if (scene->settings[SCDISPLAY_LOW_CURRENT])
		flags |= family->low_current;
	if (scene->settings[SCDISPLAY_ROTATED]) {
		scdisplay_frame_rotate(&scene->geometry, frame, scene->scratch);
		frame = scene->scratch;
	}

	if (!running || !ktime_before(now, scene->lamp_test_end))
		scene->lamp_test_end = 0;
	if (scene->lamp_test_end) {
		/*
		 * The part's built-in lamp test has a fixed brightness, which is too high
		 * if the user has lowered the dot limit. In that case, and on parts without
		 * such a test, draw a frame with every dot lit.
		 */
		if (family->lamp_test && config->max_lit_dots >= family->max_lit_dots)
			return (struct scdisplay_state){ frame, family->lamp_test };

		memset64(scene->scratch, scdisplay_cell_fill(SCDISPLAY_ROW_MASK, family->height),
			 scene->geometry.chars);
		frame = scene->scratch;
		level = scdisplay_allowed_level(config, frame);
	}

	return (struct scdisplay_state){ frame, scdisplay_control_word(family, level, flags) };
}

/* The time of the next scroll step, rise in brightness or end of a lamp test, or KTIME_MAX. */
ktime_t scdisplay_scene_due(const struct scdisplay_scene *scene, ktime_t now)
{
	struct scdisplay_scroll_params params = scdisplay_scroll_params(scene);

	return min3(scdisplay_marquee_due(&scene->marquee, &params),
		    scdisplay_limit_due(&scene->limit, scene->settings[SCDISPLAY_BRIGHTNESS], now),
		    scene->lamp_test_end ?: KTIME_MAX);
}
