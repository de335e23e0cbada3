/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes GIF files without giflib, which is what reads them. */
#ifndef SELFTESTS_GIF_H
#define SELFTESTS_GIF_H

#include <stdbool.h>
#include <stddef.h>
#include <linux/types.h>

enum { GIF_KEEP = 1, GIF_CLEAR = 2, GIF_RESTORE = 3 };

struct gif_frame {
	/* Whole rows, each with its newline: '#' is colour 0, '.' is 1, and ' ' transparent. */
	const char *picture;
	int delay;		/* in hundredths of a second */
	int left, top;
	int disposal;
	bool interlaced;
	const char *palette;	/* two entries, in place of black and white */
};

struct gif {
	__u8 bytes[8192];
	size_t size;
};

/* @frames ends in one without a picture. */
struct gif gif_make(int width, int height, const struct gif_frame *frames);

#define GIF_OF(width, height, ...) \
	gif_make(width, height, (const struct gif_frame[]){ __VA_ARGS__, {} })

#endif
