/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_SET_H
#define SCDCTL_COMMANDS_SET_H

#include "lib/options.h"

extern const struct command set_command;

#endif
