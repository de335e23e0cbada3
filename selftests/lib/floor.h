/* SPDX-License-Identifier: GPL-2.0-only */
/* The fewest bytes that the protocol allows between two frames, at one brightness. */
#ifndef SELFTESTS_FLOOR_H
#define SELFTESTS_FLOOR_H

#include "display.h"

int floor_of_update(const struct scd *d, const __u8 *from, const __u8 *to);

#endif
