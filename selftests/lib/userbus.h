/* SPDX-License-Identifier: GPL-2.0-only */
/* The model's pins without the driver: through spidev or the GPIO character device. */
#ifndef SELFTESTS_USERBUS_H
#define SELFTESTS_USERBUS_H

#include <linux/gpio.h>
#include <linux/spi/spidev.h>

#include "board.h"

/* Bits of a line request, which are also the model's offsets. */
#define PIN_SDCLK	1
#define PIN_DATA	2
#define PIN_RESET	4
#define PIN_LOAD	8

__u8 reverse_bits(__u8 byte);

/* Gives the display's chip select to spidev until the model stops, and opens it. */
int open_spidev(const struct scd *d);

int spidev_message(int fd, const struct spi_ioc_transfer *transfers, int count);

/* Requests the four pins of the first module, at rest. */
int open_pins(const struct scd *d);

/* Sets the pins of @mask at once, high if they are in @high. */
int set_pins(int fd, unsigned int mask, unsigned int high);

#endif
