// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scrolls a line that is longer than the display. The position is computed from
 * the time that has passed, not counted in timer ticks, so a late timer causes no
 * drift.
 *
 * A new line starts from the left, unless it has the same letters as the line that
 * it replaces, as the ticks of a clock have. It then takes that line's scroll
 * position, so that a line which changes every second can still be read to its end.
 *
 * A line may arrive in several writes, and only the last of them settles whether it
 * matches. The previous line's position is therefore kept for two seconds, or until the
 * line on show is replaced in its turn, and each write until then is compared with it.
 */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "text/marquee.h"
#include "text/render.h"
#include "text/stream.h"
#include "text/unicode.h"

#define SCDISPLAY_MIN_STEP_MS	20U
#define SCDISPLAY_PREV_LINE_MS	2000

#define FNV_PRIME		16777619

static unsigned int scdisplay_step_columns(const struct scdisplay_scroll_params *params)
{
	return params->by_dot ? 1 : SCDISPLAY_PITCH;
}

static u64 scdisplay_step_ns(const struct scdisplay_scroll_params *params)
{
	u64 char_ns = mul_u32_u32(max(params->step_ms, SCDISPLAY_MIN_STEP_MS), NSEC_PER_MSEC);

	return params->by_dot ? div_u64(char_ns, SCDISPLAY_PITCH) : char_ns;
}

/* The time from the start of a pass until it reaches @offset. A pass begins with the pause. */
static u64 scdisplay_offset_ns(const struct scdisplay_scroll_params *params, unsigned int offset)
{
	if (!offset)
		return 0;

	return mul_u32_u32(params->pause_ms, NSEC_PER_MSEC) +
	       offset / scdisplay_step_columns(params) * scdisplay_step_ns(params);
}

/*
 * Advances @pos by @elapsed_ns in a line of @len characters. A position that lies
 * beyond the line, because it came from a longer one, becomes the pass's last step.
 */
static void scdisplay_pos_advance(struct scdisplay_scroll_pos *pos,
				  const struct scdisplay_scroll_params *params, unsigned int len,
				  u64 elapsed_ns)
{
	unsigned int pass_columns = (len + SCDISPLAY_LINE_GAP) * SCDISPLAY_PITCH;
	u64 ns, pass_ns, pause_ns;

	if (len <= params->width) {
		*pos = (struct scdisplay_scroll_pos){};
		return;
	}

	/* Convert the position to a time within the pass, add to that, and convert back. */
	ns = scdisplay_offset_ns(params, min(pos->offset, pass_columns - 1)) + pos->phase_ns;
	ns += elapsed_ns;
	pass_ns = scdisplay_offset_ns(params, pass_columns);
	if (ns >= pass_ns) {
		pos->passes += div64_u64_rem(ns, pass_ns, &ns);
		pos->end_seen = false;
	}

	pause_ns = min(ns, mul_u32_u32(params->pause_ms, NSEC_PER_MSEC));
	pos->offset = div64_u64(ns - pause_ns, scdisplay_step_ns(params)) *
		      scdisplay_step_columns(params);
	pos->phase_ns = ns - scdisplay_offset_ns(params, pos->offset);

	/* This stays set for the pass even if the line grows, so that the count never falls. */
	if (pos->offset / SCDISPLAY_PITCH + params->width >= len)
		pos->end_seen = true;
}

/* Advances the marquee to @now. From then on it scrolls if @run is set, and else stands still. */
void scdisplay_marquee_scroll(struct scdisplay_marquee *marquee,
			      const struct scdisplay_scroll_params *params, bool run, ktime_t now)
{
	u64 elapsed_ns = marquee->time ? ktime_to_ns(ktime_sub(now, marquee->time)) : 0;
	struct scdisplay_prev_line *prev = &marquee->prev;

	if (ktime_after(now, prev->expires))
		prev->len = 0;

	scdisplay_pos_advance(&marquee->pos, params, marquee->len, elapsed_ns);
	scdisplay_pos_advance(&prev->pos, params, prev->len, elapsed_ns);
	marquee->time = run && params->step_ms ? now : 0;
}

/*
 * A hash of a line's letters, without its digits, spaces, punctuation and symbols.
 * A collision does no more harm than to let a line start in mid-scroll.
 */
static u32 scdisplay_line_signature(const u32 *chars, unsigned int len)
{
	u32 hash = 0;

	for (unsigned int i = 0; i < len; i++) {
		if (scdisplay_is_letter(chars[i]))
			hash = (hash ^ chars[i]) * FNV_PRIME;
	}

	return hash;
}

static bool scdisplay_marquee_matches_prev(const struct scdisplay_marquee *marquee)
{
	return marquee->prev.len && marquee->prev.signature == marquee->signature;
}

/* Puts a line on show. @change says how it relates to the line that was on show before. */
void scdisplay_marquee_set(struct scdisplay_marquee *marquee,
			   const struct scdisplay_scroll_params *params, const u32 *chars,
			   unsigned int len, const struct scdisplay_change *change, ktime_t now)
{
	bool running = marquee->time != 0;
	bool keep_prev, matched_before;

	scdisplay_marquee_scroll(marquee, params, running, now);
	if (change->cleared)
		scdisplay_marquee_clear(marquee);

	/*
	 * The line that is replaced becomes the previous line. But if this write added to
	 * it first, only a part of it was ever shown, and its signature is of no use. Then
	 * keep the line before that one, if it is still remembered.
	 */
	keep_prev = change->continued && marquee->prev.len;
	if (change->replaced && !keep_prev) {
		marquee->prev = (struct scdisplay_prev_line){
			.pos = marquee->pos,
			.signature = marquee->signature,
			.len = marquee->len > params->width ? marquee->len : 0,
			.expires = ktime_add_ms(now, SCDISPLAY_PREV_LINE_MS),
		};
	}

	/*
	 * A new line starts from the left. So does one whose first pieces matched the
	 * previous line, as it may match no longer. Below, either takes the previous
	 * line's position if it matches now.
	 */
	matched_before = scdisplay_marquee_matches_prev(marquee);
	if (change->replaced || matched_before)
		marquee->pos = (struct scdisplay_scroll_pos){};

	memcpy(marquee->chars, chars, len * sizeof(*chars));
	marquee->len = len;
	marquee->signature = scdisplay_line_signature(chars, len);

	if (scdisplay_marquee_matches_prev(marquee))
		marquee->pos = marquee->prev.pos;
	scdisplay_pos_advance(&marquee->pos, params, len, 0);
}

/* Empties the line, so that the next one starts from the left whatever it says. */
void scdisplay_marquee_clear(struct scdisplay_marquee *marquee)
{
	marquee->len = 0;
	marquee->pos = (struct scdisplay_scroll_pos){};
	marquee->prev.len = 0;
}

/* Discards the time towards the next step. Call this when the scroll parameters change. */
void scdisplay_marquee_restart_step(struct scdisplay_marquee *marquee)
{
	marquee->time = 0;
	marquee->pos.phase_ns = 0;
	marquee->prev.pos.phase_ns = 0;
}

/* When scdisplay_marquee_scroll() should be called next, or KTIME_MAX if nothing moves. */
ktime_t scdisplay_marquee_due(const struct scdisplay_marquee *marquee,
			      const struct scdisplay_scroll_params *params)
{
	const struct scdisplay_scroll_pos *pos = &marquee->pos;
	u64 wait_ns;

	if (!marquee->time || marquee->len <= params->width)
		return KTIME_MAX;

	wait_ns = scdisplay_offset_ns(params, pos->offset + scdisplay_step_columns(params)) -
		  scdisplay_offset_ns(params, pos->offset) - pos->phase_ns;

	/*
	 * The kernel's timer wheel may fire an eighth of the delay late, which after
	 * a long pause would skip steps. Wake early, and then wait for the rest.
	 */
	if (wait_ns > scdisplay_step_ns(params))
		wait_ns -= wait_ns / 4;

	return ktime_add_ns(marquee->time, wait_ns);
}

/* How often the end of the line has come into view: the value of scroll_count in sysfs. */
unsigned int scdisplay_marquee_count(const struct scdisplay_marquee *marquee)
{
	return marquee->pos.passes + marquee->pos.end_seen;
}
