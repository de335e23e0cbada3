/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_DOCTOR_H
#define SCDCTL_COMMANDS_DOCTOR_H

#include "lib/options.h"

extern const struct command doctor_command;

#endif
