/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_REPORT_H
#define SCDCTL_DOCTOR_REPORT_H

#include <stdbool.h>

enum verdict { PASSED, WARNED, FAILED, ADVICE };

/* Names the check that the next lines are about. */
void report_begin_check(const char *check);

/* Prints a line. Returns what a check does: true only if it passed. */
[[gnu::format(printf, 2, 3)]]
bool report(enum verdict verdict, const char *fmt, ...);

bool report_has_warned(void);

#endif
