// SPDX-License-Identifier: GPL-2.0-only
/* Another device on the SPI bus, which takes every chance to use it. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/kthread.h>

#include "model.h"

/* Never read: neighbour_transfer() only takes the bus for a while. */
static const u8 payload[4];

static void check_loads(struct model *m)
{
	if (m->selected)
		breach(m, &m->chips[__ffs(m->selected)], "foreign-clock",
		       "another device used the bus while LOAD was low");
}

/* Sleeps, so that the display's driver gets to run meanwhile even on one CPU. */
int neighbour_transfer(struct model *m)
{
	model_enter(m);
	check_loads(m);
	model_leave(m);

	usleep_range(200, 201);

	model_enter(m);
	check_loads(m);
	m->count.neighbour_messages++;
	model_leave(m);
	return 0;
}

static void dequeued(void *context)
{
	struct model *m = context;

	model_enter(m);
	m->neighbour.queued = false;
	model_leave(m);
	wake_up_all(&m->wait);
}

/* Queues a message, unless one is queued or the bus is locked. */
void neighbour_push_in(struct model *m)
{
	struct neighbour *n = &m->neighbour;
	bool go;

	if (!READ_ONCE(n->on))
		return;

	model_enter(m);
	go = n->on && !n->queued;
	n->queued |= go;
	model_leave(m);
	if (!go)
		return;

	n->transfer = (struct spi_transfer){ .tx_buf = payload, .len = sizeof(payload) };
	spi_message_init_with_transfers(&n->message, &n->transfer, 1);
	n->message.complete = dequeued;
	n->message.context = m;
	if (spi_async(n->spi, &n->message))
		dequeued(m);
}

/* Leaves the bus in turn taken by spi_sync(), taken by a queued message, and free. */
static int keep_busy(void *context)
{
	struct model *m = context;

	while (!kthread_should_stop()) {
		spi_write(m->neighbour.spi, payload, sizeof(payload));
		neighbour_push_in(m);
		usleep_range(300, 301);
	}
	return 0;
}

static void set_on(struct model *m, bool on)
{
	model_enter(m);
	WRITE_ONCE(m->neighbour.on, on);
	model_leave(m);
}

int neighbour_start(struct model *m)
{
	struct neighbour *n = &m->neighbour;
	struct spi_board_info info = {
		.modalias = "model-neighbour",
		.chip_select = 1,
		.controller_data = n,
	};

	if (!m->host.controller)
		return -EOPNOTSUPP;
	if (n->on)
		return 0;

	/* It stays until the controller goes. */
	if (!n->spi)
		n->spi = spi_new_device(m->host.controller, &info);
	if (!n->spi)
		return -ENODEV;

	n->thread = kthread_run(keep_busy, m, "model-neighbour");
	if (IS_ERR(n->thread))
		return PTR_ERR(n->thread);
	set_on(m, true);
	return 0;
}

void neighbour_stop(struct model *m)
{
	struct neighbour *n = &m->neighbour;

	if (!n->on)
		return;
	set_on(m, false);
	kthread_stop(n->thread);
	wait_event(m->wait, !READ_ONCE(n->queued));
}
