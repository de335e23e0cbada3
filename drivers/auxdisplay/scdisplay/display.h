/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_DISPLAY_H
#define SCDISPLAY_DISPLAY_H

#include <linux/types.h>

#include "scene.h"
#include "uapi/linux/scdisplay.h"

struct kernfs_node;
struct scdisplay;
struct scdisplay_client;
struct scdisplay_panel;
struct scdisplay_stream;

/* The values in sysfs that change over time without a write. */
struct scdisplay_status {
	unsigned int brightness_limit;
	unsigned int scroll_count;
	bool lamp_test;
};

struct scdisplay *scdisplay_create(struct scdisplay_panel *panel,
				   const struct scdisplay_config *config,
				   const u32 settings[SCDISPLAY_SETTINGS]);
struct scdisplay *scdisplay_get(struct scdisplay *display);
void scdisplay_put(struct scdisplay *display);

void scdisplay_set_count_attribute(struct scdisplay *display, struct kernfs_node *attribute);

int scdisplay_resume(struct scdisplay *display);
void scdisplay_suspend(struct scdisplay *display);
void scdisplay_stop(struct scdisplay *display);
void scdisplay_stop_lit(struct scdisplay *display, u32 level);

/* These take no lock, so they do not wait for the bus. */
const struct scdisplay_config *scdisplay_config(const struct scdisplay *display);
const struct scdisplay_geometry *scdisplay_geometry(const struct scdisplay *display);
u32 scdisplay_setting(const struct scdisplay *display, enum scdisplay_setting setting);
bool scdisplay_is_stopped(const struct scdisplay *display);
void scdisplay_add_client(struct scdisplay *display, struct scdisplay_client *client);

/* If @client has a layer, this waits for the lock even in a task that has been killed. */
void scdisplay_remove_client(struct scdisplay *display, struct scdisplay_client *client);

/*
 * The rest take the display's lock. They fail with -EINTR if the caller is killed
 * while it waits for the lock, and with -ENODEV once the display has stopped.
 * Unless the display is suspended, a change has been sent when its call returns.
 */
int scdisplay_set(struct scdisplay *display, enum scdisplay_setting setting, u32 value);
int scdisplay_set_lamp_test(struct scdisplay *display, bool on);
int scdisplay_set_text(struct scdisplay *display, struct scdisplay_client *writer,
		       const struct scdisplay_stream *stream);
int scdisplay_set_bitmap(struct scdisplay *display, struct scdisplay_client *writer,
			 const u8 *bytes, loff_t offset, size_t count);
int scdisplay_set_layer(struct scdisplay *display, struct scdisplay_client *client,
			const struct scdisplay_layer_config *config);
int scdisplay_set_glyph(struct scdisplay *display, const struct scdisplay_glyph *glyph);
int scdisplay_reset_glyphs(struct scdisplay *display);
int scdisplay_sync(struct scdisplay *display);

int scdisplay_get_status(struct scdisplay *display, struct scdisplay_status *status);
ssize_t scdisplay_get_text(struct scdisplay *display, char *buf);
ssize_t scdisplay_get_bitmap(struct scdisplay *display, u8 *bitmap);

#endif
