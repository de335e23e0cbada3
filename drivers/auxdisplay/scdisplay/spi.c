// SPDX-License-Identifier: GPL-2.0-only
/* The transport on an SPI bus. */

#include <linux/bitrev.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/gfp.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>
#include <linux/time64.h>

#include "compat.h"
#include "probe.h"
#include "protocol.h"
#include "transport.h"

struct scdisplay_spi {
	struct scdisplay_transport transport;
	struct spi_device *device;
	/* One for each byte, because LOAD must rise after each. */
	struct spi_transfer transfers[SCDISPLAY_MAX_PLAN];
	u8 tx[SCDISPLAY_MAX_PLAN] __aligned(SCDISPLAY_DMA_ALIGN);
	u8 rx[SCDISPLAY_MAX_PLAN] __aligned(SCDISPLAY_DMA_ALIGN);
};

static int scdisplay_spi_run(struct scdisplay_spi *spi, const u8 *bytes, unsigned int count,
			     int (*sync)(struct spi_device *, struct spi_message *))
{
	struct spi_message message;

	for (unsigned int i = 0; i < count; i++) {
		/* The part takes bit 0 first, which few hosts can do. */
		spi->tx[i] = bitrev8(bytes[i]);
		/* On the last transfer, cs_change would keep LOAD low. */
		spi->transfers[i].cs_change = i + 1 < count;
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
	int ret, end;

	spi_bus_lock(spi->device->controller);

	/*
	 * The bus lock does not stop messages that are queued already, and the
	 * last of them may leave the clock high. A byte for no module waits them out.
	 */
	ret = scdisplay_spi_run(spi, bytes, 1, spi_sync_locked);

	for (unsigned int i = 0; i < count && !ret; i++) {
		ret = scdisplay_transport_begin_byte(transport, module) ?:
		      scdisplay_spi_run(spi, &bytes[i], 1, spi_sync_locked);
		end = scdisplay_transport_end_byte(transport, module);
		ret = ret ?: end;
	}

	spi_bus_unlock(spi->device->controller);

	return ret;
}

/* Not in SPI_DELAY_UNIT_SCK, which the core doubles unless the host reports its rate. */
static struct spi_delay scdisplay_spi_period(u32 hz)
{
	u32 ns = DIV_ROUND_UP(NSEC_PER_SEC, hz);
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

	for (unsigned int i = 0; i < SCDISPLAY_MAX_PLAN; i++) {
		spi->transfers[i] = (struct spi_transfer){
			.tx_buf = &spi->tx[i],
			/* Without one, some Pi 5 kernels end a transfer before the bus is idle. */
			.rx_buf = scdisplay_spi_can_receive(spi->device) ? &spi->rx[i] : NULL,
			.len = 1,
			.bits_per_word = BITS_PER_BYTE,
			.speed_hz = hz,
			/* A Pi 4 can release the chip select before the last clock edge. */
			.delay = scdisplay_spi_period(hz),
			.cs_change_delay = { SCDISPLAY_LOAD_HIGH_NS, SPI_DELAY_UNIT_NSECS },
		};
	}
}

static void scdisplay_spi_free(void *spi)
{
	free_pages_exact(spi, sizeof(struct scdisplay_spi));
}

static int scdisplay_spi_probe(struct spi_device *device)
{
	struct device *dev = &device->dev;
	struct scdisplay_spi *spi;
	int ret;

	if (device->mode & (SPI_CPOL | SPI_CPHA | SPI_LSB_FIRST))
		return dev_err_probe(dev, -EINVAL,
				     "spi-cpol, spi-cpha and spi-lsb-first must not be set\n");

	/* It is just over 8 KiB, which kmalloc() would round up to 16. */
	spi = alloc_pages_exact(sizeof(*spi), GFP_KERNEL | __GFP_ZERO);
	if (!spi)
		return -ENOMEM;

	ret = devm_add_action_or_reset(dev, scdisplay_spi_free, spi);
	if (ret)
		return ret;

	spi->device = device;
	scdisplay_spi_prepare(spi);

	ret = scdisplay_transport_get_load(dev, &spi->transport);
	if (ret)
		return ret;

	spi->transport.send = spi->transport.load ? scdisplay_spi_send_cascade : scdisplay_spi_send;

	return scdisplay_probe(dev, &spi->transport);
}

static void scdisplay_spi_shutdown(struct spi_device *device)
{
	scdisplay_shutdown(&device->dev);
}

struct spi_driver scdisplay_spi_driver = {
	.driver = {
		.name = "scdisplay",
		.of_match_table = scdisplay_of_ids,
		.pm = pm_sleep_ptr(&scdisplay_pm_ops),
	},
	.id_table = scdisplay_spi_ids,
	.probe = scdisplay_spi_probe,
	.shutdown = scdisplay_spi_shutdown,
};
