// SPDX-License-Identifier: GPL-2.0-only
/* Converts between the pixels of any file format and the dots of a display. */
#include <string.h>

#include "display/frame.h"
#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

/* In per cent of white. A picture with less contrast is taken to be of one colour. */
#define MIN_CONTRAST	2
/* With this much, pixels are taken to be of two colours, rather than of one with noise. */
#define CLEAR_CONTRAST	10
/* How many times larger a hidden drawing must be than what shows, to draw a warning. */
#define DWARFS		8

struct dots dots_blank(unsigned int width, unsigned int height)
{
	return (struct dots){ width, height, allocate(height, width * sizeof(bool)) };
}

void dots_draw(const struct dots *dots, unsigned int left, struct frame *frame)
{
	unsigned int width = MIN(dots->width - left, frame->width);
	unsigned int margin = (frame->width - MIN(dots->width, frame->width)) / 2;
	unsigned int top = (frame->height - dots->height) / 2;

	for (unsigned int y = 0; y < dots->height; y++)
		for (unsigned int x = 0; x < width; x++)
			if (dots_row(dots, y)[left + x])
				frame_light(frame, margin + x, top + y);
}

bool picture_begin(struct picture *picture, const char *name, unsigned long width,
		   unsigned long height)
{
	if (!width || !height)
		return report_error("%s has no pixels; check that it is the right file", name);
	if (MAX(width, height) > MAX_PICTURE_SIDE ||
	    width * height > MAX_PICTURE_MEGAPIXELS * 1000000UL)
		return report_error("%s is %lux%lu, over %d million pixels or %d a side; %s", name,
				    width, height, MAX_PICTURE_MEGAPIXELS, MAX_PICTURE_SIDE,
				    "scale it down first");
	picture->name = name;
	picture->dots = dots_blank(width, height);
	picture->dark = (struct lightness){ .darkest = 100 };
	picture->light = picture->dark;
	picture->transparent = 0;
	picture->has_more_frames = false;
	return true;
}

void picture_put(struct picture *picture, unsigned int x, unsigned int y, bool dark)
{
	dots_row(&picture->dots, y)[x] = dark != picture->invert;
}

void picture_paint(struct picture *picture, unsigned int x, unsigned int y, struct colour colour,
		   unsigned int max)
{
	/* Luma by the weights of ITU-R BT.601, in per cent of white. */
	double light = (299 * colour.red + 587 * colour.green + 114 * colour.blue) / (10.0 * max);
	struct lightness *stats = light < picture->threshold ? &picture->dark : &picture->light;

	if (2 * colour.alpha < max) {
		picture->transparent++;
		return;
	}
	picture_put(picture, x, y, stats == &picture->dark);
	stats->darkest = MIN(stats->darkest, light);
	stats->lightest = MAX(stats->lightest, light);
	stats->sum += light;
	stats->count++;
}

/*
 * Suggests a threshold half way between the darkest and the lightest pixel of @stats. The side that
 * most pixels are on is taken for the background, and --invert is suggested if that would be lit.
 */
static void suggest_threshold(const struct picture *picture, const struct lightness *stats,
			      const char *amount)
{
	double middle = (stats->darkest + stats->lightest) / 2;
	const char *invert = picture->invert ? " without --invert" : "";

	if (stats->sum / stats->count < middle)
		invert = " --invert";
	warning("%s of %s is %s; try --threshold=%.0f%s", amount, picture->name,
		stats == &picture->dark ? "dark" : "light", middle, invert);
}

/*
 * Returns true if the pixels of @most hold a drawing that dwarfs the @others, as a red heart on
 * black does its white glint. The drawing's size is estimated as if it had one colour.
 */
static bool hides_drawing(const struct lightness *most, size_t others)
{
	double mean = most->sum / most->count, contrast = most->lightest - most->darkest;
	double share = MIN(mean - most->darkest, most->lightest - mean) / MAX(contrast, 1);

	return contrast >= CLEAR_CONTRAST && share * most->count > DWARFS * others;
}

void picture_warn_if_uniform(const struct picture *picture)
{
	bool dark = picture->dark.count > picture->light.count;
	const struct lightness *most = dark ? &picture->dark : &picture->light;
	size_t others = (dark ? picture->light : picture->dark).count;

	if (!most->count)
		return;
	if (!others && !picture->transparent && most->lightest - most->darkest >= MIN_CONTRAST)
		suggest_threshold(picture, most, "all");
	else if (hides_drawing(most, others + picture->transparent))
		suggest_threshold(picture, most, "nearly all");
	else if (!others && picture->transparent && dark == picture->invert)
		warning("nothing in %s is lit; try %s --invert", picture->name,
			picture->invert ? "without" : "with");
}

size_t snapshot_row(const struct snapshot *snapshot, unsigned int y, unsigned char *row)
{
	unsigned int scale = snapshot->scale, width = snapshot->frame.width * scale;
	size_t size = (width + 7) / 8;

	memset(row, 0, size);
	for (unsigned int x = 0; x < width; x++)
		if (frame_dot(&snapshot->frame, x / scale, y / scale) != snapshot->invert)
			row[x / 8] |= 0x80 >> x % 8;
	return size;
}
