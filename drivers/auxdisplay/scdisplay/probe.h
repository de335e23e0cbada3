/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_PROBE_H
#define SCDISPLAY_PROBE_H

#include <linux/mod_devicetable.h>
#include <linux/pm.h>

struct attribute_group;
struct device;
struct scdisplay;
struct scdisplay_transport;

#define SCDISPLAY_VENDOR "siemens,"

extern const struct of_device_id scdisplay_of_ids[];
extern const struct spi_device_id scdisplay_spi_ids[];
extern const struct dev_pm_ops scdisplay_pm_ops;
extern const struct attribute_group *scdisplay_groups[];
extern struct platform_driver scdisplay_gpio_driver;
extern struct spi_driver scdisplay_spi_driver;

int scdisplay_probe(struct device *dev, struct scdisplay_transport *transport);
void scdisplay_shutdown(struct device *dev);

int scdisplay_add_led(struct device *dev, struct scdisplay *display);
int scdisplay_add_chardev(struct device *dev, struct scdisplay *display);

#endif
