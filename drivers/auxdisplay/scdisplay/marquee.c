// SPDX-License-Identifier: GPL-2.0-only
/* The line on show. It scrolls by the clock, so a late timer causes no drift. */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "marquee.h"
#include "render.h"

#define SCDISPLAY_MIN_STEP_MS	20U

static bool scdisplay_marquee_fits(const struct scdisplay_marquee *marquee,
				   const struct scdisplay_place *place)
{
	return place->line.len <= marquee->width;
}

/* The columns of one pass. */
static unsigned int scdisplay_place_loop(const struct scdisplay_place *place)
{
	return (place->line.len + SCDISPLAY_LINE_GAP) * SCDISPLAY_PITCH;
}

static void scdisplay_marquee_note_end(struct scdisplay_marquee *marquee)
{
	struct scdisplay_place *place = &marquee->place;

	if (place->offset / SCDISPLAY_PITCH + marquee->width >= place->line.len)
		place->end_seen = true;
}

/*
 * A line may come in pieces, so each piece is placed anew from the line before.
 * It then ends up where it would have in one piece.
 */
static void scdisplay_marquee_place(struct scdisplay_marquee *marquee,
				    struct scdisplay_outline line, bool replaces)
{
	struct scdisplay_place *place = &marquee->place;
	bool restarts = replaces || marquee->inherits;

	if (replaces)
		marquee->last = *place;

	marquee->inherits = !scdisplay_marquee_fits(marquee, &marquee->last) &&
			    line.wording == marquee->last.line.wording;
	if (marquee->inherits)
		*place = marquee->last;
	else if (restarts)
		*place = (struct scdisplay_place){};
	place->line = line;

	if (scdisplay_marquee_fits(marquee, place)) {
		*place = (struct scdisplay_place){ .line = line };
		return;
	}

	place->offset = min(place->offset, scdisplay_place_loop(place) - 1);
	scdisplay_marquee_note_end(marquee);
}

void scdisplay_marquee_set(struct scdisplay_marquee *marquee, const u32 *chars, unsigned int len,
			   const struct scdisplay_change *change)
{
	memcpy(marquee->chars, chars, len * sizeof(*chars));

	if (change->skips)
		scdisplay_marquee_place(marquee, change->skipped, change->replaces);
	scdisplay_marquee_place(marquee, scdisplay_outline(chars, len),
				change->replaces || change->skips);
}

void scdisplay_marquee_clear(struct scdisplay_marquee *marquee)
{
	marquee->place = (struct scdisplay_place){};
	marquee->last = marquee->place;
}

static void scdisplay_place_stop(struct scdisplay_place *place)
{
	place->time = 0;
	place->phase_ns = 0;
}

void scdisplay_marquee_set_pace(struct scdisplay_marquee *marquee, struct scdisplay_pace pace)
{
	if (pace.step_ms == marquee->pace.step_ms && pace.pause_ms == marquee->pace.pause_ms &&
	    pace.by_dot == marquee->pace.by_dot)
		return;

	marquee->pace = pace;
	scdisplay_place_stop(&marquee->place);
	scdisplay_place_stop(&marquee->last);
}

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

/* Turns the phase into as many steps and passes as it is long enough for. */
static void scdisplay_place_step(struct scdisplay_place *place, const struct scdisplay_pace *pace)
{
	u64 pass_ns = scdisplay_offset_ns(pace, scdisplay_place_loop(place));
	u64 ns = scdisplay_offset_ns(pace, place->offset) + place->phase_ns;
	u64 pause_ns = mul_u32_u32(pace->pause_ms, NSEC_PER_MSEC);

	if (ns >= pass_ns) {
		place->passes += div64_u64_rem(ns, pass_ns, &ns);
		place->end_seen = false;
	}

	place->offset = div64_u64(ns - min(ns, pause_ns), scdisplay_step_ns(pace)) *
			scdisplay_step_columns(pace);
	place->phase_ns = ns - scdisplay_offset_ns(pace, place->offset);
}

static void scdisplay_place_run(struct scdisplay_place *place, bool run, ktime_t now)
{
	if (place->time)
		place->phase_ns += ktime_to_ns(ktime_sub(now, place->time));
	place->time = run ? now : 0;
}

/* Brings the place up to @now, then lets it @run or not. */
void scdisplay_marquee_scroll(struct scdisplay_marquee *marquee, bool run, ktime_t now)
{
	const struct scdisplay_pace *pace = &marquee->pace;
	struct scdisplay_place *place = &marquee->place;

	run = run && pace->step_ms;
	scdisplay_place_run(&marquee->last, run, now);
	if (scdisplay_marquee_fits(marquee, place))
		return;

	scdisplay_place_run(place, run, now);
	scdisplay_place_step(place, pace);
	scdisplay_marquee_note_end(marquee);

	/* After a whole pass the place is the line's own, or each further piece would move it. */
	if (marquee->inherits &&
	    marquee->last.phase_ns > scdisplay_offset_ns(pace, scdisplay_place_loop(place))) {
		marquee->last = (struct scdisplay_place){};
		marquee->inherits = false;
	}
}

/* When to scroll next, or KTIME_MAX. */
ktime_t scdisplay_marquee_due(const struct scdisplay_marquee *marquee)
{
	const struct scdisplay_place *place = &marquee->place;
	const struct scdisplay_pace *pace = &marquee->pace;
	u64 wait_ns;

	if (!place->time)
		return KTIME_MAX;

	wait_ns = scdisplay_offset_ns(pace, place->offset + scdisplay_step_columns(pace)) -
		  scdisplay_offset_ns(pace, place->offset) - place->phase_ns;

	/* A timer may be an eighth late, which after a long pause would skip steps. */
	if (wait_ns > scdisplay_step_ns(pace))
		wait_ns -= wait_ns / 4;

	return ktime_add_ns(place->time, wait_ns);
}

/* How often the end of the line has come into view. */
unsigned int scdisplay_marquee_count(const struct scdisplay_marquee *marquee)
{
	return marquee->place.passes + marquee->place.end_seen;
}
