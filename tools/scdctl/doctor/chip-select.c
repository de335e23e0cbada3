// SPDX-License-Identifier: GPL-2.0-only
/* Checks that each display on SPI has a chip select of its own that can serve as LOAD. */
#include <libgen.h>
#include <string.h>

#include "doctor/checks.h"
#include "doctor/config.h"
#include "doctor/device-tree.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define RP1_PARAMETERS	"/sys/module/pinctrl_rp1/parameters"

static bool has_own_chip_select(const char *node, const char *bus, unsigned int select)
{
	char *pattern = format("%s/*", bus);
	bool alone = true;
	glob_t siblings;

	find_paths(pattern, &siblings);
	for (size_t i = 0; alone && i < siblings.gl_pathc; i++) {
		char *other = siblings.gl_pathv[i];

		if (!strcmp(other, node) || read_cell(other, "reg", 0) != select ||
		    !is_enabled(other))
			continue;
		report(FAILED, "%s and %s both use chip select %u", node_name(node),
		       basename(other), select);
		alone = report(ADVICE, "Remove the other's overlay, or move the display, %s.",
			       "as with spi0-1");
	}
	globfree(&siblings);
	free(pattern);
	return alone;
}

/*
 * On a Pi 5, GPIO writes are posted over PCIe and may reach the pin in a burst, unless the RP1 pin
 * controller's driver paces them. Our driver can wait for its own writes to complete, but not for
 * those that the SPI core makes to the chip select.
 */
static void check_pacing(const char *node, const struct gpio *gpio)
{
	if (!property_starts(gpio->controller, "compatible", "raspberrypi,rp1-gpio") ||
	    property_starts(RP1_PARAMETERS, "pace_pin_updates", "Y"))
		return;

	report(WARNED, "this kernel does not pace writes to the LOAD of %s", node_name(node));
	report(ADVICE, "Short pulses can garble the display. Use scdisplay-gpio, or a Raspberry");
	report(ADVICE, "Pi kernel from after July 2024 with pace_pin_updates left on.");
}

/*
 * Reports that cs-gpios has no entry for @select, and returns true if the display may work anyway.
 * Before the Pi 5, SPI0's driver may fall back on the usual pin if the list is too short but not
 * empty.
 */
static bool report_missing(const char *bus, unsigned int select)
{
	bool may_work = read_cell(bus, "cs-gpios", 0) >= 0 && board_is("[pi5]") != YES;

	report(may_work ? WARNED : FAILED, "cs-gpios of %s has no pin for chip select %u",
	       node_name(bus), select);
	report(ADVICE, "Replace an overlay such as spi0-0cs with spi0-2cs.");
	return may_work;
}

static bool reaches_a_pin(const char *node, const char *bus, unsigned int select)
{
	struct gpio gpio;

	if (!find_chip_select(bus, select, &gpio))
		return report_missing(bus, select);

	if (gpio.controller)
		check_pacing(node, &gpio);
	free(gpio.controller);
	return true;
}

static bool check_node(const char *node)
{
	int64_t select = read_cell(node, "reg", 0);
	char *bus;
	bool good;

	/* A display on GPIOs has no reg, and no chip select. */
	if (select < 0)
		return true;

	bus = format("%.*s", (int)(strrchr(node, '/') - node), node);
	good = has_own_chip_select(node, bus, select);
	/* A cascade uses load-gpios, and leaves its chip select unconnected. */
	if (good && !exists(node, "load-gpios"))
		good = reaches_a_pin(node, bus, select);
	free(bus);
	return good;
}

bool check_chip_select(struct doctor_state *state)
{
	for (size_t i = 0; i < state->count; i++)
		if (!check_node(state->displays[i].node))
			return advise_on_editing(&state->config);
	return report(PASSED, "no conflict");
}
