// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scales dots down. A new dot stands for a block of old ones, and is lit if its share of lit
 * ones is nearer to the highest around it than to the lowest. At the edge of a solid shape
 * that asks for half. A thin line, lit or unlit, need only stand out from what is beside it.
 */
#include "lib/util.h"
#include "picture/dots.h"
#include "picture/shrink.h"

/* Far more than rounding makes, and less than a pixel. */
#define TIE	0.000000001

struct shares {
	int width, height;
	double *of_block;
};

/* Where block @n of @blocks starts among @size dots. */
static unsigned int block_start(unsigned int n, unsigned int blocks, unsigned int size)
{
	return ((unsigned long long)n * size + blocks / 2) / blocks;
}

static double measure(const struct dots *from, const struct dots *to, unsigned int x,
		      unsigned int y)
{
	unsigned int left = block_start(x, to->width, from->width);
	unsigned int right = block_start(x + 1, to->width, from->width);
	unsigned int top = block_start(y, to->height, from->height);
	unsigned int bottom = block_start(y + 1, to->height, from->height);
	unsigned int lit = 0;

	for (unsigned int row = top; row < bottom; row++)
		for (unsigned int column = left; column < right; column++)
			lit += dots_row(from, row)[column];
	return (double)lit / ((right - left) * (bottom - top));
}

/* Shares that differ by less than @speck count as the same. */
static bool is_lit(const struct shares *shares, int x, int y, double speck)
{
	double own = shares->of_block[y * shares->width + x], lowest = own, highest = own;

	for (int row = MAX(y - 1, 0); row < MIN(y + 2, shares->height); row++) {
		for (int column = MAX(x - 1, 0); column < MIN(x + 2, shares->width); column++) {
			double share = shares->of_block[row * shares->width + column];

			lowest = MIN(lowest, share);
			highest = MAX(highest, share);
		}
	}
	if (highest - lowest < speck)
		return own >= 0.5;
	/* A line has just half the share of a crossing, so rounding must not decide a tie. */
	return 2 * own + TIE >= lowest + highest;
}

struct dots shrink(const struct dots *from, unsigned int width, unsigned int height)
{
	struct dots to = dots_blank(width, height);
	struct shares shares = { width, height, allocate(dots_count(&to), sizeof(double)) };
	/* The share of the thinnest line that reaches half way across a block. */
	double speck = 0.5 * MIN((double)width / from->width, (double)height / from->height);

	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			shares.of_block[y * width + x] = measure(from, &to, x, y);
	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			dots_row(&to, y)[x] = is_lit(&shares, x, y, speck);
	free(shares.of_block);
	return to;
}
