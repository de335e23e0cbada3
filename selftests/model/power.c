// SPDX-License-Identifier: GPL-2.0-only
/* The multiplex clock and the supplies, where the display's node names them. */

#include <linux/clk.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "model.h"

#define FIRST_CLOCK_HZ	200000
/* 100 kOhm charge 100 nF from 0 to 3.5 V of 5 V in this time. */
#define RESET_RC_NS	(12 * NSEC_PER_MSEC)

static struct model *clock_model(struct clk_hw *hw)
{
	return container_of(hw, struct model, clock);
}

static int clock_prepare(struct clk_hw *hw)
{
	return fault_refusal(clock_model(hw), RESOURCE_CLOCK_ENABLE);
}

static int clock_enable(struct clk_hw *hw)
{
	struct model *m = clock_model(hw);

	model_enter(m);
	m->clock_on = true;
	model_leave(m);
	return 0;
}

static void clock_disable(struct clk_hw *hw)
{
	struct model *m = clock_model(hw);
	struct chip *c;

	model_enter(m);
	m->clock_on = false;
	m->count.clock_stops++;
	for (c = m->chips; c < m->chips + m->chip_count; c++)
		chip_check_clock(m, c);
	model_leave(m);
}

static unsigned long clock_recalc_rate(struct clk_hw *hw, unsigned long parent_rate)
{
	return READ_ONCE(clock_model(hw)->clock_hz);
}

static const struct clk_ops clock_ops = {
	.prepare = clock_prepare,
	.enable = clock_enable,
	.disable = clock_disable,
	.recalc_rate = clock_recalc_rate,
};

static struct clk_hw *clock_get(struct of_phandle_args *args, void *data)
{
	struct model *m = data;
	int ret = fault_refusal(m, RESOURCE_CLOCK);

	return ret ? ERR_PTR(ret) : &m->clock;
}

/* A display that was left lit has left its clock running. */
static void stop_clock(void *data)
{
	struct model *m = data;

	while (m->clock_on)
		clk_disable_unprepare(m->clock.clk);
}

static int add_clock(struct model *m)
{
	struct device_node *provider = of_parse_phandle(m->display, "clocks", 0);
	struct clk_init_data init = {
		.name = dev_name(m->dev),
		.ops = &clock_ops,
		.flags = CLK_GET_RATE_NOCACHE,
	};
	bool ours = provider == m->dev->of_node;
	u32 hz = 0;
	int ret;

	of_property_read_u32(provider, "clock-frequency", &hz);
	of_node_put(provider);
	if (!ours) {
		/* A fixed clock, or none. */
		m->clock_hz = hz;
		m->clock_on = hz;
		return 0;
	}

	m->clock_hz = FIRST_CLOCK_HZ;
	m->clock.init = &init;
	ret = devm_clk_hw_register(m->dev, &m->clock);
	if (ret)
		return ret;
	ret = devm_add_action(m->dev, stop_clock, m);
	if (ret)
		return ret;
	return devm_of_clk_add_hw_provider(m->dev, clock_get, m);
}

static void switch_supply(struct supply *supply, bool on)
{
	struct model *m = supply->model;
	struct chip *c;

	model_enter(m);
	if (supply == &m->vcc && on != supply->on) {
		if (on && m->reset_rc)
			m->rc_low_until = m->entered + RESET_RC_NS;
		for (c = m->chips; c < m->chips + m->chip_count; c++)
			chip_power_up(m, c);
	}
	supply->on = on;
	model_leave(m);
}

static int supply_enable(struct regulator_dev *regulator)
{
	struct supply *supply = rdev_get_drvdata(regulator);
	int ret = fault_refusal(supply->model, supply->id);

	if (!ret)
		switch_supply(supply, true);
	return ret;
}

static int supply_disable(struct regulator_dev *regulator)
{
	switch_supply(rdev_get_drvdata(regulator), false);
	return 0;
}

static int supply_is_enabled(struct regulator_dev *regulator)
{
	struct supply *supply = rdev_get_drvdata(regulator);

	return READ_ONCE(supply->on);
}

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
};

static const struct regulator_desc supply_desc = {
	.name = "model-supply",
	.owner = THIS_MODULE,
	.type = REGULATOR_VOLTAGE,
	.ops = &supply_ops,
	.n_voltages = 1,
	.fixed_uV = 5000000,
};

int supply_offer(struct supply *supply)
{
	struct device *dev = supply->model->dev;
	struct regulator_init_data init = {
		.constraints.name = supply->id == RESOURCE_VCC ? "model-vcc" : "model-vll",
		.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
	};
	struct regulator_config config = {
		.dev = dev,
		.of_node = supply->node,
		.init_data = &init,
		.driver_data = supply,
	};
	struct regulator_dev *regulator;

	if (!supply->node || supply->regulator)
		return 0;
	regulator = regulator_register(dev, &supply_desc, &config);
	if (IS_ERR(regulator))
		return PTR_ERR(regulator);
	supply->regulator = regulator;
	return 0;
}

int supply_withhold(struct supply *supply)
{
	if (!supply->regulator)
		return -ENODEV;
	if (supply->regulator->open_count)
		return -EBUSY;
	regulator_unregister(supply->regulator);
	supply->regulator = NULL;
	return 0;
}

static void remove_supply(void *data)
{
	struct supply *supply = data;

	regulator_unregister(supply->regulator);
	of_node_put(supply->node);
}

static int add_supply(struct model *m, struct supply *supply, enum resource_id id,
		      const char *property)
{
	struct device_node *node = of_parse_phandle(m->display, property, 0);
	int ret;

	supply->model = m;
	supply->id = id;
	if (!node || node->parent != m->dev->of_node) {
		of_node_put(node);
		supply->on = true;
		return 0;
	}

	supply->node = node;
	ret = devm_add_action_or_reset(m->dev, remove_supply, supply);
	return ret ?: supply_offer(supply);
}

int model_add_power(struct model *m)
{
	m->reset_rc = of_property_read_bool(m->display, "model,reset-rc");
	return add_supply(m, &m->vcc, RESOURCE_VCC, "vcc-supply") ?:
	       add_supply(m, &m->vll, RESOURCE_VLL, "vll-supply") ?:
	       add_clock(m);
}
