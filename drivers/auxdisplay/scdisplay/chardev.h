/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_CHARDEV_H
#define SCDISPLAY_CHARDEV_H

struct device;

int scdisplay_add_chardev(struct device *dev, const char *name);

#endif
