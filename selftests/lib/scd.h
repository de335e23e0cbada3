/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The harness and the fixtures, which every guest test includes first.
 *
 *	SCD_FIXTURE(text);
 *	SCD_ON_ALL(text);			7 families x 2 transports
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

/* Several declarations as one. In the macros below, "..." is the fixture's name. */
#define SCD_DECLARE(...)	__VA_ARGS__

#define SCD_DEFINE_FIXTURE(begin, ...)						\
	FIXTURE(__VA_ARGS__) { struct scd d; };					\
	FIXTURE_VARIANT(__VA_ARGS__) { const char *node; };			\
	FIXTURE_SETUP(__VA_ARGS__)						\
	{									\
		int ret = begin(&self->d, variant->node);			\
										\
		if (ret)							\
			scd_stop(&self->d);					\
		ASSERT_EQ(0, ret);						\
	}									\
	FIXTURE_TEARDOWN(__VA_ARGS__)						\
	{									\
		const char *breaches = scd_finish(&self->d);			\
										\
		EXPECT_STREQ("", breaches);					\
	}									\
	struct scd

/* Setup calls @begin(&self->d, node); teardown fails the test on any breach. */
#define SCD_FIXTURE_WITH(fixture, begin)	SCD_DEFINE_FIXTURE(begin, fixture)
/* The driver is bound. */
#define SCD_FIXTURE(fixture)			SCD_FIXTURE_WITH(fixture, scd_bind)
/* Only the model runs: the test calls scd_probe(). */
#define SCD_FIXTURE_UNBOUND(fixture)		SCD_FIXTURE_WITH(fixture, scd_start)

#define SCD_ON(fixture, name) \
	SCD_DECLARE(FIXTURE_VARIANT_ADD(fixture, name) { .node = #name })
#define SCD_ON_PAIR(name, ...) \
	SCD_DECLARE(SCD_ON(__VA_ARGS__, name##_spi); SCD_ON(__VA_ARGS__, name##_gpio))

/* NAME_spi and NAME_gpio. */
#define SCD_ON_BOTH(fixture, name) SCD_ON_PAIR(name, fixture)

#define SCD_ON_5X5(...) \
	SCD_DECLARE(SCD_ON_PAIR(scd5510x, __VA_ARGS__); SCD_ON_PAIR(scd558x, __VA_ARGS__); \
		    SCD_ON_PAIR(scdv554x, __VA_ARGS__); SCD_ON_PAIR(scdq554x, __VA_ARGS__))
#define SCD_ON_5X7(...) \
	SCD_DECLARE(SCD_ON_PAIR(scf574x, __VA_ARGS__); SCD_ON_PAIR(sce578x, __VA_ARGS__); \
		    SCD_ON_PAIR(sda5708, __VA_ARGS__))
#define SCD_ON_ALL(...) \
	SCD_DECLARE(SCD_ON_5X5(__VA_ARGS__); SCD_ON_5X7(__VA_ARGS__))

#endif
