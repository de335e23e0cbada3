/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the tests of robustness share. Failures are negative errnos.
 *
 * Their default counts are small, to keep the suite quick. For a longer run, raise one, as in
 * make test TESTS=random GUEST_ENV="CALLS=25000 SEED=7":
 *
 *   ROUNDS        rounds of each lifetime test
 *   CALLS, SEED   random calls to each display, and their seed
 *   REMEDIES      ways of recovery tried after each failed byte; 1 takes the three in turn
 *   TURN_STEP     fail only every so many of those bytes
 *   DEPTH         how many calls below the driver an allocation is made to fail, up to 32
 *   TEXTS         random texts that Python and the driver must decode alike
 *   MEGABYTES     the huge write
 *   SEQUENCE_KIB  each endless sequence
 */
#ifndef SELFTESTS_STRESS_H
#define SELFTESTS_STRESS_H

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/wait.h>

#include "board.h"

/* Seconds. It only catches a hang, also where guest time is a busy host's time. */
#define STRESS_TIMEOUT	3600

#define STRESS_LONG_LINE	"A line that is too long for two modules"

/* A system call's result, or its negative errno. */
long stress_result(long ret);

long stress_setting(const char *name, long fallback);

/* How much work to do: what @name says, else @full on the default kernel, else @brief. */
long stress_count(const char *name, long full, long brief);

/* A number below @limit. */
unsigned int stress_random(unsigned int *seed, unsigned int limit);

/* A frame in which each dot is lit with a chance of @percent. */
void stress_frame(const struct scd *d, __u8 *frame, unsigned int seed, unsigned int percent);

/* The first thing that an unbound driver still holds or shows: "" if there is none. */
const char *stress_leftover(const struct scd *d);

/* One call, made by a thread of its own. */
struct stress_job {
	int (*call)(const struct scd *d);
	const struct scd *d;
	pthread_t thread;
	int result;
	atomic_bool done;
};

void stress_spawn(pthread_t *thread, void *(*run)(void *), void *data);

/* The job is on the heap, so that it outlives a test that fails before stress_join(). */
struct stress_job *stress_start(int (*call)(const struct scd *), const struct scd *d);

int stress_join(struct stress_job *job);

/* Sends SIGKILL to a child, and is true if that is what it then dies of. */
bool stress_kill(pid_t child);

#endif
