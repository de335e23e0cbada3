// SPDX-License-Identifier: GPL-2.0-only
/* The table of the user's own glyphs. */

#include <linux/bsearch.h>
#include <linux/errno.h>

#include "text/glyphs.h"

static int scdisplay_glyphs_compare(const void *a, const void *b)
{
	return *(const u32 *)a - *(const u32 *)b;
}

static int scdisplay_glyphs_index(const struct scdisplay_glyphs *glyphs, u32 codepoint)
{
	const u32 *found = bsearch(&codepoint, glyphs->codepoints, glyphs->count, sizeof(*found),
				   scdisplay_glyphs_compare);

	return found ? found - glyphs->codepoints : -ENOENT;
}

bool scdisplay_glyphs_find(const struct scdisplay_glyphs *glyphs, u32 codepoint, u64 *cell)
{
	int i = scdisplay_glyphs_index(glyphs, codepoint);

	if (i >= 0)
		*cell = glyphs->cells[i];

	return i >= 0;
}

/* Replaces a glyph or inserts it in order. Fails with -ENOSPC if the table is full. */
int scdisplay_glyphs_set(struct scdisplay_glyphs *glyphs, u32 codepoint, u64 cell)
{
	int i = scdisplay_glyphs_index(glyphs, codepoint);

	if (i < 0) {
		if (glyphs->count == SCDISPLAY_MAX_GLYPHS)
			return -ENOSPC;

		for (i = glyphs->count++; i && glyphs->codepoints[i - 1] > codepoint; i--) {
			glyphs->codepoints[i] = glyphs->codepoints[i - 1];
			glyphs->cells[i] = glyphs->cells[i - 1];
		}
		glyphs->codepoints[i] = codepoint;
	}
	glyphs->cells[i] = cell;

	return 0;
}
