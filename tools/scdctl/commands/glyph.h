/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_GLYPH_H
#define SCDCTL_COMMANDS_GLYPH_H

#include "lib/options.h"

extern const struct command glyph_command;

#endif
