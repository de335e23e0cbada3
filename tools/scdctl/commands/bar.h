/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_BAR_H
#define SCDCTL_COMMANDS_BAR_H

#include "lib/options.h"

extern const struct command bar_command;

#endif
