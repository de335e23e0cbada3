/* SPDX-License-Identifier: GPL-2.0-only */
/* A node that probe refuses, and what a driver may leave behind. */
#ifndef SELFTESTS_REFUSAL_H
#define SELFTESTS_REFUSAL_H

#include "board.h"

bool scd_has_property(const struct scd *d, const char *property);

/* Has the only display let go of its names, pins and supplies? Prints what it has not. */
bool scd_is_released(const struct scd *d);

/* Does probe fail with one line that names @cause, and without a byte on the wire? */
bool scd_is_refused(struct scd *d, const char *cause);

#endif
