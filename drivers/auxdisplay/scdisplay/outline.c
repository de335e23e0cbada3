// SPDX-License-Identifier: GPL-2.0-only
/* What a line has in common with the next, when only its figures change. */

#include <linux/minmax.h>

#include "outline.h"
#include "unicode.h"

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
 * scrolling as it would have in a write of its own. A run of such lines does
 * what its shortest does, or what an empty one does if their wording differs.
 */
void scdisplay_change_skip(struct scdisplay_change *change, const u32 *chars, unsigned int len)
{
	struct scdisplay_outline *skipped = &change->skipped;

	if (!change->skips)
		*skipped = scdisplay_outline(chars, len);
	else if (skipped->len && skipped->wording == scdisplay_outline(chars, len).wording)
		skipped->len = min(skipped->len, len);
	else
		skipped->len = 0;
	change->skips = true;
}
