// SPDX-License-Identifier: GPL-2.0-only
#include <glob.h>

#include "board.h"

int scd_stop(const struct scd *d)
{
	return scd_write_file(SCD_MODEL_DRIVER, "unbind", d->node);
}

int scd_attach(struct scd *d, const char *node)
{
	char bus[16];

	memset(d, 0, sizeof(*d));
	snprintf(d->node, sizeof(d->node), "%s", node);
	snprintf(d->model, sizeof(d->model), "/sys/kernel/debug/scdisplay-model/%s", node);
	if (sscanf(scd_read_text(d->model, "device"), "%15[a-z] %95s", bus, d->id) != 2)
		return -ENODEV;
	snprintf(d->device, sizeof(d->device), "/sys/bus/%s/devices/%s", bus, d->id);
	snprintf(d->driver, sizeof(d->driver), "/sys/bus/%s/drivers/scdisplay", bus);
	if (sscanf(scd_read_text(d->device, "of_node/compatible"), "siemens,%15s", d->part) != 1)
		return -ENODEV;
	d->spi = !strcmp(bus, "spi");
	d->modules = scd_state(d, "modules");
	d->chars = scd_state(d, "chars");
	d->height = scd_state(d, "height");
	d->dot_limit = scd_state(d, "dot_limit");
	d->ics = scd_state(d, "ics");
	d->width = d->chars * 5;
	d->stride = (d->width + 7) / 8;
	d->frame_size = d->stride * d->height;
	return 0;
}

static void scd_autoprobe(const char *on)
{
	scd_write_file("/sys/bus/platform", "drivers_autoprobe", on);
	scd_write_file("/sys/bus/spi", "drivers_autoprobe", on);
}

int scd_start(struct scd *d, const char *node)
{
	char device[128];
	int ret;

	snprintf(device, sizeof(device), "/sys/bus/platform/devices/%s", node);
	ret = scd_write_file(device, "driver_override", "scdisplay-model");
	if (ret)
		return ret;
	scd_write_file(SCD_MODEL_DRIVER, "unbind", node);
	scd_autoprobe("0");
	ret = scd_write_file(SCD_MODEL_DRIVER, "bind", node);
	scd_autoprobe("1");
	return ret ?: scd_attach(d, node);
}

int scd_locate(struct scd *d)
{
	char pattern[192];
	glob_t found;

	snprintf(pattern, sizeof(pattern), "%s/misc/*", d->device);
	if (glob(pattern, 0, NULL, &found))
		return -ENODEV;
	snprintf(d->name, sizeof(d->name), "%s", strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);
	snprintf(d->dev, sizeof(d->dev), "/dev/%s", d->name);
	snprintf(d->attrs, sizeof(d->attrs), "/sys/class/misc/%s", d->name);
	snprintf(d->led, sizeof(d->led), "/sys/class/leds/%s::backlight", d->name);
	return 0;
}

int scd_probe(struct scd *d)
{
	return scd_write_file(d->driver, "bind", d->id) ?: scd_locate(d);
}

int scd_unbind(const struct scd *d)
{
	return scd_write_file(d->driver, "unbind", d->id);
}

int scd_bind(struct scd *d, const char *node)
{
	return scd_start(d, node) ?: scd_probe(d);
}

char *scd_finish(const struct scd *d)
{
	char *breaches;

	scd_command(d, "heal");
	scd_unbind(d);
	scd_command(d, "verify");
	breaches = scd_breaches(d);
	scd_stop(d);
	return breaches;
}
