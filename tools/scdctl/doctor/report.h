/* SPDX-License-Identifier: GPL-2.0-only */
/* The doctor's output: a line for each result, and lines of advice below it. */
#ifndef SCDCTL_DOCTOR_REPORT_H
#define SCDCTL_DOCTOR_REPORT_H

#include <stdbool.h>

enum verdict { PASSED, WARNED, FAILED, ADVICE };

/* Sets the name of the check that the following results are labelled with. */
void report_begin_check(const char *check);

/* Prints a line. Returns true only for PASSED, so that a check can return the result. */
[[gnu::format(printf, 2, 3)]]
bool report(enum verdict verdict, const char *fmt, ...);

bool report_has_warned(void);

#endif
