/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_TEST_STEPS_H
#define SCDCTL_COMMANDS_TEST_STEPS_H

#include "display/display.h"

/* One step of 'scdctl test'. */
struct step {
	const char *name;
	const char *expect;	/* what the user should see */
	const char *otherwise;	/* what anything else means */
	bool needs_peak_current;
	bool heats_the_part;	/* so it is repeated only on request */
	/* Shows the step's picture @n. Returns the seconds that it stays, or 0 after the last. */
	double (*draw)(struct display *display, unsigned int n);
};

#define STEP_COUNT	8

/* The last entry has no name. */
extern const struct step steps[STEP_COUNT + 1];

#endif
