/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_LOAD_H
#define SCDCTL_PICTURE_LOAD_H

#include "picture/picture.h"

/* A PNG, a GIF, a netpbm file or a sketch; of several frames, the first. */
void picture_load(struct picture *picture, const char *path);

#endif
