/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_SYSFS_H
#define SCDCTL_LIB_SYSFS_H

#include <glob.h>

#include "lib/util.h"

#define MISC_CLASS	"/sys/class/misc"
#define LED_DIR		"/sys/class/leds/%s::backlight"

/* Returns a small file's text without its last newline, or NULL. The caller frees it. */
char *sysfs_read(const char *dir, const char *name);

/* Returns false and sets errno on failure. */
bool sysfs_write(const char *dir, const char *name, const char *value);

/* Returns the real path of the link @dir/@name, or NULL. The caller frees it. */
char *sysfs_follow(const char *dir, const char *name);

bool exists(const char *dir, const char *name);

/* Returns the number of paths that match; the caller must globfree() @found. */
size_t find_paths(const char *pattern, glob_t *found);

#endif
