/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_IMAGE_H
#define SCDCTL_COMMANDS_IMAGE_H

#include "lib/options.h"

extern const struct command image_command;

#endif
