/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_PLAY_H
#define SCDCTL_COMMANDS_PLAY_H

#include "lib/options.h"

extern const struct command play_command;

#endif
