/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_LOAD_H
#define SCDISPLAY_LOAD_H

struct device;
struct gpio_desc;
struct gpio_descs;

/* Gives a line for each module, or NULL without load-gpios. */
int scdisplay_load_get(struct device *dev, struct gpio_descs **lines);

int scdisplay_load_begin_byte(struct gpio_desc *load);
int scdisplay_load_end_byte(struct gpio_desc *load);

#endif
