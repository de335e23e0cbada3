/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_TEST_REPORT_H
#define SCDCTL_COMMANDS_TEST_REPORT_H

#include "display/display.h"

/* @outcomes has an entry for each of steps[], which is NULL if that step was not run. */
void print_test_report(const struct display *display, char *const *outcomes);

#endif
