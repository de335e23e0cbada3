// SPDX-License-Identifier: GPL-2.0-only
/*
 * Converts between frames and the bitmaps of user space, and rotates frames. A bitmap has
 * one bit for each dot, row by row, with the leftmost dot in the top bit of the first byte.
 */

#include <linux/bitrev.h>
#include <linux/string.h>

#include "hw/frame.h"

void scdisplay_frame_pack(const struct scdisplay_geometry *geometry, const u64 *frame, u8 *bitmap)
{
	for (unsigned int row = 0; row < geometry->height; row++) {
		unsigned int bits = 0, count = 0;

		for (unsigned int i = 0; i < geometry->chars; i++) {
			bits = bits << SCDISPLAY_CHAR_WIDTH | scdisplay_cell_row(frame[i], row);
			count += SCDISPLAY_CHAR_WIDTH;
			if (count >= BITS_PER_BYTE) {
				count -= BITS_PER_BYTE;
				*bitmap++ = bits >> count;
			}
		}
		if (count)
			*bitmap++ = bits << (BITS_PER_BYTE - count);
	}
}

void scdisplay_frame_unpack(const struct scdisplay_geometry *geometry, const u8 *bitmap,
			    u64 *frame)
{
	memset64(frame, 0, geometry->chars);

	for (unsigned int row = 0; row < geometry->height; row++) {
		unsigned int bits = 0, count = 0;

		for (unsigned int i = 0; i < geometry->chars; i++) {
			if (count < SCDISPLAY_CHAR_WIDTH) {
				bits = bits << BITS_PER_BYTE | *bitmap++;
				count += BITS_PER_BYTE;
			}
			count -= SCDISPLAY_CHAR_WIDTH;
			frame[i] |= scdisplay_row_cell(bits >> count & SCDISPLAY_ROW_MASK, row);
		}
	}
}

/* Turns a frame by 180 degrees. */
void scdisplay_frame_rotate(const struct scdisplay_geometry *geometry, const u64 *frame,
			    u64 *rotated)
{
	for (unsigned int i = 0; i < geometry->chars; i++) {
		u64 cell = 0;

		for (unsigned int row = 0; row < geometry->height; row++) {
			u8 dots = scdisplay_cell_row(frame[i], row);

			dots = bitrev8(dots) >> (BITS_PER_BYTE - SCDISPLAY_CHAR_WIDTH);
			cell |= scdisplay_row_cell(dots, geometry->height - 1 - row);
		}
		rotated[geometry->chars - 1 - i] = cell;
	}
}
