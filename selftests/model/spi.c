// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI host like a Raspberry Pi's: most significant bit first, and nothing else.
 *
 * The SPI core walks each message and moves the chip select. Within a message
 * only clocking and the delays that were asked for count as time, as on an
 * infinitely fast CPU. Between two messages it is the time that really passed.
 */

#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "model.h"

#define DEFAULT_CS_CHANGE_NS	10000
/* A Pi 4 picks an even divider for the first clock, and may be running on the second. */
#define CORE_HZ			500000000
#define IDLE_CORE_HZ		200000000

static struct model *model_of(const struct spi_device *spi)
{
	return spi_controller_get_devdata(spi->controller);
}

static bool is_neighbour(const struct spi_device *spi)
{
	return spi->controller_data;
}

/* The core skips a delay that it cannot convert. */
static u32 delay_ns(struct spi_delay *delay, struct spi_transfer *transfer)
{
	int ns = spi_delay_to_ns(delay, transfer);

	return max(ns, 0);
}

static u32 cs_change_ns(struct spi_transfer *transfer)
{
	struct spi_delay *delay = &transfer->cs_change_delay;

	if (!delay->value && delay->unit == SPI_DELAY_UNIT_USECS)
		return DEFAULT_CS_CHANGE_NS;
	return delay_ns(delay, transfer);
}

static void owe(struct model *m, u32 ns)
{
	m->host.owed_ns += ns;
	m->count.delay_ns += ns;
}

/* Moves time to the message's next edge. */
static void settle(struct model *m)
{
	if (m->host.started)
		m->now = m->last_edge + m->host.owed_ns;
	m->last_edge = m->now;
	m->host.started = true;
	m->host.owed_ns = 0;
}

static void begin_select(struct model *m, struct spi_device *spi)
{
	owe(m, m->host.change_ns);
	settle(m);
	if (m->host.select_is_load)
		wire_set(m, LINE_LOAD, false);
	m->host.hold_ns = 0;
	owe(m, delay_ns(&spi->cs_setup, NULL));
}

static void end_select(struct model *m, struct spi_device *spi)
{
	struct spi_host *host = &m->host;

	owe(m, delay_ns(&spi->cs_hold, NULL));

	/* A Pi 4 may get here up to a clock period before its last edge. LOAD is next to rise. */
	if (m->selected && host->owed_ns < host->hold_ns && !m->chips[__ffs(m->selected)].excused)
		breach(m, &m->chips[__ffs(m->selected)], "load-hold", "%u ns, not %u",
		       host->owed_ns, host->hold_ns);

	settle(m);
	if (host->select_is_load)
		wire_set(m, LINE_LOAD, true);
	owe(m, delay_ns(&spi->cs_inactive, NULL));
}

static void host_set_cs(struct spi_device *spi, bool high)
{
	struct model *m = model_of(spi);
	bool selected = high == m->host.select_inverted;

	if (is_neighbour(spi))
		return;

	model_enter(m);
	if (selected && !m->host.selected)
		begin_select(m, spi);
	else if (!selected && m->host.selected)
		end_select(m, spi);
	m->host.selected = selected;
	model_leave(m);
}

static void clock_out(struct model *m, u8 byte, u32 period)
{
	for (int bit = BITS_PER_BYTE - 1; bit >= 0; bit--) {
		wire_set(m, LINE_DATA, byte & BIT(bit));
		wire_set_after(m, LINE_SDCLK, true, period / 2);
		wire_set_after(m, LINE_SDCLK, false, period - period / 2);
	}
	m->count.clocking_ns += BITS_PER_BYTE * period;
}

static int send_byte(struct model *m, struct spi_device *spi, struct spi_transfer *transfer,
		     unsigned int index)
{
	u32 period_ns = DIV_ROUND_UP(NSEC_PER_SEC, transfer->speed_hz);
	u32 divider = round_up(DIV_ROUND_UP(CORE_HZ, transfer->speed_hz), 2);
	const u8 *bytes = transfer->tx_buf;
	enum failure failure;

	fault_pace(m);

	model_enter(m);
	settle(m);
	if (spi->mode & SPI_MODE_X_MASK)
		breach(m, m->chips, "spi-mode", "%lu, not 0", spi->mode & SPI_MODE_X_MASK);
	m->host.hold_ns = divider * (NSEC_PER_SEC / IDLE_CORE_HZ);

	failure = fault_next_byte(m);
	if (failure == FAIL_NEVER || failure == FAIL_LATE)
		clock_out(m, bytes ? bytes[index] : 0, period_ns);

	if (failure != FAIL_NEVER) {
		wire_fault(m);
		/* The bus took its time all the same. */
		m->last_edge += BITS_PER_BYTE * period_ns;
		m->now = m->last_edge;
	} else if (index == transfer->len - 1) {
		owe(m, delay_ns(&transfer->delay, transfer));
		m->host.change_ns = transfer->cs_change ? cs_change_ns(transfer) : 0;
		m->count.blind_transfers += !transfer->rx_buf;
	}
	model_leave(m);

	return failure == FAIL_NEVER ? 0 : -EIO;
}

/* Ends a transfer as spi-pl022 does. Older kernels, such as 6.1, have no flag for its error. */
static int interrupt(struct spi_controller *controller, struct spi_transfer *transfer, int error)
{
	if (error) {
#ifdef SPI_TRANS_FAIL_IO
		transfer->error |= SPI_TRANS_FAIL_IO;
#else
		return error;
#endif
	}
	spi_finalize_current_transfer(controller);
	return 1;
}

static int host_transfer_one(struct spi_controller *controller, struct spi_device *spi,
			     struct spi_transfer *transfer)
{
	struct model *m = model_of(spi);
	int ret = 0;

	if (is_neighbour(spi))
		return neighbour_transfer(m);
	if (transfer->rx_buf && (controller->flags & SPI_CONTROLLER_NO_RX))
		return -EINVAL;

	transfer->effective_speed_hz = transfer->speed_hz;
	for (unsigned int i = 0; i < transfer->len && !ret; i++) {
		ret = send_byte(m, spi, transfer, i);
		/* Nothing drives MISO. */
		if (transfer->rx_buf)
			((u8 *)transfer->rx_buf)[i] = 0xff;
	}
	return m->host.interrupts ? interrupt(controller, transfer, ret) : ret;
}

static int host_prepare_message(struct spi_controller *controller, struct spi_message *message)
{
	struct model *m = model_of(message->spi);

	model_enter(m);
	/* The host is behind the same link as the GPIOs, and its driver reads from it. */
	gpios_flush(m);
	m->count.messages += !is_neighbour(message->spi);
	m->host.started = false;
	m->host.change_ns = 0;
	model_leave(m);
	return 0;
}

static int host_setup(struct spi_device *spi)
{
	return fault_refusal(model_of(spi), RESOURCE_SPI);
}

int model_add_spi(struct model *m, struct device_node *node)
{
	struct spi_controller *controller = __devm_spi_alloc_controller(m->dev, 0, false);

	if (!controller)
		return -ENOMEM;

	m->host.controller = controller;
	m->host.select_is_load = !of_find_property(m->display, "load-gpios", NULL);
	m->host.select_inverted = of_property_read_bool(m->display, "spi-cs-high");
	m->host.interrupts = of_property_read_bool(m->display, "model,interrupts");

	spi_controller_set_devdata(controller, m);
	device_set_node(&controller->dev, of_fwnode_handle(node));
	controller->bus_num = -1;
	controller->num_chipselect = 2;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = 125000000;
	controller->setup = host_setup;
	controller->prepare_message = host_prepare_message;
	controller->set_cs = host_set_cs;
	controller->transfer_one = host_transfer_one;
	if (of_property_read_bool(m->display, "model,transmit-only"))
		controller->flags = SPI_CONTROLLER_NO_RX;

	return devm_spi_register_controller(m->dev, controller);
}
