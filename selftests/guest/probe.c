// SPDX-License-Identifier: GPL-2.0-only
/* Bad nodes, the start from random RAM, and the properties of the device tree. */
#include "scd.h"
#include "kmsg.h"
#include "levels.h"
#include "patterns.h"
#include "refusal.h"

FIXTURE(bad) { struct scd d; };
FIXTURE_VARIANT(bad) { const char *node, *cause; };

FIXTURE_VARIANT_ADD(bad, no_sdclk) { "bad_no_sdclk", "sdclk-gpios" };
FIXTURE_VARIANT_ADD(bad, no_data) { "bad_no_data", "data-gpios" };
FIXTURE_VARIANT_ADD(bad, no_load) { "bad_no_load", "load-gpios" };
FIXTURE_VARIANT_ADD(bad, rate_0) { "bad_rate_0", "siemens,sdclk-hz" };
FIXTURE_VARIANT_ADD(bad, 17_gpio) { "bad_17_gpio", "load-gpios" };
FIXTURE_VARIANT_ADD(bad, 17_spi) { "bad_17_spi", "load-gpios" };
FIXTURE_VARIANT_ADD(bad, empty_load) { "bad_empty_load", "load-gpios" };
FIXTURE_VARIANT_ADD(bad, empty_reset) { "bad_empty_reset", "reset-gpios" };
FIXTURE_VARIANT_ADD(bad, spi_mode) { "bad_spi_mode", "spi-cpha" };
FIXTURE_VARIANT_ADD(bad, rotation_90) { "bad_rotation_90", "rotation" };
FIXTURE_VARIANT_ADD(bad, rotation_text) { "bad_rotation_text", "rotation" };
FIXTURE_VARIANT_ADD(bad, brightness_8) { "bad_brightness_8", "default-brightness" };
FIXTURE_VARIANT_ADD(bad, brightness_empty) { "bad_brightness_empty", "default-brightness" };
FIXTURE_VARIANT_ADD(bad, no_dots) { "bad_no_dots", "siemens,max-lit-dots" };
FIXTURE_VARIANT_ADD(bad, label) { "bad_label", "label" };
FIXTURE_VARIANT_ADD(bad, numeric_label) { "numeric_label", "label" };
FIXTURE_VARIANT_ADD(bad, vll) { "bad_vll", "vll-supply" };
FIXTURE_VARIANT_ADD(bad, sda_vll) { "sda_vll", "vll-supply: this part has no VLL" };
FIXTURE_VARIANT_ADD(bad, sda_clock) { "sda_clock", "clocks: this part has no CLK I/O" };
FIXTURE_VARIANT_ADD(bad, scdv_vll) { "scdv_vll", "vll-supply" };
FIXTURE_VARIANT_ADD(bad, scdq_vll) { "scdq_vll", "vll-supply" };
FIXTURE_VARIANT_ADD(bad, scdq_clock) { "scdq_clock", "clocks" };
FIXTURE_VARIANT_ADD(bad, scdq_reset_spi) { "scdq_reset_spi", "reset-gpios: this part has no" };
FIXTURE_VARIANT_ADD(bad, scdq_reset_gpio) { "scdq_reset_gpio", "reset-gpios" };

FIXTURE_SETUP(bad)
{
	ASSERT_EQ(0, scd_start(&self->d, variant->node));
}

FIXTURE_TEARDOWN(bad)
{
	EXPECT_STREQ("", scd_finish(&self->d));
}

TEST_F(bad, fails_with_one_message_and_leaves_nothing)
{
	struct scd next;

	EXPECT_TRUE(scd_is_refused(&self->d, variant->cause));

	ASSERT_EQ(0, scd_bind(&next, "scd558x_spi"));
	EXPECT_STREQ("scdisplay", next.name);
	EXPECT_STREQ("", scd_finish(&next));
}

static void expect_blank_start(struct __test_metadata *_metadata, struct scd *d, int level)
{
	char wire[8];

	ASSERT_GT(scd_state(d, "stored"), 0);
	ASSERT_EQ(0, scd_probe(d));

	/* The clear comes before anything that could brighten, and LOAD rises for no other byte. */
	snprintf(wire, sizeof(wire), "c0 %02x", scd_level_word(d, level));
	for (int module = 0; module < d->modules; module++) {
		EXPECT_STREQ(wire, scd_log_text(d, module));
		EXPECT_EQ(0, scd_module_state(d, "stored", module));
	}
	EXPECT_EQ(level, scd_level(d));
	EXPECT_EQ(level, atoi(scd_read_line(d->led, "brightness")));
}

SCD_FIXTURE_UNBOUND(start);
SCD_ON_ALL(start);
SCD_ON(start, cascade16_spi);
SCD_ON_BOTH(start, reset);
SCD_ON_BOTH(start, full);
SCD_ON(start, cascade2_sda5708);
SCD_ON(start, reset_scdv554x);

TEST_F(start, is_blank_and_silent)
{
	struct scd *d = &self->d;
	int log = scd_kmsg_open();

	expect_blank_start(_metadata, d, SCD_DEFAULT_LEVEL);
	EXPECT_EQ(scd_has_property(d, "reset-gpios"), scd_state(d, "resets"));
	EXPECT_STREQ("", scd_kmsg_about(log, d));
}

SCD_FIXTURE_UNBOUND(default_brightness);
SCD_ON(default_brightness, starts_at_0);
SCD_ON(default_brightness, starts_at_2);
SCD_ON(default_brightness, starts_at_7);

TEST_F(default_brightness, is_the_first_level_sent)
{
	expect_blank_start(_metadata, &self->d, atoi(strrchr(variant->node, '_') + 1));
}

SCD_FIXTURE(properties);
SCD_ON_BOTH(properties, upside_down);

TEST_F(properties, give_rotation_and_label)
{
	__u8 frame[SCD_MAX_FRAME] = {}, turned[SCD_MAX_FRAME];
	const struct scd *d = &self->d;

	EXPECT_STREQ("front panel", scd_get(d, "label"));
	EXPECT_STREQ("180", scd_get(d, "rotation"));

	scd_put_d(d, frame, 0);
	scd_turn(d, frame, turned);
	ASSERT_EQ(0, scd_print(d, "D\n"));
	EXPECT_SHOWS(d, turned);

	ASSERT_EQ(0, scd_set(d, "rotation", "0"));
	EXPECT_SHOWS(d, frame);
}

FIXTURE(rate) { struct scd d; };
FIXTURE_VARIANT(rate) { const char *node; int least_ns, most_ns; };

FIXTURE_VARIANT_ADD(rate, default) { "rate_default", 2000, 2500 };
FIXTURE_VARIANT_ADD(rate, 200k) { "rate_200k", 5000, 6250 };
/* Waits this long are sleeps, which may last twice the time asked for. */
FIXTURE_VARIANT_ADD(rate, 10k) { "rate_10k", 100000, 500000 };
FIXTURE_VARIANT_ADD(rate, 100m) { "rate_100m", 200, 250 };
FIXTURE_VARIANT_ADD(rate, spi_10k) { "rate_spi_10k", 100000, 100000 };
FIXTURE_VARIANT_ADD(rate, spi_1m) { "rate_spi_1m", 1000, 1000 };
/* A Pi 4 divides this rate by 104, not 102.04. */
FIXTURE_VARIANT_ADD(rate, spi_odd) { "rate_spi_odd", 205, 205 };
FIXTURE_VARIANT_ADD(rate, spi_50m) { "rate_spi_50m", 200, 200 };
FIXTURE_VARIANT_ADD(rate, spi_unset) { "rate_spi_unset", 200, 200 };

FIXTURE_SETUP(rate)
{
	ASSERT_EQ(0, scd_bind(&self->d, variant->node));
}

FIXTURE_TEARDOWN(rate)
{
	EXPECT_STREQ("", scd_finish(&self->d));
}

TEST_F(rate, is_kept_and_capped_at_5_mhz)
{
	__u8 frame[SCD_MAX_FRAME] = {};
	const struct scd *d = &self->d;
	long long slack = 0;
	struct scd fastest;

	scd_put_d(d, frame, 0);
	ASSERT_EQ(0, scd_print(d, "D\n"));
	EXPECT_SHOWS(d, frame);

	/* Setting a GPIO takes time too, and much more of it on a debug kernel. */
	if (!d->spi) {
		ASSERT_EQ(0, scd_bind(&fastest, "scd558x_gpio"));
		slack = 2 * scd_state(&fastest, "min_period_ns");
		EXPECT_STREQ("", scd_finish(&fastest));
	}
	EXPECT_GE(scd_state(d, "min_period_ns"), variant->least_ns);
	EXPECT_LE(scd_state(d, "min_period_ns"), variant->most_ns + slack);
}

SCD_FIXTURE(host);
SCD_ON(host, sleeping_gpio);
SCD_ON_BOTH(host, posted);
SCD_ON(host, tx_only_spi);
SCD_ON(host, cs_high_spi);
SCD_ON(host, scd558x_spi);

TEST_F(host, carries_frames_and_brightness)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	EXPECT_SHOWS(d, frame);

	/* A trigger sets the brightness from a timer, where nothing may sleep. */
	ASSERT_EQ(0, scd_blink(d, "100", "100"));
	EXPECT_TRUE(SCD_POLL(scd_level(d) == 0));
	EXPECT_TRUE(SCD_POLL(scd_level(d) > 0));

	/* Some Pi 5 kernels cut short a transfer that has no receive buffer. */
	EXPECT_EQ(!strcmp(d->node, "tx_only_spi"), scd_state(d, "blind_transfers") > 0);
	/* On an expander, each would be one more transfer on its bus. */
	if (!strcmp(d->node, "sleeping_gpio"))
		EXPECT_EQ(0, scd_state(d, "gpio_reads"));
}

TEST_HARNESS_MAIN
