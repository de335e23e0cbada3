// SPDX-License-Identifier: GPL-2.0-only
/* Which Raspberry Pi this is. */
#include <string.h>

#include "doctor/board.h"
#include "doctor/node.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define BRAND	"Raspberry Pi "

/* Each filter, and the models that pass it as the device tree names them. */
static const struct {
	const char *filter;
	const char *model;
} filters[] = {
	{ "[pi0]",	"Zero.*" },
	{ "[pi0w]",	"Zero (2 )?W.*" },
	{ "[pi02]",	"Zero 2.*" },
	{ "[pi1]",	"Model.*|Compute Module( Rev.*)?" },
	{ "[pi2]",	"2.*" },
	{ "[pi3]",	"(Compute Module )?3.*" },
	{ "[pi3+]",	"(Compute Module )?3.*(Plus|\\+).*" },
	{ "[pi4]",	"(Compute Module )?4.*" },
	{ "[pi400]",	"400.*" },
	{ "[pi5]",	"(Compute Module )?5.*" },
	{ "[pi500]",	"500.*" },
	{ "[cm1]",	"Compute Module( Rev.*)?" },
	{ "[cm3]",	"Compute Module 3( Rev.*)?" },
	{ "[cm3+]",	"Compute Module 3 Plus.*" },
	{ "[cm4]",	"Compute Module 4( .*)?" },
	{ "[cm4s]",	"Compute Module 4S.*" },
	{ "[cm5]",	"Compute Module 5.*" },
};

enum answer board_is(const char *filter)
{
	char *model = sysfs_read(DEVICE_TREE, "model");
	const char *name = model ? after(model, BRAND) : NULL;
	enum answer answer = MAYBE;

	for (size_t i = 0; name && i < ARRAY_SIZE(filters); i++)
		if (!strcmp(filter, filters[i].filter))
			answer = matches(name, filters[i].model) ? YES : NO;
	free(model);
	return answer;
}
