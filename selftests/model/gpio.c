// SPDX-License-Identifier: GPL-2.0-only
/* The pins as GPIO lines. */

#include <linux/bitops.h>
#include <linux/module.h>
#include <linux/of.h>

#include "model.h"

#define FAILING_BIT	3
/* Between two queued writes, once the link to a Pi 5's GPIOs has woken. */
#define BURST_NS	25

static int line_request(struct gpio_chip *gpio, unsigned int line)
{
	struct model *m = gpiochip_get_data(gpio);
	int ret = fault_refusal(m, line);

	if (!ret)
		set_bit(line, &m->requested);
	return ret;
}

static void line_free(struct gpio_chip *gpio, unsigned int line)
{
	struct model *m = gpiochip_get_data(gpio);

	clear_bit(line, &m->requested);
}

/* Any read waits for queued writes. At worst they arrive only now. Inside model_enter(). */
void gpios_flush(struct model *m)
{
	if (m->write_queued)
		m->now = m->last_edge;
	m->write_queued = false;
}

static int line_get(struct gpio_chip *gpio, unsigned int line)
{
	struct model *m = gpiochip_get_data(gpio);

	model_enter(m);
	gpios_flush(m);
	m->count.gpio_reads++;
	model_leave(m);

	return test_bit(line, &m->high);
}

/* A failure strikes in the middle of a byte, where it does most harm. */
static bool clock_edge_fails(struct model *m)
{
	return m->selected && m->chips[__ffs(m->selected)].bits == FAILING_BIT &&
	       fault_next_byte(m) != FAIL_NEVER;
}

static int line_set(struct gpio_chip *gpio, unsigned int line, int high)
{
	struct model *m = gpiochip_get_data(gpio);
	bool byte_begins = line >= LINE_LOAD && !high;
	int ret = 0;

	if (byte_begins && gpio->can_sleep && !m->host.controller)
		fault_pace(m);
	might_sleep_if(gpio->can_sleep);

	model_enter(m);
	if (m->write_queued)
		m->now = m->last_edge + BURST_NS;
	m->write_queued = m->posts_writes;

	if (line == LINE_SDCLK && high && clock_edge_fails(m)) {
		wire_fault(m);
		ret = -EIO;
	} else {
		wire_set(m, line, high);
	}
	model_leave(m);

	if (byte_begins)
		neighbour_push_in(m);
	return ret;
}

static void line_set_unchecked(struct gpio_chip *gpio, unsigned int line, int high)
{
	line_set(gpio, line, high);
}

static int line_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct model *m = gpiochip_get_data(gpio);

	return test_bit(line, &m->driven) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int line_direction_output(struct gpio_chip *gpio, unsigned int line, int high)
{
	struct model *m = gpiochip_get_data(gpio);

	set_bit(line, &m->driven);
	return line_set(gpio, line, high);
}

static const struct gpio_chip template = {
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = LINES,
	.request = line_request,
	.free = line_free,
	.get = line_get,
	.get_direction = line_get_direction,
	.direction_output = line_direction_output,
	/* It returns an error from Linux 6.17. */
	.set = __builtin_choose_expr(__same_type(template.set, &line_set),
				     line_set, line_set_unchecked),
};

bool gpios_can_fail(void)
{
	return __same_type(template.set, &line_set);
}

int model_add_gpios(struct model *m)
{
	m->gpio = template;
	m->gpio.parent = m->dev;
	m->gpio.label = dev_name(m->dev);
	m->gpio.can_sleep = of_property_read_bool(m->display, "model,sleeping-gpios");
	m->posts_writes = of_property_read_bool(m->display, "model,posted-gpios");
	return devm_gpiochip_add_data(m->dev, &m->gpio, m);
}
