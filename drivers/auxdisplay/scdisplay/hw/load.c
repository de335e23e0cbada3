// SPDX-License-Identifier: GPL-2.0-only
/* LOAD lines on GPIOs, which both transports use. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "hw/load.h"
#include "hw/pin.h"
#include "hw/transport.h"

int scdisplay_load_get(struct device *dev, struct gpio_descs **lines)
{
	struct gpio_descs *load = devm_gpiod_get_array_optional(dev, "load", GPIOD_OUT_LOW);

	if (IS_ERR(load))
		return dev_err_probe(dev, PTR_ERR(load), "cannot get load-gpios\n");
	if (!load && device_property_present(dev, "load-gpios"))
		return dev_err_probe(dev, -EINVAL, "load-gpios is malformed\n");
	if (load && load->ndescs > SCDISPLAY_MAX_MODULES)
		return dev_err_probe(dev, -EINVAL, "load-gpios has more than %d lines\n",
				     SCDISPLAY_MAX_MODULES);

	*lines = load;

	return 0;
}

int scdisplay_load_begin_byte(struct gpio_desc *load)
{
	return scdisplay_set_pin(load, true);
}

int scdisplay_load_end_byte(struct gpio_desc *load)
{
	int ret = scdisplay_set_pin(load, false);

	ndelay(SCDISPLAY_LOAD_HIGH_NS);

	return ret;
}
