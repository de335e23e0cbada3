/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_ADDRESS_H
#define SCDCTL_COMMANDS_ADDRESS_H

#include "lib/options.h"

extern const struct command address_command;

#endif
