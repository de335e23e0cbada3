// SPDX-License-Identifier: GPL-2.0-only
/* The few Unicode properties that a row of character cells needs. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "unicode.h"

#define SOFT_HYPHEN		0x00ad	/* the lowest zero-width character */

/* A range in one word: its first code point, and how many more follow. */
#define RANGE_BITS		11
#define RANGE(first, more)	((u32)(first) << RANGE_BITS | (more))

/* Sorted by @composed; compositions_by_parts[] indexes them by @base, then @mark. */
struct composition {
	u16 composed;
	u16 base;
	u16 mark;
};

/* @first looks like @shown, the next like the one after @shown, and so on to @last. */
struct look_alike {
	u16 first;
	u16 last;
	u16 shown;
};

#include "unicode-tables.h"

static int compare_range(const void *key, u32 first, u32 last)
{
	u32 codepoint = *(const u32 *)key;

	return codepoint < first ? -1 : codepoint > last;
}

static int compare_zero_width(const void *key, const void *entry)
{
	u32 range = *(const u32 *)entry;
	u32 first = range >> RANGE_BITS;

	return compare_range(key, first, first + range % (1U << RANGE_BITS));
}

bool scdisplay_is_zero_width(u32 codepoint)
{
	return codepoint >= SOFT_HYPHEN &&
	       bsearch(&codepoint, zero_widths, ARRAY_SIZE(zero_widths), sizeof(*zero_widths),
		       compare_zero_width);
}

static int compare_parts(const void *key, const void *entry)
{
	const struct composition *have = &compositions[*(const u16 *)entry];
	const struct composition *want = key;

	return want->base - have->base ?: want->mark - have->mark;
}

u32 scdisplay_compose(u32 base, u32 mark)
{
	struct composition want = { .base = base, .mark = mark };
	const u16 *index;

	if (want.base != base || want.mark != mark)
		return 0;

	index = bsearch(&want, compositions_by_parts, ARRAY_SIZE(compositions_by_parts),
			sizeof(*index), compare_parts);

	return index ? compositions[*index].composed : 0;
}

static int compare_look_alike(const void *key, const void *entry)
{
	const struct look_alike *alike = entry;

	return compare_range(key, alike->first, alike->last);
}

static int compare_composed(const void *key, const void *entry)
{
	const struct composition *composition = entry;

	return compare_range(key, composition->composed, composition->composed);
}

u32 scdisplay_look_alike(u32 codepoint)
{
	const struct composition *composition;
	const struct look_alike *alike;

	alike = bsearch(&codepoint, look_alikes, ARRAY_SIZE(look_alikes), sizeof(*alike),
			compare_look_alike);
	if (alike)
		return alike->shown + codepoint - alike->first;

	composition = bsearch(&codepoint, compositions, ARRAY_SIZE(compositions),
			      sizeof(*composition), compare_composed);

	return composition ? composition->base : 0;
}
