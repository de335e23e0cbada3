// SPDX-License-Identifier: GPL-2.0-only
/* The dot limit: on every module, lit dots x duty stays within the part's rating. */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "limit.h"

/* How long a level stays barred, so that changing text does not pump. */
#define SCDISPLAY_HOLD_MS	5000

static const u16 scdisplay_duty[SCDISPLAY_MAX_LEVEL + 1] = {
	0, 66, 130, 200, 270, 400, 530, 1000
};

/* The highest level at which @modules of @chars characters each may show @frame. */
unsigned int scdisplay_allowed_level(const u64 *frame, unsigned int modules, unsigned int chars,
				     unsigned int max_lit_dots)
{
	u64 budget = (u64)max_lit_dots * scdisplay_duty[SCDISPLAY_MAX_LEVEL];
	unsigned int level = SCDISPLAY_MAX_LEVEL;

	while (modules--) {
		unsigned int lit = 0;

		for (unsigned int i = 0; i < chars; i++, frame++)
			lit += hweight64(*frame);

		while (lit * scdisplay_duty[level] > budget)
			level--;
	}

	return level;
}

/* From @now on, a frame that allows level @allowed is on show, and the user wants @asked. */
void scdisplay_limit_note(struct scdisplay_limit *limit, unsigned int allowed, unsigned int asked,
			  ktime_t now)
{
	if (limit->asked > limit->allowed) {
		for (unsigned int i = limit->allowed + 1; i <= SCDISPLAY_MAX_LEVEL; i++)
			limit->barred_until[i] = ktime_add_ms(now, SCDISPLAY_HOLD_MS);
	}

	limit->allowed = allowed;
	limit->asked = asked;
}

unsigned int scdisplay_limit_level(const struct scdisplay_limit *limit, ktime_t now)
{
	unsigned int level = limit->allowed;

	while (ktime_before(now, limit->barred_until[level]))
		level--;

	return level;
}

/* When the display may next get brighter, or KTIME_MAX. */
ktime_t scdisplay_limit_due(const struct scdisplay_limit *limit, ktime_t now)
{
	unsigned int level = scdisplay_limit_level(limit, now);

	if (level >= min(limit->allowed, limit->asked))
		return KTIME_MAX;

	return limit->barred_until[level + 1];
}
