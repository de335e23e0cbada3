/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_TIMED_TEXT_H
#define SCDCTL_DISPLAY_TIMED_TEXT_H

#include <time.h>

#include "display/line.h"

/*
 * Keeps the text that @make_text allocates for each @second on the display. That may raise *@next,
 * at first @second + 1, to skip seconds. At a stop signal this clears the display, where the text
 * would go stale. With @once, it shows one text and leaves it there. Returns the exit status.
 */
int show_timed_text(struct line *line, bool once, char *(*make_text)(time_t second, time_t *next));

#endif
