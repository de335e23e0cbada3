// SPDX-License-Identifier: GPL-2.0-only
/* rig: parallel */
/* A display goes away on one CPU while its users run on another. */
#include "scd.h"
#include "lifetime.h"

SCD_FIXTURE(racing);
SCD_ON_BOTH(racing, scf574x);

TEST_F_TIMEOUT(racing, unbind, STRESS_TIMEOUT)
{
	EXPECT_EQ(0, lifetime_rounds(&self->d, LIFETIME_BY_UNBIND, stress_setting("ROUNDS", 4)));
}

TEST_F_TIMEOUT(racing, unload, STRESS_TIMEOUT)
{
	EXPECT_EQ(0, lifetime_rounds(&self->d, LIFETIME_BY_UNLOAD, stress_setting("ROUNDS", 2)));
}

TEST_HARNESS_MAIN
