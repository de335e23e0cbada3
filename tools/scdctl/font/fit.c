// SPDX-License-Identifier: GPL-2.0-only
/*
 * Crops a font's glyphs to the display's character cell. All are cropped to the same window, so
 * that they keep a common baseline.
 */
#include "font/font.h"
#include "lib/util.h"

#define SPAN	(2 * GLYPH_REACH)

/* The number of dots in each column, or in each row, summed over all glyphs. */
struct histogram {
	size_t dots[SPAN];
};

static void count_dots(const struct font *font, struct histogram *columns, struct histogram *rows)
{
	for (size_t i = 0; i < font->count; i++) {
		for (int y = 0; y < SPAN; y++) {
			for (__u64 dots = font->glyphs[i].dots[y]; dots; dots &= dots - 1) {
				columns->dots[__builtin_ctzll(dots)]++;
				rows->dots[y]++;
			}
		}
	}
}

/* Returns the distance from the first dot to the last, inclusive. */
static int extent(const struct histogram *histogram)
{
	int first = 0, end = SPAN;

	while (first < end && !histogram->dots[first])
		first++;
	while (first < end && !histogram->dots[end - 1])
		end--;
	return end - first;
}

/* Returns the start of the window that keeps most dots. Of several, the nearest to @preferred. */
static int best_window(const struct histogram *histogram, int size, int preferred)
{
	size_t most = 0;
	int best = 0;

	for (int start = 0; start + size <= SPAN; start++) {
		size_t kept = 0;

		for (int i = 0; i < size; i++)
			kept += histogram->dots[start + i];
		if (kept > most ||
		    (kept == most && abs(start - preferred) < abs(best - preferred))) {
			most = kept;
			best = start;
		}
	}
	return best;
}

/* Copies the window at @left and @top to @out. Returns false if dots lie outside it. */
static bool crop_glyph(const struct font_glyph *glyph, int left, int top, int height,
		       struct scdisplay_glyph *out)
{
	int lost = 0;

	*out = (struct scdisplay_glyph){ .codepoint = glyph->codepoint };
	for (int y = 0; y < SPAN; y++)
		lost += __builtin_popcountll(glyph->dots[y]);
	for (int y = 0; y < height; y++) {
		for (int x = 0; x < SCDISPLAY_CHAR_WIDTH; x++)
			out->rows[y] = out->rows[y] << 1 | (glyph->dots[top + y] >> (left + x) & 1);
		lost -= __builtin_popcount(out->rows[y]);
	}
	return !lost;
}

bool font_fit(const struct font *font, int height, bool crop, struct scdisplay_glyph *out)
{
	int spare_rows = height - font->ascent - font->descent;
	struct histogram columns = {}, rows = {};
	size_t cropped = 0;
	__u32 first_cropped = 0;
	int left, top;

	count_dots(font, &columns, &rows);
	/* Prefer a window that starts at the origin and centres the ascent and descent. */
	left = best_window(&columns, SCDISPLAY_CHAR_WIDTH, GLYPH_REACH);
	top = best_window(&rows, height, GLYPH_REACH - font->ascent - spare_rows / 2);

	for (size_t i = 0; i < font->count; i++) {
		if (crop_glyph(&font->glyphs[i], left, top, height, &out[i]))
			continue;
		if (!cropped)
			first_cropped = out[i].codepoint;
		cropped++;
	}

	if (!cropped || crop)
		return true;
	warning("%s needs %dx%d dots, but a character of this display is %dx%d", font->name,
		extent(&columns), extent(&rows), SCDISPLAY_CHAR_WIDTH, height);
	return report_error("%zu of %zu glyphs would be cut, U+%04X first; %s", cropped,
			    font->count, first_cropped, "take a smaller font, --range or --crop");
}
