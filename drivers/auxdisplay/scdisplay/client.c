// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells each open file what the others have done: whether its content is still there
 * and on show, and whether another file holds the exclusive flock().
 *
 * The counters and a client's layer change only under the display's lock. Everything
 * is read without it, so that flock(), poll() and asking for the status never wait for
 * the bus. Such a reader may see a change half made, and is woken when it is complete.
 */

#include <linux/atomic.h>
#include <linux/compiler.h>

#include "client.h"
#include "layer.h"

void scdisplay_sharing_init(struct scdisplay_sharing *sharing, const struct scdisplay_layer *base)
{
	init_waitqueue_head(&sharing->wait);
	sharing->base = base;
	sharing->generation = 1;
}

/*
 * Records a write to the base layer, by @writer or, if that is NULL, through sysfs.
 * The caller holds the display's lock.
 */
void scdisplay_sharing_note_write(struct scdisplay_sharing *sharing,
				  struct scdisplay_client *writer)
{
	__poll_t events = 0;

	if (READ_ONCE(sharing->lock_holder)) {
		WRITE_ONCE(sharing->locked_writes, sharing->locked_writes + 1);
		events |= EPOLLPRI | EPOLLWRBAND;
	}
	if (!writer || writer->generation != sharing->generation) {
		/* A write under the lock must never read as REPLACED without PREEMPTED. */
		smp_store_release(&sharing->generation, sharing->generation + 1);
		events |= EPOLLPRI;
	}
	if (writer) {
		WRITE_ONCE(writer->generation, sharing->generation);
		WRITE_ONCE(writer->locked_writes, sharing->locked_writes);
	}
	if (events)
		wake_up_interruptible_poll(&sharing->wait, events);
}

/* @client must have been zeroed. */
void scdisplay_client_init(struct scdisplay_client *client, struct scdisplay_sharing *sharing)
{
	client->sharing = sharing;
	client->locked_writes = READ_ONCE(sharing->locked_writes);
}

/* Gives @client the layer that it keeps until it is closed. */
void scdisplay_client_set_layer(struct scdisplay_client *client, struct scdisplay_layer *layer)
{
	/* Readers without the lock must see the layer initialised. */
	smp_store_release(&client->layer, layer);
	scdisplay_client_note_flock(client, false);
	wake_up_interruptible(&client->sharing->wait);
}

void scdisplay_client_set_yield(struct scdisplay_client *client, bool yields)
{
	WRITE_ONCE(client->yields, yields);
}

/*
 * Records whether @client holds the exclusive flock() now. The lock of a file that has
 * a layer is not recorded: nobody can overwrite that layer, so nobody has to yield.
 */
void scdisplay_client_note_flock(struct scdisplay_client *client, bool exclusive)
{
	struct scdisplay_sharing *sharing = client->sharing;

	/* At an unlock, the next holder may have got here first. Then leave its record alone. */
	if (exclusive && !READ_ONCE(client->layer))
		WRITE_ONCE(sharing->lock_holder, client);
	else if (cmpxchg(&sharing->lock_holder, client, NULL) != client)
		return;

	wake_up_interruptible_poll(&sharing->wait, EPOLLPRI | EPOLLOUT | EPOLLWRNORM);
}

static bool scdisplay_client_is_locked_out(const struct scdisplay_client *client)
{
	const struct scdisplay_client *holder = READ_ONCE(client->sharing->lock_holder);

	return holder && holder != client;
}

/* Whether a write by @client must be refused for now. */
bool scdisplay_client_must_yield(const struct scdisplay_client *client)
{
	return READ_ONCE(client->yields) && !READ_ONCE(client->layer) &&
	       scdisplay_client_is_locked_out(client);
}

/* Whether what @client last wrote is still there. The caller holds the display's lock. */
bool scdisplay_client_has_content(const struct scdisplay_client *client)
{
	if (client->layer)
		return !list_empty(&client->layer->node);

	return client->generation == client->sharing->generation;
}

static u32 scdisplay_client_status(const struct scdisplay_client *client)
{
	const struct scdisplay_sharing *sharing = client->sharing;
	/* Pairs with the store in scdisplay_client_set_layer(). */
	const struct scdisplay_layer *layer = smp_load_acquire(&client->layer);
	unsigned long generation = READ_ONCE(client->generation);
	u32 status;

	if (layer)
		return READ_ONCE(layer->status);

	status = READ_ONCE(sharing->base->status);
	/* Pairs with the store in scdisplay_sharing_note_write(). */
	if (generation != smp_load_acquire(&sharing->generation)) {
		status &= SCDISPLAY_STATUS_COVERED;
		if (generation)
			status |= SCDISPLAY_STATUS_REPLACED;
	}
	if (scdisplay_client_is_locked_out(client))
		status |= SCDISPLAY_STATUS_LOCKED;
	if (READ_ONCE(client->locked_writes) != READ_ONCE(sharing->locked_writes))
		status |= SCDISPLAY_STATUS_PREEMPTED;

	return status;
}

/* Returns the status for user space. poll() then waits for it to change. */
u32 scdisplay_client_report_status(struct scdisplay_client *client)
{
	u32 status = scdisplay_client_status(client);

	WRITE_ONCE(client->reported, status);
	WRITE_ONCE(client->has_asked, true);

	return status;
}

/* A file that has neither asked for its status nor to yield is always ready, and no more. */
__poll_t scdisplay_client_poll(const struct scdisplay_client *client)
{
	u32 status = scdisplay_client_status(client);
	__poll_t events = EPOLLIN | EPOLLRDNORM;

	if (!scdisplay_client_must_yield(client))
		events |= EPOLLOUT | EPOLLWRNORM;
	if (READ_ONCE(client->yields) && (status & SCDISPLAY_STATUS_PREEMPTED))
		events |= EPOLLWRBAND;
	if (READ_ONCE(client->has_asked) && status != READ_ONCE(client->reported))
		events |= EPOLLPRI;

	return events;
}
