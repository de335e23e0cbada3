/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTESTS_SUSPEND_H
#define SELFTESTS_SUSPEND_H

#include "files.h"

/* Suspends every device and resumes it at once, with no need for a wake-up source. */
int scd_suspend_and_resume(void);

#endif
