// SPDX-License-Identifier: GPL-2.0-only
/* retain-state-shutdown: leaves the display lit before anything else can turn it off. */

#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/leds.h>
#include <linux/minmax.h>
#include <linux/notifier.h>
#include <linux/reboot.h>

#include "display.h"
#include "retain.h"

struct scdisplay_retainer {
	struct notifier_block reboot;
	struct scdisplay *display;
	struct led_classdev *led;
};

/* A blink ends in its lit phase, whose level the LED core has not clamped. */
static u32 scdisplay_last_level(const struct led_classdev *led)
{
	if (!test_bit(LED_BLINK_SW, &led->work_flags))
		return led->brightness;
	if (test_bit(LED_BLINK_BRIGHTNESS_CHANGE, &led->work_flags))
		return led->new_blink_brightness;

	return led->blink_brightness;
}

static void scdisplay_retainer_act(void *data)
{
	struct scdisplay_retainer *retainer = data;

	scdisplay_stop_lit(retainer->display,
			   min(scdisplay_last_level(retainer->led), retainer->led->max_brightness));
}

static int scdisplay_retainer_reboot(struct notifier_block *block, unsigned long how, void *unused)
{
	scdisplay_retainer_act(container_of(block, struct scdisplay_retainer, reboot));

	return NOTIFY_DONE;
}

/* For the last step of probe: it then acts first at unbind, and never if probe fails. */
int scdisplay_add_retainer(struct device *dev, struct scdisplay *display, struct led_classdev *led)
{
	struct scdisplay_retainer *retainer = devm_kzalloc(dev, sizeof(*retainer), GFP_KERNEL);

	if (!retainer)
		return -ENOMEM;

	retainer->display = display;
	retainer->led = led;
	/* The heartbeat and activity triggers turn their LEDs off from notifiers of priority 0. */
	retainer->reboot.priority = 1;
	retainer->reboot.notifier_call = scdisplay_retainer_reboot;

	return devm_register_reboot_notifier(dev, &retainer->reboot) ?:
	       devm_add_action(dev, scdisplay_retainer_act, retainer);
}
