/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_OUTLINE_H
#define SCDISPLAY_OUTLINE_H

#include <linux/types.h>

/* All of a line that decides where it scrolls to. */
struct scdisplay_outline {
	u32 wording;	/* a hash of all but its filler; a collision only misplaces a line */
	unsigned int len;
};

/* How a writer came from the line that it showed last to its latest. */
struct scdisplay_change {
	bool replaces;		/* else that line went on where it had stopped */
	unsigned int skips;	/* of @skipped, which stand for the lines between */
	struct scdisplay_outline skipped[2];
};

struct scdisplay_outline scdisplay_outline(const u32 *chars, unsigned int len);
void scdisplay_change_skip(struct scdisplay_change *change, const u32 *chars, unsigned int len);

#endif
