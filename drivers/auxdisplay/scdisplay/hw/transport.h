/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_TRANSPORT_H
#define SCDISPLAY_TRANSPORT_H

#include <linux/types.h>

#define SCDISPLAY_MAX_HZ	5000000U
#define SCDISPLAY_LOAD_HIGH_NS	600	/* between any two bytes */
#define SCDISPLAY_MAX_MODULES	16
#define SCDISPLAY_MAX_SEND	66

/* Carries bytes to a module, and knows nothing of what they mean. */
struct scdisplay_transport {
	/* Takes 1 to SCDISPLAY_MAX_SEND bytes, and returns when the next may follow. */
	int (*send)(struct scdisplay_transport *transport, unsigned int module, const u8 *bytes,
		    unsigned int count);
	unsigned int modules;
};

#endif
