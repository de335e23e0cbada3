/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_TRANSPORT_H
#define SCDISPLAY_TRANSPORT_H

/*
 * A module has three inputs. LOAD, which is active low, frames each byte like a chip
 * select. DATA is sampled as SDCLK rises, least significant bit first. The modules of
 * a cascade share SDCLK and DATA, and each has its own LOAD.
 */

#include <linux/types.h>

#define SCDISPLAY_MAX_HZ	5000000U
#define SCDISPLAY_LOAD_HIGH_NS	600	/* the least time between two bytes */
#define SCDISPLAY_MAX_MODULES	16
#define SCDISPLAY_MAX_SEND	66

struct device;
struct spi_device;

/* Sends bytes to modules over SPI or GPIOs. It does not interpret them. */
struct scdisplay_transport {
	/* Sends 1 to SCDISPLAY_MAX_SEND bytes, and returns once the next byte may follow. */
	int (*send)(struct scdisplay_transport *transport, unsigned int module, const u8 *bytes,
		    unsigned int count);
	unsigned int modules;
};

/* These return a transport that is freed when the device is unbound, or an ERR_PTR(). */
struct scdisplay_transport *scdisplay_spi_create(struct spi_device *device);
struct scdisplay_transport *scdisplay_gpio_create(struct device *dev, u32 hz);

#endif
