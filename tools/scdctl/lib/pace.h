/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_PACE_H
#define SCDCTL_LIB_PACE_H

#include <err.h>
#include <stdbool.h>
#include <time.h>

/* Seconds on the monotonic clock. */
double now(void);

/* Returns false, at once, if the program was told to stop. */
bool sleep_until(double deadline);
/* Returns true as soon as @fd can be read, or has ended. A negative @fd never does. */
bool wait_for_fd(int fd, double seconds);
/* When the time of day leaves @second, whichever way it is set meanwhile. */
double end_of_second(time_t second);

/* Like warnx(), but each of these in the source speaks once a minute at most. */
#define warn_rarely(...) ({			\
	static double silent_until;		\
						\
	if (may_warn(&silent_until))		\
		warnx(__VA_ARGS__);		\
})
bool may_warn(double *silent_until);

/* From here on Ctrl-C, kill and the like only set stopped(), so that a command can tidy up. */
void catch_stop_signals(void);
bool stopped(void);

/* Ends the program by the signal that stopped it, if one did. */
void pass_on_stop_signal(void);

#endif
