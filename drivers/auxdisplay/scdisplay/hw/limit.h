/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_LIMIT_H
#define SCDISPLAY_LIMIT_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "hw/family.h"

struct scdisplay_config;

/* What the dot limit remembers of the frames that it had to dim. Starts zeroed. */
struct scdisplay_limit {
	ktime_t barred_until[SCDISPLAY_MAX_LEVEL + 1];
	ktime_t still_at;	/* when the content counts as still, unless it changes first */
	unsigned int allowed;	/* by the frame on show */
	unsigned int asked;	/* the user's last level other than 0 */
	bool dimmed;		/* the frame on show is too heavy for the user's level */
};

unsigned int scdisplay_allowed_level(const struct scdisplay_config *config, const u64 *frame);

void scdisplay_limit_note(struct scdisplay_limit *limit, unsigned int allowed, unsigned int asked,
			  bool changed, ktime_t now);
unsigned int scdisplay_limit_level(const struct scdisplay_limit *limit, ktime_t now);
ktime_t scdisplay_limit_due(const struct scdisplay_limit *limit, unsigned int asked, ktime_t now);

#endif
