/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_LED_H
#define SCDISPLAY_LED_H

struct device;
struct scdisplay;
struct scdisplay_led;

struct scdisplay_led *scdisplay_add_led(struct device *dev, struct scdisplay *display,
					const char *name);
int scdisplay_led_retain_state(struct device *dev, struct scdisplay_led *led);

#endif
