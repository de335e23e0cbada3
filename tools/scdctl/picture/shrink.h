/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_SHRINK_H
#define SCDCTL_PICTURE_SHRINK_H

#include "picture/dots.h"

/* New dots of a size that is no larger either way. */
struct dots shrink(const struct dots *from, unsigned int width, unsigned int height);

#endif
