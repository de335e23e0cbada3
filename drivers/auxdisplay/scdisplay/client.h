/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_CLIENT_H
#define SCDISPLAY_CLIENT_H

#include <linux/poll.h>
#include <linux/types.h>
#include <linux/wait.h>

struct scdisplay_layer;

/* What the open files of one display know of each other. client.c describes the locking. */
struct scdisplay_sharing {
	wait_queue_head_t wait;			/* for poll() */
	const struct scdisplay_layer *base;
	struct scdisplay_client *lock_holder;	/* of the exclusive flock(); only compared */
	unsigned long generation;		/* grows when the base layer gets another writer */
	unsigned long locked_writes;		/* writes to the base layer under that lock */
};

/* One open file, as a user of its display. */
struct scdisplay_client {
	struct scdisplay_sharing *sharing;
	struct scdisplay_layer *layer;	/* its own, or NULL if it writes to the base layer */
	unsigned long generation;	/* that of @sharing at its last write; 0 before the first */
	unsigned long locked_writes;	/* the same, or the count when it was opened */
	u32 reported;			/* the status that user space last asked for */
	bool has_asked;
	bool yields;			/* to the holder of the exclusive flock() */
};

void scdisplay_sharing_init(struct scdisplay_sharing *sharing, const struct scdisplay_layer *base);
void scdisplay_sharing_note_write(struct scdisplay_sharing *sharing,
				  struct scdisplay_client *writer);

void scdisplay_client_init(struct scdisplay_client *client, struct scdisplay_sharing *sharing);
void scdisplay_client_set_layer(struct scdisplay_client *client, struct scdisplay_layer *layer);
void scdisplay_client_set_yield(struct scdisplay_client *client, bool yields);
void scdisplay_client_note_flock(struct scdisplay_client *client, bool exclusive);

bool scdisplay_client_must_yield(const struct scdisplay_client *client);
bool scdisplay_client_has_content(const struct scdisplay_client *client);
u32 scdisplay_client_report_status(struct scdisplay_client *client);
__poll_t scdisplay_client_poll(const struct scdisplay_client *client);

#endif
