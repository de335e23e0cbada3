/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_LINES_H
#define SCDCTL_DOCTOR_LINES_H

#include "doctor/exam.h"

bool check_lines(struct exam *exam);

#endif
