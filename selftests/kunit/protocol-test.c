// SPDX-License-Identifier: GPL-2.0-only
/* Byte planning, judged by a small interpreter of the datasheets' opcodes. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "common.h"
#include "hw/protocol.h"

#define ROUNDS 1000

struct part {
	const struct scdisplay_family *family;
	u64 cells[MAX_CHARS];
	u8 control;
	int address;
	unsigned int next_row;
	unsigned int peak_load;	/* between characters */
};

static unsigned int load(const struct part *part)
{
	static const unsigned int duty[] = { 1000, 530, 400, 270, 200, 130, 66, 0 };
	unsigned int lit = 0;

	for (unsigned int i = 0; i < MAX_CHARS; i++)
		lit += hweight64(part->cells[i]);

	return lit * duty[part->control & 7];
}

static void take_row(struct kunit *test, struct part *part, u8 byte)
{
	unsigned int row = part->family->height == 5 ? byte >> 5 : part->next_row++;

	KUNIT_ASSERT_GE(test, part->address, 0);
	KUNIT_ASSERT_LT(test, row, part->family->height);
	KUNIT_ASSERT_TRUE(test, part->family->height == 5 || byte < 0x20);
	part->cells[part->address] &= ~(0xffULL << 8 * row);
	part->cells[part->address] |= (byte & 0x1fULL) << 8 * row;
}

static bool takes_whole_characters(const struct part *part)
{
	return part->family == &scdisplay_scf574x || part->family == &scdisplay_sda5708;
}

static void end_character(struct kunit *test, struct part *part)
{
	if (takes_whole_characters(part) && part->address >= 0)
		KUNIT_ASSERT_EQ(test, part->next_row, 7);
	part->peak_load = max(part->peak_load, load(part));
	part->address = -1;
	part->next_row = 0;
}

static void run(struct kunit *test, struct part *part, const struct scdisplay_plan *plan)
{
	KUNIT_ASSERT_LE(test, plan->count, SCDISPLAY_MAX_PLAN);
	part->address = -1;

	for (unsigned int i = 0; i < plan->count; i++) {
		u8 byte = plan->bytes[i];

		if (byte < 0xa0) {
			take_row(test, part, byte);
			continue;
		}

		end_character(test, part);
		if (byte >= 0xe0)
			part->control = byte;
		else if (byte == 0xc0)
			memset(part->cells, 0, sizeof(part->cells));
		else
			part->address = byte - (part->family->chars == 10 ? 0xb0 : 0xa0);
		KUNIT_ASSERT_LT(test, part->address, part->family->chars);
	}
	end_character(test, part);
}

/* Blank, or with characters kept, changed in one dot, emptied or replaced. */
static void mutate(struct kunit *test, struct part *part)
{
	unsigned int height = part->family->height;
	bool blank = !random_below(test, 10);

	for (unsigned int i = 0; i < part->family->chars; i++) {
		unsigned int how = blank ? 0 : random_below(test, 5);

		if (how == 0)
			part->cells[i] = 0;
		else if (how == 1)
			part->cells[i] = random_cell(test, height);
		else if (how == 2)
			part->cells[i] ^= 1ULL << 8 * random_below(test, height);
	}
	if (random_below(test, 2))
		part->control = scdisplay_control_word(part->family, random_below(test, 8), 0);
}

/* From the datasheets: the least that each changed character takes. */
static unsigned int floor_bytes(const struct part *from, const struct part *to)
{
	unsigned int bytes = from->control != to->control;

	if (!memchr_inv(to->cells, 0, sizeof(to->cells)) &&
	    memchr_inv(from->cells, 0, sizeof(from->cells)))
		return 2;

	for (unsigned int i = 0; i < MAX_CHARS; i++) {
		u64 changed = from->cells[i] ^ to->cells[i];

		if (!changed)
			continue;
		if (takes_whole_characters(to))
			bytes += 8;
		else if (to->family == &scdisplay_sce578x)
			bytes += 2 + (fls64(changed) - 1) / 8;
		else
			for (bytes++; changed; changed >>= 8)
				bytes += !!(u8)changed;
	}

	return bytes;
}

static void assert_same(struct kunit *test, const struct part *got, const struct part *wanted)
{
	KUNIT_ASSERT_MEMEQ(test, got->cells, wanted->cells, sizeof(got->cells));
	KUNIT_ASSERT_EQ(test, got->control, wanted->control);
}

static void any_state_becomes_any_other(struct kunit *test)
{
	struct scdisplay_plan plan;

	for (unsigned int f = 0; f < FAMILIES; f++) {
		struct part to = { .family = families[f], .control = families[f]->power_down };

		for (unsigned int i = 0; i < ROUNDS; i++) {
			struct part from = to, part = to;

			mutate(test, &to);
			scdisplay_plan_change(&plan, to.family,
					      &(struct scdisplay_state){ from.cells, from.control },
					      &(struct scdisplay_state){ to.cells, to.control });
			run(test, &part, &plan);
			assert_same(test, &part, &to);
			KUNIT_ASSERT_EQ(test, plan.count, floor_bytes(&from, &to));
			KUNIT_ASSERT_LE(test, part.peak_load, max(load(&from), load(&to)));
		}
	}
}

static void restart_and_repaint_need_no_known_state(struct kunit *test)
{
	struct scdisplay_plan plan;

	for (unsigned int i = 0; i < ROUNDS; i++) {
		struct part to = { .family = families[i % FAMILIES], .control = 0xff };
		struct part garbage = to, part;
		struct scdisplay_state state = { to.cells };

		mutate(test, &garbage);
		mutate(test, &to);
		state.control = to.control;

		part = garbage;
		scdisplay_plan_restart(&plan, to.family, &state);
		run(test, &part, &plan);
		assert_same(test, &part, &to);
		KUNIT_ASSERT_EQ(test, plan.bytes[0], 0xc0);

		part = garbage;
		scdisplay_plan_repaint(&plan, to.family, &state);
		run(test, &part, &plan);
		assert_same(test, &part, &to);
		KUNIT_ASSERT_NULL(test, memchr(plan.bytes, 0xc0, plan.count));

		/* A part that was powered late is blank at 100 %. */
		part = (struct part){ .family = to.family, .control = to.family->full_brightness };
		run(test, &part, &plan);
		KUNIT_ASSERT_LE(test, part.peak_load, load(&to));
	}
}

static void control_words(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, scdisplay_control_word(&scdisplay_scd558x, 7, 0), 0xf0);
	KUNIT_EXPECT_EQ(test, scdisplay_control_word(&scdisplay_scd5510x, 3, 0), 0xf4);
	KUNIT_EXPECT_EQ(test, scdisplay_control_word(&scdisplay_scd558x, 0, 0), 0xff);
	KUNIT_EXPECT_EQ(test, scdisplay_control_word(&scdisplay_sce578x, 1, 0x18), 0xfe);
	KUNIT_EXPECT_EQ(test, scdisplay_control_word(&scdisplay_scf574x, 0, 0x18), 0xef);
	KUNIT_EXPECT_EQ(test, scdisplay_control_word(&scdisplay_sda5708, 0, 0x08), 0xe7);
	/* Dots written under a lamp test must be in place before any level shows them. */
	KUNIT_EXPECT_FALSE(test, scdisplay_control_dims(&scdisplay_scd558x, 0xf8, 0xf6));
	/* On a 5x7 part the same byte is 100 %, prescaled, at low current. */
	KUNIT_EXPECT_TRUE(test, scdisplay_control_dims(&scdisplay_sce578x, 0xf8, 0xf9));
}

static struct kunit_case cases[] = {
	KUNIT_CASE(any_state_becomes_any_other),
	KUNIT_CASE(restart_and_repaint_need_no_known_state),
	KUNIT_CASE(control_words),
	{ }
};

static struct kunit_suite protocol_suite = {
	.name = "scdisplay-protocol",
	.init = seed_case,
	.test_cases = cases,
};

kunit_test_suite(protocol_suite);
