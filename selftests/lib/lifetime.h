/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Rounds in which a display comes, is put to every use at once, and goes.
 * Threads meet at barriers, so no verdict depends on how fast any of them runs.
 */
#ifndef SELFTESTS_LIFETIME_H
#define SELFTESTS_LIFETIME_H

#include "stress.h"

/* A way for a display to come and go. */
struct lifetime_way {
	int (*come)(struct scd *d);
	int (*go)(const struct scd *d);
	bool needs_closing;	/* it cannot go while /dev/scdisplay is open */
};

enum lifetime_use {
	LIFETIME_WRITE_TEXT,
	LIFETIME_WRITE_RAW,
	LIFETIME_READ_TEXT,
	LIFETIME_SET_GLYPH,
	LIFETIME_KEEP_LAYER,
	LIFETIME_PASSING_LAYER,
	LIFETIME_POLL,
	LIFETIME_FIRST_ATTRIBUTE,
	LIFETIME_MESSAGE = LIFETIME_FIRST_ATTRIBUTE,
	LIFETIME_FRAMEBUFFER,
	LIFETIME_LAMP_TEST,
	LIFETIME_BRIGHTNESS,
	LIFETIME_USES
};

int lifetime_open(const struct scd *d, enum lifetime_use use);

/* Returns something negative on an error. */
long lifetime_use(const struct scd *d, enum lifetime_use use, int fd, unsigned int turn);

/* Starts all that the driver does by itself: scrolling, repaints, blinking and a lamp test. */
int lifetime_set_going(const struct scd *d);

/* Takes a bound display through the rounds and leaves it bound. Returns the number of faults. */
int lifetime_rounds(struct scd *d, const struct lifetime_way *way, int rounds);

int lifetime_insmod(const char *file);
int lifetime_rmmod(const char *name);
int lifetime_load(struct scd *d);

/* Waits, for as long as it takes, until the last user has closed the device. */
int lifetime_unload(const struct scd *d);

#define LIFETIME_BY_UNBIND	(&(struct lifetime_way){ scd_probe, scd_unbind, false })
#define LIFETIME_BY_UNLOAD	(&(struct lifetime_way){ lifetime_load, lifetime_unload, true })

#endif
