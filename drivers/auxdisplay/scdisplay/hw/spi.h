/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_SPI_H
#define SCDISPLAY_SPI_H

struct scdisplay_transport;
struct spi_device;

/* The transport lasts until @device is unbound. */
struct scdisplay_transport *scdisplay_spi_create(struct spi_device *device);

#endif
