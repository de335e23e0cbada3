/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_TRANSPORT_H
#define SCDISPLAY_TRANSPORT_H

#include <linux/types.h>

#define SCDISPLAY_MAX_HZ	5000000U
#define SCDISPLAY_LOAD_HIGH_NS	600	/* between any two bytes */

struct device;
struct gpio_descs;

/* Carries bytes to a module, and knows nothing of what they mean. */
struct scdisplay_transport {
	/* Takes 1 to SCDISPLAY_MAX_PLAN bytes, and returns when the next may follow. */
	int (*send)(struct scdisplay_transport *transport, unsigned int module, const u8 *bytes,
		    unsigned int count);
	struct gpio_descs *load;	/* NULL if a chip select is LOAD */
	unsigned int modules;
};

int scdisplay_transport_get_load(struct device *dev, struct scdisplay_transport *transport);
int scdisplay_transport_begin_byte(struct scdisplay_transport *transport, unsigned int module);
int scdisplay_transport_end_byte(struct scdisplay_transport *transport, unsigned int module);

#endif
