/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_DISPLAY_H
#define SCDCTL_DISPLAY_DISPLAY_H

#include <fcntl.h>

#include "display/frame.h"
#include "lib/util.h"

#define MAX_BRIGHTNESS	7

struct display {
	char *path;	/* in /dev */
	char *attrs;	/* its directory in sysfs */
	char *led;	/* the directory of its LED in sysfs */
	int fd;
	__u32 mode;	/* of @fd: SCDISPLAY_MODE_TEXT or SCDISPLAY_MODE_RAW */
	struct scdisplay_info info;
	bool stacked;	/* its characters run from the top down */
};

/*
 * Opens the display that @wanted names, or exits. @wanted is the value of -d, or NULL for the
 * one named scdisplay. @access is as for open().
 */
struct display *display_open(const char *wanted, int access);
void display_close(struct display *display);

/* Reading. This fails only if the display has been removed, so these exit on failure. */

/* Fills @display->info. Waiting loops call it so that they exit if the display is removed. */
void display_query(struct display *display);
/* Returns the text on show, which is empty for a frame. It is valid until the next call. */
const char *display_read_line(struct display *display);
struct frame display_read_frame(struct display *display);
struct frame display_blank_frame(const struct display *display);

/* @dir is the display's @attrs or @led. The caller frees the text. */
char *attr_text(const char *dir, const char *name);
unsigned int attr_number(const char *dir, const char *name);

/* Returns true if a trigger drives the brightness. @led is the LED's directory. */
bool led_has_trigger(const char *led);

/* Writing. These return false after printing an error. */

__must_check bool display_write(struct display *display, __u32 mode, const void *bytes,
				size_t size);
/* An empty @text clears the display. */
__must_check bool display_write_line(struct display *display, const char *text);
__must_check bool display_write_frame(struct display *display, const struct frame *frame);
__must_check bool display_set_glyph(struct display *display, const struct scdisplay_glyph *glyph);
__must_check bool display_reset_glyphs(struct display *display);
__must_check bool attr_set_text(const char *dir, const char *name, const char *value);
__must_check bool attr_set_number(const char *dir, const char *name, int value);

/*
 * display_write() for a command that carries on after a bus error. It prints the error once a
 * minute at most, and exits if the display has been removed.
 */
bool display_write_or_warn(struct display *display, __u32 mode, const void *bytes, size_t size);
/* display_write() without a message. It sets errno. */
bool display_write_quietly(struct display *display, __u32 mode, const void *bytes, size_t size);

#endif
