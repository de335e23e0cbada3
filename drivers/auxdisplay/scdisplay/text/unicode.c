// SPDX-License-Identifier: GPL-2.0-only
/* Looks up the Unicode properties that the text decoder, the fonts and scrolling need. */

#include <linux/bsearch.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "text/unicode.h"

struct code_range {
	u32 first;
	u32 last;
};

struct look_alike {
	u32 codepoint;
	u32 shown;
};

struct composition {
	u32 base;
	u32 mark;
	u32 composed;
};

/* The tables are sorted for bsearch(): by their first field, then by their second. */
#include "text/unicode-tables.h"

static int compare_range(const void *key, const void *entry)
{
	const struct code_range *range = entry;
	u32 codepoint = *(const u32 *)key;

	return codepoint < range->first ? -1 : codepoint > range->last;
}

bool scdisplay_is_zero_width(u32 codepoint)
{
	return bsearch(&codepoint, zero_widths, ARRAY_SIZE(zero_widths), sizeof(*zero_widths),
		       compare_range);
}

bool scdisplay_takes_cell(u32 codepoint)
{
	if (codepoint < 0xa0)
		return codepoint >= ' ' && codepoint <= '~';
	if ((codepoint >= 0xd800 && codepoint <= 0xdfff) || codepoint > 0x10ffff)
		return false;

	return !scdisplay_is_zero_width(codepoint);
}

bool scdisplay_is_letter(u32 codepoint)
{
	if (codepoint <= '~')
		return isalpha(codepoint);

	return bsearch(&codepoint, letters, ARRAY_SIZE(letters), sizeof(*letters), compare_range);
}

bool scdisplay_is_emoji(u32 codepoint)
{
	return (codepoint >= 0x2190 && codepoint <= 0x2bff) ||
	       (codepoint >= 0x1f300 && codepoint <= 0x1faff);
}

static int compare_composition(const void *key, const void *entry)
{
	const struct composition *a = key, *b = entry;

	return a->base != b->base ? a->base - b->base : a->mark - b->mark;
}

u32 scdisplay_compose(u32 base, u32 mark)
{
	const struct composition key = { .base = base, .mark = mark }, *found;

	found = bsearch(&key, compositions, ARRAY_SIZE(compositions), sizeof(key),
			compare_composition);

	return found ? found->composed : 0;
}

static int compare_look_alike(const void *key, const void *entry)
{
	const struct look_alike *a = key, *b = entry;

	return a->codepoint - b->codepoint;
}

u32 scdisplay_look_alike(u32 codepoint)
{
	const struct look_alike key = { .codepoint = codepoint }, *found;

	found = bsearch(&key, look_alikes, ARRAY_SIZE(look_alikes), sizeof(key),
			compare_look_alike);

	return found ? found->shown : 0;
}
