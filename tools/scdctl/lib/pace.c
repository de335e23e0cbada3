// SPDX-License-Identifier: GPL-2.0-only
/* Sleeps and waits that a stop signal cuts short, and the rate limit on warnings. */
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <time.h>

#include "lib/pace.h"
#include "lib/util.h"

#define WARNING_PERIOD	60	/* seconds */

static sig_atomic_t stop_signal;

double now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec + time.tv_nsec / 1e9;
}

static struct timespec to_timespec(double seconds)
{
	time_t whole = seconds;

	return (struct timespec){ .tv_sec = whole, .tv_nsec = (seconds - whole) * 1e9 };
}

bool sleep_until(double deadline)
{
	struct timespec time = to_timespec(deadline);

	if (!stopped())
		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL);
	return !stopped();
}

bool wait_for_fd(int fd, double seconds)
{
	struct pollfd watched = { .fd = fd, .events = POLLIN };
	struct timespec time = to_timespec(MAX(seconds, 0));

	return !stopped() && ppoll(&watched, 1, &time, NULL) > 0;
}

double end_of_second(time_t second)
{
	struct timespec time;

	clock_gettime(CLOCK_REALTIME, &time);
	return now() + (time.tv_sec == second ? 1 - time.tv_nsec / 1e9 : 0);
}

bool may_warn(double *silent_until)
{
	if (now() < *silent_until)
		return false;
	*silent_until = now() + WARNING_PERIOD;
	/* The command carries on after the warning, even if standard error is a broken pipe. */
	signal(SIGPIPE, SIG_IGN);
	return true;
}

static void note_signal(int number)
{
	__atomic_store_n(&stop_signal, number, __ATOMIC_RELAXED);
}

void catch_stop_signals(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	struct sigaction old, action = { .sa_handler = note_signal };

	/* What nohup or the shell set to be ignored stays ignored. */
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (!sigaction(signals[i], NULL, &old) && old.sa_handler != SIG_IGN)
			sigaction(signals[i], &action, NULL);
}

bool stopped(void)
{
	return __atomic_load_n(&stop_signal, __ATOMIC_RELAXED);
}

void pass_on_stop_signal(void)
{
	if (!stopped())
		return;
	fflush(stdout);
	signal(stop_signal, SIG_DFL);
	raise(stop_signal);
}
