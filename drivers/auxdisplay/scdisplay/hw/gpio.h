/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_GPIO_H
#define SCDISPLAY_GPIO_H

struct device;
struct scdisplay_transport;

/* The transport lasts until @dev is unbound. */
struct scdisplay_transport *scdisplay_gpio_create(struct device *dev);

#endif
