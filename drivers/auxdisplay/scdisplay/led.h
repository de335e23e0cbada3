/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_LED_H
#define SCDISPLAY_LED_H

struct device;
struct led_classdev;
struct scdisplay;

struct led_classdev *scdisplay_add_led(struct device *dev, struct scdisplay *display,
				       const char *name);

#endif
