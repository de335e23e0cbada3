/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_PACE_H
#define SCDCTL_LIB_PACE_H

#include <stdbool.h>
#include <time.h>

/* Seconds on the monotonic clock. */
double now(void);

/* Returns false, at once, if the program was told to stop. */
bool sleep_until(double deadline);
/* The same, until the time of day leaves @second, whichever way it is set meanwhile. */
bool sleep_past_second(time_t second);

/* From here on Ctrl-C, kill and the like only set stopped(), so that a command can tidy up. */
void catch_stop_signals(void);
bool stopped(void);

/* Ends the program by the signal that stopped it, if one did. */
void pass_on_stop_signal(void);

#endif
