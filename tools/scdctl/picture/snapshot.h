/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_SNAPSHOT_H
#define SCDCTL_PICTURE_SNAPSHOT_H

#include "display/frame.h"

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
