/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that a guest test includes.
 *
 *	SCD_FIXTURE(text);
 *	SCD_ON_ALL(text);			4 families x 2 transports
 *	SCD_ON(text, cascade2_spi);		and any other node
 *
 *	TEST_F(text, lights_dots)
 *	{
 *		ASSERT_EQ(0, scd_print(&self->d, "Hi\n"));
 *		EXPECT_GT(scd_state(&self->d, "lit"), 0);
 *	}
 *
 *	TEST_HARNESS_MAIN
 */
#ifndef SELFTESTS_SCD_H
#define SELFTESTS_SCD_H

#include "kselftest_harness.h"

#include "board.h"

/* Setup calls @begin(&self->d, node); teardown fails the test on any breach. */
#define SCD_FIXTURE_WITH(fixture, begin)					\
	FIXTURE(fixture) { struct scd d; };					\
	FIXTURE_VARIANT(fixture) { const char *node; };				\
	FIXTURE_SETUP(fixture)							\
	{									\
		int ret = begin(&self->d, variant->node);			\
										\
		if (ret)							\
			scd_stop(&self->d);					\
		ASSERT_EQ(0, ret);						\
	}									\
	FIXTURE_TEARDOWN(fixture)						\
	{									\
		const char *breaches = scd_finish(&self->d);			\
										\
		EXPECT_STREQ("", breaches);					\
	}									\
	struct scd

/* The driver is bound. */
#define SCD_FIXTURE(fixture)		SCD_FIXTURE_WITH(fixture, scd_bind)
/* Only the model runs: the test calls scd_probe(). */
#define SCD_FIXTURE_UNBOUND(fixture)	SCD_FIXTURE_WITH(fixture, scd_start)

#define SCD_ON(fixture, name)		FIXTURE_VARIANT_ADD(fixture, name) { .node = #name }

#define SCD_ON_BOTH(fixture, name)	SCD_ON(fixture, name##_spi); SCD_ON(fixture, name##_gpio)
#define SCD_ON_5X5(fixture)		SCD_ON_BOTH(fixture, scd5510x); SCD_ON_BOTH(fixture, scd558x)
#define SCD_ON_5X7(fixture)		SCD_ON_BOTH(fixture, scf574x); SCD_ON_BOTH(fixture, sce578x)
#define SCD_ON_ALL(fixture)		SCD_ON_5X5(fixture); SCD_ON_5X7(fixture)

#endif
