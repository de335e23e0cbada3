/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver says in the kernel's log. */
#ifndef SELFTESTS_KMSG_H
#define SELFTESTS_KMSG_H

#include "display.h"

/* The kernel's log from now on. */
int scd_kmsg_open(void);

/* Closes @log, and returns its lines about @d, but for the driver core's own verdict. */
const char *scd_kmsg_about(int log, const struct scd *d);

/* Reads on to the log's end, and counts the driver's lines about @d that hold @word. */
int scd_kmsg_count(int log, const struct scd *d, const char *word);

#endif
