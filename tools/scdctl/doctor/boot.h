/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_BOOT_H
#define SCDCTL_DOCTOR_BOOT_H

#include "doctor/config.h"

/* Why the firmware may not have applied an overlay. Returns false. */
bool diagnose_boot_config(const struct config *config);

#endif
