/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_ACCESS_H
#define SCDCTL_DOCTOR_ACCESS_H

#include "doctor/exam.h"

bool check_permissions(struct exam *exam);

#endif
