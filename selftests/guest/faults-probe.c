// SPDX-License-Identifier: GPL-2.0-only
/* Each resource of probe fails or defers in turn, and nothing is left behind. */
#include "scd.h"
#include "patterns.h"
#include "kmsg.h"
#include "stress.h"

#define EPROBE_DEFER	517

SCD_FIXTURE_UNBOUND(probe);
SCD_ON_BOTH(probe, full);

static const struct resource {
	const char *name;	/* to the model */
	const char *word;	/* in the driver's message */
	bool on_spi, can_defer;
} resources[] = {
	{ "sdclk", "sdclk-gpios", false, true },
	{ "data", "data-gpios", false, true },
	{ "load0", "load-gpios", true, true },
	{ "load1", "load-gpios", true, true },
	{ "reset", "reset-gpios", true, true },
	{ "clock", "clock", true, true },
	{ "clock-enable", "clock", true, false },
	{ "vcc", "vcc", true, false },
	{ "vll", "vll", true, false },
};

/* A probe that failed has not used up the first name, nor spoilt the next try. */
static void expect_recovery(struct __test_metadata *_metadata, struct scd *d)
{
	scd_command(d, "heal");
	ASSERT_EQ(0, scd_probe(d));
	EXPECT_STREQ("scdisplay", d->name);
	EXPECT_EQ(0, scd_print(d, "Well\n"));
	EXPECT_GT(scd_state(d, "lit"), 0);
	EXPECT_STREQ(scd_framebuffer(d), scd_dots(d));
	ASSERT_EQ(0, scd_unbind(d));
}

/* Probes as the kernel would by itself. */
static void expect_deferral(struct __test_metadata *_metadata, struct scd *d)
{
	scd_write_file(d->spi ? "/sys/bus/spi" : "/sys/bus/platform", "drivers_probe", d->id);
	EXPECT_EQ(-ENODEV, scd_locate(d));
	EXPECT_NE(NULL, strstr(scd_read_text("/sys/kernel/debug", "devices_deferred"), d->id));
}

/* Refuses each resource in turn, with an error or with a deferral. */
static void refuse_each(struct __test_metadata *_metadata, struct scd *d, bool defer)
{
	int log = scd_kmsg_open();

	for (const struct resource *r = resources; r < resources + ARRAY_SIZE(resources); r++) {
		/* The clock core turns any error of a provider into ENOENT. */
		int error = strcmp(r->name, "clock") ? ENOLINK : ENOENT;

		if ((d->spi && !r->on_spi) || (defer && !r->can_defer))
			continue;
		ASSERT_EQ(0, scd_command(d, "refuse %s %d", r->name, defer ? EPROBE_DEFER : error));
		EXPECT_EQ(defer ? -EAGAIN : -error, scd_probe(d));
		/* An error is named in the log. Of a deferral there is no line at all. */
		EXPECT_EQ(!defer, scd_kmsg_count(log, d, defer ? "" : r->word) > 0);
		EXPECT_STREQ("", stress_leftover(d));
		scd_command(d, "heal");
		ASSERT_TRUE(__test_passed(_metadata)) {
			TH_LOG("resource %s", r->name);
		}
	}
	close(log);
	expect_recovery(_metadata, d);
}

TEST_F(probe, each_resource_fails)
{
	refuse_each(_metadata, &self->d, false);
}

TEST_F(probe, each_resource_defers_in_silence)
{
	struct scd *d = &self->d;

	refuse_each(_metadata, d, true);

	/*
	 * The driver core frees the reason for a deferral only if the device is on its list,
	 * where a write to "bind" does not put it. kmemleak would report that.
	 */
	ASSERT_EQ(0, scd_command(d, "refuse reset %d", EPROBE_DEFER));
	expect_deferral(_metadata, d);
}

TEST_F(probe, binds_by_itself_when_a_late_supply_comes)
{
	static const char * const supplies[] = { "vcc", "vll" };
	struct scd *d = &self->d, other;

	ASSERT_EQ(0, scd_start(&other, "scd558x_spi"));
	for (size_t i = 0; i < ARRAY_SIZE(supplies); i++) {
		EXPECT_EQ(0, scd_command(d, "withhold %s", supplies[i]));
		expect_deferral(_metadata, d);

		/* The kernel tries again whenever any other device binds. */
		scd_command(d, "heal");
		EXPECT_EQ(0, scd_probe(&other));
		EXPECT_TRUE(SCD_POLL(!scd_locate(d) && !scd_print(d, "Late\n")));
		EXPECT_GT(scd_state(d, "lit"), 0);
		EXPECT_EQ(0, scd_unbind(d));
		EXPECT_EQ(0, scd_unbind(&other));
	}
	EXPECT_STREQ("", scd_finish(&other));
}

SCD_FIXTURE_UNBOUND(dead_bus);
SCD_ON(dead_bus, full_spi);

TEST_F(dead_bus, probe_fails_at_each_byte)
{
	struct scd *d = &self->d;
	int bytes;

	ASSERT_EQ(0, scd_probe(d));
	bytes = scd_state(d, "bytes");
	ASSERT_GE(bytes, 2 * d->modules);
	ASSERT_EQ(0, scd_unbind(d));

	for (int byte = 0; byte < bytes; byte++) {
		ASSERT_EQ(0, scd_command(d, "fail %d always", byte));
		EXPECT_EQ(-EIO, scd_probe(d));
		EXPECT_STREQ("", stress_leftover(d));
	}
	expect_recovery(_metadata, d);
}

TEST_F(dead_bus, unbind_still_lets_go)
{
	struct scd *d = &self->d;

	ASSERT_EQ(0, scd_probe(d));
	ASSERT_EQ(0, scd_command(d, "fail 0 always"));
	EXPECT_EQ(0, scd_unbind(d));
	EXPECT_STREQ("", stress_leftover(d));
	expect_recovery(_metadata, d);
}

SCD_FIXTURE(left_lit);
SCD_ON(left_lit, reset_spi);
SCD_ON(left_lit, clock_spi);

/* Lit dots without a multiplex clock would burn. */
TEST_F(left_lit, unbind_on_a_dead_bus_resets_or_keeps_the_clock)
{
	bool has_reset = !strcmp(variant->node, "reset_spi");
	struct scd *d = &self->d;

	ASSERT_EQ(0, scd_print(d, "Lit\n"));
	ASSERT_EQ(0, scd_command(d, "fail 0 always"));
	ASSERT_EQ(0, scd_unbind(d));
	EXPECT_EQ(has_reset, !scd_state(d, "lit"));
	EXPECT_EQ(!has_reset, scd_state(d, "clock"));
}

TEST_HARNESS_MAIN
