/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_ALERTS_H
#define SCDCTL_DISPLAY_ALERTS_H

#include "display/content.h"
#include "display/display.h"

/* The alerts of one program. The caller sets the first four members, and zeroes the rest. */
struct alerts {
	struct display *display;
	double seconds;		/* for each; may be INFINITY */
	unsigned int brightness;	/* 0 to choose it by the display's */
	bool blinks;

	struct alert *first;	/* the one to show; the others follow in a list */
	struct alert *added;	/* the last one added since alerts_show(), or NULL */
	unsigned int count;
	struct display *layer;	/* NULL while none is up */
	bool is_written;	/* @layer has the alert that alerts_show() last showed */
	bool last_failed;	/* the latest write failed */
};

/* Adds an alert, behind those added since the last alerts_show() and ahead of all older ones. */
void alerts_add(struct alerts *alerts, const struct content *line);

/*
 * Shows the first alert until it has had its time, @fd has input, or a stop signal is caught.
 * @fd may be -1. Returns false after printing an error if no layer is free; the alert is kept.
 */
bool alerts_show(struct alerts *alerts, int fd);

#endif
