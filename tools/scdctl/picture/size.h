/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_SIZE_H
#define SCDCTL_PICTURE_SIZE_H

#include "display/frame.h"
#include "picture/dots.h"
#include "picture/picture.h"

/* What may become of a picture that has not the display's size. */
struct sizing {
	bool fit;		/* it is scaled down, or left smaller */
	bool scroll;		/* it is left wider, or smaller */
	const char *remedy;	/* for the message, if neither is set */
};

/* New dots for a display of @frame's size. Only with @sizing->scroll can they exceed it. */
struct dots size_picture(const struct picture *picture, const struct frame *frame,
			 const struct sizing *sizing);

#endif
