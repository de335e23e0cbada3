/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_LOAD_H
#define SCDCTL_PICTURE_LOAD_H

#include "picture/picture.h"

/* A PNG, a PBM or a sketch. */
void picture_load(struct picture *picture, const char *path);

#endif
