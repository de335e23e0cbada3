/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_LOOKUP_H
#define SCDCTL_DISPLAY_LOOKUP_H

#include "lib/sysfs.h"

#define DISPLAYS	MISC_CLASS "/scdisplay*"

/* @dir is a display in sysfs or its node. The label is printable, "" if none, and the caller's. */
char *read_label(const char *dir);
bool has_label(const char *dir, const char *wanted);

/* The kernel's name for the display that a path, a name or a label means; or NULL. */
char *lookup_display(const char *wanted);

/* Ends the program, naming the displays that do exist. */
[[gnu::noreturn]]
void fail_no_display(const char *wanted);

/* A redirection by root makes such a file while there is no device. */
bool is_stray_file(const char *path);

#endif
