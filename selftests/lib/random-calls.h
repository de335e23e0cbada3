/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Threads make random calls, good and bad, and each must get the result that it would get
 * alone. After every batch the model must hold what framebuffer reads, with no breach.
 */
#ifndef SELFTESTS_RANDOM_CALLS_H
#define SELFTESTS_RANDOM_CALLS_H

#include "stress.h"

/* True if all went well. Before each check it sleeps up to @pause_ms, for the driver's timers. */
bool random_calls(const struct scd *d, long count, unsigned int pause_ms);

#endif
