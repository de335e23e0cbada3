// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the displays in the live device tree. If there is none, looks in config.txt for the reason
 * why the firmware did not apply an overlay.
 */
#include <fnmatch.h>
#include <ftw.h>
#include <string.h>

#include "display/lookup.h"
#include "doctor/checks.h"
#include "doctor/config.h"
#include "doctor/device-tree.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* The state of visit(). It is global because nftw() passes its callback no context. */
static struct {
	struct doctor_state *state;
	char *disabled;		/* the first disabled node found */
} walk;

static bool is_display(const char *node)
{
	char *compatible = sysfs_read(node, "compatible");
	bool found = compatible && resembles_our_compatible(compatible);

	free(compatible);
	return found;
}

static int visit(const char *node, const struct stat *st, int type, struct FTW *where)
{
	struct doctor_state *state = walk.state;

	if (type != FTW_D || !is_display(node))
		return 0;
	if (state->label && !has_label(node, state->label))
		return 0;

	if (!is_enabled(node)) {
		if (!walk.disabled)
			walk.disabled = format("%s", node);
	} else if (state->count < MAX_NODES) {
		state->displays[state->count++].node = format("%s", node);
	}
	return 0;
}

/*
 * If -d names a working display, by its name, path or label, makes it the only one to check.
 * Returns true if so.
 */
static bool select_working_display(struct doctor_state *state)
{
	char *name = state->wanted ? lookup_display(state->wanted) : NULL;
	char *link;

	if (!name)
		return false;
	link = format("%s/device/of_node", name);
	state->displays[0].node = sysfs_follow(MISC_CLASS, link);
	state->count = !!state->displays[0].node;
	free(link);
	free(name);
	return state->count;
}

/*
 * Is the argument of -d a label? Only a label can be looked up in the device tree: a device name or
 * path does not say which node it would belong to.
 */
static bool is_label(const char *wanted)
{
	return !strchr(wanted, '/') && strcmp(wanted, "scdisplay") &&
	       fnmatch("scdisplay[0-9]*", wanted, 0);
}

/*
 * Returns the first of our overlay lines that is sure to apply. Failing that, returns the last line
 * that looks like an attempt at one, or NULL.
 */
static const struct config_line *find_line(const struct config *config)
{
	const struct config_line *near = NULL;

	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (line_is_ours(line) && line->condition.holds == YES)
			return line;
		if (strcasestr(line->raw, "overlay") && strcasestr(line->raw, "scdisplay"))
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

	if (*line->raw == '#')
		report(ADVICE, "It is commented out. Remove the #.");
	else if (line->condition.holds == NO)
		report(ADVICE, "This Pi skips it, as it is under %s. Put [all] above it.",
		       line->condition.filter);
	else
		report(ADVICE, "Start it with dtoverlay=scdisplay, in lower case, without spaces.");
	return advise_on_editing(config);
}

/* Has the user put our overlay in the file that Debian appends when it generates config.txt? */
static bool is_in_debian_file(void)
{
	char *text = sysfs_read(DEBIAN_DIR, DEBIAN_FILE);
	bool found = text && matches(text, "(.*\n)?[ \t]*dtoverlay=scdisplay.*");

	free(text);
	return found;
}

/* Prints why the firmware may not have applied an overlay. Always returns false. */
static bool diagnose_boot_config(const struct config *config)
{
	const struct config_line *line = find_line(config);

	if (!config->dir) {
		report(ADVICE, "There is no config.txt. On a Raspberry Pi, mount /boot/firmware;");
		return report(ADVICE, "on another board, add a node to the device tree.");
	}
	if (config->error)
		return report(ADVICE, "Run this with sudo, so that it can read config.txt.");
	if (config->generated && !(line && line_is_ours(line)) && is_in_debian_file()) {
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

bool check_overlay(struct doctor_state *state)
{
	walk.state = state;
	if (!select_working_display(state)) {
		state->label = state->wanted && is_label(state->wanted) ? state->wanted : NULL;
		nftw(DEVICE_TREE, visit, 16, FTW_PHYS);
	}

	/* If other displays are enabled, a disabled node may be a board's unused option. */
	if (state->count && walk.disabled)
		report(WARNED, "%s is disabled; is its model= right?", node_name(walk.disabled));
	if (state->count)
		return report(PASSED, "%zu display%s in the device tree", state->count,
			      state->count > 1 ? "s" : "");

	if (walk.disabled) {
		report(FAILED, "%s is disabled", node_name(walk.disabled));
		report(ADVICE, "Give model= a known part, like scd5583a or SCD5583A.");
		report(ADVICE, "Leave out any suffix but A.");
		return advise_on_editing(&state->config);
	}
	if (state->label) {
		report(FAILED, "no display in the device tree is labelled '%s'", state->label);
		return report(ADVICE, "Add label=%s to its dtoverlay line, or leave out -d.",
			      state->label);
	}
	report(FAILED, "the device tree has no display");
	return diagnose_boot_config(&state->config);
}
