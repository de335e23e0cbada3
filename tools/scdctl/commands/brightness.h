/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_BRIGHTNESS_H
#define SCDCTL_COMMANDS_BRIGHTNESS_H

#include "lib/options.h"

extern const struct command brightness_command;

#endif
