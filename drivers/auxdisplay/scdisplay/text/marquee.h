/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_MARQUEE_H
#define SCDISPLAY_MARQUEE_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "text/outline.h"
#include "uapi/linux/scdisplay.h"

struct scdisplay_pace {
	unsigned int step_ms;
	unsigned int pause_ms;
	bool by_dot;
};

/* A line, and how far it has come since it started from the left. */
struct scdisplay_place {
	struct scdisplay_outline line;
	u64 phase_ns;		/* spent moving since the last step */
	unsigned int offset;	/* columns that have left on the left */
	unsigned int passes;	/* that are over */
	bool end_seen;		/* in this pass */
};

/* The text on show and how far it has scrolled. Starts zeroed, but for @width. */
struct scdisplay_marquee {
	unsigned int width;	/* characters that fit */
	struct scdisplay_pace pace;
	ktime_t time;		/* when the places were true, or 0 if standing still */
	struct scdisplay_place place;

	/*
	 * While a line may still come in pieces, two places move on unseen: the one
	 * it has on its own, and the one it takes if it has the last line's wording.
	 */
	ktime_t pieces_until;
	struct scdisplay_place own;
	struct scdisplay_place last;

	u32 chars[SCDISPLAY_MAX_LINE];
};

void scdisplay_marquee_set(struct scdisplay_marquee *marquee, const u32 *chars, unsigned int len,
			   const struct scdisplay_change *change, ktime_t now);
void scdisplay_marquee_clear(struct scdisplay_marquee *marquee);
void scdisplay_marquee_set_pace(struct scdisplay_marquee *marquee, struct scdisplay_pace pace);
void scdisplay_marquee_scroll(struct scdisplay_marquee *marquee, bool run, ktime_t now);
ktime_t scdisplay_marquee_due(const struct scdisplay_marquee *marquee);
unsigned int scdisplay_marquee_count(const struct scdisplay_marquee *marquee);

#endif
