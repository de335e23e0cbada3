// SPDX-License-Identifier: GPL-2.0-only
#include "refusal.h"
#include "stress.h"

long stress_result(long ret)
{
	return ret < 0 ? -errno : ret;
}

long stress_setting(const char *name, long fallback)
{
	const char *value = getenv(name);

	return value ? strtol(value, NULL, 0) : fallback;
}

long stress_count(const char *name, long full, long brief)
{
	return stress_setting(name, strcmp(getenv("KERNEL") ?: "", "6.12") ? brief : full);
}

unsigned int stress_random(unsigned int *seed, unsigned int limit)
{
	return rand_r(seed) % limit;
}

void stress_frame(const struct scd *d, __u8 *frame, unsigned int seed, unsigned int percent)
{
	memset(frame, 0, d->frame_size);
	for (int y = 0; y < d->height; y++)
		for (int x = 0; x < d->width; x++)
			if (stress_random(&seed, 100) < percent)
				scd_frame_light(d, frame, x, y);
}

const char *stress_leftover(const struct scd *d)
{
	static const char * const keys[] = { "requested", "clock", "vcc", "vll" };
	struct scd copy = *d;

	if (!scd_locate(&copy))
		return "device";
	if (d->led[0] && !access(d->led, F_OK))
		return "LED";
	/* Supplies that the node does not name are always on. */
	for (size_t i = 0; i < ARRAY_SIZE(keys) - (scd_has_property(d, "vcc-supply") ? 0 : 2); i++)
		if (scd_state(d, keys[i]))
			return keys[i];
	return "";
}

static void *stress_job_thread(void *data)
{
	struct stress_job *job = data;

	job->result = job->call(job->d);
	job->done = true;
	return NULL;
}

void stress_spawn(pthread_t *thread, void *(*run)(void *), void *data)
{
	if (pthread_create(thread, NULL, run, data))
		abort();
}

struct stress_job *stress_start(int (*call)(const struct scd *), const struct scd *d)
{
	struct stress_job *job = calloc(1, sizeof(*job));

	job->call = call;
	job->d = d;
	stress_spawn(&job->thread, stress_job_thread, job);
	return job;
}

int stress_join(struct stress_job *job)
{
	int result;

	pthread_join(job->thread, NULL);
	result = job->result;
	free(job);
	return result;
}

bool stress_kill(pid_t child)
{
	int status = 0;

	if (child <= 0 || kill(child, SIGKILL))
		return false;
	return SCD_POLL(waitpid(child, &status, WNOHANG) == child) &&
	       WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
}
