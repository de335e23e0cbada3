// SPDX-License-Identifier: GPL-2.0-only
/* Builds a model from the device tree, and keeps its time and its verdict. */

#include <linux/debugfs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/timekeeping.h>

#include "model.h"

#define POWER_UP_SEED		5583
#define CALIBRATION_CALLS	64

static struct dentry *debugfs_root;

noinline void model_enter(struct model *m)
	__acquires(&m->lock)
{
	unsigned long flags;

	spin_lock_irqsave(&m->lock, flags);
	m->irq_flags = flags;
	m->entered = ktime_get_ns();
	m->now += m->entered - m->left;
}

noinline void model_leave(struct model *m)
	__releases(&m->lock)
{
	m->left = ktime_get_ns();
	m->count.model_ns += m->left - m->entered + m->call_ns;
	spin_unlock_irqrestore(&m->lock, m->irq_flags);
}

/* Only model_ns, which the benchmark subtracts, uses the result. No verdict does. */
static void calibrate(struct model *m)
{
	u64 start;

	m->left = ktime_get_ns();
	start = m->now;
	for (int i = 0; i < CALIBRATION_CALLS; i++) {
		model_enter(m);
		model_leave(m);
	}
	m->call_ns = (m->now - start) / CALIBRATION_CALLS;
}

void breach(struct model *m, const struct chip *c, const char *kind, const char *format, ...)
{
	va_list args;
	struct va_format what = { format, &args };

	if (m->breaches < KEPT_BREACHES) {
		va_start(args, format);
		snprintf(m->breach_text[m->breaches], sizeof(m->breach_text[0]),
			 "%s: %pV (module %td, byte count %llu)", kind, &what,
			 c - m->chips, m->count.bytes);
		va_end(args);
	}
	m->breaches++;
}

/* A node may be wrong on purpose, for the driver to refuse: take what sense it has. */
static int read_display(struct model *m)
{
	const char *compatible = "";
	int loads;

	of_property_read_string(m->display, "compatible", &compatible);
	m->family = family_of(compatible);
	if (!m->family)
		return dev_err_probe(m->dev, -EINVAL, "no display of a known family\n");

	loads = of_count_phandle_with_args(m->display, "load-gpios", "#gpio-cells");
	m->chip_count = clamp(loads, 1, MAX_CHIPS);
	m->dot_limit = m->family->dot_limit;
	of_property_read_u32(m->display, "siemens,max-lit-dots", &m->dot_limit);
	return 0;
}

static void release(void *data)
{
	struct model *m = data;

	of_node_put(m->display);
	kvfree(m->log);
}

/* The display's driver, which goes next, must find a working bus. */
static void calm_down(void *data)
{
	fault_heal(data);
	neighbour_stop(data);
}

static int power_up(struct model *m)
{
	struct chip *c;
	int ret;

	ret = read_display(m);
	if (ret)
		return ret;

	m->log = kvmalloc_array(LOG_SIZE, sizeof(*m->log), GFP_KERNEL);
	if (!m->log)
		return -ENOMEM;

	mutex_init(&m->command_lock);
	spin_lock_init(&m->lock);
	init_waitqueue_head(&m->wait);
	prandom_seed_state(&m->random, POWER_UP_SEED);
	wire_init(m);
	calibrate(m);
	for (c = m->chips; c < m->chips + m->chip_count; c++)
		chip_power_up(m, c);
	return 0;
}

static int model_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct device_node *spi;
	struct model *m;
	int ret;

	m = devm_kzalloc(dev, sizeof(*m), GFP_KERNEL);
	if (!m)
		return -ENOMEM;
	m->dev = dev;
	dev_set_drvdata(dev, m);

	spi = of_get_child_by_name(dev->of_node, "spi");
	m->display = of_get_child_by_name(spi ?: dev->of_node, "display") ?:
		     of_get_child_by_name(spi ?: dev->of_node, "scdisplay");

	ret = devm_add_action_or_reset(dev, release, m) ?:
	      power_up(m) ?:
	      model_add_power(m) ?:
	      model_add_gpios(m) ?:
	      (spi ? model_add_spi(m, spi) : devm_of_platform_populate(dev)) ?:
	      devm_add_action(dev, calm_down, m) ?:
	      model_add_debugfs(m, debugfs_root);
	of_node_put(spi);
	return ret;
}

/* The display is a child of this device, so its driver has had its turn. */
static void model_shutdown(struct platform_device *pdev)
{
	struct model *m = platform_get_drvdata(pdev);
	unsigned int lit = 0, stored = 0;
	struct chip *c;

	model_enter(m);
	wire_verify(m);
	for (c = m->chips; c < m->chips + m->chip_count; c++) {
		lit += chip_lit(m, c);
		stored += chip_stored(m, c);
	}
	model_leave(m);

	dev_warn(m->dev, "at shutdown: control=0x%02x lit=%u stored=%u clock=%d breaches=%u\n",
		 m->chips->control, lit, stored, m->clock_on, m->breaches);
}

/* Like any host, this one refuses messages while it is suspended. */
static int model_suspend(struct device *dev)
{
	struct model *m = dev_get_drvdata(dev);

	return m->host.controller ? spi_controller_suspend(m->host.controller) : 0;
}

static int model_resume(struct device *dev)
{
	struct model *m = dev_get_drvdata(dev);

	return m->host.controller ? spi_controller_resume(m->host.controller) : 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(model_pm, model_suspend, model_resume);

/* The test board's nodes do not match: a test starts one through driver_override. */
static const struct of_device_id model_of_match[] = {
	{ .compatible = "scdisplay,model" },
	{ }
};
MODULE_DEVICE_TABLE(of, model_of_match);

static struct platform_driver model_driver = {
	.driver = {
		.name = "scdisplay-model",
		.of_match_table = model_of_match,
		.pm = pm_sleep_ptr(&model_pm),
	},
	.probe = model_probe,
	.shutdown = model_shutdown,
};

static int __init model_init(void)
{
	int ret;

	debugfs_root = debugfs_create_dir("scdisplay-model", NULL);
	ret = platform_driver_register(&model_driver);
	if (ret)
		debugfs_remove(debugfs_root);
	return ret;
}
module_init(model_init);

static void __exit model_exit(void)
{
	platform_driver_unregister(&model_driver);
	debugfs_remove(debugfs_root);
}
module_exit(model_exit);

MODULE_DESCRIPTION("Strict model of Siemens serial dot-matrix displays, for tests");
MODULE_LICENSE("GPL");
