// SPDX-License-Identifier: GPL-2.0-only
/* An update costs the protocol's fewest bytes and, on a chip select, one SPI message. */

#include "scd.h"
#include "floor.h"

/* 20 %, at which no frame meets a dot limit. */
#define LEVEL	3
#define DUTY	200

static int bind_quietly(struct scd *d, const char *node)
{
	return scd_bind(d, node) ?: scd_set(d, "refresh_ms", "0") ?:
	       scd_set_brightness(d, LEVEL) ?:
	       SCD_POLL(scd_duty(d) == DUTY) ? scd_mark(d) : -ETIMEDOUT;
}

static void expect_cost(struct __test_metadata *_metadata, struct scd *d, int bytes)
{
	EXPECT_EQ(bytes, scd_state(d, "bytes")) {
		TH_LOG("the first module got %s", scd_log_text(d, 0));
	}
	if (d->spi && d->modules == 1) {
		EXPECT_EQ(bytes > 0, scd_state(d, "messages"));
		EXPECT_LE(scd_state(d, "clocking_ns") + scd_state(d, "delay_ns"), bytes * 2800);
	}
	scd_mark(d);
}

SCD_FIXTURE_WITH(floor, bind_quietly);
SCD_ON_ALL(floor);
SCD_ON_BOTH(floor, cascade2);

TEST_F(floor, every_kind_of_update)
{
	__u8 from[SCD_MAX_FRAME], to[SCD_MAX_FRAME] = { 0 };
	struct scd *d = &self->d;
	unsigned int seed = 6;

	/* From one flipped dot to so many that every character changes. */
	for (int flips = 1; flips <= 64; flips *= 2) {
		memcpy(from, to, sizeof(from));
		for (int i = 0; i < flips; i++) {
			int x = rand_r(&seed) % d->width, y = rand_r(&seed) % d->height;

			to[y * d->stride + x / 8] ^= 0x80 >> (x % 8);
		}
		ASSERT_EQ(0, scd_show(d, to));
		EXPECT_STREQ(scd_picture(d, to), scd_dots(d));
		expect_cost(_metadata, d, floor_of_update(d, from, to));
	}

	ASSERT_EQ(0, scd_show(d, to));
	expect_cost(_metadata, d, 0);

	ASSERT_EQ(0, scd_set_brightness(d, LEVEL - 1));
	ASSERT_TRUE(SCD_POLL(scd_module_state(d, "duty", d->modules - 1) < DUTY));
	expect_cost(_metadata, d, d->modules);

	ASSERT_EQ(0, scd_print(d, "\n"));
	expect_cost(_metadata, d, 2 * d->modules);
	ASSERT_EQ(0, scd_print(d, "\n"));
	expect_cost(_metadata, d, 0);

	ASSERT_EQ(0, scd_print(d, "1259\n"));
	scd_frame(d, from);
	scd_mark(d);
	ASSERT_EQ(0, scd_print(d, "1300\n"));
	scd_frame(d, to);
	EXPECT_GT(floor_of_update(d, from, to), 0);
	expect_cost(_metadata, d, floor_of_update(d, from, to));
	ASSERT_EQ(0, scd_print(d, "1300\n"));
	expect_cost(_metadata, d, 0);
}

TEST_HARNESS_MAIN
