// SPDX-License-Identifier: GPL-2.0-only
/* GPIO helpers for the transports and the reset line: timed edges, and the LOAD lines. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "compat.h"
#include "hw/pins.h"
#include "hw/transport.h"

/*
 * Sets a pin and returns once it has changed, so that a delay can be timed from the edge.
 *
 * Writes to a GPIO controller behind PCIe, as on a Raspberry Pi 5, are posted: they
 * can queue up and arrive together, whatever delay lay between them. Reading the pin
 * back flushes them. A controller that can sleep, such as an I2C expander, completes
 * each write before it returns.
 */
int scdisplay_set_pin(struct gpio_desc *pin, bool value)
{
	int ret = scdisplay_gpiod_set(pin, value);

	if (!gpiod_cansleep(pin))
		gpiod_get_raw_value(pin);

	return ret;
}

/* Sets @lines to the LOAD lines, one for each module, or to NULL without load-gpios. */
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

/* Deasserts LOAD, which makes the module take the byte, and waits until the next may start. */
int scdisplay_load_release(struct gpio_desc *load)
{
	int ret = scdisplay_set_pin(load, false);

	ndelay(SCDISPLAY_LOAD_HIGH_NS);

	return ret;
}
