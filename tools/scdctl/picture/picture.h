/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_PICTURE_H
#define SCDCTL_PICTURE_PICTURE_H

#include "display/frame.h"

#define DEFAULT_THRESHOLD	50

/* A picture on its way into @frame, which starts blank and has the size that is wanted. */
struct picture {
	struct frame frame;
	const char *target;	/* what has that size, for messages */
	bool invert;
	double threshold;	/* per cent of white, below which a pixel is dark */
};

void picture_check_size(const struct picture *picture, const char *name, unsigned long width,
			unsigned long height);
void picture_put(struct picture *picture, unsigned int x, unsigned int y, bool dark);

/* A picture on its way out: each dot becomes @scale x @scale pixels, black if lit. */
struct snapshot {
	struct frame frame;
	unsigned int scale;
	bool invert;
};

/* Pixel row @y, in bits with 1 for black; returns its bytes. */
#define MAX_SCALE	64
#define MAX_ROW_BYTES	(MAX_WIDTH * MAX_SCALE / 8)
size_t snapshot_row(const struct snapshot *snapshot, unsigned int y, unsigned char *row);

#endif
