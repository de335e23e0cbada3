/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_FONT_LOAD_H
#define SCDCTL_FONT_LOAD_H

#include "font/font.h"

/* Reads the printable characters in @ranges. @ranges and @encoding may be NULL. */
void font_load(struct font *font, const char *path, const char *ranges, const char *encoding);

#endif
