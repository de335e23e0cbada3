// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scales a picture down to the size of a display.
 *
 * Each new dot stands for a block of old ones, and the block's coverage is the fraction of them
 * that are lit. The dot is lit if its coverage is nearer to the highest among its neighbours than
 * to the lowest. At the edge of a solid shape, that is a threshold of one half. A thin line, lit
 * or unlit, is kept too, because it only has to differ from the blocks beside it.
 */
#include "display/frame.h"
#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

/* Far larger than a rounding error, and smaller than the coverage of one pixel. */
#define EPSILON	0.000000001

/* The coverage of each block, row by row. */
struct grid {
	int width, height;
	double *coverage;
};

/* Returns the first dot of block @n, when @size dots are divided into @blocks. */
static unsigned int block_start(unsigned int n, unsigned int blocks, unsigned int size)
{
	return ((unsigned long long)n * size + blocks / 2) / blocks;
}

/* Returns the coverage of the block in @from that becomes dot (@x, @y) of @to. */
static double block_coverage(const struct dots *from, const struct dots *to, unsigned int x,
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

/*
 * Decides one dot by the rule at the top of this file. If its neighbourhood varies by less than
 * @noise, a fixed threshold of one half is used instead.
 */
static bool is_lit(const struct grid *grid, int x, int y, double noise)
{
	double own = grid->coverage[y * grid->width + x], lowest = own, highest = own;

	for (int row = MAX(y - 1, 0); row < MIN(y + 2, grid->height); row++) {
		for (int column = MAX(x - 1, 0); column < MIN(x + 2, grid->width); column++) {
			double other = grid->coverage[row * grid->width + column];

			lowest = MIN(lowest, other);
			highest = MAX(highest, other);
		}
	}
	if (highest - lowest < noise)
		return own >= 0.5;
	/*
	 * A tie is lit, and EPSILON keeps rounding from breaking it. Ties occur next to where two
	 * lines cross, since the block with both has twice the coverage of a block with one.
	 */
	return 2 * own + EPSILON >= lowest + highest;
}

/* Returns a scaled copy of @from. @width and @height must not exceed its own. */
static struct dots shrink(const struct dots *from, unsigned int width, unsigned int height)
{
	struct dots to = dots_blank(width, height);
	struct grid grid = { width, height, allocate(dots_count(&to), sizeof(double)) };
	/* The coverage of the thinnest line that reaches half way across a block. */
	double noise = 0.5 * MIN((double)width / from->width, (double)height / from->height);

	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			grid.coverage[y * width + x] = block_coverage(from, &to, x, y);
	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			dots_row(&to, y)[x] = is_lit(&grid, x, y, noise);
	free(grid.coverage);
	return to;
}

/* Returns a copy of @dots, scaled down if need be to fit, with the same aspect ratio. */
static struct dots shrink_to_fit(const struct dots *dots, unsigned int width, unsigned int height)
{
	double factor = MIN(1, MIN((double)width / dots->width, (double)height / dots->height));

	return shrink(dots, MAX(1, dots->width * factor + 0.5),
		      MAX(1, dots->height * factor + 0.5));
}

/* Returns true if @dots are a frame magnified by a whole number, as from 'scdctl show --scale'. */
static bool is_magnified_frame(const struct dots *dots, const struct frame *frame)
{
	unsigned int scale = dots->width / frame->width;

	if (dots->width != scale * frame->width || dots->height != scale * frame->height)
		return false;
	for (unsigned int y = 0; y < dots->height; y++)
		for (unsigned int x = 0; x < dots->width; x++)
			if (dots_row(dots, y)[x] != dots_row(dots, y - y % scale)[x - x % scale])
				return false;
	return true;
}

bool picture_scale(const struct picture *picture, const struct frame *frame,
		   const struct scaling *scaling, struct dots *out)
{
	const struct dots *dots = &picture->dots;
	bool can_scroll = scaling->scroll && dots->height <= frame->height;
	const char *remedy = scaling->remedy;

	if (scaling->scroll)
		remedy = "add --fit to scale it down to that height";
	if (!scaling->fit && !can_scroll && !is_magnified_frame(dots, frame))
		return report_error("%s is %ux%u, but the display is %ux%u; %s", picture->name,
				    dots->width, dots->height, frame->width, frame->height, remedy);
	*out = shrink_to_fit(dots, scaling->scroll ? dots->width : frame->width, frame->height);
	return true;
}
