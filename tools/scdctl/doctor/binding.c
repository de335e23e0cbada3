// SPDX-License-Identifier: GPL-2.0-only
/* Did the driver take each node, and if not, why? */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "doctor/binding.h"
#include "doctor/exam.h"
#include "doctor/node.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define DEFAULT_PART	"SCD5580"

/* The directory among @pattern whose @link leads to @node, for the caller to free; or NULL. */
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

/* The driver's last word on @device, which comes before the core's "probe failed". */
static bool quote_kernel_log(const char *device)
{
	char *prefix = format("scdisplay %s: ", device), *last = NULL;
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[8192];
	bool found = false;
	ssize_t len;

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

static bool diagnose(const char *node)
{
	char *device = find_by_node("/sys/bus/spi/devices/*", "of_node", node) ?:
		       find_by_node("/sys/bus/platform/devices/*", "of_node", node);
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

/* The part that the display called @name is driven as, in capitals. The caller owns it. */
static char *read_part(const char *name)
{
	char *dir = format(MISC_CLASS "/%s", name);
	char *part = sysfs_read(dir, "model") ?: format("unknown part");

	for (char *at = part; *at; at++)
		*at = toupper((unsigned char)*at);
	free(dir);
	return part;
}

static void name_part(const char *node, const char *name, const char *part)
{
	report(PASSED, "%s is %s, driven as an %s", node_name(node), name, part);

	/* The overlays name their node so, and give it a status when they are given a model. */
	if (after(basename(node), "scdisplay@") && !exists(node, "status") &&
	    !strcmp(part, DEFAULT_PART)) {
		report(WARNED, "%s is only the default", part);
		report(ADVICE, "Add model= with the part's number to its dtoverlay line.");
	}
}

bool check_binding(struct exam *exam)
{
	if (!exam->loaded) {
		report(FAILED, "the module did not load");
		report(ADVICE, "Run: sudo depmod && sudo modprobe scdisplay");
		return report(ADVICE, "If that helps, look for a blacklist in /etc/modprobe.d.");
	}

	for (size_t i = 0; i < exam->count; i++) {
		char *dir = find_by_node(MISC_CLASS "/scdisplay*", "device/of_node",
					 exam->nodes[i]);

		if (!dir)
			return diagnose(exam->nodes[i]);
		exam->names[i] = format("%s", basename(dir));
		free(dir);
		exam->parts[i] = read_part(exam->names[i]);
		name_part(exam->nodes[i], exam->names[i], exam->parts[i]);
	}
	return true;
}
