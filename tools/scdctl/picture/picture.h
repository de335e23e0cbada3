/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_PICTURE_H
#define SCDCTL_PICTURE_PICTURE_H

#include "picture/dots.h"

#define DEFAULT_THRESHOLD	50

/* These leave room for the widest display at the largest scale of 'scdctl show', in any format. */
#define MAX_PICTURE_MIB		32
#define MAX_PICTURE_SIDE	65535
#define MAX_PICTURE_MEGAPIXELS	32

struct colour {
	unsigned int red, green, blue, alpha;
};

/* The lightness of the opaque pixels so far, in per cent of white. */
struct tones {
	double darkest, lightest, sum;
	size_t count;
};

/* A picture on its way in. The caller sets the first two members, and a reader the others. */
struct picture {
	bool invert;
	double threshold;	/* per cent of white, below which a pixel is dark */

	const char *name;
	struct dots dots;	/* one for each pixel */
	struct tones tones;
	bool transparent;	/* in part */
	bool has_more_frames;
};

/* Gives @picture unlit dots of that size, or refuses it. */
void picture_begin(struct picture *picture, const char *name, unsigned long width,
		   unsigned long height);
void picture_put(struct picture *picture, unsigned int x, unsigned int y, bool dark);
/* Samples run from 0 to @max. A transparent colour leaves the dot as it was. */
void picture_paint(struct picture *picture, unsigned int x, unsigned int y, struct colour colour,
		   unsigned int max);

/* If nothing of the drawing is left in the dots, names the options that bring it out. */
void picture_advise(const struct picture *picture);

#endif
