/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_FRAME_H
#define SCDCTL_DISPLAY_FRAME_H

#include <linux/scdisplay.h>

#include "lib/util.h"

/* 16 modules of 10 characters */
#define MAX_WIDTH	(16 * 10 * SCDISPLAY_CHAR_WIDTH)

/* A bitmap in the driver's raw format, which is also that of a binary PBM: one bit for each dot. */
struct frame {
	unsigned int width;
	unsigned int height;
	unsigned char bytes[MAX_WIDTH / 8 * SCDISPLAY_MAX_HEIGHT];
};

static inline size_t frame_stride(const struct frame *frame)
{
	return (frame->width + 7) / 8;
}

static inline size_t frame_size(const struct frame *frame)
{
	return frame_stride(frame) * frame->height;
}

static inline bool frame_dot(const struct frame *frame, unsigned int x, unsigned int y)
{
	return frame->bytes[y * frame_stride(frame) + x / 8] & (0x80 >> x % 8);
}

static inline void frame_light(struct frame *frame, unsigned int x, unsigned int y)
{
	frame->bytes[y * frame_stride(frame) + x / 8] |= 0x80 >> x % 8;
}

static inline void frame_light_column(struct frame *frame, unsigned int x)
{
	for (unsigned int y = 0; y < frame->height; y++)
		frame_light(frame, x, y);
}

#endif
