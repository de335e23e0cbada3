// SPDX-License-Identifier: GPL-2.0-only
/* Optional properties, where a malformed one must not pass for a missing one. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/property.h>

#include "property.h"

/* Leaves @value alone if the property is missing. */
int scdisplay_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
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
