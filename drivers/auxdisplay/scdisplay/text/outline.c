// SPDX-License-Identifier: GPL-2.0-only
/* What a line has in common with the next, when only its figures change. */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "text/outline.h"
#include "text/unicode.h"

#define FNV_PRIME	16777619

struct scdisplay_outline scdisplay_outline(const u32 *chars, unsigned int len)
{
	struct scdisplay_outline outline = { .len = len };

	for (unsigned int i = 0; i < len; i++) {
		if (!scdisplay_is_filler(chars[i]))
			outline.wording = (outline.wording ^ chars[i]) * FNV_PRIME;
	}

	return outline;
}

/*
 * Notes a line that the same write replaces. It never shows, but must leave the
 * scrolling as it would have in a write of its own. Only the latest such line is
 * kept as it is. Those before it do what their shortest does, or what an empty
 * one does if their wording differs.
 */
void scdisplay_change_skip(struct scdisplay_change *change, const u32 *chars, unsigned int len)
{
	struct scdisplay_outline *older = &change->skipped[0], *latest = &change->skipped[1];

	if (change->skips == ARRAY_SIZE(change->skipped)) {
		older->len = older->wording == latest->wording ? min(older->len, latest->len) : 0;
		change->skips--;
	}

	change->skipped[change->skips++] = scdisplay_outline(chars, len);
}
