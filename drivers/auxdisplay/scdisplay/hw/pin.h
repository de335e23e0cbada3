/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_PIN_H
#define SCDISPLAY_PIN_H

#include <linux/types.h>

struct gpio_desc;

int scdisplay_set_pin(struct gpio_desc *pin, bool value);

#endif
