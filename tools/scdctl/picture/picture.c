// SPDX-License-Identifier: GPL-2.0-only
/* Pixels to dots, for the readers of all formats. */
#include "lib/util.h"
#include "picture/dots.h"
#include "picture/picture.h"

void picture_begin(struct picture *picture, const char *name, unsigned long width,
		   unsigned long height)
{
	if (!width || !height)
		fail("%s has no pixels; check that it is the right file", name);
	if (MAX(width, height) > MAX_PICTURE_SIDE ||
	    width * height > MAX_PICTURE_MEGAPIXELS * 1000000UL)
		fail("%s is %lux%lu, over %d million pixels or %d a side; scale it down first",
		     name, width, height, MAX_PICTURE_MEGAPIXELS, MAX_PICTURE_SIDE);
	picture->name = name;
	picture->dots = dots_blank(width, height);
	picture->tones = (struct tones){ .darkest = 100 };
}

void picture_put(struct picture *picture, unsigned int x, unsigned int y, bool dark)
{
	dots_row(&picture->dots, y)[x] = dark != picture->invert;
}

void picture_paint(struct picture *picture, unsigned int x, unsigned int y, struct colour colour,
		   unsigned int max)
{
	/* The weights are those of BT.601. */
	double light = (299 * colour.red + 587 * colour.green + 114 * colour.blue) / (10.0 * max);
	struct tones *tones = &picture->tones;

	if (2 * colour.alpha < max) {
		picture->transparent = true;
		return;
	}
	picture_put(picture, x, y, light < picture->threshold);
	tones->darkest = MIN(tones->darkest, light);
	tones->lightest = MAX(tones->lightest, light);
	tones->sum += light;
	tones->count++;
}

/* The tone that most pixels have is the background, which is to be unlit. */
static void advise_threshold(const struct picture *picture, bool dark)
{
	const struct tones *tones = &picture->tones;
	double middle = (tones->darkest + tones->lightest) / 2;
	const char *invert = picture->invert ? " without --invert" : "";

	if (tones->sum / tones->count < middle)
		invert = " --invert";
	warnx("all of %s is %s; try --threshold=%.0f%s", picture->name, dark ? "dark" : "light",
	      middle, invert);
}

void picture_advise(const struct picture *picture)
{
	const struct tones *tones = &picture->tones;
	bool dark = tones->darkest < picture->threshold;

	if (!tones->count || (dark && tones->lightest >= picture->threshold))
		return;
	if (picture->transparent && dark == picture->invert)
		warnx("nothing in %s is lit; try %s --invert", picture->name,
		      picture->invert ? "without" : "with");
	else if (!picture->transparent && tones->lightest - tones->darkest >= 2)
		advise_threshold(picture, dark);
}
