// SPDX-License-Identifier: GPL-2.0-only
/* The attributes' modes and defaults, and what each of them takes and refuses. */
#include <sys/stat.h>

#include "scd.h"
#include "patterns.h"

#define NOT_NUMBERS	"\n", "x", "-1", "200x", "200 300", "0x200", "200.5", "4294967296"

static const struct attribute {
	const char *name;
	int mode;
	const char *at_first;	/* NULL if another test knows */
	const char *good[5];
	const char *bad[12];
} attributes[] = {
	{ "message", 0644, "", { "D", "DD" } },
	{ "num_chars", 0444 },
	{ "stacked", 0444, "0" },
	{ "scroll_step_ms", 0644, "500", { "0", "20", "4294967295", "250" }, { NOT_NUMBERS } },
	{ "virtual_size", 0444 },
	{ "stride", 0444 },
	{ "bits_per_pixel", 0444, "1" },
	{ "framebuffer", 0644 },
	{ "scroll_mode", 0644, "char", { "char", "dot" }, { "\n", "do", "dots", "DOT", "1" } },
	{ "scroll_pause_ms", 0644, "0", { "1", "4294967295", "0", "2000" }, { NOT_NUMBERS } },
	{ "scroll_count", 0444, "0" },
	{ "rotation", 0644, "0", { "0", "180" }, { "\n", "1", "90", "270", "360", "-180", "18" } },
	{ "lamp_test", 0644, "0", { "1", "0" }, { "\n", "2", "-1", "10", "x" } },
	{ "peak_current", 0644, "full", { "full", "low" }, { "\n", "lo", "lower", "high", "0" } },
	{ "brightness_limit", 0444, "7" },
	{ "refresh_ms", 0644, "10000", { "100", "4294967295", "0" }, { "1", "99", NOT_NUMBERS } },
	{ "model", 0444 },
	{ "label", 0444, "" },
	{ }
};

static bool part_has(const struct scd *d, const struct attribute *attribute)
{
	return d->height == 7 || strcmp(attribute->name, "peak_current");
}

static int mode_of(const char *dir, const char *name)
{
	char path[PATH_MAX];
	struct stat status;

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	return stat(path, &status) ? -errno : (int)(status.st_mode & 0777);
}

SCD_FIXTURE(attribute);
SCD_ON(attribute, scd558x_spi);
SCD_ON(attribute, sce578x_gpio);
SCD_ON(attribute, sda5708_spi);

TEST_F(attribute, has_its_mode_and_default)
{
	const struct scd *d = &self->d;
	char line[16];

	for (const struct attribute *a = attributes; a->name; a++) {
		EXPECT_EQ(part_has(d, a) ? a->mode : -ENOENT, mode_of(d->attrs, a->name)) {
			TH_LOG("%s", a->name);
		}
		if (!a->at_first || !part_has(d, a))
			continue;
		snprintf(line, sizeof(line), "%s\n", a->at_first);
		EXPECT_STREQ(line, scd_read_text(d->attrs, a->name)) {
			TH_LOG("%s", a->name);
		}
	}

	/* Until a udev rule says otherwise. */
	EXPECT_EQ(0600, mode_of("/dev", d->name));
}

TEST_F(attribute, takes_good_values_and_a_bad_one_changes_nothing)
{
	const struct scd *d = &self->d;
	char line[16];

	for (const struct attribute *a = attributes; a->name; a++) {
		if (!a->good[0] || !part_has(d, a))
			continue;

		/* With and without a newline, in turn. */
		for (int i = 0; a->good[i]; i++) {
			snprintf(line, sizeof(line), "%s\n", a->good[i]);
			EXPECT_EQ(0, scd_set(d, a->name, i % 2 ? line : a->good[i])) {
				TH_LOG("%s refuses %s", a->name, a->good[i]);
			}
			EXPECT_STREQ(line, scd_read_text(d->attrs, a->name));
		}

		ASSERT_EQ(0, scd_mark(d));
		for (int i = 0; a->bad[i]; i++) {
			EXPECT_EQ(-EINVAL, scd_set(d, a->name, a->bad[i])) {
				TH_LOG("%s takes %s", a->name, a->bad[i]);
			}
			EXPECT_STREQ(line, scd_read_text(d->attrs, a->name));
		}
		EXPECT_EQ(0, scd_state(d, "bytes"));
	}
}

TEST_F(attribute, each_write_to_message_replaces_the_text)
{
	const struct scd *d = &self->d;
	int fd = scd_open_in(d->attrs, "message", O_WRONLY);
	__u8 frame[SCD_MAX_FRAME] = {};

	ASSERT_EQ(3, write(fd, "DDD", 3));
	ASSERT_EQ(2, write(fd, " D", 2));
	scd_put_d(d, frame, 1);
	EXPECT_SHOWS(d, frame);
	EXPECT_STREQ(" D\n", scd_read_text("/dev", d->name));

	ASSERT_EQ(1, write(fd, "\n", 1));
	EXPECT_EQ(0, scd_state(d, "stored"));
	close(fd);
}

SCD_FIXTURE(rotation);
SCD_ON(rotation, scd5510x_gpio);
SCD_ON(rotation, scd558x_spi);
SCD_ON(rotation, scf574x_gpio);
SCD_ON(rotation, sce578x_spi);
SCD_ON(rotation, scdv554x_gpio);

TEST_F(rotation, turns_what_is_on_show_but_not_the_framebuffer)
{
	__u8 frame[SCD_MAX_FRAME], turned[SCD_MAX_FRAME];
	const struct scd *d = &self->d;

	ASSERT_EQ(0, scd_show_speckle(d, frame, 1));
	scd_turn(d, frame, turned);
	ASSERT_EQ(0, scd_set(d, "rotation", "180"));
	EXPECT_SHOWS(d, turned);
	EXPECT_STREQ(scd_picture(d, frame), scd_framebuffer(d));

	ASSERT_EQ(0, scd_show_speckle(d, frame, 2));
	scd_turn(d, frame, turned);
	EXPECT_SHOWS(d, turned);

	ASSERT_EQ(0, scd_set(d, "rotation", "0"));
	EXPECT_SHOWS(d, frame);
}

TEST_HARNESS_MAIN
