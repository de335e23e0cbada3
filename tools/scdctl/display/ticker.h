/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_TICKER_H
#define SCDCTL_DISPLAY_TICKER_H

#include <time.h>

#include "display/line.h"

#define ONCE_OPTION	{ 'o', "once", NULL, "show it, leave it there and exit" }

/*
 * Shows what @text makes of each second, and frees it, until told to stop. Then it clears
 * the display, since what stands still would soon be wrong. With -o, only shows it once.
 */
int run_ticker(struct line *line, const struct args *args,
	       char *(*text)(const struct line *line, const struct args *args, time_t second));

#endif
