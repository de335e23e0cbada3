/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_SELECT_H
#define SCDCTL_DOCTOR_SELECT_H

#include "doctor/exam.h"

bool check_chip_select(struct exam *exam);

#endif
