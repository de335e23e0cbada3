// SPDX-License-Identifier: GPL-2.0-only
/* rig: overlay */
/* A display goes away under its users, and its device-tree node is freed with it. */
#include "scd.h"
#include "lifetime.h"

SCD_FIXTURE_UNBOUND(overlay);
SCD_ON(overlay, scf574x_spi);
SCD_ON(overlay, sleeping_gpio);

static int overlay;

static int apply_overlay(struct scd *d)
{
	char blob[4096];
	int size = scd_read_file("/data", d->spi ? "spi.dtbo" : "gpio.dtbo", blob, sizeof(blob));

	if (size < 0)
		return size;
	overlay = scd_open_in("/sys/kernel/debug", "scdisplay-overlay", O_WRONLY);
	if (overlay < 0)
		return overlay;
	return write(overlay, blob, size) < 0 ? -errno : scd_locate(d);
}

static int remove_overlay(const struct scd *d)
{
	return stress_result(close(overlay));
}

TEST_F_TIMEOUT(overlay, removal, STRESS_TIMEOUT)
{
	const struct lifetime_way way = { apply_overlay, remove_overlay, false };
	struct scd d = self->d;

	/* The same model, but the overlay's device. */
	if (d.spi)
		strrchr(d.device, '.')[1] = '1';
	else
		snprintf(d.device, sizeof(d.device), "/sys/bus/platform/devices/overlaid");

	ASSERT_EQ(0, lifetime_insmod("scdisplay-overlay.ko"));
	ASSERT_EQ(0, apply_overlay(&d));
	EXPECT_STREQ("overlaid", scd_get(&d, "label"));
	EXPECT_EQ(0, lifetime_rounds(&d, &way, stress_setting("ROUNDS", 6)));
	EXPECT_EQ(0, remove_overlay(&d));
	EXPECT_NE(0, access(d.device, F_OK));
	EXPECT_EQ(0, lifetime_rmmod("scdisplay_overlay"));
}

TEST_HARNESS_MAIN
