/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_SKETCH_H
#define SCDCTL_PICTURE_SKETCH_H

#include <stdio.h>

#include "picture/picture.h"
#include "picture/snapshot.h"

void read_sketch(struct picture *picture, const char *name, const char *text);
void write_sketch(const struct snapshot *snapshot, FILE *file);

#endif
