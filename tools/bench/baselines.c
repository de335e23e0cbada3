// SPDX-License-Identifier: GPL-2.0-only
/* What a user would write without the driver: a careful program, and one that redraws the line. */

#include "bench.h"
#include "userbus.h"

/* Leaves out the characters that are as in @last, unless that is NULL. */
int encode_line(const struct scd *d, const struct line *last, const struct line *line, __u8 *bytes)
{
	int first_address = d->chars == 10 ? 0xb0 : 0xa0, count = 0;

	for (int n = 0; n < d->chars; n++) {
		if (last && !memcmp(last->rows[n], line->rows[n], d->height))
			continue;
		bytes[count++] = first_address + n;
		for (int y = 0; y < d->height; y++)
			bytes[count++] = (d->height == 5 ? y << 5 : 0) | line->rows[n][y];
	}
	return count;
}

static struct spi_ioc_transfer transfers[MAX_LINE_BYTES];
static __u8 reversed[MAX_LINE_BYTES];

static int spidev_open(const struct scd *d)
{
	/* The shortest delay that spidev has holds LOAD past the last clock edge. */
	for (int i = 0; i < MAX_LINE_BYTES; i++)
		transfers[i] = (struct spi_ioc_transfer){
			.tx_buf = (unsigned long)&reversed[i],
			.len = 1,
			.delay_usecs = 1,
		};
	return open_spidev(d);
}

/* LOAD rises after each byte by cs_change, whose 10 us spidev cannot shorten. */
static void spidev_send_at_once(int fd, const __u8 *bytes, int count)
{
	for (int i = 0; i < count; i++) {
		reversed[i] = reverse_bits(bytes[i]);
		transfers[i].cs_change = i < count - 1;
	}
	must(spidev_message(fd, transfers, count), "spidev");
}

/* An ioctl a byte is quicker, and the time between two outlasts LOAD's minimum. */
static void spidev_send_singly(int fd, const __u8 *bytes, int count)
{
	for (int i = 0; i < count; i++)
		spidev_send_at_once(fd, &bytes[i], 1);
}

/*
 * 17 ioctls a byte: DATA and LOAD change along with a falling SDCLK, and only
 * when they must. No delay, as each call outlasts every timing minimum.
 */
static void gpio_send(int fd, const __u8 *bytes, int count)
{
	unsigned int data = 0;

	for (int i = 0; i < count; i++) {
		for (int bit = 0; bit < 8; bit++) {
			unsigned int next = bytes[i] >> bit & 1 ? PIN_DATA : 0;
			/* The level of DATA is not known when a line begins. */
			unsigned int changes = i || bit ? data ^ next : PIN_DATA;

			data = next;
			must(set_pins(fd, (bit ? PIN_SDCLK : PIN_LOAD) | changes, data), "GPIO");
			must(set_pins(fd, PIN_SDCLK, PIN_SDCLK), "GPIO");
		}
		must(set_pins(fd, PIN_SDCLK | PIN_LOAD, PIN_LOAD), "GPIO");
	}
}

int baseline_open(const struct scd *d)
{
	return d->spi ? spidev_open(d) : open_pins(d);
}

void baseline_send(const struct scd *d, enum manner how, int fd, const __u8 *bytes, int count)
{
	if (!d->spi)
		gpio_send(fd, bytes, count);
	else if (how == CAREFUL)
		spidev_send_singly(fd, bytes, count);
	else
		spidev_send_at_once(fd, bytes, count);
}
