/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_NETPBM_H
#define SCDCTL_PICTURE_NETPBM_H

#include <stdio.h>

#include "input/input.h"
#include "picture/picture.h"
#include "picture/snapshot.h"

/* Does it start with P1, P2 or P3; with P4, P5, P6 or P7? */
bool is_plain_netpbm(const struct blob *blob);
bool is_binary_netpbm(const struct blob *blob);

/* The first picture. A plain file has been through recode_blob(). Changes blanks in @blob. */
void read_netpbm(struct picture *picture, struct blob *blob);
void write_pbm(const struct snapshot *snapshot, FILE *file);

#endif
