// SPDX-License-Identifier: GPL-2.0-only
/* Brightness, as an LED class device. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/leds.h>
#include <linux/mutex.h>

#include "display.h"
#include "hw/family.h"
#include "led.h"

struct scdisplay_led {
	struct led_classdev cdev;
	struct scdisplay *display;
};

/* Never fails: the LED core would only log the error, at the rate of a trigger. */
static int scdisplay_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct scdisplay_led *led = container_of(cdev, struct scdisplay_led, cdev);

	scdisplay_set(led->display, SCDISPLAY_BRIGHTNESS, brightness);

	return 0;
}

static void scdisplay_led_detach(void *data)
{
	struct scdisplay_led *led = data;

	/* The core removes its sysfs files last: a write till then could start a new trigger. */
	mutex_lock(&led->cdev.led_access);
	led_sysfs_disable(&led->cdev);
	mutex_unlock(&led->cdev.led_access);

	/* It also turns the LED off, which would cost the bus an update of its own. */
	scdisplay_stop(led->display);
}

struct led_classdev *scdisplay_add_led(struct device *dev, struct scdisplay *display,
				       const char *name)
{
	struct scdisplay_led *led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	int ret;

	if (!led)
		return ERR_PTR(-ENOMEM);

	led->cdev.name = devm_kasprintf(dev, GFP_KERNEL, "%s::" LED_FUNCTION_BACKLIGHT, name);
	if (!led->cdev.name)
		return ERR_PTR(-ENOMEM);

	led->display = display;
	led->cdev.brightness = scdisplay_setting(display, SCDISPLAY_BRIGHTNESS);
	led->cdev.max_brightness = SCDISPLAY_MAX_LEVEL;
	led->cdev.brightness_set_blocking = scdisplay_led_set;

	ret = devm_led_classdev_register(dev, &led->cdev) ?:
	      devm_add_action_or_reset(dev, scdisplay_led_detach, led);

	return ret ? ERR_PTR(ret) : &led->cdev;
}
