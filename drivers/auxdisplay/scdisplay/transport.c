// SPDX-License-Identifier: GPL-2.0-only
/* LOAD lines on GPIOs, which both transports use. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "compat.h"
#include "family.h"
#include "transport.h"

/* Without load-gpios there is one module, and no @transport->load. */
int scdisplay_transport_get_load(struct device *dev, struct scdisplay_transport *transport)
{
	struct gpio_descs *load = devm_gpiod_get_array_optional(dev, "load", GPIOD_OUT_LOW);

	if (IS_ERR(load))
		return dev_err_probe(dev, PTR_ERR(load), "cannot get load-gpios\n");
	if (!load && device_property_present(dev, "load-gpios"))
		return dev_err_probe(dev, -EINVAL, "load-gpios is malformed\n");
	if (load && load->ndescs > SCDISPLAY_MAX_MODULES)
		return dev_err_probe(dev, -EINVAL, "load-gpios has more than %d lines\n",
				     SCDISPLAY_MAX_MODULES);

	transport->load = load;
	transport->modules = load ? load->ndescs : 1;

	return 0;
}

int scdisplay_transport_begin_byte(struct scdisplay_transport *transport, unsigned int module)
{
	return scdisplay_set_pin(transport->load->desc[module], true);
}

int scdisplay_transport_end_byte(struct scdisplay_transport *transport, unsigned int module)
{
	int ret = scdisplay_set_pin(transport->load->desc[module], false);

	ndelay(SCDISPLAY_LOAD_HIGH_NS);

	return ret;
}
