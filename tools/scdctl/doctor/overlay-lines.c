// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checks the dtoverlay=scdisplay lines in config.txt: that the overlay exists, its parameters are
 * valid, its SPI bus is set up, and no two modules share a LOAD signal.
 */
#include <libgen.h>
#include <string.h>
#include <unistd.h>

#include "doctor/checks.h"
#include "doctor/config.h"
#include "doctor/device-tree.h"
#include "doctor/overlay-params.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* Ubuntu's flash-kernel refills the boot partition for each kernel, with overlays from here. */
#define UBUNTU_COPIES	"/etc/flash-kernel/dtbs/overlays"

/* Matches a byte-order mark, or a CR in the middle of a line. */
#define ODD_FIRST_LINE	"(\xef\xbb\xbf|\xff\xfe|\xfe\xff|.*\r).*"

/*
 * A LOAD signal in use, and the line that uses it. @signal is "GPIO N" if the pin is known, and
 * otherwise "spiN-M".
 */
struct load_claim {
	struct load_claim *next;
	const char *signal;
	const struct config_line *line;
};

static bool has_overlay_file(const struct config *config, const struct config_line *line)
{
	const char *overlay = line_dtoverlay(line);
	char *name = format("%.*s", (int)strcspn(overlay, ",: \t"), overlay);
	char *path = overlay_path(config, name);
	bool found = !access(path, F_OK);

	if (!found) {
		report(FAILED, "%s is missing", path);
		quote_line(line);
		report(ADVICE, "Name scdisplay or scdisplay-gpio, or rerun 'sudo make install'.");
	} else if (exists("/etc", "flash-kernel") && !exists(UBUNTU_COPIES, basename(path))) {
		report(WARNED, "%s is not in " UBUNTU_COPIES, basename(path));
		report(ADVICE, "A kernel update may drop it: rerun 'sudo make install'.");
	}
	free(path);
	free(name);
	return found;
}

/*
 * Returns the first line, from @line on, whose spiN-Mcs overlay gives @bus at least @count chip
 * selects, or NULL.
 */
static const struct config_line *find_bus_line(const struct config_line *line, unsigned int bus,
					       unsigned int count)
{
	char *pattern = format("spi%u-[%u-3]cs.*", bus, count);

	while (line && !matches(line_dtoverlay(line) ?: "", pattern))
		line = line->next;
	free(pattern);
	return line;
}

/* Returns true if SPI2 is free for the user. Other Pis use its pins on the board itself. */
static bool offers_spi2(void)
{
	static const char *const boards[] = { "[pi5]", "[cm1]", "[cm3]", "[cm3+]", "[cm4s]" };

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		if (board_is(boards[i]) == YES)
			return true;
	report(FAILED, "spi2 is not on this Pi's header");
	report(ADVICE, "Use another bus, and no spi2 overlay: on a Pi 4 its pins lead to the");
	return report(ADVICE, "boot EEPROM, which a display's bytes could erase.");
}

/* A Pi 5's device tree has SPI4 and SPI2, but no overlay sets up spi4 or spi2-2. */
static bool lacks_bus_overlay(const struct overlay_params *params)
{
	return board_is("[pi5]") == YES &&
	       (params->bus == 4 || (params->bus == 2 && params->select == 2));
}

/*
 * Checks that the chip select exists by the time that the firmware applies the display's line.
 * @node is the bus's node, or NULL if the device tree has none.
 */
static bool is_bus_set_up(const struct config *config, const struct overlay_params *params,
			  const char *node)
{
	unsigned int bus = params->bus, count = params->select + 1;
	const struct config_line *enough = find_bus_line(config->lines, bus, count);
	const struct config_line *any = find_bus_line(config->lines, bus, 1);
	bool too_late = bus && enough && enough == find_bus_line(params->line, bus, count);
	char *spidev = format("spidev@%u", params->select);
	bool set_up = node && !too_late && (enough || exists(node, spidev));

	free(spidev);
	if (set_up)
		return true;

	report(FAILED, "spi%u-%u is not set up", bus, params->select);
	quote_line(params->line);
	if (!node || !bus || lacks_bus_overlay(params))
		return report(ADVICE, "This device tree lacks it: use scdisplay-gpio%s.",
			      bus ? " or another bus" : "");
	if (too_late)
		return report(ADVICE, "Move %s above it.", enough->text);
	/* A second overlay for the bus would give other displays' chip selects back to spidev. */
	if (any)
		return report(ADVICE, "Change %s to spi%u-%ucs.", any->text, bus, count);
	return report(ADVICE, "Put dtoverlay=spi%u-%ucs above it.", bus, count);
}

/* Records that @line uses @signal as a LOAD, or reports that it is already in use. */
static bool claim_load(struct load_claim **claims, const struct config_line *line,
		       const char *signal)
{
	struct load_claim *new;

	for (const struct load_claim *old = *claims; old; old = old->next) {
		if (strcmp(old->signal, signal))
			continue;
		report(FAILED, "two modules have %s as their LOAD", signal);
		if (old->line != line)
			quote_line(old->line);
		quote_line(line);
		return report(ADVICE, "Remove one, or give it its own, as by spi0-1 or load_pin.");
	}

	new = allocate(1, sizeof(*new));
	*new = (struct load_claim){ *claims, signal, line };
	*claims = new;
	return true;
}

static bool check_spi(const struct config *config, const struct overlay_params *params,
		      struct load_claim **claims)
{
	char *alias = format("spi%u", params->bus), *bus = find_alias(alias);
	bool good = (params->bus != 2 || offers_spi2()) && is_bus_set_up(config, params, bus);
	struct gpio gpio = {};
	const char *signal;

	if (good) {
		find_chip_select(bus, params->select, &gpio);
		if (gpio.controller)
			signal = format("GPIO %u", gpio.pin);
		else
			signal = format("%s-%u", alias, params->select);
		good = claim_load(claims, params->line, signal);
	}
	free(gpio.controller);
	free(bus);
	free(alias);
	return good;
}

static bool check_line(const struct config *config, const struct config_line *line,
		       struct load_claim **claims)
{
	struct overlay_params params;

	if (!parse_overlay_params(line, &params))
		return false;
	/* A line under a filter that we cannot evaluate may be meant for another Pi. */
	if (line->condition.holds != YES)
		return true;
	if (!params.on_gpios)
		return check_spi(config, &params, claims);

	for (size_t i = 0; i < MAX_LOADS; i++)
		if (params.load_pins[i] >= 0 &&
		    !claim_load(claims, line, format("GPIO %ld", params.load_pins[i])))
			return false;
	return true;
}

bool check_overlay_lines(struct doctor_state *state)
{
	const struct config *config = &state->config;
	struct load_claim *claims = NULL;
	unsigned int count = 0;

	if (!config->dir)
		return report(PASSED, "there is none");
	if (config->error) {
		report(WARNED, "cannot read it: %s", strerror(config->error));
		return true;
	}
	if (config->lines && matches(config->lines->raw, ODD_FIRST_LINE)) {
		report(WARNED, "it has a byte-order mark, or lines that end in CR alone");
		report(ADVICE, "The firmware may misread it: save it as plain ASCII text.");
	}

	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (!line_is_ours(line))
			continue;
		if (!has_overlay_file(config, line))
			return advise_on_editing(config);
		/* Skip an overlay that exists but is not ours, whose parameters we do not know. */
		if (!matches(line_dtoverlay(line), "scdisplay(-gpio)?([,: \t].*)?"))
			continue;
		if (!check_line(config, line, &claims))
			return advise_on_editing(config);
		count++;
	}
	return report(PASSED, "%u line%s for a display", count, count == 1 ? "" : "s");
}
