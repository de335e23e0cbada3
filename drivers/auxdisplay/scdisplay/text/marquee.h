/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_MARQUEE_H
#define SCDISPLAY_MARQUEE_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "uapi/linux/scdisplay.h"

struct scdisplay_change;

/* How a line scrolls. The scene derives this from its geometry and settings for each call. */
struct scdisplay_scroll_params {
	unsigned int width;	/* characters that fit on the display */
	unsigned int step_ms;	/* time to move by one character; 0 stops scrolling */
	unsigned int pause_ms;	/* rest at the start of each pass */
	bool by_dot;		/* a step is one column, not one character */
};

/* How far a line has scrolled. A pass is one round of the line and the gap behind it. */
struct scdisplay_scroll_pos {
	u64 phase_ns;		/* scrolling time since the last step */
	unsigned int offset;	/* columns that have scrolled off the left edge in this pass */
	unsigned int passes;	/* completed passes */
	bool end_seen;		/* the last character has come into view in this pass */
};

/* The previous line, whose position the line on show takes if their signatures match. */
struct scdisplay_prev_line {
	struct scdisplay_scroll_pos pos;	/* keeps advancing, though it is not shown */
	u32 signature;
	unsigned int len;			/* 0 if there is no such line */
	ktime_t expires;
};

/* The line on show and its scroll position. A zeroed marquee is an empty line. */
struct scdisplay_marquee {
	ktime_t time;		/* when the positions were last advanced; 0 while stopped */
	struct scdisplay_scroll_pos pos;
	struct scdisplay_prev_line prev;
	u32 signature;		/* see scdisplay_line_signature() */
	unsigned int len;
	u32 chars[SCDISPLAY_MAX_LINE];
};

void scdisplay_marquee_set(struct scdisplay_marquee *marquee,
			   const struct scdisplay_scroll_params *params, const u32 *chars,
			   unsigned int len, const struct scdisplay_change *change, ktime_t now);
void scdisplay_marquee_clear(struct scdisplay_marquee *marquee);
void scdisplay_marquee_restart_step(struct scdisplay_marquee *marquee);
void scdisplay_marquee_scroll(struct scdisplay_marquee *marquee,
			      const struct scdisplay_scroll_params *params, bool run, ktime_t now);
ktime_t scdisplay_marquee_due(const struct scdisplay_marquee *marquee,
			      const struct scdisplay_scroll_params *params);
unsigned int scdisplay_marquee_count(const struct scdisplay_marquee *marquee);

#endif
