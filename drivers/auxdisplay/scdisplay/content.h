/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_CONTENT_H
#define SCDISPLAY_CONTENT_H

#include <linux/types.h>

struct scdisplay;
struct scdisplay_glyph;
struct scdisplay_text;

int scdisplay_show_text(struct scdisplay *display, const struct scdisplay_text *text);
int scdisplay_show_bitmap(struct scdisplay *display, const u8 *bytes, loff_t offset, size_t count);
int scdisplay_set_glyph(struct scdisplay *display, const struct scdisplay_glyph *glyph);
int scdisplay_reset_glyphs(struct scdisplay *display);

/* These fill SCDISPLAY_LINE_BYTES and SCDISPLAY_MAX_BITMAP at most, and return the length. */
ssize_t scdisplay_get_text(struct scdisplay *display, char *buf);
ssize_t scdisplay_get_bitmap(struct scdisplay *display, u8 *bitmap);

#endif
