/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_CLEAR_H
#define SCDCTL_COMMANDS_CLEAR_H

#include "lib/options.h"

extern const struct command clear_command;

#endif
