/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes PNG files of every kind without libpng, which is what reads them. */
#ifndef SELFTESTS_PNG_H
#define SELFTESTS_PNG_H

#include <stdbool.h>
#include <stdio.h>
#include <linux/types.h>

enum { PNG_GREY = 0, PNG_RGB = 2, PNG_PALETTE = 3, PNG_GREY_ALPHA = 4, PNG_RGBA = 6 };

struct png_kind {
	int colour, depth;
	bool interlaced;
	__u16 ink[4], paper[4];		/* the samples of a '#' and of a '.' */
	const char *palette;		/* two entries */
	const char *transparency;
	int transparency_size;
	int frames;			/* that an APNG claims to have */
};

struct png {
	__u8 bytes[8192];
	size_t size;
};

/* @picture has whole rows of '#' and '.', each with its newline, and is 5 wide or more. */
struct png png_make(const struct png_kind *kind, const char *picture);

/* Writes a black PNG of 20x7 whose data goes on for about @kib, which unpack to 150 times that. */
void png_write_surplus(FILE *file, int kib);

#endif
