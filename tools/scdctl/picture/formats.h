/* SPDX-License-Identifier: GPL-2.0-only */
/* The readers of the file formats and their helpers. Only this folder uses them. */
#ifndef SCDCTL_PICTURE_FORMATS_H
#define SCDCTL_PICTURE_FORMATS_H

#include "input/input.h"
#include "picture/picture.h"

struct colour {
	unsigned int red, green, blue, alpha;
};

/* Allocates a bitmap with no dot lit. */
struct dots dots_blank(unsigned int width, unsigned int height);

/* Checks the size against the limits, and gives @picture that many unlit dots. */
bool picture_begin(struct picture *picture, const char *name, unsigned long width,
		   unsigned long height);
/* Sets the dot of a pixel: lit if it is @dark, or the opposite with @picture->invert. */
void picture_put(struct picture *picture, unsigned int x, unsigned int y, bool dark);
/*
 * Sets the dot of a pixel by comparing its lightness with the threshold, and updates the
 * statistics. Samples run from 0 to @max. A transparent colour leaves the dot as it was.
 */
void picture_paint(struct picture *picture, unsigned int x, unsigned int y, struct colour colour,
		   unsigned int max);

#define MAX_ROW_BYTES	(MAX_WIDTH * MAX_SCALE / 8)

/* Packs pixel row @y into @row, with a 1 bit for black, and returns the number of bytes. */
size_t snapshot_row(const struct snapshot *snapshot, unsigned int y, unsigned char *row);

bool is_png(const struct blob *blob);
bool is_gif(const struct blob *blob);
bool is_plain_netpbm(const struct blob *blob);	/* P1 to P3 */
bool is_binary_netpbm(const struct blob *blob);	/* P4 to P7 */

/* Each reads the first frame. The caller frees @picture->dots.lit, even after a failure. */
bool read_png(struct picture *picture, const struct blob *blob);
bool read_gif(struct picture *picture, const struct blob *blob);
/* For P1 to P3, which are text, the caller must have called recode_blob(). */
bool read_netpbm(struct picture *picture, const struct blob *blob);

/* This one frees the dots itself after a failure. @text has passed is_number_list(). */
bool read_number_list(struct picture *picture, const char *name, const char *text);

#define GIF_HEADER_SIZE	13

/* Returns the offset of a GIF's first block. @blob must have GIF_HEADER_SIZE bytes. */
size_t gif_first_block(const struct blob *blob);

/*
 * Checks a GIF's blocks and limits, and prepares to read it frame by frame. @blob and @picture
 * must last until gif_close(). The caller frees @picture->dots.lit, even after a failure.
 */
struct gif *gif_open(struct picture *picture, const struct blob *blob);
unsigned int gif_frame_count(const struct gif *gif);
/* Draws the next frame into the picture, and sets its duration. */
bool gif_next(struct gif *gif, double *seconds);
void gif_close(struct gif *gif);

#endif
