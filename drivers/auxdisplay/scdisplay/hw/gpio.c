// SPDX-License-Identifier: GPL-2.0-only
/* The transport that bit-bangs three GPIOs. spi-gpio is not used, as it ignores the clock rate. */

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

#include "compat.h"
#include "hw/pins.h"
#include "hw/transport.h"

#define SCDISPLAY_SPIN_NS	10000	/* the longest busy-wait; longer delays sleep */

struct scdisplay_gpio {
	struct scdisplay_transport transport;
	struct gpio_descs *load;
	struct gpio_desc *sdclk;
	struct gpio_desc *data;
	unsigned int half_period_ns;
	/*
	 * Posted writes must be flushed by a read before each delay; see
	 * scdisplay_set_pin(). If all pins are on one controller, a single read
	 * flushes the writes to all of them, which saves time.
	 */
	bool one_flush;
};

static int scdisplay_gpio_set(const struct scdisplay_gpio *gpio, struct gpio_desc *pin, bool value)
{
	return gpio->one_flush ? scdisplay_gpiod_set(pin, value) : scdisplay_set_pin(pin, value);
}

/* Returns once every scdisplay_gpio_set() so far has reached its pin. */
static void scdisplay_gpio_flush(const struct scdisplay_gpio *gpio)
{
	if (gpio->one_flush)
		gpiod_get_raw_value(gpio->sdclk);
}

/* Waits half a clock period, timed from the last edge. */
static void scdisplay_gpio_wait(const struct scdisplay_gpio *gpio)
{
	scdisplay_gpio_flush(gpio);

	if (gpio->half_period_ns > SCDISPLAY_SPIN_NS)
		fsleep(DIV_ROUND_UP(gpio->half_period_ns, NSEC_PER_USEC));
	else
		ndelay(gpio->half_period_ns);
}

/* Sends one clock pulse. It lowers SDCLK even after an error, so that the line is not left high. */
static int scdisplay_gpio_pulse(const struct scdisplay_gpio *gpio)
{
	int rise, fall;

	scdisplay_gpio_wait(gpio);
	rise = scdisplay_gpio_set(gpio, gpio->sdclk, true);
	scdisplay_gpio_wait(gpio);
	fall = scdisplay_gpio_set(gpio, gpio->sdclk, false);

	return rise ? rise : fall;
}

/*
 * Asserts LOAD and clocks out a byte. @level is the level of DATA, or -1 if that is
 * unknown. A GPIO call can take longer than a bit, so DATA is set only when it changes.
 */
static int scdisplay_gpio_shift_out(const struct scdisplay_gpio *gpio, struct gpio_desc *load,
				    u8 byte, int *level)
{
	int ret = scdisplay_gpio_set(gpio, load, true);

	for (unsigned int bit = 0; bit < BITS_PER_BYTE && !ret; bit++, byte >>= 1) {
		if (*level != (byte & 1)) {
			*level = byte & 1;
			ret = scdisplay_gpio_set(gpio, gpio->data, *level);
		}
		if (!ret)
			ret = scdisplay_gpio_pulse(gpio);
	}
	/* SDCLK must be low before LOAD is released. */
	scdisplay_gpio_flush(gpio);

	return ret;
}

static int scdisplay_gpio_send(struct scdisplay_transport *transport, unsigned int module,
			       const u8 *bytes, unsigned int count)
{
	const struct scdisplay_gpio *gpio = container_of(transport, typeof(*gpio), transport);
	struct gpio_desc *load = gpio->load->desc[module];
	int level = -1;

	for (unsigned int i = 0; i < count; i++) {
		int ret = scdisplay_gpio_shift_out(gpio, load, bytes[i], &level);
		/* Release LOAD even after an error. */
		int released = scdisplay_load_release(load);

		if (ret)
			return ret;
		if (released)
			return released;
	}
	cond_resched();

	return 0;
}

static bool scdisplay_gpio_can_flush_once(const struct scdisplay_gpio *gpio)
{
	for (unsigned int i = 0; i < gpio->load->ndescs; i++) {
		if (!scdisplay_same_gpio_chip(gpio->sdclk, gpio->load->desc[i]))
			return false;
	}

	return scdisplay_same_gpio_chip(gpio->sdclk, gpio->data) && !gpiod_cansleep(gpio->sdclk);
}

static int scdisplay_gpio_get_pins(struct device *dev, struct scdisplay_gpio *gpio)
{
	int ret;

	/* Request LOAD first: once it is inactive, the part ignores glitches on the other two. */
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

	return 0;
}

struct scdisplay_transport *scdisplay_gpio_create(struct device *dev, u32 hz)
{
	struct scdisplay_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	int ret;

	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = scdisplay_gpio_get_pins(dev, gpio);
	if (ret)
		return ERR_PTR(ret);

	gpio->half_period_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, min(hz, SCDISPLAY_MAX_HZ));
	gpio->one_flush = scdisplay_gpio_can_flush_once(gpio);
	gpio->transport.send = scdisplay_gpio_send;
	gpio->transport.modules = gpio->load->ndescs;

	return &gpio->transport;
}
