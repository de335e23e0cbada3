/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_LAYER_H
#define SCDISPLAY_LAYER_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "hw/frame.h"
#include "text/marquee.h"
#include "uapi/linux/scdisplay.h"

struct scdisplay_glyphs;

/* A line of text or a bitmap that fills the display. Zero it, and initialise @node. */
struct scdisplay_layer {
	struct list_head node;	/* in the scene's stack, or empty while there is nothing to show */
	struct scdisplay_layer_config config;
	u32 status;		/* SCDISPLAY_STATUS_* flags; also read without the display's lock */
	bool is_bitmap;		/* @frame is the user's bitmap, not rendered text */
	bool changed;		/* since it was last rendered */
	bool seen;		/* its end has been on show and lit, since the last write */
	struct scdisplay_marquee marquee;
	u64 frame[SCDISPLAY_MAX_CHARS];		/* the dots, before any rotation */
};

void scdisplay_layer_set_text(struct scdisplay_layer *layer,
			      const struct scdisplay_scroll_params *params, const u32 *chars,
			      unsigned int len, const struct scdisplay_change *change, ktime_t now);
void scdisplay_layer_set_bitmap(struct scdisplay_layer *layer,
				const struct scdisplay_geometry *geometry, const u8 *bitmap);
void scdisplay_layer_clear(struct scdisplay_layer *layer);

void scdisplay_layer_scroll(struct scdisplay_layer *layer,
			    const struct scdisplay_scroll_params *params, bool lit, ktime_t now);
void scdisplay_layer_freeze(struct scdisplay_layer *layer);
bool scdisplay_layer_render(struct scdisplay_layer *layer,
			    const struct scdisplay_geometry *geometry,
			    const struct scdisplay_glyphs *glyphs);

#endif
