// SPDX-License-Identifier: GPL-2.0-only
/* Checks for settings that keep a working display dark or let it overheat. They only warn. */
#include "display/display.h"
#include "doctor/checks.h"
#include "doctor/device-tree.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

bool check_dot_limit(struct doctor_state *state)
{
	for (size_t i = 0; i < state->count; i++) {
		const struct doctor_display *display = &state->displays[i];
		long long limit = read_cell(display->node, "siemens,max-lit-dots", 0);
		const char *name = display->name;
		int usual = display->default_dot_limit;

		if (limit < 0) {
			report(PASSED, "%s has the default", name);
		} else if (limit <= usual) {
			report(PASSED, "%s has %lld, and the default is %d", name, limit, usual);
		} else {
			report(WARNED, "%s has %lld, above the default of %d", name, limit, usual);
			report(ADVICE, "The part can overheat. Remove max_dots from its dtoverlay");
			report(ADVICE, "line, or siemens,max-lit-dots from its node, and reboot.");
		}
	}
	return true;
}

static void report_brightness(const char *name)
{
	char *attrs = format(MISC_CLASS "/%s", name), *led = format(LED_DIR, name);
	int level = attr_number(led, "brightness");
	int allowed = attr_number(attrs, "brightness_limit");

	if (!allowed) {
		report(WARNED, "the dot limit keeps %s dark", name);
		report(ADVICE, "Too many dots are or were lit, even for level 1. Light fewer,");
		report(ADVICE, "and then set another brightness.");
	} else if (led_has_trigger(led)) {
		report(PASSED, "an LED trigger turns %s on and off", name);
	} else if (!level) {
		report(WARNED, "%s is at brightness 0, so it is dark", name);
		report(ADVICE, "Run: scdctl -d %s brightness 6", name);
	} else if (allowed < level) {
		report(PASSED, "%s is set to %d, and the dot limit holds it at %d", name, level,
		       allowed);
	} else {
		report(PASSED, "%s is at %d", name, level);
	}
	free(led);
	free(attrs);
}

bool check_brightness(struct doctor_state *state)
{
	for (size_t i = 0; i < state->count; i++)
		report_brightness(state->displays[i].name);
	return true;
}
