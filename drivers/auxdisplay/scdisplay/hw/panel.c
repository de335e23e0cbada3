// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel is the hardware of a display: one or more modules in a row, with their
 * supplies, reset line and multiplex clock. This file powers it up and sends it frames.
 */

#include <linux/build_bug.h>
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "hw/family.h"
#include "hw/panel.h"
#include "hw/pins.h"
#include "hw/protocol.h"
#include "hw/transport.h"

#define SCDISPLAY_RESET_US		1	/* the parts need 600 ns */
#define SCDISPLAY_POWER_UP_MS		50	/* an RC circuit holds RST low for about 10 ms */
#define SCDISPLAY_CLOCK_MIN_HZ		120000
#define SCDISPLAY_CLOCK_MAX_HZ		347000
#define SCDISPLAY_PRESCALED_MIN_HZ	1920000
#define SCDISPLAY_PRESCALED_MAX_HZ	5550000

static_assert(SCDISPLAY_MAX_PLAN <= SCDISPLAY_MAX_SEND);

/* Fails if the device tree has @property for a pin that this part lacks. */
static int scdisplay_check_pin(struct device *dev, const char *property, const char *pin,
			       bool has_pin)
{
	if (!has_pin && device_property_present(dev, property))
		return dev_err_probe(dev, -EINVAL, "%s: this part has no %s\n", property, pin);

	return 0;
}

static int scdisplay_check_pins(struct device *dev, const struct scdisplay_family *family)
{
	int ret;

	ret = scdisplay_check_pin(dev, "reset-gpios", "RST", family->has_reset);
	if (ret)
		return ret;

	ret = scdisplay_check_pin(dev, "clocks", "CLK I/O", family->has_clock);
	if (ret)
		return ret;

	return scdisplay_check_pin(dev, "vll-supply", "VLL", family->has_vll);
}

/* Gets the optional external multiplex clock, and selects the prescaler if its rate needs it. */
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

/* Gets the optional supply of the LEDs, which some parts have apart from that of the logic. */
static int scdisplay_panel_get_vll(struct scdisplay_panel *panel)
{
	if (!device_property_present(panel->dev, "vll-supply"))
		return 0;

	panel->vll = devm_regulator_get_optional(panel->dev, "vll");
	if (IS_ERR(panel->vll))
		return dev_err_probe(panel->dev, PTR_ERR(panel->vll), "cannot get vll-supply\n");

	return 0;
}

static int scdisplay_panel_set_reset(struct scdisplay_panel *panel, bool asserted)
{
	int ret = scdisplay_set_pin(panel->reset, asserted);

	udelay(SCDISPLAY_RESET_US);

	return ret;
}

/* Turns on the logic supply, and resets the part. */
static int scdisplay_panel_power_logic(struct scdisplay_panel *panel)
{
	struct device *dev = panel->dev;
	int ret;

	/* Hold the part in reset while power comes up, so that it shows no random dots. */
	panel->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(panel->reset))
		return dev_err_probe(dev, PTR_ERR(panel->reset), "cannot get reset-gpios\n");
	if (!panel->reset && device_property_present(dev, "reset-gpios"))
		return dev_err_probe(dev, -EINVAL, "reset-gpios is malformed\n");

	if (device_property_present(dev, "vcc-supply")) {
		ret = devm_regulator_get_enable_optional(dev, "vcc");
		if (ret)
			return dev_err_probe(dev, ret, "cannot enable vcc-supply\n");

		/* Wait out any reset circuit on the board: a part in reset ignores bytes. */
		msleep(SCDISPLAY_POWER_UP_MS);
	}

	/* Reset is asserted already. Setting it again flushes that write, and times the pulse. */
	ret = scdisplay_panel_set_reset(panel, true);
	if (!ret)
		ret = scdisplay_panel_set_reset(panel, false);
	if (ret)
		return dev_err_probe(dev, ret, "cannot release reset-gpios\n");

	return 0;
}

/* Returns a panel with its logic powered, which is freed when @dev is unbound, or an ERR_PTR(). */
struct scdisplay_panel *scdisplay_panel_create(struct device *dev,
					       const struct scdisplay_family *family,
					       struct scdisplay_transport *transport)
{
	unsigned int chars = transport->modules * family->chars;
	struct scdisplay_panel *panel;
	int ret;

	ret = scdisplay_check_pins(dev, family);
	if (ret)
		return ERR_PTR(ret);

	panel = devm_kzalloc(dev, struct_size(panel, frame, chars), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	panel->dev = dev;
	panel->family = family;
	panel->transport = transport;

	ret = scdisplay_panel_get_clock(panel);
	if (ret)
		return ERR_PTR(ret);

	ret = scdisplay_panel_get_vll(panel);
	if (ret)
		return ERR_PTR(ret);

	ret = scdisplay_panel_power_logic(panel);

	return ret ? ERR_PTR(ret) : panel;
}

static void scdisplay_panel_disable_vll(void *vll)
{
	regulator_disable(vll);
}

/* Turns on the LEDs' supply. Call this after the first update has cleared the random dots. */
int scdisplay_panel_power_leds(struct scdisplay_panel *panel)
{
	int ret;

	if (!panel->vll)
		return 0;

	ret = regulator_enable(panel->vll);
	if (ret)
		return dev_err_probe(panel->dev, ret, "cannot enable vll-supply\n");

	return devm_add_action_or_reset(panel->dev, scdisplay_panel_disable_vll, panel->vll);
}

static int scdisplay_panel_start_clock(struct scdisplay_panel *panel)
{
	int ret = panel->clock_runs ? 0 : clk_prepare_enable(panel->clock);

	panel->clock_runs = !ret;
	if (ret)
		panel->in_sync = false;

	return ret;
}

static void scdisplay_panel_stop_clock(struct scdisplay_panel *panel)
{
	if (panel->clock_runs)
		clk_disable_unprepare(panel->clock);
	panel->clock_runs = false;
}

/*
 * Blanks the part by reset, for when the final update before unbind or shutdown has
 * failed. Without a reset line dots may stay lit, so the clock is then left running.
 */
void scdisplay_panel_force_off(struct scdisplay_panel *panel)
{
	if (panel->reset && !scdisplay_panel_set_reset(panel, true))
		scdisplay_panel_stop_clock(panel);
}

static int scdisplay_panel_send(struct scdisplay_panel *panel, unsigned int module, const u8 *bytes,
				unsigned int count)
{
	int ret = count ? panel->transport->send(panel->transport, module, bytes, count) : 0;

	/*
	 * A half-written character may exceed the dot limit, and the bus may not recover.
	 * Hold the part in reset, which blanks it, until the next attempt.
	 */
	if (ret) {
		panel->in_sync = false;
		scdisplay_panel_set_reset(panel, true);
	}

	return ret;
}

/* Lowers the brightness of all modules first, so that a cascade does not dim piece by piece. */
static int scdisplay_panel_dim(struct scdisplay_panel *panel, u8 control)
{
	int ret = 0;

	for (unsigned int i = 0; i < panel->transport->modules && !ret; i++)
		ret = scdisplay_panel_send(panel, i, &control, 1);
	panel->control = control;

	return ret;
}

/* Sends each module what differs from its last state, or everything if that is unknown. */
static int scdisplay_panel_write(struct scdisplay_panel *panel, const u64 *frame, u8 control)
{
	const struct scdisplay_family *family = panel->family;
	unsigned int modules = panel->transport->modules;
	struct scdisplay_plan plan;
	int ret = 0;

	if (!panel->in_sync)
		ret = scdisplay_panel_set_reset(panel, false);
	else if (modules > 1 && scdisplay_control_dims(family, panel->control, control))
		ret = scdisplay_panel_dim(panel, control);

	for (unsigned int i = 0; i < modules && !ret; i++) {
		struct scdisplay_state from = { &panel->frame[i * family->chars], panel->control };
		struct scdisplay_state to = { &frame[i * family->chars], control };

		if (panel->in_sync)
			scdisplay_plan_change(&plan, family, &from, &to);
		else
			scdisplay_plan_restart(&plan, family, &to);
		ret = scdisplay_panel_send(panel, i, plan.bytes, plan.count);
	}

	memcpy(panel->frame, frame, modules * family->chars * sizeof(*frame));
	panel->control = control;
	panel->in_sync = !ret;

	return ret;
}

/*
 * Shows @frame with the control word @control. An external clock is started before
 * any dot is lit and stopped only after power-down, since a part whose clock stops
 * drives one row of LEDs continuously.
 */
int scdisplay_panel_show(struct scdisplay_panel *panel, const u64 *frame, u8 control)
{
	bool lit = control != panel->family->power_down;
	int ret;

	if (lit) {
		ret = scdisplay_panel_start_clock(panel);
		if (ret)
			return ret;
	}

	ret = scdisplay_panel_write(panel, frame, control);
	if (!ret && !lit)
		scdisplay_panel_stop_clock(panel);

	return ret;
}

/* Sends the whole current state again, to repair any glitch. The panel must be in sync. */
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
