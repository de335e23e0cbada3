/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_KERNEL_H
#define SCDCTL_DOCTOR_KERNEL_H

#include "doctor/exam.h"

bool check_headers(struct exam *exam);
bool check_module(struct exam *exam);

#endif
