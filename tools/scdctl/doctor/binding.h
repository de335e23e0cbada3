/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_BINDING_H
#define SCDCTL_DOCTOR_BINDING_H

#include "doctor/exam.h"

bool check_binding(struct exam *exam);

#endif
