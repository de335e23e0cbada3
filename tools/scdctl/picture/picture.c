// SPDX-License-Identifier: GPL-2.0-only
/* What the picture formats share. */
#include <string.h>

#include "display/frame.h"
#include "lib/util.h"
#include "picture/picture.h"

void picture_check_size(const struct picture *picture, const char *name, unsigned long width,
			unsigned long height)
{
	const struct frame *frame = &picture->frame;

	if (width != frame->width || height != frame->height)
		fail("%s is %lux%lu, but %s is %ux%u; crop, scale or redraw it to that size", name,
		     width, height, picture->target, frame->width, frame->height);
}

void picture_put(struct picture *picture, unsigned int x, unsigned int y, bool dark)
{
	if (dark != picture->invert)
		frame_light(&picture->frame, x, y);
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
