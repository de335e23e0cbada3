/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_FRAME_H
#define SCDISPLAY_FRAME_H

/*
 * A frame is an array of cells, in the order of reading. A cell is the dots of one
 * character in a u64: row n is byte n, and bit 4 of a row is its leftmost dot.
 */

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/types.h>

#include "uapi/linux/scdisplay.h"

#define SCDISPLAY_ROW_MASK	GENMASK(SCDISPLAY_CHAR_WIDTH - 1, 0)

/* The most characters: 16 modules of 10. */
#define SCDISPLAY_MAX_CHARS	160
/* The largest bitmap: 16 modules of 40 x 7 dots. */
#define SCDISPLAY_MAX_BITMAP	560

struct scdisplay_geometry {
	unsigned int chars;
	unsigned int height;
};

static inline u8 scdisplay_cell_row(u64 cell, unsigned int row)
{
	return cell >> (row * BITS_PER_BYTE) & SCDISPLAY_ROW_MASK;
}

/* A cell that has @dots in @row, and is otherwise blank. */
static inline u64 scdisplay_row_cell(u8 dots, unsigned int row)
{
	return (u64)dots << (row * BITS_PER_BYTE);
}

/* A cell with the same dots in each of its rows. */
static inline u64 scdisplay_cell_fill(u8 dots, unsigned int height)
{
	return dots * 0x0101010101010101ULL & GENMASK_ULL(height * BITS_PER_BYTE - 1, 0);
}

static inline unsigned int scdisplay_width(const struct scdisplay_geometry *geometry)
{
	return geometry->chars * SCDISPLAY_CHAR_WIDTH;
}

static inline unsigned int scdisplay_stride(const struct scdisplay_geometry *geometry)
{
	return DIV_ROUND_UP(scdisplay_width(geometry), BITS_PER_BYTE);
}

static inline unsigned int scdisplay_bitmap_size(const struct scdisplay_geometry *geometry)
{
	return scdisplay_stride(geometry) * geometry->height;
}

void scdisplay_frame_pack(const struct scdisplay_geometry *geometry, const u64 *frame, u8 *bitmap);
void scdisplay_frame_unpack(const struct scdisplay_geometry *geometry, const u8 *bitmap,
			    u64 *frame);
void scdisplay_frame_rotate(const struct scdisplay_geometry *geometry, const u64 *frame,
			    u64 *rotated);

#endif
