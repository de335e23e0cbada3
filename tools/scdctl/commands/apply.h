/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_APPLY_H
#define SCDCTL_COMMANDS_APPLY_H

#include "lib/options.h"

extern const struct command apply_command;

#endif
