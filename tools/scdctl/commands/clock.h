/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_CLOCK_H
#define SCDCTL_COMMANDS_CLOCK_H

#include "lib/options.h"

extern const struct command clock_command;

#endif
