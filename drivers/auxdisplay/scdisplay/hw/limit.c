// SPDX-License-Identifier: GPL-2.0-only
/* The dot limit: on every chip, lit dots x duty stays within its share of the module's limit. */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "hw/limit.h"
#include "settings.h"

/*
 * A level that a frame was too heavy for stays barred after that frame has gone,
 * so that changing content does not go up and down in brightness. The hold lasts
 * 10 minutes: the longest line scrolls past in less at the default pace, and a
 * clock repeats its minute digit. It ends early if the content stands still for
 * 65 s, which is longer than a clock does.
 */
#define SCDISPLAY_HOLD_MS	600000
#define SCDISPLAY_STILL_MS	65000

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
 * From @now on, a frame that allows level @allowed is on show, and the user wants
 * @asked. @changed says whether the content is new since the last call.
 */
void scdisplay_limit_note(struct scdisplay_limit *limit, unsigned int allowed, unsigned int asked,
			  bool changed, ktime_t now)
{
	/* A user who sets another level expects a change. Blinking off and on does not count. */
	bool new_level = asked && asked != limit->asked;

	if (new_level || !ktime_before(now, limit->still_at))
		memset(limit->barred_until, 0, sizeof(limit->barred_until));

	if (new_level) {
		limit->asked = asked;
	} else if (limit->dimmed) {
		for (unsigned int i = limit->allowed + 1; i <= SCDISPLAY_MAX_LEVEL; i++)
			limit->barred_until[i] = ktime_add_ms(now, SCDISPLAY_HOLD_MS);
	}

	limit->allowed = allowed;
	limit->dimmed = asked > allowed;
	if (changed)
		limit->still_at = ktime_add_ms(now, SCDISPLAY_STILL_MS);
}

static ktime_t scdisplay_hold_end(const struct scdisplay_limit *limit, unsigned int level)
{
	return min(limit->barred_until[level], limit->still_at);
}

/* The highest level that the frame on show allows and that is not barred. */
unsigned int scdisplay_limit_level(const struct scdisplay_limit *limit, ktime_t now)
{
	unsigned int level = limit->allowed;

	while (ktime_before(now, scdisplay_hold_end(limit, level)))
		level--;

	return level;
}

/* When a display that is set to level @asked may next get brighter, or KTIME_MAX. */
ktime_t scdisplay_limit_due(const struct scdisplay_limit *limit, unsigned int asked, ktime_t now)
{
	unsigned int level = scdisplay_limit_level(limit, now);

	if (level >= min(limit->allowed, asked))
		return KTIME_MAX;

	return scdisplay_hold_end(limit, level + 1);
}
