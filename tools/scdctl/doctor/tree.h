/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_TREE_H
#define SCDCTL_DOCTOR_TREE_H

#include "doctor/exam.h"

bool check_overlay(struct exam *exam);

#endif
