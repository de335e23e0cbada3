/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_TEXT_H
#define SCDCTL_COMMANDS_TEXT_H

#include "lib/options.h"

extern const struct command text_command;

#endif
