// SPDX-License-Identifier: GPL-2.0-only
/*
 * The transport on an SPI bus. LOAD is either the chip select or, with load-gpios, one
 * GPIO for each module of a cascade.
 */

#include <linux/bitrev.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>
#include <linux/time64.h>

#include "compat.h"
#include "hw/pins.h"
#include "hw/transport.h"

/*
 * LOAD is held for this many clock periods after each byte. The controller of a Raspberry
 * Pi 4 can report a transfer complete one period before its last clock edge, and while
 * its core clock is scaled down, that period is over 2.5 times as long as requested.
 */
#define SCDISPLAY_HOLD_PERIODS	3

struct scdisplay_spi {
	struct scdisplay_transport transport;
	struct spi_device *device;
	struct gpio_descs *load;	/* NULL if the chip select is LOAD */
	/* One for each byte, because LOAD must rise after each. */
	struct spi_transfer transfers[SCDISPLAY_MAX_SEND];
	u8 tx[SCDISPLAY_MAX_SEND] __aligned(SCDISPLAY_DMA_ALIGN);
	u8 rx[SCDISPLAY_MAX_SEND] __aligned(SCDISPLAY_DMA_ALIGN);
};

/* Sends @bytes as one message. @sync is spi_sync() or spi_sync_locked(). */
static int scdisplay_spi_run(struct scdisplay_spi *spi, const u8 *bytes, unsigned int count,
			     int (*sync)(struct spi_device *, struct spi_message *))
{
	struct spi_message message;

	for (unsigned int i = 0; i < count; i++) {
		/* The part takes bit 0 first, and few controllers support SPI_LSB_FIRST. */
		spi->tx[i] = bitrev8(bytes[i]);
		/* On the last transfer, cs_change would keep LOAD low. */
		spi->transfers[i].cs_change = i + 1 < count;
		/* The transfers are reused, and the core does not clear an old error. */
		spi->transfers[i].error = 0;
	}
	spi_message_init_with_transfers(&message, spi->transfers, count);

	return sync(spi->device, &message);
}

static int scdisplay_spi_send(struct scdisplay_transport *transport, unsigned int module,
			      const u8 *bytes, unsigned int count)
{
	struct scdisplay_spi *spi = container_of(transport, struct scdisplay_spi, transport);
	int ret = scdisplay_spi_run(spi, bytes, count, spi_sync);

	/* cs_change_delay does not apply between two messages. */
	ndelay(SCDISPLAY_LOAD_HIGH_NS);

	return ret;
}

static int scdisplay_spi_send_cascade(struct scdisplay_transport *transport, unsigned int module,
				      const u8 *bytes, unsigned int count)
{
	struct scdisplay_spi *spi = container_of(transport, struct scdisplay_spi, transport);
	struct gpio_desc *load = spi->load->desc[module];
	int ret, released;

	spi_bus_lock(spi->device->controller);

	/*
	 * The bus lock does not stop other devices' messages that are queued already, and
	 * they may leave the clock high. Send a dummy byte with every LOAD inactive, to
	 * drain the queue and bring the clock low.
	 */
	ret = scdisplay_spi_run(spi, bytes, 1, spi_sync_locked);

	for (unsigned int i = 0; i < count && !ret; i++) {
		ret = scdisplay_set_pin(load, true);
		if (!ret)
			ret = scdisplay_spi_run(spi, &bytes[i], 1, spi_sync_locked);

		/* Release LOAD even after an error. */
		released = scdisplay_load_release(load);
		if (!ret)
			ret = released;
	}

	spi_bus_unlock(spi->device->controller);

	return ret;
}

/*
 * The delay of SCDISPLAY_HOLD_PERIODS at @hz. It is not given in SPI_DELAY_UNIT_SCK,
 * because the core doubles that unless the controller reports its actual rate.
 */
static struct spi_delay scdisplay_spi_hold(u32 hz)
{
	u32 ns = SCDISPLAY_HOLD_PERIODS * (u32)DIV_ROUND_UP(NSEC_PER_SEC, hz);
	u32 us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	if (ns <= U16_MAX)
		return (struct spi_delay){ ns, SPI_DELAY_UNIT_NSECS };

	return (struct spi_delay){ min_t(u32, us, U16_MAX), SPI_DELAY_UNIT_USECS };
}

static bool scdisplay_spi_can_receive(const struct spi_device *device)
{
	return !(device->controller->flags & (SPI_CONTROLLER_HALF_DUPLEX | SPI_CONTROLLER_NO_RX)) &&
	       !(device->mode & (SPI_3WIRE | SPI_NO_RX));
}

static void scdisplay_spi_prepare(struct scdisplay_spi *spi)
{
	u32 hz = min_not_zero(spi->device->max_speed_hz, SCDISPLAY_MAX_HZ);

	for (unsigned int i = 0; i < SCDISPLAY_MAX_SEND; i++) {
		spi->transfers[i] = (struct spi_transfer){
			.tx_buf = &spi->tx[i],
			/* Some Raspberry Pi 5 kernels end a transmit-only transfer too early. */
			.rx_buf = scdisplay_spi_can_receive(spi->device) ? &spi->rx[i] : NULL,
			.len = 1,
			.bits_per_word = BITS_PER_BYTE,
			.speed_hz = hz,
			.delay = scdisplay_spi_hold(hz),
			.cs_change_delay = { SCDISPLAY_LOAD_HIGH_NS, SPI_DELAY_UNIT_NSECS },
		};
	}
}

struct scdisplay_transport *scdisplay_spi_create(struct spi_device *device)
{
	struct device *dev = &device->dev;
	struct scdisplay_spi *spi;
	int ret;

	if (device->mode & (SPI_CPOL | SPI_CPHA | SPI_LSB_FIRST)) {
		ret = dev_err_probe(dev, -EINVAL,
				    "spi-cpol, spi-cpha and spi-lsb-first must not be set\n");
		return ERR_PTR(ret);
	}

	spi = devm_kzalloc(dev, sizeof(*spi), GFP_KERNEL);
	if (!spi)
		return ERR_PTR(-ENOMEM);

	ret = scdisplay_load_get(dev, &spi->load);
	if (ret)
		return ERR_PTR(ret);

	spi->device = device;
	spi->transport.modules = spi->load ? spi->load->ndescs : 1;
	spi->transport.send = spi->load ? scdisplay_spi_send_cascade : scdisplay_spi_send;
	scdisplay_spi_prepare(spi);

	return &spi->transport;
}
