/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_FONT_H
#define SCDCTL_COMMANDS_FONT_H

#include "lib/options.h"

extern const struct command font_command;

#endif
