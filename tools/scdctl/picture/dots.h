/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_DOTS_H
#define SCDCTL_PICTURE_DOTS_H

#include "display/frame.h"

/* Dots of any size, row by row. Their owner frees @lit. */
struct dots {
	unsigned int width;
	unsigned int height;
	bool *lit;
};

static inline size_t dots_count(const struct dots *dots)
{
	return (size_t)dots->width * dots->height;
}

static inline bool *dots_row(const struct dots *dots, unsigned int y)
{
	return dots->lit + (size_t)y * dots->width;
}

struct dots dots_blank(unsigned int width, unsigned int height);

/*
 * Lights the dots from column @left on in @frame, which is blank and no lower than they are.
 * They are centred where they are the smaller.
 */
void dots_draw(const struct dots *dots, unsigned int left, struct frame *frame);

#endif
