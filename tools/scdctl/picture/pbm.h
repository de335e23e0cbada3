/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_PBM_H
#define SCDCTL_PICTURE_PBM_H

#include <stdio.h>

#include "input/input.h"
#include "picture/picture.h"

void read_pbm(struct picture *picture, const struct blob *blob);
void write_pbm(const struct snapshot *snapshot, FILE *file);

#endif
