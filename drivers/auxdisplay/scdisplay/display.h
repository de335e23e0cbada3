/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_DISPLAY_H
#define SCDISPLAY_DISPLAY_H

#include <linux/types.h>

#include "settings.h"
#include "text/utf8.h"
#include "uapi/linux/scdisplay.h"

/* The longest line in UTF-8, with its newline. */
#define SCDISPLAY_LINE_BYTES	(SCDISPLAY_MAX_LINE * SCDISPLAY_UTF8_MAX + 1)

struct kernfs_node;
struct scdisplay;
struct scdisplay_change;
struct scdisplay_geometry;
struct scdisplay_panel;

/* What the driver changes by itself. */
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

void scdisplay_notify_count(struct scdisplay *display, struct kernfs_node *attribute);

int scdisplay_wake(struct scdisplay *display);
void scdisplay_sleep(struct scdisplay *display);
void scdisplay_stop(struct scdisplay *display);
void scdisplay_stop_lit(struct scdisplay *display, u32 level);

/* These never wait. */
const struct scdisplay_config *scdisplay_config(const struct scdisplay *display);
const struct scdisplay_geometry *scdisplay_geometry(const struct scdisplay *display);
u32 scdisplay_setting(const struct scdisplay *display, enum scdisplay_setting setting);
bool scdisplay_is_gone(const struct scdisplay *display);

/*
 * The rest wait their turn, and fail with -EINTR if killed meanwhile, or with
 * -ENODEV once the display has stopped. A change is on show when its call returns.
 */
int scdisplay_set(struct scdisplay *display, enum scdisplay_setting setting, u32 value);
int scdisplay_set_lamp_test(struct scdisplay *display, bool on);
/* Only the same @writer goes on with a line. It is never dereferenced, and NULL is no one. */
int scdisplay_set_text(struct scdisplay *display, const void *writer, const u32 *chars,
		       unsigned int len, struct scdisplay_change change);
int scdisplay_set_bitmap(struct scdisplay *display, const u8 *bytes, loff_t offset, size_t count);
int scdisplay_set_glyph(struct scdisplay *display, const struct scdisplay_glyph *glyph);
int scdisplay_reset_glyphs(struct scdisplay *display);
/* Changes nothing, but makes up for an update that failed. */
int scdisplay_sync(struct scdisplay *display);

int scdisplay_get_status(struct scdisplay *display, struct scdisplay_status *status);
/* These fill SCDISPLAY_LINE_BYTES and SCDISPLAY_MAX_BITMAP at most, and return the length. */
ssize_t scdisplay_get_text(struct scdisplay *display, char *buf);
ssize_t scdisplay_get_bitmap(struct scdisplay *display, u8 *bitmap);

#endif
