// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random input for the property tests. */

#include <linux/module.h>
#include <linux/prandom.h>

#include "common.h"

const struct scdisplay_family *const families[FAMILIES] = {
	&scdisplay_scd5510x, &scdisplay_scd558x, &scdisplay_scf574x, &scdisplay_sce578x,
	&scdisplay_sda5708, &scdisplay_scdv554x, &scdisplay_scdq554x,
};

void *must_alloc(struct kunit *test, size_t size)
{
	void *memory = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);

	return memory;
}

int seed_case(struct kunit *test)
{
	test->priv = must_alloc(test, sizeof(struct rnd_state));
	prandom_seed_state(test->priv, 5580);

	return 0;
}

u32 random_below(struct kunit *test, u32 end)
{
	return prandom_u32_state(test->priv) % end;
}

u64 random_cell(struct kunit *test, unsigned int height)
{
	u64 cell = 0;

	while (height--)
		cell = cell << 8 | random_below(test, 32);

	return cell;
}

MODULE_DESCRIPTION("KUnit tests of scdisplay's pure parts");
MODULE_LICENSE("GPL");
