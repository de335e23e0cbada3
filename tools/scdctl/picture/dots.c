// SPDX-License-Identifier: GPL-2.0-only
/* Dots that need not have the size of a frame. */
#include "display/frame.h"
#include "lib/util.h"
#include "picture/dots.h"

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
