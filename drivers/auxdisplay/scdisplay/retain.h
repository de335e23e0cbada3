/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_RETAIN_H
#define SCDISPLAY_RETAIN_H

struct device;
struct led_classdev;
struct scdisplay;

int scdisplay_add_retainer(struct device *dev, struct scdisplay *display, struct led_classdev *led);

#endif
