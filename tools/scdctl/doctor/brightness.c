// SPDX-License-Identifier: GPL-2.0-only
/* Do a working display's settings keep it dark, or let it overheat? These checks only warn. */
#include <strings.h>

#include "display/display.h"
#include "doctor/brightness.h"
#include "doctor/exam.h"
#include "doctor/node.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* The driver's */
#include "hw/family.h"

#define SCDISPLAY_PART(part, family)	{ part, &(family) }
static const struct {
	const char *model;
	const struct scdisplay_family *family;
} parts[] = {
#include "hw/part-list.h"
};

/* The default dot limit of @part, or 0 if it is unknown here. */
static int default_limit(const char *part)
{
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (!strcasecmp(part, parts[i].model))
			return parts[i].family->max_lit_dots;
	return 0;
}

bool check_dot_limit(struct exam *exam)
{
	for (size_t i = 0; i < exam->count; i++) {
		long long limit = read_cell(exam->nodes[i], "siemens,max-lit-dots", 0);
		const char *name = exam->names[i];
		int usual = default_limit(exam->parts[i]);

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

bool check_brightness(struct exam *exam)
{
	for (size_t i = 0; i < exam->count; i++)
		report_brightness(exam->names[i]);
	return true;
}
