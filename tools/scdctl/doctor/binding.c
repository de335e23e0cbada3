// SPDX-License-Identifier: GPL-2.0-only
/* Checks that the driver is bound to each display's node, and if it is not, finds out why. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "doctor/checks.h"
#include "doctor/device-tree.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* From the driver */
#include "hw/family.h"

#define DEFAULT_PART	"SCD5580"

#define SCDISPLAY_PART(part, family)	{ part, &(family) }
static const struct {
	const char *model;
	const struct scdisplay_family *family;
} parts[] = {
#include "hw/part-list.h"
};

/* Returns the default dot limit of @part, or 0 if the part is not in the table. */
static int default_dot_limit(const char *part)
{
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (!strcasecmp(part, parts[i].model))
			return parts[i].family->max_lit_dots;
	return 0;
}

bool resembles_our_compatible(const char *compatible)
{
	const char *model = after(compatible, "siemens,");

	for (size_t i = 0; model && i < ARRAY_SIZE(parts); i++)
		if (!strncmp(model, parts[i].model, 2))
			return true;
	return false;
}

/*
 * Returns the directory that matches @pattern and whose symlink @link leads to @node, or NULL. The
 * caller frees it.
 */
static char *find_by_node(const char *pattern, const char *link, const char *node)
{
	char *match = NULL;
	glob_t found;

	find_paths(pattern, &found);
	for (size_t i = 0; !match && i < found.gl_pathc; i++) {
		char *target = sysfs_follow(found.gl_pathv[i], link);

		if (target && !strcmp(target, node))
			match = format("%s", found.gl_pathv[i]);
		free(target);
	}
	globfree(&found);
	return match;
}

/*
 * Prints the driver's last message about @device, other than the "probe with driver ... failed"
 * that the driver core adds after it. Returns false if there is none or the log cannot be read.
 */
static bool quote_kernel_log(const char *device)
{
	char *prefix = format("scdisplay %s: ", device), *last = NULL;
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[8192];
	bool found = false;
	ssize_t len;

	/* Each read returns one record. EPIPE means that some were overwritten, so carry on. */
	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || (len && errno == EPIPE)) {
		const char *text;

		record[MAX(len, 0)] = '\0';
		text = strstr(record, prefix);
		if (!text || strstr(text, "probe with driver"))
			continue;
		found = true;
		free(last);
		last = format("%.*s", (int)strcspn(text, "\n"), text);
	}
	if (found)
		report(ADVICE, "The kernel said: %s", last);
	if (fd >= 0)
		close(fd);
	free(last);
	free(prefix);
	return found;
}

static void advise_on_missing_device(const char *node)
{
	char *bus = sysfs_follow(node, "..");

	if (bus && !is_enabled(bus)) {
		report(ADVICE, "Its bus, %s, is disabled.", node_name(bus));
		report(ADVICE, "Add dtparam=spi=on or the bus's overlay to config.txt; reboot.");
	} else {
		report(ADVICE, "Its bus made no device for it: the bus has no driver, or");
		report(ADVICE, "lacks that chip select. See: sudo dmesg | grep -i spi");
	}
	free(bus);
}

/* Returns the sysfs directory of the device made from @node, or NULL. The caller frees it. */
static char *find_device(const char *node)
{
	char *device = find_by_node("/sys/bus/spi/devices/*", "of_node", node);

	if (device)
		return device;
	return find_by_node("/sys/bus/platform/devices/*", "of_node", node);
}

/* Reports why the driver is not bound to @node. Always returns false. */
static bool diagnose_unbound(const char *node)
{
	char *device = find_device(node);
	char *driver = device ? sysfs_follow(device, "driver") : NULL;

	report(FAILED, "the driver has not taken %s", node_name(node));
	if (!device) {
		advise_on_missing_device(node);
	} else if (driver) {
		report(ADVICE, "Driver %s has it. Remove what sets %s/driver_override; reboot.",
		       basename(driver), device);
	} else if (quote_kernel_log(basename(device))) {
		report(ADVICE, "Correct that in the dtoverlay line or the node, and reboot.");
	} else {
		report(ADVICE, "It was unbound or refused, or waits for a GPIO, clock or supply.");
		report(ADVICE, "See: sudo dmesg | grep scdisplay");
		report(ADVICE, "and: sudo cat /sys/kernel/debug/devices_deferred");
	}
	free(driver);
	free(device);
	return false;
}

/* Returns the part that display @name is driven as, in upper case. The caller frees it. */
static char *read_part(const char *name)
{
	char *dir = format(MISC_CLASS "/%s", name);
	char *part = sysfs_read(dir, "model");

	if (!part)
		part = format("unknown part");
	for (char *at = part; *at; at++)
		*at = toupper((unsigned char)*at);
	free(dir);
	return part;
}

static void report_part(const char *node, const char *name, const char *part)
{
	report(PASSED, "%s is %s, driven as an %s", node_name(node), name, part);

	/*
	 * Our overlays call their node scdisplay@N, and give it a status only if model= is set.
	 * Without a status, the user never chose a part.
	 */
	if (after(strrchr(node, '/'), "/scdisplay@") && !exists(node, "status") &&
	    !strcmp(part, DEFAULT_PART)) {
		report(WARNED, "%s is only the default", part);
		report(ADVICE, "Add model= with the part's number to its dtoverlay line.");
	}
}

bool check_binding(struct doctor_state *state)
{
	if (!state->module_loaded) {
		report(FAILED, "the module did not load");
		report(ADVICE, "Run: sudo depmod && sudo modprobe scdisplay");
		return report(ADVICE, "If that helps, look for a blacklist in /etc/modprobe.d.");
	}

	for (size_t i = 0; i < state->count; i++) {
		struct doctor_display *display = &state->displays[i];
		char *dir = find_by_node(MISC_CLASS "/scdisplay*", "device/of_node", display->node);
		char *part;

		if (!dir)
			return diagnose_unbound(display->node);
		display->name = format("%s", basename(dir));
		part = read_part(display->name);
		display->default_dot_limit = default_dot_limit(part);
		report_part(display->node, display->name, part);
		free(part);
		free(dir);
	}
	return true;
}
