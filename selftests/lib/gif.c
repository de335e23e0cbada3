// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "gif.h"

/* With 7 bits a pixel, a code is a byte. */
enum { PIXEL_BITS = 7, CODE_CLEAR = 1 << PIXEL_BITS, CODE_END };

#define TRANSPARENT	2
#define ADD(gif, ...) \
	gif_add(gif, (const __u8[]){ __VA_ARGS__ }, sizeof((const __u8[]){ __VA_ARGS__ }))

static void gif_add(struct gif *gif, const void *bytes, size_t size)
{
	memcpy(gif->bytes + gif->size, bytes, size);
	gif->size += size;
}

/* A block for each pixel, which clears the table before its codes can grow. */
static void gif_row(struct gif *gif, const char *row)
{
	for (; *row != '\n'; row++)
		ADD(gif, 2, CODE_CLEAR, *row == ' ' ? TRANSPARENT : *row != '#');
}

static int gif_pass(const struct gif_frame *frame, int y)
{
	if (!frame->interlaced || y % 8 == 0)
		return 0;
	return y % 4 == 0 ? 1 : 2 + y % 2;
}

static void gif_frame(struct gif *gif, const struct gif_frame *frame)
{
	int width = strcspn(frame->picture, "\n"), height = strlen(frame->picture) / (width + 1);

	ADD(gif, '!', 0xf9, 4, frame->disposal << 2 | 1, frame->delay, frame->delay >> 8,
	    TRANSPARENT, 0);
	ADD(gif, ',', frame->left, 0, frame->top, 0, width, 0, height, 0,
	    (frame->palette ? 0x80 : 0) | (frame->interlaced ? 0x40 : 0));
	if (frame->palette)
		gif_add(gif, frame->palette, 6);
	ADD(gif, PIXEL_BITS);
	for (int pass = 0; pass < 4; pass++)
		for (int y = 0; y < height; y++)
			if (gif_pass(frame, y) == pass)
				gif_row(gif, frame->picture + y * (width + 1));
	ADD(gif, 1, CODE_END, 0);
}

struct gif gif_make(int width, int height, const struct gif_frame *frames)
{
	struct gif gif = { "GIF89a", 6 };

	/* The background is black, and the file asks to be repeated for ever. */
	ADD(&gif, width, width >> 8, height, height >> 8, 0x80, 0, 0, 0, 0, 0, 255, 255, 255);
	gif_add(&gif, "!\xff\x0bNETSCAPE2.0\3\1\0\0", 19);
	for (; frames->picture; frames++)
		gif_frame(&gif, frames);
	ADD(&gif, ';');
	return gif;
}
