// SPDX-License-Identifier: GPL-2.0-only
/* Random calls from several threads. CALLS is their number for each display, and SEED the seed. */
#include "scd.h"
#include "random-calls.h"

SCD_FIXTURE(mixed);
SCD_ON(mixed, scd5510x_spi);
SCD_ON(mixed, scf574x_gpio);
SCD_ON(mixed, sda5708_spi);
SCD_ON(mixed, scdv554x_spi);
SCD_ON(mixed, scdq554x_spi);
SCD_ON(mixed, sleeping_gpio);	/* an SCD558x */
SCD_ON(mixed, full_spi);	/* two SCE578x */

TEST_F_TIMEOUT(mixed, calls_leave_the_display_right, STRESS_TIMEOUT)
{
	EXPECT_TRUE(random_calls(&self->d, stress_count("CALLS", 400, 200), 6000));
}

TEST_HARNESS_MAIN
