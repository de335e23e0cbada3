// SPDX-License-Identifier: GPL-2.0-only
/* What the driver core asks of a display, whatever its transport. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/idr.h>
#include <linux/limits.h>
#include <linux/of_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "display.h"
#include "probe.h"
#include "property.h"
#include "transport.h"

#define SCDISPLAY_DEFAULT_BRIGHTNESS	6

static DEFINE_IDA(scdisplay_ida);

static int scdisplay_read_properties(struct device *dev, struct scdisplay *display)
{
	u32 rotation = 0;
	int ret;

	ret = scdisplay_read_u32(dev, "rotation", 0, U32_MAX, &rotation);
	if (ret)
		return ret;
	if (rotation != 0 && rotation != 180)
		return dev_err_probe(dev, -EINVAL, "rotation is %u, not 0 or 180\n", rotation);
	display->rotated = rotation;

	display->brightness = SCDISPLAY_DEFAULT_BRIGHTNESS;
	ret = scdisplay_read_u32(dev, "default-brightness", 0, SCDISPLAY_MAX_LEVEL,
				 &display->brightness);
	if (ret)
		return ret;

	display->max_lit_dots = display->family->max_lit_dots;
	ret = scdisplay_read_u32(dev, "siemens,max-lit-dots", 1, U32_MAX, &display->max_lit_dots);
	if (ret)
		return ret;

	display->label = "";
	if (device_property_present(dev, "label") &&
	    (device_property_string_array_count(dev, "label") != 1 ||
	     device_property_read_string(dev, "label", &display->label)))
		return dev_err_probe(dev, -EINVAL, "label must be one string\n");

	return 0;
}

static void scdisplay_free_number(void *number)
{
	ida_free(&scdisplay_ida, (uintptr_t)number);
}

static int scdisplay_pick_name(struct device *dev, struct scdisplay *display)
{
	int number = ida_alloc(&scdisplay_ida, GFP_KERNEL);
	int ret;

	if (number < 0)
		return number;

	ret = devm_add_action_or_reset(dev, scdisplay_free_number, (void *)(uintptr_t)number);
	if (ret)
		return ret;

	display->name = number ? devm_kasprintf(dev, GFP_KERNEL, "scdisplay%d", number) :
				 "scdisplay";

	return display->name ? 0 : -ENOMEM;
}

static void scdisplay_unbound(void *display)
{
	scdisplay_put(display);
}

int scdisplay_probe(struct device *dev, struct scdisplay_transport *transport)
{
	const struct of_device_id *part = of_match_device(scdisplay_of_ids, dev);
	struct scdisplay *display;
	int ret;

	if (!part)
		return dev_err_probe(dev, -EINVAL, "compatible names no known part\n");

	display = scdisplay_create(part->data, transport->modules);
	if (!display)
		return -ENOMEM;
	display->model = part->compatible + strlen(SCDISPLAY_VENDOR);
	dev_set_drvdata(dev, display);

	ret = devm_add_action_or_reset(dev, scdisplay_unbound, display);
	if (ret)
		return ret;

	ret = scdisplay_read_properties(dev, display);
	if (ret)
		return ret;

	ret = scdisplay_panel_init(&display->panel, dev, display->family, transport);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, scdisplay_stop, display);
	if (ret)
		return ret;

	ret = scdisplay_wake(display);
	if (ret)
		return dev_err_probe(dev, ret, "cannot start the display's bus or clocks\n");

	ret = scdisplay_panel_power_leds(&display->panel);
	if (ret)
		return ret;

	ret = scdisplay_pick_name(dev, display);
	if (ret)
		return ret;

	ret = scdisplay_add_led(dev, display);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the LED\n");

	ret = scdisplay_add_chardev(dev, display);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register /dev/%s\n", display->name);

	/* Last, so that a failed probe retains nothing. */
	display->retain = device_property_present(dev, "retain-state-shutdown");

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
