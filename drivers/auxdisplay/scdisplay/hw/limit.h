/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_LIMIT_H
#define SCDISPLAY_LIMIT_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "hw/family.h"

/* The state of the hold that follows a dimmed frame; see limit.c. Initialise it with zeros. */
struct scdisplay_limit {
	ktime_t blocked_until[SCDISPLAY_MAX_LEVEL + 1];	/* for each level */
	ktime_t still_at;	/* when the hold ends early, unless the content changes first */
	unsigned int allowed;	/* the highest level for the frame on show */
	unsigned int requested;	/* the user's last level other than 0 */
	bool dimmed;		/* the frame on show has too many lit dots for the user's level */
};

unsigned int scdisplay_allowed_level(const struct scdisplay_config *config, const u64 *frame);

void scdisplay_limit_update(struct scdisplay_limit *limit, unsigned int allowed,
			    unsigned int requested, bool changed, ktime_t now);
unsigned int scdisplay_limit_level(const struct scdisplay_limit *limit, ktime_t now);
ktime_t scdisplay_limit_due(const struct scdisplay_limit *limit, unsigned int requested,
			    ktime_t now);

#endif
