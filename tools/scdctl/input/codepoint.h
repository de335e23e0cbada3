/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_INPUT_CODEPOINT_H
#define SCDCTL_INPUT_CODEPOINT_H

#include <stdbool.h>

/* Steps over one character of UTF-8, or returns -1. */
int utf8_decode(const char **text);

/* Steps over a character, given as itself, as U+2665 or as 0x2665; or returns -1. */
int parse_codepoint(const char **text);

/* @list is like "A-Z,U+0400-U+04FF". A malformed one ends the program. */
bool in_ranges(const char *list, int codepoint);

#endif
