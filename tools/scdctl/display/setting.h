/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_SETTING_H
#define SCDCTL_DISPLAY_SETTING_H

#include "display/display.h"

/* The brightness, or an attribute that can be written. */
struct setting {
	const char *name;
	/* One of these two takes the value in lower case. With neither, it is free text. */
	const char *pattern;	/* a regular expression */
	bool (*read)(const char *text, double *number);
	const char *hint;	/* the valid values, for error messages */
	/* If this is NULL, the value is written to the attribute @name. */
	bool (*write)(struct display *display, const char *value);
	/* An optional check of what @pattern cannot express. */
	bool (*check)(const struct display *display, const char *value);
};

/* The last entry has no name. */
extern const struct setting settings[];

/* @name may be in any letter case, and have '-' for '_'. Returns NULL for an unknown one. */
const struct setting *find_setting(const char *name);

bool setting_is_text(const struct setting *setting);

/* Returns @text as the driver takes it, or NULL if it has no valid form. The caller frees it. */
char *normalise_value(const struct setting *setting, const char *text);

bool display_has_setting(const struct display *display, const struct setting *setting);

/* @value is from normalise_value(). These return false after printing an error. */
__must_check bool check_setting(const struct display *display, const struct setting *setting,
				const char *value);
__must_check bool write_setting(struct display *display, const struct setting *setting,
				const char *value);

#endif
