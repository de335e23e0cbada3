// SPDX-License-Identifier: GPL-2.0-only
/* Can the firmware apply each of our lines in config.txt as it was meant? */
#include <string.h>
#include <unistd.h>

#include "doctor/board.h"
#include "doctor/config.h"
#include "doctor/exam.h"
#include "doctor/lines.h"
#include "doctor/node.h"
#include "doctor/report.h"
#include "doctor/request.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define UBUNTU_COPIES	"/etc/flash-kernel/dtbs/overlays"
#define ODD_FIRST_LINE	"(\xef\xbb\xbf|\xff\xfe|\xfe\xff|.*\r).*"

/* A LOAD signal, by its GPIO where that is known, and the line that has it. */
struct claim {
	struct claim *next;
	const char *signal;
	const struct config_line *line;
};

static bool has_overlay_file(const struct config *config, const struct config_line *line)
{
	const char *overlay = line_overlay(line);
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

/* The first line from @line on that gives the request's bus enough chip selects, or NULL. */
static const struct config_line *find_bus_line(const struct config_line *line,
					       const struct request *request)
{
	char *pattern = format("spi%u-[%u-3]cs.*", request->bus, request->select + 1);

	while (line && !matches(line_overlay(line) ?: "", pattern))
		line = line->next;
	free(pattern);
	return line;
}

/* Before the Pi 5, SPI2's pins belong to the board, except on the Compute Modules 1, 3 and 4S. */
static bool report_spi2(void)
{
	report(FAILED, "spi2 is not on this Pi's header");
	report(ADVICE, "Use another bus, and no spi2 overlay: on a Pi 4 its pins lead to the");
	return report(ADVICE, "boot EEPROM, which a display's bytes could erase.");
}

static bool is_bus_set_up(const struct config *config, const struct request *request,
			  const char *bus)
{
	const struct config_line *first = find_bus_line(config->lines, request);
	bool too_late = request->bus && first && first == find_bus_line(request->line, request);
	char *spidev = format("spidev@%u", request->select);
	bool set_up = bus && !too_late && (first || exists(bus, spidev));

	free(spidev);
	if (request->bus == 2 && board_is("[pi5]") != YES &&
	    (!set_up || (board_is("[pi4]") == YES && board_is("[cm4s]") == NO)))
		return report_spi2();
	if (set_up)
		return true;

	report(FAILED, "spi%u-%u is not set up", request->bus, request->select);
	quote_line(request->line);
	if (!bus || !request->bus)
		return report(ADVICE, "This device tree lacks it: use scdisplay-gpio%s.",
			      request->bus ? " or another bus" : "");
	if (too_late)
		return report(ADVICE, "Move %s above it.", first->text);
	return report(ADVICE, "Put dtoverlay=spi%u-%ucs above it.", request->bus,
		      request->select + 1);
}

static bool claim(struct claim **claims, const struct config_line *line, const char *signal)
{
	struct claim *new;

	for (const struct claim *old = *claims; old; old = old->next) {
		if (strcmp(old->signal, signal))
			continue;
		report(FAILED, "two modules have %s as their LOAD", signal);
		if (old->line != line)
			quote_line(old->line);
		quote_line(line);
		return report(ADVICE, "Remove one, or give it its own, as by spi0-1 or load_pin.");
	}

	new = allocate(1, sizeof(*new));
	*new = (struct claim){ *claims, signal, line };
	*claims = new;
	return true;
}

static bool check_spi(const struct config *config, const struct request *request,
		      struct claim **claims)
{
	char *alias = format("spi%u", request->bus), *bus = find_alias(alias);
	bool good = is_bus_set_up(config, request, bus);
	struct gpio gpio = {};

	if (good && find_select(bus, request->select, &gpio) == SELECT_GPIO)
		good = claim(claims, request->line, format("GPIO %u", gpio.pin));
	else if (good)
		good = claim(claims, request->line, format("%s-%u", alias, request->select));
	free(gpio.controller);
	free(bus);
	free(alias);
	return good;
}

static bool check_line(const struct config *config, const struct config_line *line,
		       struct claim **claims)
{
	struct request request;

	if (!read_request(line, &request))
		return false;
	/* Otherwise it may be meant for another Pi. */
	if (line->condition.holds != YES)
		return true;
	if (!request.on_gpios)
		return check_spi(config, &request, claims);

	for (size_t i = 0; i < MAX_LOADS; i++)
		if (request.load_pins[i] >= 0 &&
		    !claim(claims, line, format("GPIO %ld", request.load_pins[i])))
			return false;
	return true;
}

bool check_lines(struct exam *exam)
{
	const struct config *config = &exam->config;
	static struct claim *claims;
	unsigned int count = 0;

	if (!config->dir)
		return report(PASSED, "there is none");
	if (config->error) {
		report(WARNED, "cannot read it: %s", strerror(config->error));
		return true;
	}
	if (config->lines && matches(config->lines->written, ODD_FIRST_LINE)) {
		report(WARNED, "it has a byte-order mark, or lines that end in CR alone");
		report(ADVICE, "The firmware may misread it: save it as plain ASCII text.");
	}

	for (const struct config_line *line = config->lines; line; line = line->next) {
		const char *overlay = line_overlay(line) ?: "";

		if (after(overlay, "scdisplay") && !has_overlay_file(config, line))
			return advise_on_editing(config);
		if (!matches(overlay, "scdisplay(-gpio)?([,: \t].*)?"))
			continue;
		if (!check_line(config, line, &claims))
			return advise_on_editing(config);
		count++;
	}
	return report(PASSED, "%u line%s for a display", count, count == 1 ? "" : "s");
}
