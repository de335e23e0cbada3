// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl doctor, on a system that each test breaks in its own mount namespace.
 * rig: debian
 */
#include "scd.h"
#include "doctor.h"
#include "levels.h"

#define VIDEO	44

/* A dpkg-query for which these are installed, and any other has been removed. */
static void set_packages(const char *names)
{
	plant("/etc/bin/dpkg-query",
	      "#!/bin/sh\necho $4 | grep -qxE $PACKAGES && echo installed || echo config-files\n");
	chmod("/etc/bin/dpkg-query", 0755);
	setenv("PATH", "/etc/bin:/usr/bin", 1);
	setenv("PACKAGES", names, 1);
}

TEST(headers_and_module)
{
	ASSERT_EQ(0, isolate() || empty("/sys/bus/platform/drivers/"));
	EXPECT_TRUE(FINDS("headers", "kernel upgrade: reboot"));
	plant(in_modules("modules.dep"), "");
	EXPECT_TRUE(FINDS("headers", "sudo apt install linux-headers-"));
	set_packages("raspberrypi-kernel");
	EXPECT_TRUE(FINDS("headers", "sudo apt install raspberrypi-kernel-headers"));

	plant(in_modules("build/Makefile"), "");
	EXPECT_TRUE(FINDS("module", "sudo make install"));
	plant("/var/lib/dkms/scdisplay/0.1.0", "");
	EXPECT_TRUE(FINDS("module", "sudo dkms autoinstall"));
	plant(in_modules("updates/dkms/scdisplay.ko.xz"), "");
	EXPECT_TRUE(FINDS("binding: the module did not load", "modprobe", "-d", "desk"));
}

/* raspi-firmware on an older system would replace its bootloader and its config.txt. */
TEST(rpi_update_is_undone_with_the_installed_packages)
{
	ASSERT_EQ(0, isolate() || empty("/sys/bus/platform/drivers/"));
	plant(in_modules("modules.dep"), "");
	plant("/boot/config.txt", "");
	plant("/boot/.firmware_revision", "");
	EXPECT_TRUE(FINDS("headers", "rpi-update"));
	EXPECT_FALSE(strstr(printed(), "sudo"));

	set_packages("raspberrypi-bootloader|raspberrypi-kernel");
	EXPECT_TRUE(FINDS("headers", "--reinstall raspberrypi-bootloader raspberrypi-kernel\n"));

	set_packages("raspi-firmware");
	EXPECT_TRUE(FINDS("headers", "--reinstall raspi-firmware\n"));
}

TEST(arm_64bit_is_offered_only_with_a_kernel_to_boot)
{
	static const struct {
		const char *model, *kernel, *config;
		bool boots;
	} cases[] = {
		{ "Raspberry Pi 4 Model B Rev 1.4", "kernel7l.img", "", true },
		{ "Raspberry Pi 400 Rev 1.0", "kernel7l.img", "[pi5]\nkernel=other.img\n", true },
		{ "Raspberry Pi Zero 2 W Rev 1.0", "kernel7.img", "", true },
		{ "Raspberry Pi Compute Module 0 Rev 1.0", "kernel7.img", "", false },
		{ "Raspberry Pi 4 Model B Rev 1.4", "kernel7.img", "", false },
		{ "Raspberry Pi 3 Model B Rev 1.2", "kernel7l.img", "", false },
		{ "Raspberry Pi 5 Model B Rev 1.0", "kernel7l.img", "", false },
		{ "Raspberry Pi 4 Model B Rev 1.4", "kernel7l.img", "kernel=kernel8.img\n", false },
		{ "Raspberry Pi 4 Model B Rev 1.4", "kernel7l.img", "os_prefix=a/\n", false },
		{ "Raspberry Pi 4 Model B Rev 1.4", "kernel7l.img", "initramfs v8 0\n", false },
		{ "Another board", "kernel7.img", "", false },
	};
	static const char *const advice[] = { "Do NOT set arm_64bit=0", "put arm_64bit=0" };
	char path[64];

	ASSERT_EQ(0, isolate() || empty("/sys/bus/platform/drivers/"));
	plant(in_modules("modules.dep"), "");
	ASSERT_EQ(0, mount(FILE_OF("\177ELF\1"), "/bin/sh", NULL, MS_BIND, NULL));

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_EQ(0, plant_pi(cases[i].model));
		snprintf(path, sizeof(path), "/boot/firmware/%s", cases[i].kernel);
		plant(path, "kernel");
		plant(CONFIG, cases[i].config);
		EXPECT_TRUE(FINDS("headers", advice[cases[i].boots]));
	}
}

TEST(disabled_node)
{
	ASSERT_EQ(0, isolate() || empty(TREE "/"));
	plant(TREE "/scdisplay@16/compatible", "siemens,scd5580");
	plant(TREE "/scdisplay@16/status", "disabled");
	EXPECT_TRUE(FINDS("overlay: /scdisplay@16 is disabled", "model="));
	EXPECT_TRUE(FINDS("overlay", "Add label=door", "-d", "door"));

	plant(TREE "/scdisplay@16/compatible", "siemens,sda5708");
	EXPECT_TRUE(FINDS("overlay: /scdisplay@16 is disabled", "any suffix but A"));
	plant(TREE "/scdisplay@16/compatible", "siemens,scd9");
	EXPECT_TRUE(FINDS("overlay: /scdisplay@16 is disabled", "model="));
	plant(TREE "/scdisplay@16/compatible", "siemens,simatic-iot2000");
	EXPECT_TRUE(FINDS("overlay: the device tree has no display", ""));
}

TEST(chip_select_without_a_pin)
{
	ASSERT_EQ(0, isolate() || plant_pi("Raspberry Pi 3 Model B Rev 1.2"));
	plant(TREE "/spi0/scdisplay@1/compatible", "siemens,sce5784");
	PLANT_CELLS(TREE "/spi0/scdisplay@1/reg", 1);
	EXPECT_TRUE(FINDS("binding", "Its bus made no device"));

	/* The controller's own chip select counts as an entry. */
	PLANT_CELLS(TREE "/spi0/cs-gpios", 0, 7, 7, 1);
	EXPECT_TRUE(FINDS("binding", "Its bus made no device"));

	/* As spi0-1cs and spi0-0cs leave it. */
	PLANT_CELLS(TREE "/spi0/cs-gpios", 7, 8, 1);
	EXPECT_TRUE(FINDS("binding", "") && has(printed(), "warn  chip select: cs-gpios of"));
	plant(TREE "/model", "Raspberry Pi 5 Model B Rev 1.0");
	EXPECT_TRUE(FINDS("chip select: cs-gpios of /spi0 has no pin", "with spi0-2cs"));
	plant(TREE "/model", "Raspberry Pi 3 Model B Rev 1.2");
	plant(TREE "/spi0/cs-gpios", "");
	PLANT_CELLS(TREE "/spi0/scdisplay@1/reg", 0);
	EXPECT_TRUE(FINDS("chip select: cs-gpios of /spi0 has no pin for chip select 0", ""));

	plant(TREE "/spi0/scdisplay@1/load-gpios", "");
	EXPECT_TRUE(FINDS("binding", "Its bus made no device"));
}

static bool warns_of_pacing(void)
{
	return FINDS("binding", "") &&
	       strstr(printed(), "warn  chip select: this kernel does not pace");
}

TEST(unpaced_chip_select_of_a_pi_5)
{
	const char *parameter = "/sys/module/pinctrl_rp1/parameters/pace_pin_updates";

	ASSERT_EQ(0, isolate() || plant_pi("Raspberry Pi 5 Model B") || empty("/sys/module/"));
	plant(TREE "/spi0/scdisplay@0/compatible", "siemens,sce5784");
	PLANT_CELLS(TREE "/spi0/scdisplay@0/reg", 0);
	plant(TREE "/gpio/compatible", "brcm,bcm2711-gpio");
	EXPECT_FALSE(warns_of_pacing());

	plant(TREE "/gpio/compatible", "raspberrypi,rp1-gpio");
	EXPECT_TRUE(warns_of_pacing());
	plant(parameter, "Y\n");
	EXPECT_FALSE(warns_of_pacing());
	plant(parameter, "N\n");
	EXPECT_TRUE(warns_of_pacing());
	plant(TREE "/spi0/scdisplay@0/load-gpios", "");
	EXPECT_FALSE(warns_of_pacing());
}

TEST(chip_select_and_bus)
{
	ASSERT_EQ(0, isolate() || empty(TREE "/"));
	plant(TREE "/spi/scdisplay@1/compatible", "siemens,sce5784");
	plant(TREE "/spi/spidev@0/status", "okay");
	plant(TREE "/spi/can@1/status", "okay");
	put_bytes(TREE "/spi/scdisplay@1/reg", "\0\0\0\1", 4);
	put_bytes(TREE "/spi/spidev@0/reg", "\0\0\0\0", 4);
	put_bytes(TREE "/spi/can@1/reg", "\0\0\0\1", 4);
	EXPECT_TRUE(FINDS("chip select: /spi/scdisplay@1 and can@1 both use chip select 1",
			  "move the display"));

	plant(TREE "/spi/can@1/status", "disabled");
	EXPECT_TRUE(FINDS("binding", "Its bus made no device"));
	plant(TREE "/spi/status", "disabled");
	EXPECT_TRUE(FINDS("binding", "dtparam=spi=on"));
}

SCD_FIXTURE_UNBOUND(refused);
SCD_ON(refused, scdctl_askew);

TEST_F(refused, quotes_the_driver)
{
	ASSERT_EQ(0, isolate());
	ASSERT_EQ(-EINVAL, scd_probe(&self->d));
	EXPECT_TRUE(FINDS("binding: the driver has not taken /scdctl_askew/display",
			  "The kernel said: scdisplay ", "-d", "askew"));
	EXPECT_TRUE(has(printed(), "rotation"));
}

SCDCTL_FIXTURE(bound);
SCD_ON(bound, scdctl_shelf);

static int give_to_video(const char *dir, const char *name)
{
	char path[256];

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	return chown(path, 0, VIDEO) || chmod(path, 0660);
}

TEST_F(bound, permissions)
{
	char wanted[128];

	ASSERT_EQ(0, isolate());
	plant(in_modules("build/Makefile"), "");
	plant("/etc/passwd", "pi:x:1000:1000::/:/bin/sh\n");
	plant("/etc/group", "video:x:44:\n");
	launch.user = 1000;
	launch.group = 1000;
	EXPECT_TRUE(FINDS("permissions: /dev/scdisplay", "rules is missing", "-d", "top shelf"));
	ASSERT_EQ(0, give_to_video("/dev", "scdisplay"));
	EXPECT_TRUE(FINDS("permissions", "sudo adduser $USER video", "-d", "scdisplay"));
	plant("/etc/group", "video:x:44:root,pi\n");
	EXPECT_TRUE(FINDS("permissions", "after logging in", "-d", "scdisplay"));

	launch.group = VIDEO;
	plant("/etc/udev/rules.d/60-scdisplay.rules", "");
	EXPECT_TRUE(FINDS("permissions: /sys/class/misc", "udevadm trigger --sysname-match",
			  "-d", "scdisplay"));
	ASSERT_EQ(0, give_to_video(self->d.attrs, "message"));
	EXPECT_TRUE(FINDS("permissions: /sys/class/leds", "udevadm trigger", "-d", "scdisplay"));
	ASSERT_EQ(0, give_to_video(self->d.led, "brightness"));

	ASSERT_EQ(0, scd_mark(&self->d));
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "/dev/scdisplay"));
	snprintf(wanted, sizeof(wanted), "ok    module: loaded, version %s\nok    config.txt",
		 scd_read_line("/sys/module/scdisplay", "version"));
	EXPECT_TRUE(has(printed(), wanted));
	EXPECT_TRUE(has(printed(), "ok    config.txt: there is none\n"
				   "ok    overlay: 1 display in the device tree\n"
				   "ok    chip select: no conflict\n"
				   "ok    binding: /scdctl_shelf/spi/display@0 is scdisplay"));
	EXPECT_TRUE(has(printed(), ", driven as an SCE5784\nok    permissions"));
	EXPECT_EQ(0, scd_state(&self->d, "bytes"));
}

TEST_F(bound, warns_of_a_driver_that_is_older_than_scdctl)
{
	const char *version = "/sys/module/scdisplay/version";
	char wanted[64];

	ASSERT_EQ(0, SCDCTL("--version"));
	snprintf(wanted, sizeof(wanted), "ok    module: loaded, version %s",
		 printed() + strlen("scdctl "));
	ASSERT_EQ(0, isolate());
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "scdisplay"));
	EXPECT_TRUE(has(printed(), "so the module cannot be rebuilt\nok    module"));
	EXPECT_TRUE(has(printed(), wanted));

	ASSERT_EQ(0, empty("/sys/module/scdisplay/"));
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "scdisplay"));
	EXPECT_TRUE(has(printed(), "module: the running driver, 0.1.0, is older than scdctl"));
	EXPECT_TRUE(has(printed(), "Reboot."));

	plant(version, "0.1.10\n");
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "scdisplay"));
	EXPECT_TRUE(has(printed(), "the running driver, 0.1.10, is older"));

	plant(version, "0.100.0\n");
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "scdisplay"));
	EXPECT_TRUE(has(printed(), "ok    module: loaded, version 0.100.0\n"));
}

TEST_F(bound, stray_file_and_unbound_display)
{
	ASSERT_EQ(0, isolate());
	ASSERT_EQ(0, mount(put_text("stray", "Hello\n"), "/dev/scdisplay", NULL, MS_BIND, NULL));
	EXPECT_TRUE(FINDS("permissions: /dev/scdisplay is an ordinary file",
			  "sudo rm /dev/scdisplay", "-d", "top shelf"));
	EXPECT_TRUE(REFUSES(1, "ordinary file", "text", "x"));
	ASSERT_EQ(0, umount("/dev/scdisplay"));

	/* As on a system that keeps the kernel's log from users. */
	ASSERT_EQ(0, scd_unbind(&self->d));
	ASSERT_EQ(0, mount("/dev/null", "/dev/kmsg", NULL, MS_BIND, NULL));
	EXPECT_TRUE(FINDS("binding", "devices_deferred", "-d", "top shelf"));
}

SCDCTL_FIXTURE(alone);
SCD_ON(alone, scdctl_desk);

TEST_F(alone, all_is_well_without_d)
{
	char real[32];

	/* The board has many displays that are not running: hide them. */
	ASSERT_EQ(0, isolate());
	snprintf(real, sizeof(real), "/proc/self/fd/%d", open(TREE "/scdctl_desk", O_RDONLY));
	ASSERT_EQ(0, empty(TREE "/"));
	make_parents(TREE "/scdctl_desk/");
	ASSERT_EQ(0, mount(real, TREE "/scdctl_desk", NULL, MS_BIND, NULL));
	EXPECT_EQ(0, SCDCTL("doctor"));
	EXPECT_TRUE(has(printed(), "/scdctl_desk/display is scdisplay, driven as"));
	EXPECT_TRUE(FINDS("permissions: 'scdisplay1' is none", "Give -d", "-d", "scdisplay1"));
}

TEST_F(alone, names_brightness_0_after_a_trigger_has_ended)
{
	const struct scd *d = &self->d;

	ASSERT_EQ(0, isolate());
	plant(in_modules("build/Makefile"), "");
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "desk"));
	EXPECT_TRUE(has(printed(), "ok    brightness: scdisplay is at 6\nAll is well"));

	ASSERT_EQ(0, scd_blink(d, "10", "10000"));
	ASSERT_TRUE(SCD_POLL(scd_level(d) == 0));
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "desk"));
	EXPECT_TRUE(has(printed(), "ok    brightness: an LED trigger"));

	ASSERT_EQ(0, scd_write_file(d->led, "trigger", "none"));
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "desk"));
	EXPECT_TRUE(has(printed(), "warn  brightness: scdisplay is at brightness 0"));
	EXPECT_FALSE(strstr(printed(), "All is well") || strstr(printed(), "wiring"));

	ASSERT_TRUE(has(printed(), "Run: scdctl -d scdisplay brightness 6\n"));
	EXPECT_EQ(0, SCDCTL("-d", "scdisplay", "brightness", "6"));
	EXPECT_TRUE(SCD_POLL(scd_level(d) == 6));
}

SCDCTL_FIXTURE(limit);
SCD_ON(limit, limit_5);
SCD_ON(limit, limit_54);
SCD_ON(limit, limit_64);

TEST_F(limit, is_warned_of_above_the_default_or_if_it_keeps_the_display_dark)
{
	static const char *const findings[] = {
		[5] = "warn  brightness: the dot limit keeps scdisplay dark",
		[54] = "ok    dot limit: scdisplay has 54, and the default is 54\n"
		       "ok    brightness: scdisplay is set to 7, and the dot limit holds it at 6\n",
		[64] = "warn  dot limit: scdisplay has 64, above the default of 54",
	};
	const struct scd *d = &self->d;

	ASSERT_EQ(0, isolate());
	plant(in_modules("build/Makefile"), "");
	ASSERT_EQ(0, scd_ask_level(d, 7) ?: scd_print(d, "████"));
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "scdisplay"));
	EXPECT_TRUE(has(printed(), findings[d->dot_limit]));
	EXPECT_EQ(d->dot_limit == 54, !!strstr(printed(), "All is well"));
}

SCDCTL_FIXTURE(part);
SCD_ON(part, scdctl_unnamed);
SCD_ON(part, scdctl_named);

TEST_F(part, is_warned_of_if_only_the_default)
{
	ASSERT_EQ(0, isolate());
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "scdisplay"));
	EXPECT_TRUE(has(printed(), "driven as an SCD5580\n"));
	EXPECT_EQ(!strcmp(self->d.node, "scdctl_unnamed"),
		  !!strstr(printed(), "warn  binding: SCD5580 is only the default"));
}

TEST_HARNESS_MAIN
