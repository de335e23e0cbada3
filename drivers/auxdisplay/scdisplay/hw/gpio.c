// SPDX-License-Identifier: GPL-2.0-only
/* The transport on three GPIOs. Unlike spi-gpio, it keeps to a clock rate. */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/time64.h>

#include "hw/gpio.h"
#include "hw/load.h"
#include "hw/pin.h"
#include "hw/transport.h"
#include "property.h"

#define SCDISPLAY_DEFAULT_HZ	500000
#define SCDISPLAY_SPIN_NS	10000	/* longer waits sleep */

struct scdisplay_gpio {
	struct scdisplay_transport transport;
	struct gpio_descs *load;
	struct gpio_desc *sdclk;
	struct gpio_desc *data;
	unsigned int half_period_ns;
};

static void scdisplay_gpio_wait(const struct scdisplay_gpio *gpio)
{
	if (gpio->half_period_ns > SCDISPLAY_SPIN_NS)
		fsleep(DIV_ROUND_UP(gpio->half_period_ns, NSEC_PER_USEC));
	else
		ndelay(gpio->half_period_ns);
}

/* Carries on after an error, so that SDCLK is not left high. */
static int scdisplay_gpio_pulse(const struct scdisplay_gpio *gpio)
{
	int rise, fall;

	scdisplay_gpio_wait(gpio);
	rise = scdisplay_set_pin(gpio->sdclk, true);
	scdisplay_gpio_wait(gpio);
	fall = scdisplay_set_pin(gpio->sdclk, false);

	return rise ?: fall;
}

/* A GPIO call can take longer than a bit, so DATA is set only where it may change. */
static int scdisplay_gpio_byte(const struct scdisplay_gpio *gpio, u8 byte)
{
	u8 changes = (byte ^ byte << 1) | BIT(0);
	int ret = 0;

	for (unsigned int bit = 0; bit < BITS_PER_BYTE && !ret; bit++) {
		if (changes & BIT(bit))
			ret = scdisplay_set_pin(gpio->data, byte & BIT(bit));
		ret = ret ?: scdisplay_gpio_pulse(gpio);
	}

	return ret;
}

static int scdisplay_gpio_send(struct scdisplay_transport *transport, unsigned int module,
			       const u8 *bytes, unsigned int count)
{
	const struct scdisplay_gpio *gpio = container_of(transport, typeof(*gpio), transport);
	struct gpio_desc *load = gpio->load->desc[module];

	for (unsigned int i = 0; i < count; i++) {
		int ret, end;

		ret = scdisplay_load_begin_byte(load) ?: scdisplay_gpio_byte(gpio, bytes[i]);
		end = scdisplay_load_end_byte(load);
		if (ret || end)
			return ret ?: end;
	}
	cond_resched();

	return 0;
}

static int scdisplay_gpio_init(struct device *dev, struct scdisplay_gpio *gpio)
{
	u32 hz = SCDISPLAY_DEFAULT_HZ;
	int ret;

	ret = scdisplay_read_u32(dev, "siemens,sdclk-hz", 1, U32_MAX, &hz);
	if (ret)
		return ret;
	gpio->half_period_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, min(hz, SCDISPLAY_MAX_HZ));

	/* LOAD first: while it is inactive, the part ignores the other two. */
	ret = scdisplay_load_get(dev, &gpio->load);
	if (ret)
		return ret;
	if (!gpio->load)
		return dev_err_probe(dev, -ENOENT, "load-gpios is missing\n");

	gpio->sdclk = devm_gpiod_get(dev, "sdclk", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->sdclk))
		return dev_err_probe(dev, PTR_ERR(gpio->sdclk), "cannot get sdclk-gpios\n");

	gpio->data = devm_gpiod_get(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->data))
		return dev_err_probe(dev, PTR_ERR(gpio->data), "cannot get data-gpios\n");

	gpio->transport.send = scdisplay_gpio_send;
	gpio->transport.modules = gpio->load->ndescs;

	return 0;
}

struct scdisplay_transport *scdisplay_gpio_create(struct device *dev)
{
	struct scdisplay_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	int ret = gpio ? scdisplay_gpio_init(dev, gpio) : -ENOMEM;

	return ret ? ERR_PTR(ret) : &gpio->transport;
}
