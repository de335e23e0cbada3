// SPDX-License-Identifier: GPL-2.0-only
/* What a Raspberry Pi's boot partition says about an overlay that is not there. */
#include <stdio.h>
#include <string.h>

#include "doctor/boot.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define MAX_CONFIG_LINE	98
#define KEY		"dtoverlay="

struct config {
	const char *dir;
	unsigned int number;	/* of the overlay's line */
	const char *line;
	const char *section;	/* that it stands under */
};

/* Of several lines, takes the first that is in force, or else the last. */
static void find_line(struct config *config, char *text)
{
	const char *section = "[all]";
	unsigned int number = 0;
	char *line;

	while ((line = strsep(&text, "\n"))) {
		number++;
		line[strcspn(line, "\r")] = '\0';
		line += strspn(line, " \t");
		if (*line == '[')
			section = line;
		if (!strstr(line, "dtoverlay") || !strstr(line, "scdisplay"))
			continue;
		config->number = number;
		config->line = line;
		config->section = section;
		if (*line != '#')
			return;
	}
}

static bool has_overlay_file(const struct config *config)
{
	const char *name = config->line + strlen(KEY);
	char *file = format("overlays/%.*s.dtbo", (int)strcspn(name, ",: \t"), name);
	bool found = exists(config->dir, file);

	if (!found) {
		report(ADVICE, "%s/%s is missing.", config->dir, file);
		report(ADVICE, "Name scdisplay or scdisplay-gpio, or rerun 'sudo make install'.");
	}
	free(file);
	return found;
}

static void advise_on_line(const struct config *config)
{
	report(ADVICE, "Line %u of %s/config.txt is: %s", config->number, config->dir,
	       config->line);
	if (*config->line == '#') {
		report(ADVICE, "It is commented out. Remove the # and reboot.");
	} else if (strncmp(config->line, KEY "scdisplay", strlen(KEY "scdisplay"))) {
		report(ADVICE, "Start it with " KEY "scdisplay, without spaces, and reboot.");
	} else if (strlen(config->line) > MAX_CONFIG_LINE) {
		report(ADVICE, "The firmware cuts lines at %d characters.", MAX_CONFIG_LINE);
		report(ADVICE, "Move parameters to a dtparam= line below it, and reboot.");
	} else if (has_overlay_file(config)) {
		if (strncmp(config->section, "[all]", strlen("[all]")))
			report(ADVICE, "It is under %s; if that is not this Pi, use [all].",
			       config->section);
		report(ADVICE, "Reboot. If you have, 'sudo vclog --msg' says why it was refused.");
	}
}

bool diagnose_boot_config(void)
{
	struct config config = {
		.dir = exists("/boot/firmware", "config.txt") ? "/boot/firmware" : "/boot",
	};
	char *text = sysfs_read(config.dir, "config.txt");

	if (!text)
		return report(ADVICE, "There is no config.txt: add a node to the device tree.");

	find_line(&config, text);
	if (config.line) {
		advise_on_line(&config);
	} else {
		report(ADVICE, "Add a line like this to %s/config.txt, and reboot:", config.dir);
		report(ADVICE, KEY "scdisplay,model=scd5583a");
	}
	free(text);
	return false;
}
