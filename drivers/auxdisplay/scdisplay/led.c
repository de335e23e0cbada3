// SPDX-License-Identifier: GPL-2.0-only
/* The display's brightness as an LED class device, and its retain-state-shutdown property. */

#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/leds.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/reboot.h>

#include "display.h"
#include "hw/family.h"
#include "led.h"

struct scdisplay_led {
	struct led_classdev cdev;
	struct scdisplay *display;
	struct notifier_block reboot;	/* only for retain-state-shutdown */
};

/*
 * Always returns 0. The LED core would only log an error, as often as a trigger
 * fires, and a failed update is logged and retried already.
 */
static int scdisplay_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct scdisplay_led *led = container_of(cdev, struct scdisplay_led, cdev);

	scdisplay_set(led->display, SCDISPLAY_BRIGHTNESS, brightness);

	return 0;
}

/* Runs at unbind, just before the LED is unregistered. */
static void scdisplay_led_detach(void *data)
{
	struct scdisplay_led *led = data;

	/*
	 * The LED core removes the trigger first and its sysfs files last. Disable
	 * the files now, or a write in between could start a new trigger.
	 */
	mutex_lock(&led->cdev.led_access);
	led_sysfs_disable(&led->cdev);
	mutex_unlock(&led->cdev.led_access);

	/* Stop the display now, so that the core's turning the LED off sends no extra update. */
	scdisplay_stop(led->display);
}

/* Registers the LED "@name::backlight", until @dev is unbound. */
struct scdisplay_led *scdisplay_add_led(struct device *dev, struct scdisplay *display,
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

	ret = devm_led_classdev_register(dev, &led->cdev);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_add_action_or_reset(dev, scdisplay_led_detach, led);

	return ret ? ERR_PTR(ret) : led;
}

/* The LED's brightness or, while it blinks, the brightness of its lit phase. */
static u32 scdisplay_led_lit_level(const struct led_classdev *cdev)
{
	if (!test_bit(LED_BLINK_SW, &cdev->work_flags))
		return cdev->brightness;
	if (test_bit(LED_BLINK_BRIGHTNESS_CHANGE, &cdev->work_flags))
		return cdev->new_blink_brightness;

	return cdev->blink_brightness;
}

static void scdisplay_led_stop_lit(void *data)
{
	struct scdisplay_led *led = data;

	/* The LED core does not clamp a blink's brightness to max_brightness. */
	scdisplay_stop_lit(led->display,
			   min(scdisplay_led_lit_level(&led->cdev), led->cdev.max_brightness));
}

static int scdisplay_led_reboot(struct notifier_block *block, unsigned long action, void *unused)
{
	scdisplay_led_stop_lit(container_of(block, struct scdisplay_led, reboot));

	return NOTIFY_DONE;
}

/*
 * Makes the display stay lit at shutdown and unbind, by stopping it before anything
 * else turns it off. Call this last in probe: managed actions run in reverse order,
 * so this one then runs first at unbind, and never after a failed probe.
 *
 * Unbind still releases the supplies, so the display then stays lit only if they stay
 * on. An external clock is left enabled for good, because a lit part needs it.
 */
int scdisplay_led_retain_state(struct device *dev, struct scdisplay_led *led)
{
	int ret;

	/* Run before the heartbeat and activity triggers, which turn LEDs off at priority 0. */
	led->reboot.priority = 1;
	led->reboot.notifier_call = scdisplay_led_reboot;

	ret = devm_register_reboot_notifier(dev, &led->reboot);
	if (ret)
		return ret;

	return devm_add_action(dev, scdisplay_led_stop_lit, led);
}
