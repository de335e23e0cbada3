/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_PACE_H
#define SCDCTL_LIB_PACE_H

#include <poll.h>
#include <stdbool.h>
#include <stddef.h>

#include "lib/error.h"

/* Returns the monotonic clock in seconds. Deadlines are on this clock. */
double now(void);

/* Like poll(), until @deadline, which may be INFINITY. After a stop signal it does nothing. */
void wait_for_events(struct pollfd *watched, size_t count, double deadline);
/* Returns false, and early, if a stop signal has been caught. */
bool sleep_until(double deadline);
/* Waits up to @seconds. Returns true if @fd has data or has ended. @fd may be -1 for none. */
bool wait_for_fd(int fd, double seconds);

/* Returns a new epoll descriptor, which is readable while any descriptor in it is. */
int make_watch_set(void);
/* Adds @fd to it, with @data for epoll_wait(). Returns false and sets errno on failure. */
bool watch_input(int set, int fd, void *data);

/* Like warning(), but each call site prints once a minute at most. */
#define warn_rarely(...) ({			\
	static double silent_until;		\
						\
	if (may_warn(&silent_until))		\
		warning(__VA_ARGS__);		\
})
bool may_warn(double *silent_until);

/* After this, SIGINT, SIGTERM and the like only make stopped() true, so a command can tidy up. */
void catch_stop_signals(void);
bool stopped(void);

/*
 * After this, SIGHUP stops the program only if its terminal has gone. Otherwise it is a request to
 * reload, which makes the returned descriptor readable until it is taken.
 */
int catch_reload_signal(void);
bool take_reload_request(void);

/* If a stop signal was caught, raises it again, so that the parent sees death by that signal. */
void pass_on_stop_signal(void);

/*
 * Between these two, Ctrl-Z counts as a stop signal, so that a command can first let go of the
 * display. The second then suspends the program, and returns true once it has been continued.
 */
void catch_suspend_signal(void);
bool pass_on_suspend_signal(void);
/* Makes Ctrl-Z wait until the next call of either of those. */
void defer_suspend_signal(void);

#endif
