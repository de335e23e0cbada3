/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_TEST_H
#define SCDCTL_COMMANDS_TEST_H

#include "lib/options.h"

extern const struct command test_command;

#endif
