// SPDX-License-Identifier: GPL-2.0-only
/* Dots to pixels, for the writers of all formats. */
#include <string.h>

#include "display/frame.h"
#include "picture/snapshot.h"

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
