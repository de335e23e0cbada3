/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_TEST_STEPS_H
#define SCDCTL_COMMANDS_TEST_STEPS_H

#include "display/display.h"

/* One part of 'scdctl test'. */
struct step {
	const char *name;
	const char *expect;
	const char *otherwise;
	bool needs_peak_current;
	bool heats_the_part;	/* so it is repeated only on request */
	/* Shows picture @n, and returns for how many seconds; or 0 if there are no more. */
	double (*draw)(struct display *display, unsigned int n);
};

/* Ends in one without a name. */
extern const struct step steps[];

#endif
