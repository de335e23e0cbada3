/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_BRIGHTNESS_H
#define SCDCTL_DOCTOR_BRIGHTNESS_H

#include "doctor/exam.h"

bool check_dot_limit(struct exam *exam);
bool check_brightness(struct exam *exam);

#endif
