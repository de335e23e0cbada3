// SPDX-License-Identifier: GPL-2.0-only
/*
 * The dot limit, which keeps a part from overheating. A module may light max_lit_dots
 * at full brightness, and proportionally more at a lower duty cycle. A frame with
 * more lit dots than that is dimmed. Each chip of a module gets an equal share.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "hw/limit.h"

/*
 * After a frame had to be dimmed, the higher levels stay blocked for a while, so that
 * the brightness of changing content does not go up and down. This hold lasts 10
 * minutes. In that time the longest line scrolls past at the default speed, and a
 * clock shows every minute digit. The hold ends early if the content does not change
 * for 65 s, which is longer than a clock that shows minutes stands still.
 */
#define SCDISPLAY_HOLD_MS	600000
#define SCDISPLAY_STILL_MS	65000

/* The duty cycle of each brightness level, in thousandths. */
static const u16 scdisplay_duty[SCDISPLAY_MAX_LEVEL + 1] = {
	0, 66, 130, 200, 270, 400, 530, 1000
};

/* The highest level at which the display may show @frame. */
unsigned int scdisplay_allowed_level(const struct scdisplay_config *config, const u64 *frame)
{
	const struct scdisplay_family *family = config->family;
	u64 budget = (u64)config->max_lit_dots * scdisplay_duty[SCDISPLAY_MAX_LEVEL];
	unsigned int chars = family->chars / family->chips;
	unsigned int level = SCDISPLAY_MAX_LEVEL;

	for (unsigned int chip = 0; chip < config->modules * family->chips; chip++) {
		unsigned int lit = 0;

		for (unsigned int i = 0; i < chars; i++, frame++)
			lit += hweight64(*frame);

		while (lit * family->chips * scdisplay_duty[level] > budget)
			level--;
	}

	return level;
}

/*
 * Updates the hold for a frame that is about to be shown. @allowed is the highest level
 * for that frame, @requested the user's level, and @changed whether it is new or has scrolled.
 */
void scdisplay_limit_update(struct scdisplay_limit *limit, unsigned int allowed,
			    unsigned int requested, bool changed, ktime_t now)
{
	/* Setting another level ends the hold. Level 0 does not, so that blinking keeps it. */
	bool new_level = requested && requested != limit->requested;

	if (new_level || !ktime_before(now, limit->still_at))
		memset(limit->blocked_until, 0, sizeof(limit->blocked_until));

	if (new_level) {
		limit->requested = requested;
	} else if (limit->dimmed) {
		/* The previous frame was dimmed until now, so its hold counts from now. */
		for (unsigned int i = limit->allowed + 1; i <= SCDISPLAY_MAX_LEVEL; i++)
			limit->blocked_until[i] = ktime_add_ms(now, SCDISPLAY_HOLD_MS);
	}

	limit->allowed = allowed;
	limit->dimmed = requested > allowed;
	if (changed)
		limit->still_at = ktime_add_ms(now, SCDISPLAY_STILL_MS);
}

static ktime_t scdisplay_hold_end(const struct scdisplay_limit *limit, unsigned int level)
{
	return min(limit->blocked_until[level], limit->still_at);
}

/* The highest level that the frame on show allows and that the hold does not block. */
unsigned int scdisplay_limit_level(const struct scdisplay_limit *limit, ktime_t now)
{
	unsigned int level = limit->allowed;

	while (ktime_before(now, scdisplay_hold_end(limit, level)))
		level--;

	return level;
}

/* When the hold next lets the display get closer to the level @requested, or KTIME_MAX. */
ktime_t scdisplay_limit_due(const struct scdisplay_limit *limit, unsigned int requested,
			    ktime_t now)
{
	unsigned int level = scdisplay_limit_level(limit, now);

	if (level >= min(limit->allowed, requested))
		return KTIME_MAX;

	return scdisplay_hold_end(limit, level + 1);
}
