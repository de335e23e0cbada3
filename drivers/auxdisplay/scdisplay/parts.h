/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_PARTS_H
#define SCDISPLAY_PARTS_H

#include <linux/mod_devicetable.h>

#define SCDISPLAY_VENDOR "siemens,"

/* The data of each entry is its struct scdisplay_family. */
extern const struct of_device_id scdisplay_of_ids[];

extern const struct spi_device_id scdisplay_spi_ids[];

#endif
