// SPDX-License-Identifier: GPL-2.0-only
/* The model catches a wrong waveform, and passes one that is exactly at a minimum. */

#include "scd.h"
#include "pins.h"
#include "userbus.h"

/* Row 0 with every other dot, so that DATA keeps changing. */
#define ROW	0x15

SCD_FIXTURE_UNBOUND(wire);
SCD_ON(wire, scd558x_gpio);

static const struct {
	const char *kind;
	struct wave good, bad;
} cases[] = {
	/*		    before lead high low data bits */
	{ "load-high",	  { 600, 200, 100, 100, 50, 8 }, { 599, 200, 100, 100, 50, 8 } },
	{ "byte-time",	  { 650, 50, 100, 100, 50, 8 },	 { 649, 50, 100, 100, 50, 8 } },
	{ "load-setup",	  { 900, 50, 100, 100, 50, 8 },	 { 900, 49, 100, 100, 50, 8 } },
	{ "clock-high",	  { 900, 100, 70, 130, 50, 8 },	 { 900, 100, 69, 131, 50, 8 } },
	{ "clock-low",	  { 900, 100, 130, 70, 50, 8 },	 { 900, 100, 131, 69, 50, 8 } },
	{ "clock-period", { 900, 100, 100, 100, 50, 8 }, { 900, 100, 100, 99, 50, 8 } },
	{ "data-hold",	  { 900, 100, 100, 100, 25, 8 }, { 900, 100, 100, 100, 24, 8 } },
	{ "data-setup",	  { 900, 100, 100, 100, 150, 8 }, { 900, 100, 100, 100, 151, 8 } },
	{ "bit-count",	  { 900, 100, 100, 100, 50, 8 }, { 900, 100, 100, 100, 50, 7 } },
	{ "bit-count",	  { 900, 100, 100, 100, 50, 8 }, { 900, 100, 100, 100, 50, 9 } },
	{ "stray-load",	  { 900, 100, 100, 100, 50, 8 }, { 3000, 100, 100, 100, 50, 0 } },
};

TEST_F(wire, each_minimum_is_exact)
{
	struct scd *d = &self->d;
	int fd = scd_open_in(d->model, "command", O_WRONLY);

	send_wave(fd, &easy_wave, 0xa0);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		edge(fd, "sdclk", 0, 5000);
		send_wave(fd, &cases[i].good, ROW);
		send_wave(fd, &cases[i].good, ROW);
		EXPECT_STREQ("", verdict(d));

		send_wave(fd, &cases[i].bad, ROW);
		send_wave(fd, &cases[i].bad, ROW);
		EXPECT_STREQ(cases[i].kind, verdict(d));
	}
}

TEST_F(wire, load_outlasts_the_clock_and_then_rises)
{
	struct scd *d = &self->d;
	int fd = scd_open_in(d->model, "command", O_WRONLY);

	edge(fd, "load0", 0, 1000);
	for (int bit = 0; bit < 8; bit++) {
		edge(fd, "sdclk", 0, 100);
		edge(fd, "data", 0xa0 >> bit & 1, 0);
		edge(fd, "sdclk", 1, 100);
	}
	scd_command(d, "verify");
	EXPECT_STREQ("load-left-low", verdict(d));
	edge(fd, "load0", 1, 100);
	EXPECT_STREQ("load-hold", verdict(d));
}

TEST_F(wire, clock_is_ignored_while_load_is_high)
{
	struct scd *d = &self->d;
	int fd = scd_open_in(d->model, "command", O_WRONLY);

	for (int i = 1; i <= 6; i++)
		edge(fd, "sdclk", i & 1, 1);
	send_wave(fd, &easy_wave, 0xa1);
	EXPECT_STREQ("a1", scd_log_text(d, 0));
	EXPECT_EQ(200, scd_state(d, "min_period_ns"));
}

TEST_F(wire, reset_blanks_at_full_brightness)
{
	struct scd *d = &self->d;
	int fd = scd_open_in(d->model, "command", O_WRONLY);

	EXPECT_GT(scd_state(d, "lit"), 50);
	edge(fd, "reset", 0, 0);
	edge(fd, "reset", 1, 600);
	EXPECT_STREQ("", verdict(d));
	EXPECT_EQ(0, scd_state(d, "stored"));
	EXPECT_EQ(0xf0, scd_control(d));
	EXPECT_EQ(1, scd_state(d, "resets"));

	edge(fd, "reset", 0, 1000);
	edge(fd, "reset", 1, 599);
	EXPECT_STREQ("reset-low", verdict(d));

	edge(fd, "reset", 0, 1000);
	send_wave(fd, &easy_wave, 0xf1);
	EXPECT_STREQ("in-reset", verdict(d));
}

TEST_F(wire, gpio_lines_are_the_pins)
{
	struct scd *d = &self->d;
	int fd = open_pins(d);

	ASSERT_GE(fd, 0);
	EXPECT_EQ(4, scd_state(d, "requested"));
	set_pins(fd, PIN_LOAD, 0);
	for (int bit = 0; bit < 8; bit++) {
		set_pins(fd, PIN_DATA, 0xa3 >> bit & 1 ? PIN_DATA : 0);
		set_pins(fd, PIN_SDCLK, PIN_SDCLK);
		set_pins(fd, PIN_SDCLK, 0);
	}
	set_pins(fd, PIN_LOAD, PIN_LOAD);
	EXPECT_STREQ("a3", scd_log_text(d, 0));
	EXPECT_STREQ("", verdict(d));

	scd_sleep_ms(1);
	set_pins(fd, PIN_LOAD, 0);
	set_pins(fd, PIN_LOAD, PIN_LOAD);
	EXPECT_STREQ("stray-load: a LOAD pulse without a clock (module 0, byte count 1)\n",
		     scd_breaches(d));
	scd_command(d, "forgive");
	close(fd);
	EXPECT_EQ(0, scd_state(d, "requested"));
}

SCD_FIXTURE_UNBOUND(posted);
SCD_ON(posted, posted_gpio);

TEST_F(posted, only_time_after_a_read_counts)
{
	struct gpio_v2_line_values values = { .mask = PIN_DATA };
	struct scd *d = &self->d;
	int fd = open_pins(d);

	ASSERT_GE(fd, 0);
	for (int reads = 0; reads <= 1; reads++) {
		set_pins(fd, PIN_RESET, 0);
		if (reads)
			ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
		scd_sleep_ms(1);
		set_pins(fd, PIN_RESET, PIN_RESET);
		EXPECT_STREQ(reads ? "" : "reset-low", verdict(d));
		EXPECT_EQ(reads, scd_state(d, "gpio_reads"));
	}
	close(fd);
}

TEST_HARNESS_MAIN
