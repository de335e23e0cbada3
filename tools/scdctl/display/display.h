/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_DISPLAY_H
#define SCDCTL_DISPLAY_DISPLAY_H

#include <fcntl.h>

#include "display/frame.h"
#include "lib/options.h"

#define MAX_BRIGHTNESS	7

/* Unless it says otherwise, none of these functions returns on failure. */
struct display {
	char *path;	/* in /dev */
	char *attrs;	/* its directory in sysfs */
	char *led;	/* that of its LED */
	int fd;
	__u32 mode;
	struct scdisplay_info info;
	bool stacked;	/* its characters run from the top down */
};

/* The display that -d names, for as long as the program runs. @access is as for open(). */
struct display *display_open(const struct args *args, int access);

/* Fills @display->info, and so ends the program if the display has gone. */
void display_query(struct display *display);

/* @mode is SCDISPLAY_MODE_TEXT or SCDISPLAY_MODE_RAW. */
void display_write(struct display *display, __u32 mode, const void *bytes, size_t size);
/* The same, but returns false and sets errno. */
bool display_send(struct display *display, __u32 mode, const void *bytes, size_t size);
/* Passes on what that has just returned, with a warning. Fails only if the display has gone. */
bool display_survive(const struct display *display, bool sent);

/* An empty @text clears. */
void display_write_line(struct display *display, const char *text);
/* Valid until the next call. */
const char *display_read_line(struct display *display);

struct frame display_blank_frame(const struct display *display);
void display_write_frame(struct display *display, const struct frame *frame);
struct frame display_read_frame(struct display *display);

void display_set_glyph(struct display *display, const struct scdisplay_glyph *glyph);
void display_reset_glyphs(struct display *display);

/* Does a trigger drive the brightness? @led is the LED's directory. */
bool led_has_trigger(const char *led);

/* @dir is the display's @attrs or @led. The caller owns the text. */
char *attr_text(const char *dir, const char *name);
int attr_number(const char *dir, const char *name);
void attr_set_text(const char *dir, const char *name, const char *value);
void attr_set_number(const char *dir, const char *name, int value);

#endif
