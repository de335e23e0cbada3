/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_PINS_H
#define SCDISPLAY_PINS_H

#include <linux/types.h>

struct device;
struct gpio_desc;
struct gpio_descs;

int scdisplay_set_pin(struct gpio_desc *pin, bool value);

int scdisplay_load_get(struct device *dev, struct gpio_descs **lines);
int scdisplay_load_release(struct gpio_desc *load);

#endif
