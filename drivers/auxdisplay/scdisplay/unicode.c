// SPDX-License-Identifier: GPL-2.0-only
/* The few Unicode properties that a row of character cells needs. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "unicode.h"

#define SOFT_HYPHEN	0x00ad	/* the lowest zero-width character */

/* @first, and @more characters after it. */
struct zero_width {
	u32 first : 21;
	u32 more : 11;
};

/* @first looks like @shown, and @more characters after the one like those after the other. */
struct look_alike {
	u32 first : 16;
	u32 more : 2;
	u32 shown : 14;
};

struct composition {
	u16 base;
	u16 composed;
};

/* A mark's compositions, sorted by base, start at @end of the mark before it. */
struct mark {
	u16 codepoint;
	u16 end;
};

#include "unicode-tables.h"

static int compare_range(const void *key, u32 first, u32 more)
{
	u32 codepoint = *(const u32 *)key;

	return codepoint < first ? -1 : codepoint > first + more;
}

static int compare_zero_width(const void *key, const void *entry)
{
	const struct zero_width *range = entry;

	return compare_range(key, range->first, range->more);
}

bool scdisplay_is_zero_width(u32 codepoint)
{
	return codepoint >= SOFT_HYPHEN &&
	       bsearch(&codepoint, zero_widths, ARRAY_SIZE(zero_widths), sizeof(*zero_widths),
		       compare_zero_width);
}

static int compare_base(const void *key, const void *entry)
{
	const struct composition *composition = entry;

	return compare_range(key, composition->base, 0);
}

u32 scdisplay_compose(u32 base, u32 mark)
{
	const struct composition *found = NULL;
	unsigned int i, start = 0;

	for (i = 0; i < ARRAY_SIZE(marks) && marks[i].codepoint <= mark; i++) {
		if (marks[i].codepoint == mark)
			found = bsearch(&base, compositions + start, marks[i].end - start,
					sizeof(*found), compare_base);
		start = marks[i].end;
	}

	return found ? found->composed : 0;
}

/*
 * Only a character that has neither a glyph nor a listed look-alike gets here,
 * so an index for this direction would not be worth its size.
 */
static u32 base_letter(u32 codepoint)
{
	unsigned int i;

	if (codepoint > LAST_COMPOSED)
		return 0;

	for (i = 0; i < ARRAY_SIZE(compositions); i++) {
		if (compositions[i].composed == codepoint)
			return compositions[i].base;
	}

	return 0;
}

static int compare_look_alike(const void *key, const void *entry)
{
	const struct look_alike *alike = entry;

	return compare_range(key, alike->first, alike->more);
}

u32 scdisplay_look_alike(u32 codepoint)
{
	const struct look_alike *alike;

	alike = bsearch(&codepoint, look_alikes, ARRAY_SIZE(look_alikes), sizeof(*alike),
			compare_look_alike);

	return alike ? alike->shown + codepoint - alike->first : base_letter(codepoint);
}
