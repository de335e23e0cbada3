// SPDX-License-Identifier: GPL-2.0-only
#include <glob.h>

#include "userbus.h"

__u8 reverse_bits(__u8 byte)
{
	byte = byte << 4 | byte >> 4;
	byte = (byte & 0x33) << 2 | (byte & 0xcc) >> 2;
	return (byte & 0x55) << 1 | (byte & 0xaa) >> 1;
}

int open_spidev(const struct scd *d)
{
	char name[128];

	snprintf(name, sizeof(name), "spidev%s", d->id + strlen("spi"));
	return scd_write_file(d->device, "driver_override", "spidev") ?:
	       scd_write_file("/sys/bus/spi/drivers/spidev", "bind", d->id) ?:
	       scd_open_in("/dev", name, O_RDWR);
}

int spidev_message(int fd, const struct spi_ioc_transfer *transfers, int count)
{
	int request = _IOC(_IOC_WRITE, SPI_IOC_MAGIC, 0, count * sizeof(*transfers));

	return ioctl(fd, request, transfers) < 0 ? -errno : 0;
}

int open_pins(const struct scd *d)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2, 3 },
		.num_lines = 4,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.config.num_attrs = 1,
		.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES,
		.config.attrs[0].attr.values = PIN_RESET | PIN_LOAD,
		.config.attrs[0].mask = PIN_SDCLK | PIN_DATA | PIN_RESET | PIN_LOAD,
	};
	char pattern[128];
	glob_t found;
	int chip, ret;

	snprintf(pattern, sizeof(pattern), "/sys/bus/platform/devices/%s/gpiochip*", d->node);
	if (glob(pattern, 0, NULL, &found))
		return -ENODEV;
	chip = scd_open_in("/dev", strrchr(found.gl_pathv[0], '/') + 1, O_RDWR);
	globfree(&found);
	if (chip < 0)
		return chip;
	ret = ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) ? -errno : request.fd;
	close(chip);
	return ret;
}

int set_pins(int fd, unsigned int mask, unsigned int high)
{
	struct gpio_v2_line_values values = { .bits = high, .mask = mask };

	return ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) ? -errno : 0;
}
