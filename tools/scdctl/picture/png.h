/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_PNG_H
#define SCDCTL_PICTURE_PNG_H

#include <stdio.h>

#include "input/input.h"
#include "picture/picture.h"
#include "picture/snapshot.h"

bool is_png(const struct blob *blob);
void read_png(struct picture *picture, const struct blob *blob);
void write_png(const struct snapshot *snapshot, FILE *file);

#endif
