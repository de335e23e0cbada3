/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_INFO_H
#define SCDCTL_COMMANDS_INFO_H

#include "lib/options.h"

extern const struct command info_command;

#endif
