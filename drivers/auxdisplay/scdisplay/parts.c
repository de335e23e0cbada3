// SPDX-License-Identifier: GPL-2.0-only
/* The ID tables. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "hw/family.h"
#include "parts.h"

#define SCDISPLAY_PART(part, family) { .compatible = SCDISPLAY_VENDOR part, .data = &(family) }
const struct of_device_id scdisplay_of_ids[] = {
#include "hw/part-list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, scdisplay_of_ids);
#undef SCDISPLAY_PART

#ifdef CONFIG_SPI_MASTER
/* SPI devices autoload the driver by these names, not by their compatibles. */
#define SCDISPLAY_PART(part, ...) { .name = part }
const struct spi_device_id scdisplay_spi_ids[] = {
#include "hw/part-list.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, scdisplay_spi_ids);
#endif
