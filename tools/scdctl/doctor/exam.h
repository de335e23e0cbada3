/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_EXAM_H
#define SCDCTL_DOCTOR_EXAM_H

#include "doctor/config.h"
#include "lib/util.h"

#define MAX_NODES	256

/* What the checks learn, each for those that follow. */
struct exam {
	const char *wanted;		/* the argument of -d, or NULL */
	const char *label;		/* the same, if it is a label that nothing answers to */
	const char *release;		/* of the running kernel */
	const char *machine;
	const char *modules;		/* its directory of modules */
	bool loaded;
	struct config config;
	char *nodes[MAX_NODES];		/* of the displays in question, under the device tree */
	char *names[MAX_NODES];		/* the kernel's names for them, once bound */
	char *parts[MAX_NODES];		/* what each is driven as, in capitals */
	size_t count;
};

#endif
