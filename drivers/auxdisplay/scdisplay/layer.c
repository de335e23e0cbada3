// SPDX-License-Identifier: GPL-2.0-only
/* The content of one layer: its text or bitmap, how far that has scrolled, and its dots. */

#include "layer.h"
#include "text/render.h"

static void scdisplay_layer_note_write(struct scdisplay_layer *layer, bool is_bitmap)
{
	layer->is_bitmap = is_bitmap;
	layer->changed = true;
	layer->seen = false;
}

void scdisplay_layer_set_text(struct scdisplay_layer *layer,
			      const struct scdisplay_scroll_params *params, const u32 *chars,
			      unsigned int len, const struct scdisplay_change *change, ktime_t now)
{
	scdisplay_marquee_set(&layer->marquee, params, chars, len, change, now);
	scdisplay_layer_note_write(layer, false);
}

void scdisplay_layer_set_bitmap(struct scdisplay_layer *layer,
				const struct scdisplay_geometry *geometry, const u8 *bitmap)
{
	scdisplay_frame_unpack(geometry, bitmap, layer->frame);
	scdisplay_marquee_clear(&layer->marquee);
	scdisplay_layer_note_write(layer, true);
}

void scdisplay_layer_clear(struct scdisplay_layer *layer)
{
	scdisplay_marquee_clear(&layer->marquee);
	scdisplay_layer_note_write(layer, false);
}

/* Advances the layer that is on show to @now. It goes on scrolling only if it is @lit. */
void scdisplay_layer_scroll(struct scdisplay_layer *layer,
			    const struct scdisplay_scroll_params *params, bool lit, ktime_t now)
{
	struct scdisplay_marquee *marquee = &layer->marquee;
	unsigned int offset = marquee->pos.offset;

	scdisplay_marquee_scroll(marquee, params, lit, now);
	if (offset != marquee->pos.offset)
		layer->changed = true;
	if (lit && (marquee->len <= params->width || scdisplay_marquee_count(marquee)))
		layer->seen = true;
}

/*
 * Stops a layer that has been covered, at the position that was last on show. It is
 * marked as changed, because the dots will change when it is uncovered.
 */
void scdisplay_layer_freeze(struct scdisplay_layer *layer)
{
	scdisplay_marquee_restart_step(&layer->marquee);
	layer->changed = true;
}

/* Brings @layer->frame up to date. Returns whether the content is new or has moved. */
bool scdisplay_layer_render(struct scdisplay_layer *layer,
			    const struct scdisplay_geometry *geometry,
			    const struct scdisplay_glyphs *glyphs)
{
	const struct scdisplay_marquee *marquee = &layer->marquee;

	if (!layer->changed)
		return false;

	if (!layer->is_bitmap)
		scdisplay_render(geometry, glyphs, marquee->chars, marquee->len,
				 marquee->pos.offset, layer->frame);
	layer->changed = false;

	return true;
}
