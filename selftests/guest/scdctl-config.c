// SPDX-License-Identifier: GPL-2.0-only
/*
 * What scdctl doctor makes of config.txt, on a Pi whose tree has no display.
 * rig: debian
 */
#include "scd.h"
#include "doctor.h"

#define PI_3	"Raspberry Pi 3 Model B Plus Rev 1.3"
#define PI_4	"Raspberry Pi 4 Model B Rev 1.4"
#define PI_5	"Raspberry Pi 5 Model B Rev 1.0"

#define SPI	"dtoverlay=scdisplay"
#define GPIO	"dtoverlay=scdisplay-gpio"

/* The finding and the advice when there is nothing wrong with the lines. */
#define IS_RIGHT	"FAIL  overlay", "Reboot. If you have"
#define IS_WRONG(what)	"FAIL  config.txt: " what

struct config_case {
	const char *config, *finding, *advice;
};

static void run_cases(struct __test_metadata *_metadata, const char *model,
		      const struct config_case *cases)
{
	ASSERT_EQ(0, isolate() || plant_pi(model));
	plant("/boot/firmware/extra.txt", "[all]\r\n" SPI "\r\n");
	plant("/boot/firmware/circle.txt", "include circle.txt\ninclude config.txt\n");

	for (; cases->config; cases++) {
		plant(CONFIG, cases->config);
		EXPECT_TRUE(diagnosed(SCDCTL("doctor"), cases->finding, cases->advice)) {
			TH_LOG("for: %s", cases->config);
		}
	}
}

#define CASES(model, ...) run_cases(_metadata, model, (struct config_case[]){ __VA_ARGS__, {} })

TEST(no_line_in_force)
{
	CASES(PI_4,
	      { "dtparam=spi=on\n", "FAIL  overlay", CONFIG ":\n      " SPI ",model=" },
	      { "[cm4]\notg_mode=1\n", "FAIL  overlay", ":\n      [all]\n      " SPI },
	      { "\r\n#" SPI "\r\n", "Line 2 of " CONFIG " is: #" SPI "\n", "commented out" },
	      { "#" SPI "\n" GPIO "\n", "Line 2 of " CONFIG " is: " GPIO "\n", "vclog" },
	      { "dtoverlay = scdisplay\n", "FAIL  overlay", "without spaces" },
	      { "DTOverlay=SCDisplay\n", "FAIL  overlay", "in lower case" },
	      { "\xef\xbb\xbf" SPI, "warn  config.txt: it has a byte-order mark", "Start it" },
	      { "# Mac\r" SPI "\r", "or lines that end in CR alone", "Line 1" },
	      { "dtoverlay=scdisplay_gpio\n", IS_WRONG("/boot/firmware/overlays/scdisplay_gpio"),
		"Name scdisplay or scdisplay-gpio" });

	ASSERT_EQ(0, empty("/boot/"));
	EXPECT_TRUE(FINDS("overlay", "There is no config.txt"));
	EXPECT_TRUE(has(printed(), "warn  headers"));
	plant("/boot/config.txt", "dtparam=spi=on\n");
	EXPECT_TRUE(FINDS("overlay", "to /boot/config.txt:\n      " SPI));
}

TEST(sections_and_includes)
{
	CASES(PI_4,
	      { "[pi5]\n" SPI, "FAIL  overlay", "skips it, as it is under [pi5]" },
	      { "[pi400]\n" SPI, "FAIL  overlay", "skips it, as it is under [pi400]" },
	      { "[none]\n[pi4]\n" SPI, "FAIL  overlay", "skips it, as it is under [none]" },
	      { "[pi5]\n[gpio4=1]\n" SPI, "FAIL  overlay", "skips it, as it is under [pi5]" },
	      { "[gpio4=1]\n[pi4]\n" SPI, "FAIL  overlay", "under [gpio4=1]; if that is not" },
	      { "[pi5]\r\n[pi4]\r\n" SPI "\r\n", "1 line for a display", "Reboot. If" },
	      { "[pi5]\n" SPI ",wrong\n[all] # again\n  " SPI ":retain # a remark", IS_RIGHT },
	      { "include extra.txt\r\n", "FAIL  overlay", "Line 2 of /boot/firmware/extra.txt" },
	      { "[pi5]\ninclude extra.txt\n", "FAIL  overlay", "Add a line" },
	      { "include circle.txt\ninclude absent.txt\ninclude overlays\n", "FAIL  overlay",
		"Add a line" });
}

TEST(each_model_reads_its_own_sections)
{
	static const char *const filters[] = {
		"pi0", "pi0w", "pi02", "pi1", "pi2", "pi3", "pi3+", "pi4", "pi400", "pi5", "pi500",
		"cm0", "cm1", "cm3", "cm3+", "cm4", "cm4s", "cm5",
	};
	static const char *const boards[][2] = {
		{ "Raspberry Pi Zero Rev 1.3", " pi0" },
		{ "Raspberry Pi Zero 2 W Rev 1.0", " pi0 pi0w pi02" },
		{ "Raspberry Pi Compute Module 0 Rev 1.0", " pi0 pi0w pi02 cm0" },
		{ "Raspberry Pi Model B Plus Rev 1.2", " pi1" },
		{ PI_3, " pi3 pi3+" },
		{ "Raspberry Pi 400 Rev 1.0", " pi4 pi400" },
		{ "Raspberry Pi Compute Module 4 Rev 1.1", " pi4 cm4" },
		{ "Raspberry Pi Compute Module 5 Lite Rev 1.0", " pi5 cm5" },
	};
	char config[1024], *end = config;

	/* Each section's fault is only a warning, so one run names all that were read. */
	end += sprintf(end, SPI "\n");
	for (size_t i = 0; i < ARRAY_SIZE(filters); i++)
		end += sprintf(end, "[%s]\ndtparam=%s\n", filters[i], filters[i]);

	ASSERT_EQ(0, isolate());
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		char read[128] = "";
		const char *at;

		ASSERT_EQ(0, plant_pi(boards[i][0]));
		plant(CONFIG, config);
		SCDCTL("doctor");
		for (at = printed(); (at = strstr(at, "is: dtparam=")); at++)
			sprintf(strchr(read, 0), " %.*s", (int)strcspn(at + 12, "\n"), at + 12);
		EXPECT_STREQ(boards[i][1], read);
	}
}

TEST(parameters)
{
	char no_warning[128], longest[100], too_long[101];

	snprintf(no_warning, sizeof(no_warning),
		 "rebuilt\nok    module: loaded, version %s\nok    config.txt",
		 scd_read_line("/sys/module/scdisplay", "version"));
	snprintf(longest, sizeof(longest), SPI ",label=%072d\r", 0);
	snprintf(too_long, sizeof(too_long), SPI ",label=%073d", 0);
	CASES(PI_4,
	      { SPI ",model=SCD5583A,speed=0x10000,reset_pin=25,rotate=180,brightness=0\n"
		"dtparam=label=top shelf,max_dots=100,retain=off,spi0-1,audio=on",
		no_warning, "Reboot. If" },
	      { GPIO ",sdclk_pin=4,data_pin=5,load_pin=6,load2_pin=7,load3_pin=8,load4_pin=9",
		IS_RIGHT },
	      { longest, IS_RIGHT },
	      { too_long, IS_WRONG("the firmware cuts lines at 98"), "dtparam=" },
	      { SPI ",modle=sce5784", IS_WRONG("the overlay has no parameter 'modle'"),
		"has: spiN-M model speed reset_pin rotate brightness label max_dots retain\n" },
	      { SPI ",load_pin=5", IS_WRONG("the overlay has no parameter 'load_pin'"), "Line 1" },
	      { GPIO ",spi0-1", IS_WRONG("the overlay has no parameter 'spi0-1'"), "load4_pin" },
	      { SPI "\ndtparam=Model=sce5784", "warn  config.txt: neither the overlay nor",
		"Reboot. If" },
	      { SPI "\ndtoverlay=other\ndtparam=rotate=90", IS_RIGHT },
	      { SPI "\ndtparam=rotate=90", IS_WRONG("rotate takes 0 or 180, not '90'"), "Line 2" },
	      { SPI ",reset_pin=GPIO25", IS_WRONG("reset_pin takes a GPIO's number"), "Line 1" },
	      { SPI " model=sce5784", IS_WRONG("a space stands"), "Put a comma" },
	      { SPI ", model=sce5784", IS_WRONG("a space stands"), "Put a comma" },
	      { SPI ",model=sce5784 retain", IS_WRONG("a space stands"), "Put a comma" },
	      { SPI "\ndtparam=audio=on, rotate=180", IS_WRONG("a space stands"), "Line 2" },
	      { SPI "\ndtparam=audio=on, i2c=on", "warn  config.txt: neither", "Reboot. If" },
	      { SPI ",label=left retain", IS_WRONG("a space stands"), "Put a comma" },
	      { SPI ",label=left rotate=180", IS_WRONG("a space stands"), "Put a comma" });
}

TEST(buses)
{
	CASES(PI_5,
	      { SPI ",spi1-0", IS_WRONG("spi1-0 is not set up"), "Put dtoverlay=spi1-1cs above" },
	      { "dtoverlay=spi1-1cs\n" SPI ",spi1-1", IS_WRONG("spi1-1"), "1cs to spi1-2cs" },
	      { SPI ",spi1-0\ndtoverlay=spi1-3cs", IS_WRONG("spi1-0"), "Move dtoverlay=spi1-3cs" },
	      { "dtoverlay=spi1-3cs\n" SPI ",spi1-2", IS_RIGHT },
	      { "dtoverlay=spi2-1cs-pi5\n" SPI ",spi2-0", IS_RIGHT },
	      { SPI "\ndtoverlay=spi0-1cs", IS_RIGHT },
	      { SPI ",spi2-2", IS_WRONG("spi2-2 is not set up"), "This device tree lacks it" },
	      { SPI ",spi6-0", IS_WRONG("spi6-0 is not set up"), "This device tree lacks it" });
}

TEST(spi2_is_advised_only_where_its_pins_are_free)
{
	CASES(PI_3, { SPI ",spi2-0", IS_WRONG("spi2 is not on"), "no spi2 overlay" },
	      { "dtoverlay=spi2-1cs\n" SPI ",spi2-0", IS_WRONG("spi2 is not on"), "" });
	CASES("Raspberry Pi Compute Module 3 Rev 1.0",
	      { SPI ",spi2-0", IS_WRONG("spi2-0 is not set up"), "Put dtoverlay=spi2-1cs" });
	CASES(PI_4, { "dtoverlay=spi2-1cs\n" SPI ",spi2-0", IS_WRONG("spi2 is not on"), "EEPROM" });
}

TEST(one_load_claimed_twice)
{
	CASES(PI_3,
	      { SPI ",label=a\n" SPI ",spi0-0", IS_WRONG("two modules have GPIO 8"),
		"is: " SPI ",label=a\n      Line 2" },
	      { SPI "\ninclude extra.txt", IS_WRONG("two modules have GPIO 8"), "extra.txt" },
	      { GPIO "\n" GPIO ",sdclk_pin=5,data_pin=6", IS_WRONG("two modules have GPIO 22"),
		"Remove one" },
	      { GPIO ",load_pin=5\ndtparam=load2_pin=0x16\n" GPIO, IS_WRONG("two modules"), "" },
	      { SPI ",spi0-1\n" GPIO ",load_pin=7", IS_WRONG("two modules have GPIO 7"), "" },
	      { SPI "\n" SPI ",spi0-1\n" GPIO, "3 lines for a display", "Reboot. If" },
	      { "[pi3]\n" SPI "\n[pi4]\n" SPI, IS_RIGHT },
	      { "[0x11111111]\n" SPI "\n[0x22222222]\n" SPI, IS_RIGHT });
}

TEST(debian_has_its_own_file)
{
	const char *custom = "/etc/default/raspi-firmware-custom";

	CASES(PI_3,
	      { "# see /etc/default/raspi-firmware-custom\n", GPIO ",model=", custom },
	      { "# Inserted by /etc/default/raspi-firmware-custom\n" GPIO ",x", IS_WRONG(""),
		custom });

	plant(CONFIG, "# see /etc/default/raspi-firmware-custom\n");
	plant(custom, "# mine\n" GPIO "\n");
	EXPECT_TRUE(FINDS("overlay", "is not in force.\n      Put it under [all], run"));
}

TEST_HARNESS_MAIN
