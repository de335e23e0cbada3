// SPDX-License-Identifier: GPL-2.0-only
/* What a user would write without the driver: a careful program, and one that redraws the line. */

#include "bench.h"
#include "userbus.h"

/* Puts the protocol's bytes for @line in @bytes. It skips characters that equal those of @last. */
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

static int spidev_open(const struct scd *d, int hz)
{
	/* Hold LOAD for 2.5 clock periods after each byte, the least that the model allows. */
	for (int i = 0; i < MAX_LINE_BYTES; i++)
		transfers[i] = (struct spi_ioc_transfer){
			.tx_buf = (unsigned long)&reversed[i],
			.len = 1,
			.delay_usecs = (2500000 + hz - 1) / hz,
		};
	return open_spidev(d);
}

/* cs_change raises LOAD after each byte. It takes 10 us, which spidev cannot shorten. */
static void spidev_send_at_once(int fd, const __u8 *bytes, int count)
{
	for (int i = 0; i < count; i++) {
		reversed[i] = reverse_bits(bytes[i]);
		transfers[i].cs_change = i < count - 1;
	}
	must(spidev_message(fd, transfers, count), "spidev");
}

/* One ioctl for each byte is quicker. The time between two calls keeps LOAD high long enough. */
static void spidev_send_singly(int fd, const __u8 *bytes, int count)
{
	for (int i = 0; i < count; i++)
		spidev_send_at_once(fd, &bytes[i], 1);
}

/*
 * Takes 17 ioctls for each byte: DATA and LOAD change in the same call as a falling SDCLK.
 * It needs no delay, because each call takes longer than half a clock period at 500 kHz.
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

int baseline_open(const struct scd *d, int hz)
{
	return d->spi ? spidev_open(d, hz) : open_pins(d);
}

void baseline_send(const struct scd *d, enum baseline kind, int fd, const __u8 *bytes, int count)
{
	if (!d->spi)
		gpio_send(fd, bytes, count);
	else if (kind == CAREFUL)
		spidev_send_singly(fd, bytes, count);
	else
		spidev_send_at_once(fd, bytes, count);
}
