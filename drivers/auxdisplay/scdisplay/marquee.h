/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_MARQUEE_H
#define SCDISPLAY_MARQUEE_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "uapi/linux/scdisplay.h"

struct scdisplay_place {
	ktime_t time;		/* when the rest was true, or 0 if standing still */
	u64 phase_ns;		/* spent moving since the last step */
	unsigned int offset;	/* dots that have left on the left */
};

/* The text on show and how far it has scrolled. Starts zeroed. */
struct scdisplay_marquee {
	struct scdisplay_place place;
	unsigned int step_ms;
	bool by_dot;

	/* The line before this one, in case this one turns out to be the same. */
	struct scdisplay_place last_place;
	u32 last_hash;
	bool same_as_last;

	u32 hash;
	unsigned int len;
	u32 chars[SCDISPLAY_MAX_LINE];
};

void scdisplay_marquee_set(struct scdisplay_marquee *marquee, const u32 *chars, unsigned int len,
			   bool replaces);
void scdisplay_marquee_set_pace(struct scdisplay_marquee *marquee, unsigned int step_ms,
				bool by_dot);
void scdisplay_marquee_scroll(struct scdisplay_marquee *marquee, unsigned int width, bool run,
			      ktime_t now);
ktime_t scdisplay_marquee_due(const struct scdisplay_marquee *marquee);

#endif
