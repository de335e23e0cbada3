// SPDX-License-Identifier: GPL-2.0-only
/*
 * Driver for the Siemens/OSRAM serial LED dot-matrix displays.
 *
 * This file binds a display to its device-tree node, as an SPI device or as a
 * platform device on GPIOs.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/idr.h>
#include <linux/init.h>
#include <linux/limits.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of_device.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "chardev.h"
#include "display.h"
#include "hw/family.h"
#include "hw/panel.h"
#include "hw/transport.h"
#include "led.h"
#include "version.h"

#define SCDISPLAY_VENDOR		"siemens,"

#define SCDISPLAY_DEFAULT_BRIGHTNESS	6
#define SCDISPLAY_DEFAULT_STEP_MS	500
#define SCDISPLAY_DEFAULT_REFRESH_MS	10000
#define SCDISPLAY_DEFAULT_GPIO_HZ	500000

static DEFINE_IDA(scdisplay_ida);

#define SCDISPLAY_PART(part, family) { .compatible = SCDISPLAY_VENDOR part, .data = &(family) }
static const struct of_device_id scdisplay_of_ids[] = {
#include "hw/part-list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, scdisplay_of_ids);
#undef SCDISPLAY_PART

/* An SPI device autoloads its driver by these names, not by its compatible string. */
#define SCDISPLAY_PART(part, ...) { .name = part }
static const struct spi_device_id scdisplay_spi_ids[] = {
#include "hw/part-list.h"
	{ }
};

#ifdef CONFIG_SPI_MASTER
MODULE_DEVICE_TABLE(spi, scdisplay_spi_ids);
#endif

/*
 * Reads an optional property, and leaves @value unchanged if it is missing. A
 * malformed one is an error, so that a mistake does not silently give the default.
 */
static int scdisplay_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be one number\n", name);
	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, not within %u to %u\n", name, *value,
				     min, max);

	return 0;
}

static int scdisplay_read_config(struct device *dev, struct scdisplay_config *config)
{
	const struct of_device_id *part = of_match_device(scdisplay_of_ids, dev);

	if (!part)
		return dev_err_probe(dev, -EINVAL, "compatible names no known part\n");

	config->family = part->data;
	config->model = part->compatible + strlen(SCDISPLAY_VENDOR);

	config->label = "";
	if (device_property_present(dev, "label") &&
	    (device_property_string_array_count(dev, "label") != 1 ||
	     device_property_read_string(dev, "label", &config->label)))
		return dev_err_probe(dev, -EINVAL, "label must be one string\n");

	config->max_lit_dots = config->family->max_lit_dots;

	return scdisplay_read_u32(dev, "siemens,max-lit-dots", 1, U32_MAX, &config->max_lit_dots);
}

/* Fills in the settings that a display starts with. */
static int scdisplay_read_settings(struct device *dev, u32 settings[SCDISPLAY_SETTINGS])
{
	u32 rotation = 0;
	int ret;

	ret = scdisplay_read_u32(dev, "rotation", 0, U32_MAX, &rotation);
	if (ret)
		return ret;
	if (rotation != 0 && rotation != 180)
		return dev_err_probe(dev, -EINVAL, "rotation is %u, not 0 or 180\n", rotation);

	settings[SCDISPLAY_ROTATED] = rotation == 180;
	settings[SCDISPLAY_STEP_MS] = SCDISPLAY_DEFAULT_STEP_MS;
	settings[SCDISPLAY_REFRESH_MS] = SCDISPLAY_DEFAULT_REFRESH_MS;
	settings[SCDISPLAY_BRIGHTNESS] = SCDISPLAY_DEFAULT_BRIGHTNESS;

	return scdisplay_read_u32(dev, "default-brightness", 0, SCDISPLAY_MAX_LEVEL,
				  &settings[SCDISPLAY_BRIGHTNESS]);
}

static void scdisplay_free_number(void *number)
{
	ida_free(&scdisplay_ida, (uintptr_t)number);
}

/* Takes the first free name of scdisplay, scdisplay1, scdisplay2 and so on. */
static int scdisplay_pick_name(struct device *dev, const char **name)
{
	int number = ida_alloc(&scdisplay_ida, GFP_KERNEL);
	int ret;

	if (number < 0)
		return number;

	ret = devm_add_action_or_reset(dev, scdisplay_free_number, (void *)(uintptr_t)number);
	if (ret)
		return ret;

	*name = number ? devm_kasprintf(dev, GFP_KERNEL, "scdisplay%d", number) : "scdisplay";

	return *name ? 0 : -ENOMEM;
}

/* Registers the LED, and the misc device with its sysfs attributes. */
static int scdisplay_register(struct device *dev, struct scdisplay *display)
{
	struct scdisplay_led *led;
	const char *name;
	int ret;

	ret = scdisplay_pick_name(dev, &name);
	if (ret)
		return ret;

	led = scdisplay_add_led(dev, display, name);
	if (IS_ERR(led))
		return dev_err_probe(dev, PTR_ERR(led), "cannot register the LED\n");

	ret = scdisplay_add_chardev(dev, name);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register /dev/%s\n", name);

	if (device_property_present(dev, "retain-state-shutdown"))
		return scdisplay_led_retain_state(dev, led);

	return 0;
}

static void scdisplay_stop_and_put(void *display)
{
	scdisplay_stop(display);
	scdisplay_put(display);
}

/* The part of probing that SPI and GPIO share. Managed resources undo all of it at unbind. */
static int scdisplay_probe(struct device *dev, struct scdisplay_transport *transport)
{
	struct scdisplay_config config = { .modules = transport->modules };
	u32 settings[SCDISPLAY_SETTINGS] = {};
	struct scdisplay_panel *panel;
	struct scdisplay *display;
	int ret;

	ret = scdisplay_read_config(dev, &config);
	if (ret)
		return ret;

	ret = scdisplay_read_settings(dev, settings);
	if (ret)
		return ret;

	panel = scdisplay_panel_create(dev, config.family, transport);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	display = scdisplay_create(panel, &config, settings);
	if (!display)
		return -ENOMEM;
	dev_set_drvdata(dev, display);

	ret = devm_add_action_or_reset(dev, scdisplay_stop_and_put, display);
	if (ret)
		return ret;

	/* The first update clears the random dots that a part powers up with. */
	ret = scdisplay_resume(display);
	if (ret)
		return dev_err_probe(dev, ret, "cannot start the display's bus or clocks\n");

	ret = scdisplay_panel_power_leds(panel);
	if (ret)
		return ret;

	return scdisplay_register(dev, display);
}

/* Always succeeds, so that a display on a failing bus does not keep the system awake. */
static int scdisplay_pm_suspend(struct device *dev)
{
	scdisplay_suspend(dev_get_drvdata(dev));

	return 0;
}

static int scdisplay_pm_resume(struct device *dev)
{
	return scdisplay_resume(dev_get_drvdata(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(scdisplay_pm_ops, scdisplay_pm_suspend, scdisplay_pm_resume);

static int scdisplay_gpio_probe(struct platform_device *pdev)
{
	struct scdisplay_transport *transport;
	u32 hz = SCDISPLAY_DEFAULT_GPIO_HZ;
	int ret;

	ret = scdisplay_read_u32(&pdev->dev, "siemens,sdclk-hz", 1, U32_MAX, &hz);
	if (ret)
		return ret;

	transport = scdisplay_gpio_create(&pdev->dev, hz);
	if (IS_ERR(transport))
		return PTR_ERR(transport);

	return scdisplay_probe(&pdev->dev, transport);
}

static void scdisplay_gpio_shutdown(struct platform_device *pdev)
{
	scdisplay_stop(platform_get_drvdata(pdev));
}

static struct platform_driver scdisplay_gpio_driver = {
	.driver = {
		.name = "scdisplay",
		.of_match_table = scdisplay_of_ids,
		.pm = pm_sleep_ptr(&scdisplay_pm_ops),
	},
	.probe = scdisplay_gpio_probe,
	.shutdown = scdisplay_gpio_shutdown,
};

static int scdisplay_spi_probe(struct spi_device *device)
{
	struct scdisplay_transport *transport = scdisplay_spi_create(device);

	if (IS_ERR(transport))
		return PTR_ERR(transport);

	return scdisplay_probe(&device->dev, transport);
}

static void scdisplay_spi_shutdown(struct spi_device *device)
{
	scdisplay_stop(spi_get_drvdata(device));
}

static struct spi_driver scdisplay_spi_driver = {
	.driver = {
		.name = "scdisplay",
		.of_match_table = scdisplay_of_ids,
		.pm = pm_sleep_ptr(&scdisplay_pm_ops),
	},
	.id_table = scdisplay_spi_ids,
	.probe = scdisplay_spi_probe,
	.shutdown = scdisplay_spi_shutdown,
};

static int __init scdisplay_init(void)
{
	int ret = platform_driver_register(&scdisplay_gpio_driver);

	if (ret || !IS_ENABLED(CONFIG_SPI_MASTER))
		return ret;

	ret = spi_register_driver(&scdisplay_spi_driver);
	if (ret)
		platform_driver_unregister(&scdisplay_gpio_driver);

	return ret;
}
module_init(scdisplay_init);

static void __exit scdisplay_exit(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&scdisplay_spi_driver);
	platform_driver_unregister(&scdisplay_gpio_driver);
}
module_exit(scdisplay_exit);

MODULE_DESCRIPTION("Siemens/OSRAM serial LED dot-matrix displays");
MODULE_LICENSE("GPL");
MODULE_VERSION(SCDISPLAY_VERSION);
