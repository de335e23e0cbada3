/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_SCENE_H
#define SCDISPLAY_SCENE_H

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/types.h>

#include "hw/family.h"
#include "hw/frame.h"
#include "hw/limit.h"
#include "hw/protocol.h"
#include "layer.h"

struct scdisplay_glyphs;

/* What users set through sysfs and the LED. The driver itself sets only the brightness, at stop. */
enum scdisplay_setting {
	SCDISPLAY_BRIGHTNESS,
	SCDISPLAY_STEP_MS,
	SCDISPLAY_PAUSE_MS,
	SCDISPLAY_BY_DOT,
	SCDISPLAY_ROTATED,
	SCDISPLAY_LOW_CURRENT,
	SCDISPLAY_REFRESH_MS,
	SCDISPLAY_SETTINGS
};

/* Everything that decides what a display shows: its layers, glyphs and settings. */
struct scdisplay_scene {
	struct scdisplay_config config;
	struct scdisplay_geometry geometry;

	u32 settings[SCDISPLAY_SETTINGS];
	ktime_t lamp_test_end;			/* 0 while no lamp test runs */
	struct scdisplay_limit limit;

	struct scdisplay_glyphs *glyphs;	/* NULL until the user defines a glyph */
	struct list_head stack;			/* the layers that have content, top first */
	struct scdisplay_layer base;		/* gets the plain writes; always last in @stack */
	bool status_changed;			/* of any layer; the display clears this */
	u64 scratch[SCDISPLAY_MAX_CHARS];	/* the rotated frame, or the lamp test's */
};

/* The layer that is on show. */
static inline struct scdisplay_layer *scdisplay_scene_top(const struct scdisplay_scene *scene)
{
	return list_first_entry(&scene->stack, struct scdisplay_layer, node);
}

void scdisplay_scene_init(struct scdisplay_scene *scene, const struct scdisplay_config *config,
			  const u32 settings[SCDISPLAY_SETTINGS]);

void scdisplay_scene_set(struct scdisplay_scene *scene, enum scdisplay_setting setting, u32 value);
void scdisplay_scene_set_lamp_test(struct scdisplay_scene *scene, bool on, ktime_t now);

void scdisplay_scene_set_text(struct scdisplay_scene *scene, struct scdisplay_layer *layer,
			      const u32 *chars, unsigned int len,
			      const struct scdisplay_change *change, ktime_t now);
void scdisplay_scene_set_bitmap(struct scdisplay_scene *scene, struct scdisplay_layer *layer,
				const u8 *bytes, size_t offset, size_t count);
void scdisplay_scene_configure_layer(struct scdisplay_scene *scene, struct scdisplay_layer *layer,
				     const struct scdisplay_layer_config *config);
void scdisplay_scene_empty_layers(struct scdisplay_scene *scene, u32 flags);

bool scdisplay_scene_glyph_is_valid(const struct scdisplay_scene *scene,
				    const struct scdisplay_glyph *glyph);
int scdisplay_scene_set_glyph(struct scdisplay_scene *scene, const struct scdisplay_glyph *glyph);
void scdisplay_scene_reset_glyphs(struct scdisplay_scene *scene);

struct scdisplay_state scdisplay_scene_draw(struct scdisplay_scene *scene, bool running, u8 flags,
					    ktime_t now);
ktime_t scdisplay_scene_due(const struct scdisplay_scene *scene, ktime_t now);

#endif
