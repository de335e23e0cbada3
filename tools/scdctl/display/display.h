/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_DISPLAY_H
#define SCDCTL_DISPLAY_DISPLAY_H

#include <fcntl.h>
#include <poll.h>

#include "display/frame.h"
#include "lib/number.h"
#include "lib/util.h"

/* The priorities of scdctl's layers. */
#define MESSAGE_PRIORITY	100
#define ALERT_PRIORITY		200

/* One open file of a display. */
struct display {
	char *path;	/* in /dev */
	char *attrs;	/* its directory in sysfs */
	char *led;	/* the directory of its LED in sysfs */
	int fd;
	__u32 mode;	/* of @fd: SCDISPLAY_MODE_TEXT or SCDISPLAY_MODE_RAW */
	bool yields;	/* writes fail with EAGAIN while another program holds the lock */
	struct scdisplay_layer_config layer;	/* zeros if @fd has none */
	struct scdisplay_info info;
	bool stacked;	/* its characters run from the top down */
};

/*
 * Opens the display that @wanted names, or exits. @wanted is the value of -d, or NULL for the
 * one named scdisplay. @access is as for open().
 */
struct display *display_open(const char *wanted, int access);
/* Opens @display once more, for a layer: only closing its file takes a layer down. */
struct display *display_reopen(const struct display *display);
/* Returns false after printing an error if no layer is free. */
bool display_take_layer(struct display *display, const struct scdisplay_layer_config *config);
void display_close(struct display *display);

/*
 * After an upgrade, the old driver runs until the next boot. This returns false after printing an
 * error if it has no layers and no status.
 */
bool display_check_driver(const struct display *display);

/* Reading. This fails only if the display has been removed, so these exit on failure. */

/* Returns the SCDISPLAY_STATUS_* flags, or 0 from a driver that has none. */
__u32 display_status(const struct display *display);
/*
 * Waits for any of the poll() @events on the display, for input on @fd unless that is -1, for
 * @deadline or for a stop signal. Returns true if @fd has input or has ended.
 */
bool display_wait(const struct display *display, short events, int fd, double deadline);
/* Returns the text on show, which is empty for a frame. It is valid until the next call. */
const char *display_read_line(struct display *display);
struct frame display_read_frame(struct display *display);
struct frame display_blank_frame(const struct display *display);

/* @dir is the display's @attrs or @led. The caller frees the text. */
char *attr_text(const char *dir, const char *name);
unsigned int attr_number(const char *dir, const char *name);

/* Returns true if a trigger drives the brightness. @led is the LED's directory. */
bool led_has_trigger(const char *led);

void display_set_yield(struct display *display, bool yields);
/* It only warns of a bus error. */
void display_set_layer_brightness(struct display *display, unsigned int level);

/* Writing. These return false after printing an error; for EAGAIN they only leave it in errno. */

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
