// SPDX-License-Identifier: GPL-2.0-only
/*
 * The report that ends 'scdctl test', for an owner to send in. It is meant to be posted in public,
 * so it has no host name, label or serial number.
 */
#include <libgen.h>
#include <stdio.h>
#include <sys/utsname.h>

#include "commands/test-report.h"
#include "commands/test-steps.h"
#include "display/lookup.h"
#include "doctor/device-tree.h"
#include "lib/sysfs.h"

/* From the driver */
#include "version.h"

#define LABEL	"%-12s"

/* A bare number is one of the Pi's own GPIOs. Any other controller is named. */
static void print_gpio(const struct gpio *gpio)
{
	printf(" %u", gpio->pin);
	if (gpio->controller && !property_starts(gpio->controller, "compatible", "brcm,") &&
	    !property_starts(gpio->controller, "compatible", "raspberrypi,"))
		printf(" (%s)", basename(gpio->controller));
}

/* Prints the bus, and the pins that the display's device-tree @node names. */
static void print_wiring(const struct display *display, const char *node)
{
	static const char *const pins[][2] = {
		{ "SDCLK", "sdclk-gpios" }, { "DATA", "data-gpios" },
		{ "LOAD", "load-gpios" }, { "RST", "reset-gpios" },
	};
	char *device = sysfs_follow(display->attrs, "device");
	bool on_spi = device && !exists(node, "sdclk-gpios");
	struct gpio gpio;

	printf(LABEL "%s", "wiring", on_spi ? basename(device) : "GPIOs");
	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		for (unsigned int n = 0; find_gpio(node, pins[i][1], n, &gpio); n++) {
			if (!n)
				printf(", %s on GPIO", pins[i][0]);
			print_gpio(&gpio);
			free(gpio.controller);
		}
	}
	putchar('\n');
	free(device);
}

/* Prints the other properties of @node that bear on what the steps show. */
static void print_properties(const char *node)
{
	static const char *const numbers[] = {
		"spi-max-frequency", "siemens,sdclk-hz", "rotation", "siemens,max-lit-dots",
	};
	static const char *const links[] = { "vcc-supply", "vll-supply", "clocks" };

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (exists(node, numbers[i]))
			printf(LABEL "%s = %lld\n", "", numbers[i],
			       (long long)read_cell(node, numbers[i], 0));
	for (size_t i = 0; i < ARRAY_SIZE(links); i++)
		if (exists(node, links[i]))
			printf(LABEL "%s\n", "", links[i]);
}

void print_test_report(const struct display *display, char *const *outcomes)
{
	char *board = sysfs_read(DEVICE_TREE, "model"), *driver = read_driver_version();
	char *node = format("%s/device/of_node", display->attrs);
	struct utsname system;

	uname(&system);
	puts("\n== report ==\n"
	     "Please fill in the last two lines, and post this in the bug tracker of the\n"
	     "repository that you got scdisplay from, even if every step was right.\n");
	printf(LABEL "%s x %u\n", "part", display->info.model, display->info.modules);
	printf(LABEL "%s\n", "board", board ? board : "unknown");
	printf(LABEL "%s %s\n", "kernel", system.release, system.machine);
	printf(LABEL "driver %s, scdctl %s\n", "version", driver, SCDISPLAY_VERSION);
	print_wiring(display, node);
	print_properties(node);
	for (size_t i = 0; steps[i].name; i++)
		printf(LABEL "%s\n", steps[i].name, outcomes[i] ? outcomes[i] : "not run");
	printf(LABEL "%s\n", "marking", "(all that is printed on the part)");
	printf(LABEL "%s\n", "circuit", "(the level shifter, the supply, the length of the wires)");
	free(node);
	free(driver);
	free(board);
}
