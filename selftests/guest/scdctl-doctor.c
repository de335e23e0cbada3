// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl doctor, on a system that each test breaks in its own mount namespace.
 * rig: debian
 */
#define _GNU_SOURCE
#include <sched.h>
#include <sys/utsname.h>

#include "scd.h"
#include "scdctl.h"

#define TREE	"/sys/firmware/devicetree/base"
#define CONFIG	"/boot/firmware/config.txt"
#define VIDEO	44

static void make_parents(const char *path)
{
	for (const char *at = path + 1; (at = strchr(at, '/')); at++)
		mkdir(strndupa(path, at - path), 0755);
}

static void plant(const char *path, const char *text)
{
	make_parents(path);
	put_text(path, text);
}

/* @dir ends in a slash. */
static int empty(const char *dir)
{
	make_parents(dir);
	return mount("none", dir, "tmpfs", 0, NULL);
}

static const char *in_modules(const char *name)
{
	static char path[256];
	struct utsname system;

	uname(&system);
	snprintf(path, sizeof(path), "/lib/modules/%s/%s", system.release, name);
	return path;
}

static int isolate(void)
{
	return enter_scratch() || unshare(CLONE_NEWNS) ||
	       mount(NULL, "/", NULL, MS_REC | MS_PRIVATE, NULL) || empty("/lib/modules/") ||
	       empty("/boot/") || empty("/etc/") || empty("/var/");
}

static bool verdict(int status, const char *finding, const char *advice)
{
	const char *report = printed(), *fault = strstr(report, "FAIL");

	/* Nothing is checked after the first fault. */
	return has(report, finding) && has(fault ?: "", advice) && !strstr(fault, "\nok") &&
	       status == 1;
}

#define FINDS(finding, advice, ...) \
	verdict(SCDCTL("doctor", ##__VA_ARGS__), "FAIL  " finding, advice)

TEST(headers_and_module)
{
	ASSERT_EQ(0, isolate() || empty("/sys/bus/platform/drivers/"));
	EXPECT_TRUE(FINDS("headers", "kernel upgrade: reboot"));
	plant(in_modules("modules.dep"), "");
	EXPECT_TRUE(FINDS("headers", "sudo apt install linux-headers-"));
	plant("/boot/firmware/.firmware_revision", "");
	EXPECT_TRUE(FINDS("headers", "rpi-update"));

	plant(in_modules("build/Makefile"), "");
	EXPECT_TRUE(FINDS("module", "sudo make install"));
	plant("/var/lib/dkms/scdisplay/0.1.0", "");
	EXPECT_TRUE(FINDS("module", "sudo dkms autoinstall"));
	plant(in_modules("updates/dkms/scdisplay.ko.xz"), "");
	EXPECT_TRUE(FINDS("binding: the module did not load", "modprobe", "-d", "desk"));
}

TEST(overlay)
{
	char line[160];

	ASSERT_EQ(0, isolate() || empty(TREE "/"));
	EXPECT_TRUE(FINDS("overlay", "There is no config.txt"));
	EXPECT_TRUE(has(printed(), "warn  headers"));
	plant("/boot/config.txt", "dtparam=spi=on\n");
	EXPECT_TRUE(FINDS("overlay", "/boot/config.txt, and reboot:\n      dtoverlay=scdisplay"));
	plant(CONFIG, "\r\n#dtoverlay=scdisplay\r\n");
	EXPECT_TRUE(FINDS("overlay", "Line 2 of " CONFIG " is: #dtoverlay=scdisplay\n"));
	EXPECT_TRUE(has(printed(), "commented out"));
	plant(CONFIG, "dtoverlay = scdisplay\n");
	EXPECT_TRUE(FINDS("overlay", "without spaces"));
	snprintf(line, sizeof(line), "dtoverlay=scdisplay,label=%073d\n", 0);
	plant(CONFIG, line);
	EXPECT_TRUE(FINDS("overlay", "cuts lines at 98"));
	plant(CONFIG, "#dtoverlay=scdisplay\n[pi5]\ndtoverlay=scdisplay-gpio,model=scd5580\n");
	EXPECT_TRUE(FINDS("overlay", "/boot/firmware/overlays/scdisplay-gpio.dtbo is missing"));
	plant("/boot/firmware/overlays/scdisplay-gpio.dtbo", "");
	EXPECT_TRUE(FINDS("overlay", "under [pi5]; if that is not this Pi, use [all].\n"));
	EXPECT_TRUE(has(printed(), "vclog"));

	plant(TREE "/scdisplay@16/compatible", "siemens,scd5580");
	plant(TREE "/scdisplay@16/status", "disabled");
	EXPECT_TRUE(FINDS("overlay: /scdisplay@16 is disabled", "model="));
	EXPECT_TRUE(FINDS("overlay", "Add label=door", "-d", "door"));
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
	EXPECT_TRUE(FINDS("permissions: /sys/class/misc", "udevadm trigger", "-d", "scdisplay"));
	ASSERT_EQ(0, give_to_video(self->d.attrs, "message"));
	EXPECT_TRUE(FINDS("permissions: /sys/class/leds", "udevadm trigger", "-d", "scdisplay"));
	ASSERT_EQ(0, give_to_video(self->d.led, "brightness"));

	ASSERT_EQ(0, scd_mark(&self->d));
	EXPECT_EQ(0, SCDCTL("doctor", "-d", "/dev/scdisplay"));
	EXPECT_TRUE(has(printed(), "ok    module: loaded\n"
				   "ok    overlay: 1 display in the device tree\n"
				   "ok    chip select: no conflict\n"
				   "ok    binding: /scdctl_shelf/spi/display@0 is scdisplay\n"
				   "ok    permissions"));
	EXPECT_EQ(0, scd_state(&self->d, "bytes"));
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
	EXPECT_TRUE(has(printed(), "/scdctl_desk/display is scdisplay\nok    permissions"));
	EXPECT_TRUE(FINDS("permissions: 'scdisplay1' is none", "Give -d", "-d", "scdisplay1"));
}

TEST_HARNESS_MAIN
