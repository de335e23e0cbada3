/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTESTS_SUSPEND_H
#define SELFTESTS_SUSPEND_H

#include "files.h"

/* Suspends every device and resumes it at once, with no need for a wake-up source. */
static inline int scd_suspend_and_resume(void)
{
	int ret = scd_write_file("/sys/module/suspend/parameters", "pm_test_delay", "0") ?:
		  scd_write_file("/sys/power", "pm_test", "devices") ?:
		  scd_write_file("/sys/power", "state", "freeze");

	scd_write_file("/sys/power", "pm_test", "none");
	return ret;
}

#endif
