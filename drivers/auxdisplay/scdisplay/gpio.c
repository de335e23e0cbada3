// SPDX-License-Identifier: GPL-2.0-only
/* The transport on three GPIOs. Unlike spi-gpio, it keeps to a clock rate. */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/platform_device.h>
#include <linux/sched.h>
#include <linux/time64.h>

#include "compat.h"
#include "probe.h"
#include "property.h"
#include "transport.h"

#define SCDISPLAY_DEFAULT_HZ	500000
#define SCDISPLAY_SPIN_NS	10000	/* longer waits sleep */

struct scdisplay_gpio {
	struct scdisplay_transport transport;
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

/* Carries on after an error, so that no line is left active. */
static int scdisplay_gpio_bit(const struct scdisplay_gpio *gpio, bool bit)
{
	int data, rise, fall;

	data = scdisplay_set_pin(gpio->data, bit);
	scdisplay_gpio_wait(gpio);
	rise = scdisplay_set_pin(gpio->sdclk, true);
	scdisplay_gpio_wait(gpio);
	fall = scdisplay_set_pin(gpio->sdclk, false);

	return data ?: rise ?: fall;
}

static int scdisplay_gpio_send(struct scdisplay_transport *transport, unsigned int module,
			       const u8 *bytes, unsigned int count)
{
	const struct scdisplay_gpio *gpio = container_of(transport, typeof(*gpio), transport);

	for (unsigned int i = 0; i < count; i++) {
		int ret, end;

		ret = scdisplay_transport_begin_byte(transport, module);
		for (unsigned int bit = 0; bit < BITS_PER_BYTE && !ret; bit++)
			ret = scdisplay_gpio_bit(gpio, bytes[i] & BIT(bit));
		end = scdisplay_transport_end_byte(transport, module);
		if (ret || end)
			return ret ?: end;
	}
	cond_resched();

	return 0;
}

static int scdisplay_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct scdisplay_gpio *gpio;
	u32 hz = SCDISPLAY_DEFAULT_HZ;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	ret = scdisplay_read_u32(dev, "siemens,sdclk-hz", 1, U32_MAX, &hz);
	if (ret)
		return ret;
	gpio->half_period_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, min(hz, SCDISPLAY_MAX_HZ));

	/* LOAD first: while it is inactive, the part ignores the other two. */
	ret = scdisplay_transport_get_load(dev, &gpio->transport);
	if (ret)
		return ret;
	if (!gpio->transport.load)
		return dev_err_probe(dev, -ENOENT, "load-gpios is missing\n");

	gpio->sdclk = devm_gpiod_get(dev, "sdclk", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->sdclk))
		return dev_err_probe(dev, PTR_ERR(gpio->sdclk), "cannot get sdclk-gpios\n");

	gpio->data = devm_gpiod_get(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->data))
		return dev_err_probe(dev, PTR_ERR(gpio->data), "cannot get data-gpios\n");

	gpio->transport.send = scdisplay_gpio_send;

	return scdisplay_probe(dev, &gpio->transport);
}

static void scdisplay_gpio_shutdown(struct platform_device *pdev)
{
	scdisplay_shutdown(&pdev->dev);
}

struct platform_driver scdisplay_gpio_driver = {
	.driver = {
		.name = "scdisplay",
		.of_match_table = scdisplay_of_ids,
		.pm = pm_sleep_ptr(&scdisplay_pm_ops),
	},
	.probe = scdisplay_gpio_probe,
	.shutdown = scdisplay_gpio_shutdown,
};
