// SPDX-License-Identifier: GPL-2.0-only
/* Modules that form one wide display, and separate displays side by side. */
#include "scd.h"
#include "levels.h"
#include "patterns.h"

SCD_FIXTURE(cascade);
SCD_ON_BOTH(cascade, cascade2);
SCD_ON_BOTH(cascade, cascade16);
SCD_ON(cascade, cascade3_scf574x);
SCD_ON(cascade, cascade3_scd5510x);
SCD_ON(cascade, cascade3_scdv554x);
SCD_ON(cascade, cascade3_scdq554x);
SCD_ON(cascade, cascade2_sda5708);

TEST_F(cascade, modules_run_left_to_right_and_rotation_reverses_them)
{
	__u8 frame[SCD_MAX_FRAME] = {}, turned[SCD_MAX_FRAME];
	const struct scd *d = &self->d;

	for (int module = 0; module < d->modules; module++)
		scd_fill(d, frame, module, module + 1);
	ASSERT_EQ(0, scd_show(d, frame));
	EXPECT_SHOWS(d, frame);
	for (int module = 0; module < d->modules; module++) {
		EXPECT_EQ(module + 1, scd_module_state(d, "lit", module)) {
			TH_LOG("module %d", module);
		}
	}

	scd_turn(d, frame, turned);
	ASSERT_EQ(0, scd_set(d, "rotation", "180"));
	EXPECT_SHOWS(d, turned);
	for (int module = 0; module < d->modules; module++) {
		EXPECT_EQ(d->modules - module, scd_module_state(d, "lit", module)) {
			TH_LOG("module %d", module);
		}
	}
}

TEST_F(cascade, text_fills_the_whole_width_at_one_brightness)
{
	const struct scd *d = &self->d;
	int each = d->chars / d->modules;
	__u8 frame[SCD_MAX_FRAME] = {};
	char text[16 * 10 + 1] = "";

	/* The first and the last character of every module. */
	for (int n = 0; n < d->chars; n++) {
		text[n] = (n + 1) % each < 2 ? 'D' : ' ';
		if (text[n] == 'D')
			scd_put_d(d, frame, n);
	}
	ASSERT_EQ(0, scd_print(d, text));
	scd_sleep_ms(1000);
	EXPECT_SHOWS(d, frame);

	ASSERT_EQ(0, scd_ask_level(d, 0));
	EXPECT_EQ(0, scd_level(d));
	ASSERT_EQ(0, scd_ask_level(d, 7));
	EXPECT_EQ(7, scd_level(d));

	/* A change to the last module is no business of the others. */
	text[d->chars - 1] = '.';
	ASSERT_EQ(0, scd_mark(d));
	ASSERT_EQ(0, scd_print(d, text));
	EXPECT_STRNE("", scd_log_text(d, d->modules - 1));
	for (int module = 0; module < d->modules - 1; module++) {
		EXPECT_STREQ("", scd_log_text(d, module)) {
			TH_LOG("module %d", module);
		}
	}
}

SCD_FIXTURE(shared_bus);
SCD_ON(shared_bus, scd558x_spi);
SCD_ON(shared_bus, cascade1_spi);
SCD_ON(shared_bus, cascade2_spi);
SCD_ON(shared_bus, cascade16_spi);

/* The model reports a breach if the other device clocks while any LOAD is low. */
TEST_F(shared_bus, a_busy_neighbour_corrupts_nothing)
{
	const struct scd *d = &self->d;
	int frames = d->modules > 2 ? 1 : 4;
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_EQ(0, scd_command(d, "neighbour 1"));
	for (int seed = 1; seed <= frames; seed++) {
		ASSERT_EQ(0, scd_mark(d));
		ASSERT_EQ(0, scd_show_speckle(d, frame, seed));
		EXPECT_TRUE(SCD_POLL(scd_state(d, "neighbour_messages") > 0));
		EXPECT_SHOWS(d, frame);
	}
	ASSERT_EQ(0, scd_command(d, "neighbour 0"));
}

static const char * const nodes[] = {
	"scd558x_spi", "sce578x_gpio", "cascade2_spi", "scf574x_spi", "scd5510x_gpio"
};

FIXTURE(several) { struct scd d[ARRAY_SIZE(nodes)]; };

FIXTURE_SETUP(several)
{
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		ASSERT_EQ(0, scd_bind(&self->d[i], nodes[i])) {
			TH_LOG("%s", nodes[i]);
		}
	}
}

FIXTURE_TEARDOWN(several)
{
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		EXPECT_STREQ("", scd_finish(&self->d[i])) {
			TH_LOG("%s", nodes[i]);
		}
	}
}

TEST_F(several, displays_are_numbered_and_a_free_number_is_used_again)
{
	static const char * const names[] = {
		"scdisplay", "scdisplay1", "scdisplay2", "scdisplay3", "scdisplay4"
	};
	struct scd *d = self->d;

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		EXPECT_STREQ(names[i], d[i].name);
		EXPECT_EQ(0, access(d[i].dev, W_OK));
		EXPECT_EQ(0, access(d[i].attrs, X_OK));
		EXPECT_EQ(0, access(d[i].led, X_OK));
	}

	ASSERT_EQ(0, scd_unbind(&d[0]));
	ASSERT_EQ(0, scd_unbind(&d[3]));
	EXPECT_EQ(-1, access("/dev/scdisplay", F_OK));
	ASSERT_EQ(0, scd_probe(&d[3]));
	EXPECT_STREQ("scdisplay", d[3].name);
	EXPECT_STREQ("scf5740", scd_get(&d[3], "model"));
}

TEST_F(several, displays_keep_their_own_content_and_settings)
{
	__u8 frames[ARRAY_SIZE(nodes)][SCD_MAX_FRAME];
	const struct scd *d = self->d;

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		ASSERT_EQ(0, scd_show_speckle(&d[i], frames[i], i));
		ASSERT_EQ(0, scd_ask_level(&d[i], i + 1));
	}

	ASSERT_EQ(0, scd_set(&d[0], "rotation", "180"));
	ASSERT_EQ(0, scd_print(&d[0], "Only this one scrolls\n"));
	scd_sleep_ms(1200);
	ASSERT_EQ(0, scd_unbind(&d[0]));

	for (size_t i = 1; i < ARRAY_SIZE(nodes); i++) {
		EXPECT_SHOWS(&d[i], frames[i]);
		EXPECT_EQ(i + 1, scd_level(&d[i]));
	}
}

TEST_HARNESS_MAIN
