// SPDX-License-Identifier: GPL-2.0-only
/* Does the live device tree describe a display? */
#include <fnmatch.h>
#include <ftw.h>
#include <string.h>

#include "display/lookup.h"
#include "doctor/boot.h"
#include "doctor/exam.h"
#include "doctor/node.h"
#include "doctor/report.h"
#include "doctor/tree.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* nftw() passes its callback no context. */
static struct {
	struct exam *exam;
	char *disabled;
} walk;

#define SCDISPLAY_PART(part, ...)	"siemens," part
static const char *const compatibles[] = {
/* The driver's */
#include "hw/part-list.h"
};

/* Two letters of a part's name are enough, so that a mistyped one is found too. */
static bool is_display(const char *node)
{
	char *compatible = sysfs_read(node, "compatible");
	bool found = false;

	for (size_t i = 0; compatible && i < ARRAY_SIZE(compatibles); i++)
		found |= !strncmp(compatible, compatibles[i], strlen("siemens,") + 2);
	free(compatible);
	return found;
}

static int visit(const char *node, const struct stat *st, int type, struct FTW *where)
{
	struct exam *exam = walk.exam;

	if (type != FTW_D || !is_display(node) || (exam->label && !has_label(node, exam->label)))
		return 0;
	if (!is_enabled(node))
		walk.disabled = walk.disabled ?: format("%s", node);
	else if (exam->count < MAX_NODES)
		exam->nodes[exam->count++] = format("%s", node);
	return 0;
}

/* A display that works is known by more than its label. */
static bool take_working_display(struct exam *exam)
{
	char *name = exam->wanted ? lookup_display(exam->wanted) : NULL;
	char *link;

	if (!name)
		return false;
	link = format("%s/device/of_node", name);
	exam->nodes[0] = sysfs_follow(MISC_CLASS, link);
	exam->count = !!exam->nodes[0];
	free(link);
	free(name);
	return exam->count;
}

/* A name or a path says nothing about which node it would have been. */
static bool is_label(const char *wanted)
{
	return !strchr(wanted, '/') && strcmp(wanted, "scdisplay") &&
	       fnmatch("scdisplay[0-9]*", wanted, 0);
}

bool check_overlay(struct exam *exam)
{
	walk.exam = exam;
	if (!take_working_display(exam)) {
		exam->label = exam->wanted && is_label(exam->wanted) ? exam->wanted : NULL;
		nftw(DEVICE_TREE, visit, 16, FTW_PHYS);
	}

	/* Beside working displays, a disabled node may be a board's unused option. */
	if (exam->count && walk.disabled)
		report(WARNED, "%s is disabled; is its model= right?", node_name(walk.disabled));
	if (exam->count)
		return report(PASSED, "%zu display%s in the device tree", exam->count,
			      exam->count > 1 ? "s" : "");

	if (walk.disabled) {
		report(FAILED, "%s is disabled", node_name(walk.disabled));
		report(ADVICE, "Give model= a known part, like scd5583a or SCD5583A.");
		report(ADVICE, "Leave out any suffix but A.");
		return advise_on_editing(&exam->config);
	}
	if (exam->label) {
		report(FAILED, "no display in the device tree is labelled '%s'", exam->label);
		return report(ADVICE, "Add label=%s to its dtoverlay line, or leave out -d.",
			      exam->label);
	}
	report(FAILED, "the device tree has no display");
	return diagnose_boot_config(&exam->config);
}
