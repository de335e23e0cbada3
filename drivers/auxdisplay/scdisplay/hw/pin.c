// SPDX-License-Identifier: GPL-2.0-only
/* An edge on a GPIO, from which a delay can be timed. */

#include <linux/gpio/consumer.h>

#include "compat.h"
#include "hw/pin.h"

/*
 * Returns when the pin has changed. Behind PCIe, as on a Raspberry Pi 5, writes
 * can queue up and arrive together, whatever delay lay between them; a read
 * waits for them. A chip that sleeps has waited for its own bus already.
 */
int scdisplay_set_pin(struct gpio_desc *pin, bool value)
{
	int ret = scdisplay_gpiod_set(pin, value);

	if (!gpiod_cansleep(pin))
		gpiod_get_raw_value(pin);

	return ret;
}
