/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_GIF_H
#define SCDCTL_PICTURE_GIF_H

#include "input/input.h"
#include "picture/picture.h"

#define MAX_GIF_FRAMES	50000

struct gif;

bool is_gif(const struct blob *blob);

/* Where the first block of a GIF lies that starts with the GIF_HEADER_SIZE bytes of @blob. */
#define GIF_HEADER_SIZE	13
size_t gif_first_block(const struct blob *blob);

/* @blob and @picture must last until gif_close(). */
struct gif *gif_open(struct picture *picture, const struct blob *blob);
/* Makes the picture the next frame, and returns for how many seconds; or 0 after the last. */
double gif_next(struct gif *gif);
void gif_close(struct gif *gif);

/* The first frame, once all have been checked. */
void read_gif(struct picture *picture, const struct blob *blob);

#endif
