/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_SYSFS_H
#define SCDISPLAY_SYSFS_H

struct attribute_group;

/* For a device whose parent has the display as its driver data. */
extern const struct attribute_group *scdisplay_groups[];

#endif
