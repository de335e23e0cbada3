/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_WALL_CLOCK_H
#define SCDCTL_LIB_WALL_CLOCK_H

#include <time.h>

/* The system's time, in whole seconds. time() is not used, since it may lag by a timer tick. */
time_t wall_clock_now(void);

/*
 * A descriptor that becomes readable at the time of wall_clock_set_alarm(), or when the system's
 * time or time zone is changed. Changes count from the last call of this function, so call it
 * before reading the time.
 */
int wall_clock_watch(void);
void wall_clock_set_alarm(time_t second);

#endif
