// SPDX-License-Identifier: GPL-2.0-only
/* Finds the display that -d names by a path, a name or a label. */
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "display/lookup.h"
#include "input/input.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* Goes by the device number, so that links work and no other driver's device is ever opened. */
static char *lookup_path(const char *path)
{
	char *number, *dir, *name = NULL;
	struct stat st;

	if (stat(path, &st) || !S_ISCHR(st.st_mode))
		return NULL;
	number = format("%u:%u", major(st.st_rdev), minor(st.st_rdev));
	dir = sysfs_follow("/sys/dev/char", number);
	if (dir && strstr(dir, "/misc/scdisplay"))
		name = format("%s", basename(dir));
	free(number);
	free(dir);
	return name;
}

char *read_label(const char *dir)
{
	char *raw = sysfs_read(dir, "label"), *label = printable(raw ?: "");

	free(raw);
	return label;
}

bool has_label(const char *dir, const char *wanted)
{
	char *label = read_label(dir), *typed = recode_argument(wanted), *safe;
	bool same;

	exit_unless(typed);
	safe = printable(typed);
	same = *label && !strcmp(label, safe);
	free(label);
	free(typed);
	free(safe);
	return same;
}

char *lookup_display(const char *wanted)
{
	const char *named = NULL, *labelled = NULL, *also_labelled = NULL;
	char *name = strchr(wanted, '/') ? lookup_path(wanted) : NULL;
	glob_t found;

	if (name || !*wanted)
		return name;

	find_paths(DISPLAYS, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *dir = found.gl_pathv[i];

		if (!strcmp(basename(dir), wanted)) {
			named = basename(dir);
		} else if (has_label(dir, wanted)) {
			also_labelled = labelled;
			labelled = basename(dir);
		}
	}
	if (also_labelled && !named)
		fail("%s and %s are both labelled '%s'; give one of these names to -d",
		     also_labelled, labelled, wanted);
	if (named || labelled)
		name = format("%s", named ?: labelled);
	globfree(&found);
	return name;
}

bool is_stray_file(const char *path)
{
	struct stat st;

	return !stat(path, &st) && S_ISREG(st.st_mode);
}

void fail_no_display(const char *wanted)
{
	glob_t found;

	if (!find_paths(DISPLAYS, &found))
		fail("the driver has no display; run 'scdctl doctor' to see why");

	warning("'%s' is not a display; give one of these to -d:", wanted);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *dir = found.gl_pathv[i];
		char *label = read_label(dir);

		fprintf(stderr, "  %s%s%s\n", basename(dir), *label ? " or " : "", label);
		free(label);
	}
	exit(EXIT_FAILURE);
}

char *read_driver_version(void)
{
	char *version = sysfs_read("/sys/module/scdisplay", "version");

	/* The first release is the only one that does not state its version. */
	return version ? version : format("0.1.0");
}
