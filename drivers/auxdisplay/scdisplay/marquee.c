// SPDX-License-Identifier: GPL-2.0-only
/* The line on show. It scrolls by the clock, so a late timer causes no drift. */

#include <linux/jhash.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "marquee.h"
#include "render.h"

#define SCDISPLAY_MIN_STEP_MS	20U

/*
 * Unless it @replaces the line, @chars is that line grown longer. A writer may
 * repeat the scrolling text in pieces, so the old line's place is kept until
 * the next replacement. A hash collision would only misplace the scrolling.
 */
void scdisplay_marquee_set(struct scdisplay_marquee *marquee, const u32 *chars, unsigned int len,
			   bool replaces)
{
	bool restart = replaces || marquee->same_as_last;

	if (replaces) {
		marquee->last_place = marquee->place;
		marquee->last_hash = marquee->hash;
	}

	for (marquee->len = 0; marquee->len < len; marquee->len++)
		marquee->chars[marquee->len] = chars[marquee->len];

	marquee->hash = jhash2(marquee->chars, len, 0);
	marquee->same_as_last = marquee->hash == marquee->last_hash;
	if (marquee->same_as_last)
		marquee->place = marquee->last_place;
	else if (restart)
		marquee->place = (struct scdisplay_place){};
}

void scdisplay_marquee_set_pace(struct scdisplay_marquee *marquee, unsigned int step_ms,
				bool by_dot)
{
	if (step_ms == marquee->step_ms && by_dot == marquee->by_dot)
		return;

	marquee->step_ms = step_ms;
	marquee->by_dot = by_dot;
	marquee->place = (struct scdisplay_place){ .offset = marquee->place.offset };
	marquee->last_place = (struct scdisplay_place){ .offset = marquee->last_place.offset };
}

static unsigned int scdisplay_marquee_step_dots(const struct scdisplay_marquee *marquee)
{
	return marquee->by_dot ? 1 : SCDISPLAY_CHAR_WIDTH;
}

static u64 scdisplay_marquee_step_ns(const struct scdisplay_marquee *marquee)
{
	u64 dots = scdisplay_marquee_step_dots(marquee);

	return dots * max(marquee->step_ms, SCDISPLAY_MIN_STEP_MS) *
	       (NSEC_PER_MSEC / SCDISPLAY_CHAR_WIDTH);
}

/* Brings the place up to @now on a display of @width characters, then lets it @run or not. */
void scdisplay_marquee_scroll(struct scdisplay_marquee *marquee, unsigned int width, bool run,
			      ktime_t now)
{
	unsigned int loop = (marquee->len + SCDISPLAY_LINE_GAP) * SCDISPLAY_CHAR_WIDTH;
	unsigned int dots = scdisplay_marquee_step_dots(marquee);
	struct scdisplay_place *place = &marquee->place;
	u64 steps;

	if (marquee->len <= width) {
		*place = (struct scdisplay_place){};
		return;
	}

	if (place->time)
		place->phase_ns += ktime_to_ns(ktime_sub(now, place->time));
	place->time = run && marquee->step_ms ? now : 0;

	steps = div64_u64_rem(place->phase_ns, scdisplay_marquee_step_ns(marquee),
			      &place->phase_ns);
	div_u64_rem((place->offset / dots + steps) * dots, loop, &place->offset);
}

/* When the next step is due, or KTIME_MAX. */
ktime_t scdisplay_marquee_due(const struct scdisplay_marquee *marquee)
{
	const struct scdisplay_place *place = &marquee->place;

	if (!place->time)
		return KTIME_MAX;

	return ktime_add_ns(place->time, scdisplay_marquee_step_ns(marquee) - place->phase_ns);
}
