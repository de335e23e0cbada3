// SPDX-License-Identifier: GPL-2.0-only
/* Chooses the size at which a picture shows, or refuses it. */
#include "display/frame.h"
#include "lib/util.h"
#include "picture/dots.h"
#include "picture/picture.h"
#include "picture/shrink.h"
#include "picture/size.h"

/* Is it a frame with a square of pixels for each dot, as 'scdctl show' saves one? */
static bool is_whole_frame(const struct dots *dots, const struct frame *frame)
{
	unsigned int scale = dots->width / frame->width;

	if (dots->width != scale * frame->width || dots->height != scale * frame->height)
		return false;
	for (unsigned int y = 0; y < dots->height; y++)
		for (unsigned int x = 0; x < dots->width; x++)
			if (dots_row(dots, y)[x] != dots_row(dots, y - y % scale)[x - x % scale])
				return false;
	return true;
}

static struct dots shrink_into(const struct dots *dots, unsigned int width, unsigned int height)
{
	double factor = MIN(1, MIN((double)width / dots->width, (double)height / dots->height));

	return shrink(dots, MAX(1, dots->width * factor + 0.5),
		      MAX(1, dots->height * factor + 0.5));
}

struct dots size_picture(const struct picture *picture, const struct frame *frame,
			 const struct sizing *sizing)
{
	const struct dots *dots = &picture->dots;

	if (!sizing->fit && !(sizing->scroll && dots->height <= frame->height) &&
	    !is_whole_frame(dots, frame))
		fail("%s is %ux%u, but the display is %ux%u; %s", picture->name, dots->width,
		     dots->height, frame->width, frame->height,
		     sizing->scroll ? "add --fit to scale it down to that height" : sizing->remedy);
	return shrink_into(dots, sizing->scroll ? dots->width : frame->width, frame->height);
}
