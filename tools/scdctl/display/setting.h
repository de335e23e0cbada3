/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_SETTING_H
#define SCDCTL_DISPLAY_SETTING_H

#include "display/display.h"

/* The brightness, or an attribute that can be written. */
struct setting {
	const char *name;
	const char *pattern;	/* for a value in lower case; NULL for any text */
	const char *hint;
	/* NULL for an attribute of that name, if the display has it. */
	void (*write)(struct display *display, const char *value);
	/* Fails for a value that the pattern cannot rule out. May be NULL. */
	void (*check)(const struct display *display, const char *value);
};

/* Ends in one without a name. */
extern const struct setting settings[];

/* In any letter case, and with '-' for '_'. NULL if there is none. */
const struct setting *find_setting(const char *name);

/* Puts @value in the form that the driver takes. Returns false if no display would. */
bool setting_takes(const struct setting *setting, char *value);

bool display_has_setting(const struct display *display, const struct setting *setting);
/* Fails if this display would refuse a value that the setting takes. */
void check_setting(const struct display *display, const struct setting *setting, const char *value);
void write_setting(struct display *display, const struct setting *setting, const char *value);

#endif
