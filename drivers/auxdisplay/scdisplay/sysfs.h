/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_SYSFS_H
#define SCDISPLAY_SYSFS_H

struct attribute_group;
struct device;

/* The misc device's attributes. The drvdata of its parent must be the display. */
extern const struct attribute_group *scdisplay_groups[];

void scdisplay_sysfs_enable_poll(struct device *dev);

#endif
