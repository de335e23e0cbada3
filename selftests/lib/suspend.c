// SPDX-License-Identifier: GPL-2.0-only
#include "suspend.h"

int scd_suspend_and_resume(void)
{
	int ret = scd_write_file("/sys/module/suspend/parameters", "pm_test_delay", "0") ?:
		  scd_write_file("/sys/power", "pm_test", "devices") ?:
		  scd_write_file("/sys/power", "state", "freeze");

	scd_write_file("/sys/power", "pm_test", "none");
	return ret;
}
