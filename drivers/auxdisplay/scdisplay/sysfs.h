/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_SYSFS_H
#define SCDISPLAY_SYSFS_H

struct attribute_group;
struct device;

/* For a device whose parent has the display as its driver data. */
extern const struct attribute_group *scdisplay_groups[];

void scdisplay_sysfs_connect(struct device *dev);

#endif
