/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks of "scdctl doctor", and the state that they share. */
#ifndef SCDCTL_DOCTOR_CHECKS_H
#define SCDCTL_DOCTOR_CHECKS_H

#include "doctor/config.h"
#include "lib/util.h"

#define MAX_NODES	256

/* What is known about the system. Later checks rely on what earlier ones have filled in. */
struct doctor_state {
	const char *wanted;		/* the argument of -d, or NULL */
	const char *label;		/* the same, if it is a label that no working display has */
	const char *release;		/* as "uname -r" prints it */
	const char *machine;		/* as "uname -m" prints it */
	const char *modules_dir;	/* /lib/modules/RELEASE */
	bool module_loaded;
	struct config config;

	/* The displays to check. check_overlay() sets @node, and check_binding() the rest. */
	struct doctor_display {
		char *node;		/* the path of its device tree node */
		char *name;		/* such as "scdisplay" or "scdisplay1" */
		int default_dot_limit;	/* 0 if scdctl does not know the part */
	} displays[MAX_NODES];
	size_t count;
};

/*
 * The checks, in the order in which they must run. Each prints its result, and returns false if
 * it found a fault that ends the diagnosis.
 */
bool check_headers(struct doctor_state *state);
bool check_module(struct doctor_state *state);
bool check_overlay_lines(struct doctor_state *state);
bool check_overlay(struct doctor_state *state);
bool check_chip_select(struct doctor_state *state);
bool check_binding(struct doctor_state *state);
bool check_permissions(struct doctor_state *state);
bool check_dot_limit(struct doctor_state *state);
bool check_brightness(struct doctor_state *state);

/*
 * Does @compatible look like one that the driver binds to? Only the vendor and the first two
 * letters of the part are compared, so that a node with a mistyped part is found too.
 */
bool resembles_our_compatible(const char *compatible);

#endif
