/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_KUNIT_COMMON_H
#define SCDISPLAY_KUNIT_COMMON_H

#include <kunit/test.h>
#include <linux/ktime.h>

#include "hw/family.h"

#define FAMILIES	7
#define MAX_CHARS	10
#define AT(ms)		ms_to_ktime(1000 + (ms))

extern const struct scdisplay_family *const families[FAMILIES];

/* As a suite's init: every case gets the same random numbers. */
int seed_case(struct kunit *test);
u32 random_below(struct kunit *test, u32 end);
u64 random_cell(struct kunit *test, unsigned int height);
void *must_alloc(struct kunit *test, size_t size);

#endif
