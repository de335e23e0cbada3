// SPDX-License-Identifier: GPL-2.0-only
/* The hardware: supplies, reset, the multiplex clock, and each module's share of a frame. */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "compat.h"
#include "family.h"
#include "panel.h"
#include "protocol.h"
#include "transport.h"

#define SCDISPLAY_RESET_US		1	/* at least 600 ns */
#define SCDISPLAY_CLOCK_MIN_HZ		120000
#define SCDISPLAY_CLOCK_MAX_HZ		347000
#define SCDISPLAY_PRESCALED_MIN_HZ	1920000
#define SCDISPLAY_PRESCALED_MAX_HZ	5550000

static int scdisplay_panel_get_clock(struct scdisplay_panel *panel)
{
	unsigned long hz;

	if (!device_property_present(panel->dev, "clocks"))
		return 0;

	panel->clock = devm_clk_get(panel->dev, NULL);
	if (IS_ERR(panel->clock))
		return dev_err_probe(panel->dev, PTR_ERR(panel->clock), "cannot get clocks\n");

	hz = clk_get_rate(panel->clock);
	if (hz >= SCDISPLAY_PRESCALED_MIN_HZ && hz <= SCDISPLAY_PRESCALED_MAX_HZ)
		panel->prescaler = panel->family->prescaler;
	if (!panel->prescaler && (hz < SCDISPLAY_CLOCK_MIN_HZ || hz > SCDISPLAY_CLOCK_MAX_HZ))
		return dev_err_probe(panel->dev, -EINVAL, "clocks: this part cannot take %lu Hz\n",
				     hz);

	return 0;
}

static int scdisplay_panel_enable_supply(struct device *dev, const char *name, const char *property)
{
	int ret;

	if (!device_property_present(dev, property))
		return 0;

	ret = devm_regulator_get_enable_optional(dev, name);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable %s\n", property);

	return 0;
}

static int scdisplay_panel_power_up(struct scdisplay_panel *panel)
{
	struct device *dev = panel->dev;
	struct gpio_desc *reset;
	int ret;

	/* Held in reset while power comes up, the part never shows its random RAM. */
	reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(reset))
		return dev_err_probe(dev, PTR_ERR(reset), "cannot get reset-gpios\n");

	ret = scdisplay_panel_enable_supply(dev, "vcc", "vcc-supply");
	if (ret)
		return ret;

	ret = scdisplay_panel_enable_supply(dev, "vll", "vll-supply");
	if (ret)
		return ret;

	udelay(SCDISPLAY_RESET_US);
	ret = scdisplay_set_pin(reset, false);
	if (ret)
		return dev_err_probe(dev, ret, "cannot release reset-gpios\n");
	udelay(SCDISPLAY_RESET_US);

	return 0;
}

int scdisplay_panel_init(struct scdisplay_panel *panel, struct device *dev,
			 const struct scdisplay_family *family,
			 struct scdisplay_transport *transport)
{
	panel->dev = dev;
	panel->family = family;
	panel->transport = transport;

	if (!family->has_vll && device_property_present(dev, "vll-supply"))
		return dev_err_probe(dev, -EINVAL, "vll-supply: this part has no such pin\n");

	panel->frame = devm_kcalloc(dev, transport->modules * family->chars, sizeof(u64),
				    GFP_KERNEL);
	if (!panel->frame)
		return -ENOMEM;

	return scdisplay_panel_get_clock(panel) ?: scdisplay_panel_power_up(panel);
}

static int scdisplay_panel_start_clock(struct scdisplay_panel *panel)
{
	int ret = panel->clock_runs ? 0 : clk_prepare_enable(panel->clock);

	panel->clock_runs = !ret;

	return ret;
}

void scdisplay_panel_stop_clock(struct scdisplay_panel *panel)
{
	if (panel->clock_runs)
		clk_disable_unprepare(panel->clock);
	panel->clock_runs = false;
}

static int scdisplay_panel_send(struct scdisplay_panel *panel, unsigned int module, const u8 *bytes,
				unsigned int count)
{
	int ret = count ? panel->transport->send(panel->transport, module, bytes, count) : 0;

	if (ret)
		panel->known = false;

	return ret;
}

/* A cascade dims as one, before any of its modules gains a dot. */
static int scdisplay_panel_dim(struct scdisplay_panel *panel, u8 control)
{
	int ret = 0;

	for (unsigned int i = 0; i < panel->transport->modules && !ret; i++)
		ret = scdisplay_panel_send(panel, i, &control, 1);
	panel->control = control;

	return ret;
}

static int scdisplay_panel_write(struct scdisplay_panel *panel, const u64 *frame, u8 control)
{
	const struct scdisplay_family *family = panel->family;
	unsigned int modules = panel->transport->modules;
	struct scdisplay_plan plan;
	int ret = 0;

	if (modules > 1 && panel->known && scdisplay_control_dims(family, panel->control, control))
		ret = scdisplay_panel_dim(panel, control);

	for (unsigned int i = 0; i < modules && !ret; i++) {
		struct scdisplay_state from = { &panel->frame[i * family->chars], panel->control };
		struct scdisplay_state to = { &frame[i * family->chars], control };

		if (panel->known)
			scdisplay_plan_change(&plan, family, &from, &to);
		else
			scdisplay_plan_restart(&plan, family, &to);
		ret = scdisplay_panel_send(panel, i, plan.bytes, plan.count);
	}

	memcpy(panel->frame, frame, modules * family->chars * sizeof(*frame));
	panel->control = control;
	panel->known = !ret;

	return ret;
}

/* The clock runs whenever a dot may be lit: without it one row would stay on. */
int scdisplay_panel_show(struct scdisplay_panel *panel, const u64 *frame, u8 control)
{
	int ret;

	if (control != panel->family->power_down)
		return scdisplay_panel_start_clock(panel) ?:
		       scdisplay_panel_write(panel, frame, control);

	ret = scdisplay_panel_write(panel, frame, control);
	if (!ret)
		scdisplay_panel_stop_clock(panel);

	return ret;
}

/* Sends again what the last successful scdisplay_panel_show() left. */
int scdisplay_panel_repaint(struct scdisplay_panel *panel)
{
	const struct scdisplay_family *family = panel->family;
	struct scdisplay_plan plan;
	int ret = 0;

	for (unsigned int i = 0; i < panel->transport->modules && !ret; i++) {
		struct scdisplay_state state = { &panel->frame[i * family->chars], panel->control };

		scdisplay_plan_repaint(&plan, family, &state);
		ret = scdisplay_panel_send(panel, i, plan.bytes, plan.count);
	}

	return ret;
}
