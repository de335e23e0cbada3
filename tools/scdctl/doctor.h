/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_H
#define SCDCTL_DOCTOR_H

#include "util.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define MAX_NODES	256

/* What the checks learn, each for those that follow. */
struct exam {
	const char *wanted;		/* the argument of -d, or NULL */
	const char *label;		/* the same, if it is a label that nothing answers to */
	const char *release;		/* of the running kernel */
	const char *machine;
	const char *modules;		/* its directory of modules */
	bool loaded;
	char *nodes[MAX_NODES];		/* of the displays in question, under the device tree */
	char *names[MAX_NODES];		/* the kernel's names for them, once bound */
	size_t count;
};

enum verdict { PASSED, WARNED, FAILED, ADVICE };

/* Prints a line. Returns what a check does: true only if it passed. */
[[gnu::format(printf, 2, 3)]]
bool report(enum verdict verdict, const char *fmt, ...);

bool exists(const char *dir, const char *name);
bool is_enabled(const char *node);

static inline const char *node_name(const char *node)
{
	return node + sizeof(DEVICE_TREE) - 1;
}

bool check_headers(struct exam *exam);
bool check_module(struct exam *exam);
bool check_overlay(struct exam *exam);
bool check_chip_select(struct exam *exam);
bool check_binding(struct exam *exam);
bool check_permissions(struct exam *exam);

/* Why the firmware may not have applied an overlay. Returns false. */
bool diagnose_boot_config(void);

#endif
