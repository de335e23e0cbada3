// SPDX-License-Identifier: GPL-2.0-only
/* The multiplex clock, the supplies, suspend, and what unbind and unload leave on show. */
#include <sys/wait.h>

#include "scd.h"
#include "layers.h"
#include "levels.h"
#include "patterns.h"
#include "refusal.h"
#include "suspend.h"

#define PRESCALER	0x10

SCD_FIXTURE_UNBOUND(clock);
SCD_ON(clock, clock_scd5510x);
SCD_ON(clock, clock_scd558x);
SCD_ON(clock, clock_scf574x);
SCD_ON(clock, clock_scdv554x);
SCD_ON(clock, clock_gpio);

/* The model reports a breach if a dot is lit while the clock stands. */
static void expect_rate_works(struct __test_metadata *_metadata, struct scd *d, int hz, int flags)
{
	ASSERT_EQ(0, scd_command(d, "clock %d", hz));
	ASSERT_EQ(0, scd_probe(d));
	ASSERT_EQ(0, scd_print(d, "D\n"));
	EXPECT_EQ(scd_level_word(d, SCD_DEFAULT_LEVEL) | flags, scd_control(d));
	EXPECT_EQ(1, scd_state(d, "clock"));

	ASSERT_EQ(0, scd_ask_level(d, 0));
	EXPECT_EQ(scd_level_word(d, 0), scd_control(d));
	EXPECT_EQ(0, scd_state(d, "clock"));
	ASSERT_EQ(0, scd_print(d, "DD\n"));
	EXPECT_EQ(0, scd_state(d, "clock"));

	ASSERT_EQ(0, scd_ask_level(d, 1));
	EXPECT_EQ(scd_level_word(d, 1) | flags, scd_control(d));
	EXPECT_EQ(1, scd_state(d, "clock"));

	ASSERT_EQ(0, scd_unbind(d));
	EXPECT_EQ(0, scd_state(d, "clock"));
}

TEST_F(clock, its_rate_chooses_the_prescaler_and_it_stops_in_power_down)
{
	struct scd *d = &self->d;

	expect_rate_works(_metadata, d, 120000, 0);
	expect_rate_works(_metadata, d, 347000, 0);
	if (d->height == 7) {
		expect_rate_works(_metadata, d, 1920000, PRESCALER);
		expect_rate_works(_metadata, d, 5550000, PRESCALER);
	}
}

TEST_F(clock, a_rate_that_the_part_cannot_take_fails_probe)
{
	static const int rates[] = { 0, 119999, 347001, 1919999, 5550001, 1920000 };
	struct scd *d = &self->d;
	/* The last needs a prescaler. */
	int count = ARRAY_SIZE(rates) - (d->height == 7);

	for (int i = 0; i < count; i++) {
		ASSERT_EQ(0, scd_command(d, "clock %d", rates[i]));
		EXPECT_TRUE(scd_is_refused(d, "clocks"));
	}
}

SCD_FIXTURE_UNBOUND(supplies);
SCD_ON_BOTH(supplies, supplies);
SCD_ON(supplies, vcc_only);
SCD_ON(supplies, vcc_scdq554x);

TEST_F(supplies, are_on_from_probe_to_unbind)
{
	struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_EQ(0, scd_state(d, "vcc"));
	ASSERT_EQ(0, scd_probe(d));
	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));

	/* The RAM needs its supply in power-down too. */
	ASSERT_EQ(0, scd_ask_level(d, 0));
	EXPECT_EQ(1, scd_state(d, "vcc"));
	ASSERT_EQ(0, scd_ask_level(d, 7));
	EXPECT_EQ(1, scd_state(d, "vll"));
	EXPECT_SHOWS(d, frame);

	ASSERT_EQ(0, scd_unbind(d));
	EXPECT_TRUE(scd_is_released(d));
}

SCD_FIXTURE_UNBOUND(reset_rc);
SCD_ON_BOTH(reset_rc, reset_rc);

/* A part that has missed its control word is at 100 %. */
TEST_F(reset_rc, is_waited_for_after_vcc_comes)
{
	struct scd *d = &self->d;
	__u64 start = scd_now_ns();
	struct scd_byte log[8];

	ASSERT_EQ(0, scd_probe(d));
	EXPECT_EQ(SCD_DEFAULT_LEVEL, scd_level(d));
	ASSERT_GT(scd_log(d, log, ARRAY_SIZE(log)), 0);
	EXPECT_GE(log[0].ns - start, 50000000);
}

SCD_FIXTURE_UNBOUND(led_supply);
SCD_ON(led_supply, supplies_spi);

TEST_F(led_supply, waits_until_the_random_ram_is_cleared)
{
	struct scd *d = &self->d;
	int status = -1;
	pid_t child;

	ASSERT_EQ(0, scd_command(d, "stall 0"));
	child = fork();
	if (!child)
		_exit(!!scd_probe(d));

	EXPECT_TRUE(SCD_POLL(scd_state(d, "stalled")));
	EXPECT_GT(scd_state(d, "stored"), 0);
	EXPECT_EQ(0, scd_state(d, "lit"));

	EXPECT_EQ(0, scd_command(d, "heal"));
	waitpid(child, &status, 0);
	EXPECT_EQ(0, status);
}

static const char * const sleepers[] = {
	"scd5510x_spi", "sleeping_gpio", "retain_spi", "scf574x_gpio", "full_spi", "full_gpio",
	"sda5708_gpio"
};

/* All at once, because a suspend is slow. */
FIXTURE(suspend) { struct scd d[ARRAY_SIZE(sleepers)]; };

FIXTURE_SETUP(suspend)
{
	for (size_t i = 0; i < ARRAY_SIZE(sleepers); i++) {
		ASSERT_EQ(0, scd_bind(&self->d[i], sleepers[i]));
		ASSERT_EQ(0, scd_set(&self->d[i], "refresh_ms", "0"));
	}
}

FIXTURE_TEARDOWN(suspend)
{
	for (size_t i = 0; i < ARRAY_SIZE(sleepers); i++) {
		EXPECT_STREQ("", scd_finish(&self->d[i])) {
			TH_LOG("%s", sleepers[i]);
		}
	}
}

TEST_F(suspend, powers_down_and_resume_restores_everything)
{
	__u8 frame[SCD_MAX_FRAME], turned[ARRAY_SIZE(sleepers)][SCD_MAX_FRAME];
	int words[ARRAY_SIZE(sleepers)];

	for (size_t i = 0; i < ARRAY_SIZE(sleepers); i++) {
		const struct scd *d = &self->d[i];

		ASSERT_EQ(0, scd_set(d, "rotation", "180"));
		ASSERT_EQ(0, d->height == 7 ? scd_set(d, "peak_current", "low") : 0);
		ASSERT_EQ(0, scd_show_speckle(d, frame, i));
		ASSERT_EQ(0, scd_ask_level(d, 1 + i % 7));
		scd_turn(d, frame, turned[i]);
		words[i] = scd_control(d);

		/* Stands for a board that cuts the power meanwhile. */
		ASSERT_EQ(0, scd_command(d, "scramble %zu", i + 1));
		ASSERT_EQ(0, scd_mark(d));
	}

	ASSERT_EQ(0, scd_suspend_and_resume());

	for (size_t i = 0; i < ARRAY_SIZE(sleepers); i++) {
		const struct scd *d = &self->d[i];
		bool has_clock = scd_has_property(d, "clocks");
		char wire[16], seen[16];

		snprintf(wire, sizeof(wire), "%02x c0 %02x", scd_level_word(d, 0), words[i]);
		for (int module = 0; module < d->modules; module++) {
			snprintf(seen, sizeof(seen), "%.8s", scd_log_text(d, module));
			EXPECT_STREQ(wire, seen);
			EXPECT_EQ(words[i], scd_module_state(d, "control", module));
		}
		EXPECT_SHOWS(d, turned[i]);
		EXPECT_EQ(has_clock, scd_state(d, "clock_stops"));
		EXPECT_EQ(has_clock, scd_state(d, "clock"));
	}
}

TEST_F(suspend, keeps_scrolling_blinking_and_darkness_but_ends_a_lamp_test)
{
	const struct scd *scrolling = &self->d[0], *blinking = &self->d[1], *lamp = &self->d[2];
	const struct scd *dark = &self->d[ARRAY_SIZE(sleepers) - 1];

	ASSERT_EQ(0, scd_print(scrolling, "Longer than any one module\n"));
	ASSERT_EQ(0, scd_blink(blinking, "200", "200"));
	ASSERT_EQ(0, scd_print(dark, "D\n"));
	ASSERT_EQ(0, scd_ask_level(dark, 0));
	ASSERT_EQ(0, scd_mark(dark));
	ASSERT_EQ(0, scd_set(lamp, "lamp_test", "1"));

	ASSERT_EQ(0, scd_suspend_and_resume());

	EXPECT_EQ(scd_level_word(lamp, SCD_DEFAULT_LEVEL), scd_control(lamp));
	EXPECT_EQ(0, scd_level(dark));
	EXPECT_EQ(0, scd_state(dark, "clock"));
	EXPECT_EQ(18, scd_state(dark, "stored"));

	ASSERT_EQ(0, scd_mark(scrolling));
	ASSERT_EQ(0, scd_mark(blinking));
	scd_sleep_ms(2000);
	EXPECT_GE(scd_state(scrolling, "messages"), 3);
	EXPECT_GE(scd_count_sent(blinking, scd_level_word(blinking, 0)), 3);
}

static void expect_cleared(struct __test_metadata *_metadata, const struct scd *d)
{
	for (int module = 0; module < d->modules; module++) {
		EXPECT_EQ(scd_level_word(d, 0), scd_module_state(d, "control", module));
		EXPECT_EQ(0, scd_module_state(d, "stored", module));
	}
	EXPECT_EQ(0, scd_state(d, "clock"));
}

SCD_FIXTURE(unbind);
SCD_ON(unbind, scd5510x_spi);
SCD_ON(unbind, scf574x_gpio);
SCD_ON(unbind, sda5708_spi);
SCD_ON_BOTH(unbind, cascade2);
SCD_ON(unbind, clock_spi);

TEST_F(unbind, clears_and_powers_down)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_print(d, "Long enough to scroll on them all\n"));
	ASSERT_EQ(0, scd_unbind(d));
	expect_cleared(_metadata, d);
	EXPECT_TRUE(scd_is_released(d));

	ASSERT_EQ(0, scd_mark(d));
	scd_sleep_ms(2000);
	EXPECT_EQ(0, scd_state(d, "bytes"));
}

SCD_FIXTURE(retain);
SCD_ON_BOTH(retain, retain);
SCD_ON(retain, retain_clock);

TEST_F(retain, unbind_leaves_the_content_lit_but_no_lamp_test_or_layer)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_ask_level(d, 3));
	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	ASSERT_LE(0, layer_open(d, 0, 7, "ALERT"));
	ASSERT_EQ(0, scd_unbind(d));
	scd_sleep_ms(1000);

	EXPECT_SHOWS(d, frame);
	EXPECT_EQ(3, scd_level(d));
	EXPECT_EQ(scd_has_property(d, "clocks"), scd_state(d, "clock"));
	EXPECT_TRUE(scd_is_released(d));
}

TEST_F(retain, unbind_in_a_blink_leaves_it_lit)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_ask_level(d, 3));
	ASSERT_EQ(0, scd_blink(d, "50", "5000"));
	ASSERT_TRUE(SCD_POLL(scd_level(d) == 0));
	ASSERT_EQ(0, scd_unbind(d));
	EXPECT_EQ(3, scd_level(d));
}

TEST_F(retain, a_display_that_was_turned_off_stays_off)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_blink(d, "50", "50"));
	ASSERT_EQ(0, scd_ask_level(d, 0));
	ASSERT_EQ(0, scd_unbind(d));
	EXPECT_EQ(0, scd_level(d));
}

TEST_F(retain, a_blink_above_the_highest_level_ends_at_that)
{
	const struct scd *d = &self->d;

	/* The LED core keeps the new level for the next lit phase, which never comes. */
	ASSERT_EQ(0, scd_blink(d, "50", "5000"));
	ASSERT_TRUE(SCD_POLL(scd_level(d) == 0));
	ASSERT_EQ(0, scd_set_brightness(d, 255));
	ASSERT_EQ(0, scd_unbind(d));
	EXPECT_EQ(SCD_MAX_LEVEL, scd_level(d));
}

SCD_FIXTURE(retain_supplied);
SCD_ON(retain_supplied, retain_supplies);

TEST_F(retain_supplied, unbind_releases_the_supplies)
{
	ASSERT_EQ(1, scd_state(&self->d, "vcc"));
	ASSERT_EQ(0, scd_unbind(&self->d));
	EXPECT_TRUE(scd_is_released(&self->d));
}

SCD_FIXTURE(unload);
SCD_ON_BOTH(unload, retain);

TEST_F(unload, clears_all_but_a_retained_display)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];
	struct scd other;

	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	ASSERT_EQ(0, scd_bind(&other, d->spi ? "scd558x_spi" : "scd558x_gpio"));
	EXPECT_EQ(0, scd_print(&other, "D\n"));

	EXPECT_EQ(0, system("rmmod scdisplay"));
	expect_cleared(_metadata, &other);
	EXPECT_SHOWS(d, frame);
	EXPECT_EQ(SCD_DEFAULT_LEVEL, scd_level(d));
	EXPECT_STREQ("", scd_finish(&other));

	/* Retained or not, a display starts blank. */
	ASSERT_EQ(0, system("/lib/scdisplay/setup.sh"));
	EXPECT_EQ(0, scd_state(d, "stored"));
}

TEST_HARNESS_MAIN
