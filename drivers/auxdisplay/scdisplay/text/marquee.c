// SPDX-License-Identifier: GPL-2.0-only
/* The line on show. It scrolls by the clock, so a late timer causes no drift. */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "text/marquee.h"
#include "text/render.h"

#define SCDISPLAY_MIN_STEP_MS	20U

/* How long a line may take to come in pieces. What comes later only adds to it. */
#define SCDISPLAY_PIECES_MS	2000

static unsigned int scdisplay_step_columns(const struct scdisplay_pace *pace)
{
	return pace->by_dot ? 1 : SCDISPLAY_PITCH;
}

static u64 scdisplay_step_ns(const struct scdisplay_pace *pace)
{
	u64 char_ns = mul_u32_u32(max(pace->step_ms, SCDISPLAY_MIN_STEP_MS), NSEC_PER_MSEC);

	return pace->by_dot ? div_u64(char_ns, SCDISPLAY_PITCH) : char_ns;
}

/* How far into a pass @offset is reached. A pass begins with the pause. */
static u64 scdisplay_offset_ns(const struct scdisplay_pace *pace, unsigned int offset)
{
	if (!offset)
		return 0;

	return mul_u32_u32(pace->pause_ms, NSEC_PER_MSEC) +
	       offset / scdisplay_step_columns(pace) * scdisplay_step_ns(pace);
}

/* Moves @place on by @elapsed_ns, and keeps it within its line, whose length may be new. */
static void scdisplay_marquee_move(const struct scdisplay_marquee *marquee,
				   struct scdisplay_place *place, u64 elapsed_ns)
{
	unsigned int loop = (place->line.len + SCDISPLAY_LINE_GAP) * SCDISPLAY_PITCH;
	const struct scdisplay_pace *pace = &marquee->pace;
	u64 ns, pass_ns, pause_ns;

	if (place->line.len <= marquee->width) {
		*place = (struct scdisplay_place){ .line = place->line };
		return;
	}

	ns = scdisplay_offset_ns(pace, min(place->offset, loop - 1)) + place->phase_ns + elapsed_ns;
	pass_ns = scdisplay_offset_ns(pace, loop);
	if (ns >= pass_ns) {
		place->passes += div64_u64_rem(ns, pass_ns, &ns);
		place->end_seen = false;
	}

	pause_ns = min(ns, mul_u32_u32(pace->pause_ms, NSEC_PER_MSEC));
	place->offset = div64_u64(ns - pause_ns, scdisplay_step_ns(pace)) *
			scdisplay_step_columns(pace);
	place->phase_ns = ns - scdisplay_offset_ns(pace, place->offset);

	if (place->offset / SCDISPLAY_PITCH + marquee->width >= place->line.len)
		place->end_seen = true;
}

static void scdisplay_marquee_keep_place(struct scdisplay_marquee *marquee)
{
	marquee->own = marquee->place;
	marquee->last = (struct scdisplay_place){};
}

/* Brings the place up to @now, then lets it @run or not. */
void scdisplay_marquee_scroll(struct scdisplay_marquee *marquee, bool run, ktime_t now)
{
	u64 elapsed_ns = marquee->time ? ktime_to_ns(ktime_sub(now, marquee->time)) : 0;

	marquee->time = run && marquee->pace.step_ms ? now : 0;
	scdisplay_marquee_move(marquee, &marquee->place, elapsed_ns);

	if (ktime_after(now, marquee->pieces_until)) {
		scdisplay_marquee_keep_place(marquee);
	} else {
		scdisplay_marquee_move(marquee, &marquee->own, elapsed_ns);
		scdisplay_marquee_move(marquee, &marquee->last, elapsed_ns);
	}
}

/* Each piece of a line is placed anew, so that the pieces before it leave no trace. */
static void scdisplay_marquee_place(struct scdisplay_marquee *marquee,
				    struct scdisplay_outline line, bool replaces, ktime_t now)
{
	const struct scdisplay_outline *last = &marquee->last.line;

	if (replaces) {
		marquee->last = marquee->place;
		marquee->own = (struct scdisplay_place){};
		marquee->pieces_until = ktime_add_ms(now, SCDISPLAY_PIECES_MS);
	}

	marquee->own.line = line;
	if (last->len > marquee->width && last->wording == line.wording)
		marquee->place = marquee->last;
	else
		marquee->place = marquee->own;

	marquee->place.line = line;
	scdisplay_marquee_move(marquee, &marquee->place, 0);
}

void scdisplay_marquee_set(struct scdisplay_marquee *marquee, const u32 *chars, unsigned int len,
			   const struct scdisplay_change *change, ktime_t now)
{
	scdisplay_marquee_scroll(marquee, marquee->time, now);

	for (unsigned int i = 0; i < change->skips; i++)
		scdisplay_marquee_place(marquee, change->skipped[i], change->replaces || i, now);
	scdisplay_marquee_place(marquee, scdisplay_outline(chars, len),
				change->replaces || change->skips, now);
	memcpy(marquee->chars, chars, len * sizeof(*chars));
}

void scdisplay_marquee_clear(struct scdisplay_marquee *marquee)
{
	marquee->place = (struct scdisplay_place){};
	scdisplay_marquee_keep_place(marquee);
}

void scdisplay_marquee_set_pace(struct scdisplay_marquee *marquee, struct scdisplay_pace pace)
{
	if (pace.step_ms == marquee->pace.step_ms && pace.pause_ms == marquee->pace.pause_ms &&
	    pace.by_dot == marquee->pace.by_dot)
		return;

	marquee->pace = pace;
	marquee->time = 0;
	marquee->place.phase_ns = 0;
	marquee->own.phase_ns = 0;
	marquee->last.phase_ns = 0;
}

/* When to scroll next, or KTIME_MAX. */
ktime_t scdisplay_marquee_due(const struct scdisplay_marquee *marquee)
{
	const struct scdisplay_place *place = &marquee->place;
	const struct scdisplay_pace *pace = &marquee->pace;
	u64 wait_ns;

	if (!marquee->time || place->line.len <= marquee->width)
		return KTIME_MAX;

	wait_ns = scdisplay_offset_ns(pace, place->offset + scdisplay_step_columns(pace)) -
		  scdisplay_offset_ns(pace, place->offset) - place->phase_ns;

	/* A timer may be an eighth late, which after a long pause would skip steps. */
	if (wait_ns > scdisplay_step_ns(pace))
		wait_ns -= wait_ns / 4;

	return ktime_add_ns(marquee->time, wait_ns);
}

/* How often the end of the line has come into view. */
unsigned int scdisplay_marquee_count(const struct scdisplay_marquee *marquee)
{
	return marquee->place.passes + marquee->place.end_seen;
}
