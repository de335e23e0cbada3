// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stores what users have written to a display, and computes from it the dots and the
 * brightness for a given time. It does no I/O; the caller holds the display's lock.
 *
 * The content is a stack of layers, of which only the top one shows and scrolls. The
 * base layer is at the bottom. Each other layer belongs to an open file, and is in the
 * stack from the time that it is written to.
 */

#include <linux/compiler.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "hw/family.h"
#include "scene.h"
#include "text/glyphs.h"
#include "text/unicode.h"

#define SCDISPLAY_LAMP_TEST_MS	3000

void scdisplay_scene_init(struct scdisplay_scene *scene, const struct scdisplay_config *config,
			  const u32 settings[SCDISPLAY_SETTINGS])
{
	scene->config = *config;
	scene->geometry.chars = config->modules * config->family->chars;
	scene->geometry.height = config->family->height;
	memcpy(scene->settings, settings, sizeof(scene->settings));
	INIT_LIST_HEAD(&scene->stack);
	list_add(&scene->base.node, &scene->stack);
	scene->base.changed = true;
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
		scdisplay_marquee_restart_step(&scdisplay_scene_top(scene)->marquee);
}

/* Starts or ends the lamp test. Starting one that runs already does not extend it. */
void scdisplay_scene_set_lamp_test(struct scdisplay_scene *scene, bool on, ktime_t now)
{
	if (!on)
		scene->lamp_test_end = 0;
	else if (!scene->lamp_test_end)
		scene->lamp_test_end = ktime_add_ms(now, SCDISPLAY_LAMP_TEST_MS);
}

static void scdisplay_scene_set_status(struct scdisplay_scene *scene, struct scdisplay_layer *layer,
				       u32 status)
{
	if (layer->status == status)
		return;

	WRITE_ONCE(layer->status, status);
	scene->status_changed = true;
}

/* Puts @layer into the stack, above all layers of its priority or a lower one. */
static void scdisplay_scene_insert(struct scdisplay_scene *scene, struct scdisplay_layer *layer)
{
	struct scdisplay_layer *below = scdisplay_scene_top(scene);

	/* The base layer has priority 0, so the search ends there at the latest. */
	while (below->config.priority > layer->config.priority)
		below = list_next_entry(below, node);
	list_add_tail(&layer->node, &below->node);
}

/* Gives @layer a valid configuration. With another priority, it is the newest of that priority. */
void scdisplay_scene_configure_layer(struct scdisplay_scene *scene, struct scdisplay_layer *layer,
				     const struct scdisplay_layer_config *config)
{
	bool moves = !list_empty(&layer->node) && config->priority != layer->config.priority;

	layer->config = *config;
	if (moves) {
		list_del(&layer->node);
		scdisplay_scene_insert(scene, layer);
	}
}

/* Takes the content away from each layer above the base that has all of @flags. */
void scdisplay_scene_empty_layers(struct scdisplay_scene *scene, u32 flags)
{
	struct scdisplay_layer *layer = scdisplay_scene_top(scene), *next;

	for (; layer != &scene->base; layer = next) {
		next = list_next_entry(layer, node);
		if ((layer->config.flags & flags) != flags)
			continue;

		list_del_init(&layer->node);
		scdisplay_layer_clear(layer);
		scdisplay_scene_set_status(scene, layer, SCDISPLAY_STATUS_REPLACED);
	}
}

void scdisplay_scene_set_text(struct scdisplay_scene *scene, struct scdisplay_layer *layer,
			      const u32 *chars, unsigned int len,
			      const struct scdisplay_change *change, ktime_t now)
{
	struct scdisplay_scroll_params params = scdisplay_scroll_params(scene);

	scdisplay_layer_set_text(layer, &params, chars, len, change, now);
	if (list_empty(&layer->node))
		scdisplay_scene_insert(scene, layer);
}

/* Overwrites part or all of @layer's frame. The caller checks @offset and @count. */
void scdisplay_scene_set_bitmap(struct scdisplay_scene *scene, struct scdisplay_layer *layer,
				const u8 *bytes, size_t offset, size_t count)
{
	u8 bitmap[SCDISPLAY_MAX_BITMAP];

	if (count < scdisplay_bitmap_size(&scene->geometry)) {
		/* Text that was written while the layer was covered has not been rendered yet. */
		scdisplay_layer_render(layer, &scene->geometry, scene->glyphs);
		scdisplay_frame_pack(&scene->geometry, layer->frame, bitmap);
		memcpy(bitmap + offset, bytes, count);
		bytes = bitmap;
	}

	scdisplay_layer_set_bitmap(layer, &scene->geometry, bytes);
	if (list_empty(&layer->node))
		scdisplay_scene_insert(scene, layer);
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

static void scdisplay_scene_note_new_glyphs(struct scdisplay_scene *scene)
{
	struct scdisplay_layer *layer;

	list_for_each_entry(layer, &scene->stack, node)
		layer->changed = true;
}

/* Adds or replaces a glyph, which must be valid. */
int scdisplay_scene_set_glyph(struct scdisplay_scene *scene, const struct scdisplay_glyph *glyph)
{
	if (!scene->glyphs)
		scene->glyphs = kvzalloc(sizeof(*scene->glyphs), GFP_KERNEL);
	if (!scene->glyphs)
		return -ENOMEM;

	scdisplay_scene_note_new_glyphs(scene);

	return scdisplay_glyphs_set(scene->glyphs, glyph->codepoint, scdisplay_glyph_cell(glyph));
}

/* Removes the user's glyphs. They are the only memory that a scene allocates. */
void scdisplay_scene_reset_glyphs(struct scdisplay_scene *scene)
{
	kvfree(scene->glyphs);
	scene->glyphs = NULL;
	scdisplay_scene_note_new_glyphs(scene);
}

/* The brightness that is asked for while @top is on show. */
static unsigned int scdisplay_scene_level(const struct scdisplay_scene *scene,
					  const struct scdisplay_layer *top)
{
	if (top->config.flags & SCDISPLAY_LAYER_BRIGHTNESS)
		return top->config.brightness;

	return scene->settings[SCDISPLAY_BRIGHTNESS];
}

/* Sets the status of each layer in the stack, and stops those below @top from scrolling. */
static void scdisplay_scene_update_status(struct scdisplay_scene *scene,
					  struct scdisplay_layer *top, bool running)
{
	struct scdisplay_layer *layer;

	list_for_each_entry(layer, &scene->stack, node) {
		u32 status = layer->seen ? SCDISPLAY_STATUS_SEEN : 0;

		if (layer != top)
			scdisplay_layer_freeze(layer);

		if (layer != top || scene->lamp_test_end)
			status |= SCDISPLAY_STATUS_COVERED;
		else if (running && !layer->seen && !layer->marquee.time)
			status |= SCDISPLAY_STATUS_ON_SHOW | SCDISPLAY_STATUS_STALLED;
		else if (running)
			status |= SCDISPLAY_STATUS_ON_SHOW;
		scdisplay_scene_set_status(scene, layer, status);
	}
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
	struct scdisplay_scroll_params params = scdisplay_scroll_params(scene);
	struct scdisplay_layer *top = scdisplay_scene_top(scene);
	unsigned int level = scdisplay_scene_level(scene, top);
	const u64 *frame = top->frame;
	bool changed;

	if (!running || !ktime_before(now, scene->lamp_test_end))
		scene->lamp_test_end = 0;

	scdisplay_layer_scroll(top, &params, running && level && !scene->lamp_test_end, now);
	scdisplay_scene_update_status(scene, top, running);
	changed = scdisplay_layer_render(top, &scene->geometry, scene->glyphs);
	scdisplay_limit_update(&scene->limit, scdisplay_allowed_level(config, frame), level,
			       changed, now);
	level = running ? min(level, scdisplay_limit_level(&scene->limit, now)) : 0;

	if (scene->settings[SCDISPLAY_LOW_CURRENT])
		flags |= family->low_current;
	if (scene->settings[SCDISPLAY_ROTATED]) {
		scdisplay_frame_rotate(&scene->geometry, frame, scene->scratch);
		frame = scene->scratch;
	}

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
	const struct scdisplay_layer *top = scdisplay_scene_top(scene);

	return min3(scdisplay_marquee_due(&top->marquee, &params),
		    scdisplay_limit_due(&scene->limit, scdisplay_scene_level(scene, top), now),
		    scene->lamp_test_end ?: KTIME_MAX);
}
