/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_SHOW_H
#define SCDCTL_COMMANDS_SHOW_H

#include "lib/options.h"

extern const struct command show_command;

#endif
