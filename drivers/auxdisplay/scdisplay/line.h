/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_LINE_H
#define SCDISPLAY_LINE_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "uapi/linux/scdisplay.h"
#include "utf8.h"

/* Blank characters between the end of a scrolling line and its start. */
#define SCDISPLAY_LINE_GAP	3

/* The longest line in UTF-8, with its newline. */
#define SCDISPLAY_LINE_BYTES	(SCDISPLAY_MAX_LINE * SCDISPLAY_UTF8_MAX + 1)

struct scdisplay_place {
	ktime_t time;		/* when the rest was true, or 0 if standing still */
	u64 phase_ns;		/* spent moving since the last step */
	unsigned int offset;	/* dots that have left on the left */
};

/* The text on show and how far it has scrolled. Starts zeroed. */
struct scdisplay_line {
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

void scdisplay_line_set(struct scdisplay_line *line, const u32 *chars, unsigned int len,
			bool replaces);
void scdisplay_line_set_pace(struct scdisplay_line *line, unsigned int step_ms, bool by_dot);
void scdisplay_line_scroll(struct scdisplay_line *line, unsigned int width, bool run, ktime_t now);
ktime_t scdisplay_line_due(const struct scdisplay_line *line);
size_t scdisplay_line_encode(const struct scdisplay_line *line, char *buf);

#endif
