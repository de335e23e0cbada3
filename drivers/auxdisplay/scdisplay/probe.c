// SPDX-License-Identifier: GPL-2.0-only
/* What the driver core asks of a display, whatever its transport. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/idr.h>
#include <linux/limits.h>
#include <linux/of_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "chardev.h"
#include "display.h"
#include "hw/family.h"
#include "hw/panel.h"
#include "hw/transport.h"
#include "led.h"
#include "parts.h"
#include "probe.h"
#include "property.h"
#include "retain.h"

#define SCDISPLAY_DEFAULT_BRIGHTNESS	6
#define SCDISPLAY_DEFAULT_STEP_MS	500
#define SCDISPLAY_DEFAULT_REFRESH_MS	10000

static DEFINE_IDA(scdisplay_ida);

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

static void scdisplay_unbound(void *display)
{
	scdisplay_stop(display);
	scdisplay_put(display);
}

int scdisplay_probe(struct device *dev, struct scdisplay_transport *transport)
{
	struct scdisplay_config config = { .modules = transport->modules };
	u32 settings[SCDISPLAY_SETTINGS] = {};
	struct scdisplay_panel *panel;
	struct scdisplay *display;
	struct led_classdev *led;
	const char *name;
	int ret;

	ret = scdisplay_read_config(dev, &config) ?: scdisplay_read_settings(dev, settings);
	if (ret)
		return ret;

	panel = scdisplay_panel_create(dev, config.family, transport);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	display = scdisplay_create(panel, &config, settings);
	if (!display)
		return -ENOMEM;
	dev_set_drvdata(dev, display);

	ret = devm_add_action_or_reset(dev, scdisplay_unbound, display);
	if (ret)
		return ret;

	ret = scdisplay_wake(display);
	if (ret)
		return dev_err_probe(dev, ret, "cannot start the display's bus or clocks\n");

	ret = scdisplay_panel_power_leds(panel);
	if (ret)
		return ret;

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
		return scdisplay_add_retainer(dev, display, led);

	return 0;
}

void scdisplay_shutdown(struct device *dev)
{
	scdisplay_stop(dev_get_drvdata(dev));
}

/* A display that cannot be reached does not keep the system awake. */
static int scdisplay_suspend(struct device *dev)
{
	scdisplay_sleep(dev_get_drvdata(dev));

	return 0;
}

static int scdisplay_resume(struct device *dev)
{
	return scdisplay_wake(dev_get_drvdata(dev));
}

DEFINE_SIMPLE_DEV_PM_OPS(scdisplay_pm_ops, scdisplay_suspend, scdisplay_resume);
