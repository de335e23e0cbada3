/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_LOOKUP_H
#define SCDCTL_DISPLAY_LOOKUP_H

#include "lib/sysfs.h"

#define DISPLAYS	MISC_CLASS "/scdisplay*"

/*
 * @dir is a display's directory in sysfs, or its device-tree node. The label has its control
 * characters replaced, and is empty if there is none. The caller frees it.
 */
char *read_label(const char *dir);
bool has_label(const char *dir, const char *wanted);

/* Returns the kernel's name for the display, like scdisplay1, or NULL. The caller frees it. */
char *lookup_display(const char *wanted);

/* Says that @wanted is not a display, lists those that exist, and exits. */
[[gnu::noreturn]]
void fail_no_display(const char *wanted);

/* Returns the version of the driver, which must be loaded. The caller frees it. */
char *read_driver_version(void);

/* Returns true for a regular file, which root's "echo >/dev/scdisplay" makes without a device. */
bool is_stray_file(const char *path);

#endif
