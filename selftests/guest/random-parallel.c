// SPDX-License-Identifier: GPL-2.0-only
/* rig: parallel */
/* Random calls from several threads, on two CPUs at once. */
#include "scd.h"
#include "random-calls.h"

SCD_FIXTURE(racing);
SCD_ON(racing, scd558x_spi);
SCD_ON(racing, scf574x_gpio);

TEST_F_TIMEOUT(racing, calls_leave_the_display_right, STRESS_TIMEOUT)
{
	EXPECT_TRUE(random_calls(&self->d, stress_setting("CALLS", 200), 30));
}

TEST_HARNESS_MAIN
