// SPDX-License-Identifier: GPL-2.0-only
/* Brightness, as an LED class device. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/leds.h>
#include <linux/mutex.h>

#include "display.h"
#include "probe.h"

/* Never fails: the LED core would only log the error, at the rate of a trigger. */
static int scdisplay_led_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct scdisplay *display = container_of(led, struct scdisplay, led);

	if (!scdisplay_lock(display)) {
		display->brightness = brightness;
		scdisplay_commit(display);
	}

	return 0;
}

static void scdisplay_led_detach(void *data)
{
	struct scdisplay *display = data;

	/* The core removes its sysfs files last: a write till then could start a new trigger. */
	mutex_lock(&display->led.led_access);
	led_sysfs_disable(&display->led);
	mutex_unlock(&display->led.led_access);

	/* It also turns the LED off, which must not reach a retained display. */
	scdisplay_stop(display);
}

int scdisplay_add_led(struct device *dev, struct scdisplay *display)
{
	struct led_classdev *led = &display->led;
	int ret;

	led->name = devm_kasprintf(dev, GFP_KERNEL, "%s::" LED_FUNCTION_BACKLIGHT, display->name);
	if (!led->name)
		return -ENOMEM;

	led->brightness = display->brightness;
	led->max_brightness = SCDISPLAY_MAX_LEVEL;
	led->brightness_set_blocking = scdisplay_led_set;

	ret = devm_led_classdev_register(dev, led);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, scdisplay_led_detach, display);
}
