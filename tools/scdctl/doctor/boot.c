// SPDX-License-Identifier: GPL-2.0-only
/* What a Raspberry Pi's boot partition says about an overlay that is not there. */
#include <string.h>

#include "doctor/boot.h"
#include "doctor/config.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* The first line that is in force, or else the last that comes near. */
static const struct config_line *find_line(const struct config *config)
{
	const struct config_line *near = NULL;

	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (line_is_ours(line) && line->condition.holds == YES)
			return line;
		if (strcasestr(line->written, "overlay") && strcasestr(line->written, "scdisplay"))
			near = line;
	}
	return near;
}

static bool advise_on_line(const struct config *config, const struct config_line *line)
{
	quote_line(line);
	if (line_is_ours(line)) {
		if (line->condition.holds != YES)
			report(ADVICE, "It is under %s; if that is not this Pi, use [all].",
			       line->condition.filter);
		return report(ADVICE, "Reboot. If you have, see why in 'sudo vclog --msg'.");
	}

	if (*line->written == '#')
		report(ADVICE, "It is commented out. Remove the #.");
	else if (line->condition.holds == NO)
		report(ADVICE, "This Pi skips it, as it is under %s. Put [all] above it.",
		       line->condition.filter);
	else
		report(ADVICE, "Start it with dtoverlay=scdisplay, in lower case, without spaces.");
	return advise_on_editing(config);
}

static bool waits_for_debian(void)
{
	char *text = sysfs_read(DEBIAN_DIR, DEBIAN_FILE);
	bool waits = text && matches(text, "(.*\n)?[ \t]*dtoverlay=scdisplay.*");

	free(text);
	return waits;
}

bool diagnose_boot_config(const struct config *config)
{
	const struct config_line *line = find_line(config);

	if (!config->dir) {
		report(ADVICE, "There is no config.txt. On a Raspberry Pi, mount /boot/firmware;");
		return report(ADVICE, "on another board, add a node to the device tree.");
	}
	if (config->error)
		return report(ADVICE, "Run this with sudo, so that it can read config.txt.");
	if (config->generated && !(line && line_is_ours(line)) && waits_for_debian()) {
		report(ADVICE, "The line in " DEBIAN_DIR "/" DEBIAN_FILE " is not in force.");
		return report(ADVICE, "Put it under [all], run '%s' and reboot.",
			      "sudo update-initramfs -u");
	}
	if (line)
		return advise_on_line(config, line);

	if (config->generated)
		report(ADVICE, "Add a line like this, with your part's number:");
	else
		report(ADVICE, "Add a line like this to %s/config.txt:", config->dir);
	if (config->last_filter)
		report(ADVICE, "[all]");
	/* Debian's device trees lack what the SPI overlay needs. */
	report(ADVICE, "dtoverlay=scdisplay%s,model=scd5583a", config->generated ? "-gpio" : "");
	return advise_on_editing(config);
}
