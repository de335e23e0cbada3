/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tests of robustness share. Failures are negative errnos. */
#ifndef SELFTESTS_STRESS_H
#define SELFTESTS_STRESS_H

#include "scd.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>

/* Seconds. It only catches a hang, also where guest time is a busy host's time. */
#define STRESS_TIMEOUT	3600

#define STRESS_LONG_LINE	"A line that is too long for two modules"

/* A system call's result, or its negative errno. */
static inline long stress_result(long ret)
{
	return ret < 0 ? -errno : ret;
}

static inline long stress_setting(const char *name, long fallback)
{
	const char *value = getenv(name);

	return value ? strtol(value, NULL, 0) : fallback;
}

/* How much work to do: what @name says, else @full on the default kernel, else @brief. */
static inline long stress_count(const char *name, long full, long brief)
{
	return stress_setting(name, strcmp(getenv("KERNEL") ?: "", "6.12") ? brief : full);
}

/* A number below @limit. */
static inline unsigned int stress_random(unsigned int *seed, unsigned int limit)
{
	return rand_r(seed) % limit;
}

/* A frame in which each dot is lit with a chance of @percent. */
static inline void stress_frame(const struct scd *d, __u8 *frame, unsigned int seed,
				unsigned int percent)
{
	memset(frame, 0, d->frame_size);
	for (int y = 0; y < d->height; y++)
		for (int x = 0; x < d->width; x++)
			if (stress_random(&seed, 100) < percent)
				scd_frame_light(d, frame, x, y);
}

/* The picture that the driver believes to be on show. */
static inline const char *stress_framebuffer(const struct scd *d)
{
	__u8 frame[SCD_MAX_FRAME];

	if (scd_read_file(d->attrs, "framebuffer", frame, sizeof(frame)) != d->frame_size)
		return "<no framebuffer>";
	return scd_picture(d, frame);
}

/* The first thing that an unbound driver still holds or shows: "" if there is none. */
static inline const char *stress_leftover(const struct scd *d)
{
	static const char * const keys[] = { "requested", "clock", "vcc", "vll" };
	struct scd copy = *d;
	char supply[256];

	if (!scd_locate(&copy))
		return "device";
	if (d->led[0] && !access(d->led, F_OK))
		return "LED";
	/* Supplies that the node does not name are always on. */
	snprintf(supply, sizeof(supply), "%s/of_node/vcc-supply", d->device);
	for (size_t i = 0; i < ARRAY_SIZE(keys) - (access(supply, F_OK) ? 2 : 0); i++)
		if (scd_state(d, keys[i]))
			return keys[i];
	return "";
}

/* Opens the kernel's log at its end. */
static inline int stress_log_open(void)
{
	int log = scd_open_in("/dev", "kmsg", O_RDONLY | O_NONBLOCK);

	lseek(log, 0, SEEK_END);
	return log;
}

/* Reads on to the log's end, and counts the driver's lines about @d that hold @word. */
static inline int stress_log_count(int log, const struct scd *d, const char *word)
{
	char record[8192], prefix[128];
	ssize_t length;
	int count = 0;

	snprintf(prefix, sizeof(prefix), ";scdisplay %s: ", d->id);
	while ((length = read(log, record, sizeof(record) - 1)) > 0) {
		const char *text;

		record[length] = '\0';
		*strchrnul(record, '\n') = '\0';
		text = strstr(record, prefix);
		if (text && strcasestr(text + strlen(prefix), word))
			count++;
	}
	return errno == EAGAIN ? count : -errno;
}

/* One call, made by a thread of its own. */
struct stress_job {
	int (*call)(const struct scd *d);
	const struct scd *d;
	pthread_t thread;
	int result;
	atomic_bool done;
};

static inline void *stress_job_thread(void *data)
{
	struct stress_job *job = data;

	job->result = job->call(job->d);
	job->done = true;
	return NULL;
}

static inline void stress_spawn(pthread_t *thread, void *(*run)(void *), void *data)
{
	if (pthread_create(thread, NULL, run, data))
		abort();
}

/* The job is on the heap, so that it outlives a test that fails before stress_join(). */
static inline struct stress_job *stress_start(int (*call)(const struct scd *), const struct scd *d)
{
	struct stress_job *job = calloc(1, sizeof(*job));

	job->call = call;
	job->d = d;
	stress_spawn(&job->thread, stress_job_thread, job);
	return job;
}

static inline int stress_join(struct stress_job *job)
{
	int result;

	pthread_join(job->thread, NULL);
	result = job->result;
	free(job);
	return result;
}

/* Sends SIGKILL to a child, and is true if that is what it then dies of. */
static inline bool stress_kill(pid_t child)
{
	int status = 0;

	if (child <= 0 || kill(child, SIGKILL))
		return false;
	return SCD_POLL(waitpid(child, &status, WNOHANG) == child) &&
	       WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
}

#endif
