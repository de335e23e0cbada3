/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_FILM_H
#define SCDCTL_PICTURE_FILM_H

#include "display/frame.h"
#include "input/input.h"
#include "picture/picture.h"
#include "picture/size.h"

struct still {
	struct frame frame;
	double seconds;
};

/* The caller frees @stills. */
struct film {
	struct still *stills;
	size_t count;
};

/* All frames of a GIF, in the size of @blank. @picture says which pixels are lit. */
struct film film_from_gif(const struct blob *blob, struct picture picture,
			  const struct frame *blank, const struct sizing *sizing);

#endif
