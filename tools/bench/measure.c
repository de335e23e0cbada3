// SPDX-License-Identifier: GPL-2.0-only
/* Sets a display up for measuring, and times its updates. */

#include <error.h>
#include <glob.h>

#include "bench.h"

/* Binds the driver, without the periodic repaint. */
void bind_display(struct scd *d, const char *node)
{
	must(scd_bind(d, node), node);
	must(scd_set(d, "refresh_ms", "0"), "refresh_ms");
	must(scd_set_brightness(d, LEVEL), "brightness");
	if (!SCD_POLL(scd_duty(d) == 200))
		error(1, 0, "%s does not dim", node);
}

/* Exits if the model has seen a breach of the protocol, which makes the figures invalid. */
void release_display(struct scd *d)
{
	const char *breaches = scd_finish(d);

	if (*breaches)
		error(1, 0, "%s: %s", d->node, breaches);
}

__u64 start_timing(const struct scd *d)
{
	/* Wait for the kernel to finish the deferred work of setting up. */
	scd_sleep_ms(100);
	must(scd_mark(d), "mark");
	return scd_now_ns();
}

/* Subtracts the time spent in the model, and adds the SPI clocking, which the model only counts. */
static struct cost cost_of(const struct scd *d, double ns, int updates)
{
	double model_ns = scd_state(d, "model_ns"), clocking_ns = scd_state(d, "clocking_ns");

	return (struct cost){
		.us = (ns - model_ns + clocking_ns) / 1000 / updates,
		.bytes = (double)scd_state(d, "bytes") / updates,
		.messages = (double)scd_state(d, "messages") / updates,
		.clocking_ns = clocking_ns / updates,
		.wire_ns = (clocking_ns + scd_state(d, "delay_ns")) / updates,
	};
}

struct cost stop_timing(const struct scd *d, __u64 start, int updates)
{
	return cost_of(d, scd_now_ns() - start, updates);
}

static __u64 worker_cpu_ns(void)
{
	__u64 total = 0;
	glob_t tasks;

	if (glob("/proc/[0-9]*", 0, NULL, &tasks))
		error(1, 0, "no tasks in /proc");
	for (size_t i = 0; i < tasks.gl_pathc; i++)
		if (strstr(scd_read_text(tasks.gl_pathv[i], "comm"), "kworker/"))
			total += strtoull(scd_read_text(tasks.gl_pathv[i], "schedstat"), NULL, 10);
	globfree(&tasks);
	return total;
}

/* The driver scrolls from a work item, so a step's cost is the CPU time of the kernel's workers. */
struct cost time_scrolling(const struct scd *d, const char *text, int steps)
{
	__u64 before;
	char period[16];

	/* Wait for the deferred work of binding to finish. */
	must(scd_set(d, "scroll_step_ms", "0"), "scroll_step_ms");
	must(scd_set(d, "message", text), "message");
	scd_sleep_ms(2000);

	before = worker_cpu_ns();
	must(scd_mark(d), "mark");
	snprintf(period, sizeof(period), "%d", STEP_MS);
	must(scd_set(d, "scroll_step_ms", period), "scroll_step_ms");
	scd_sleep_ms(steps * STEP_MS + STEP_MS / 2);
	must(scd_set(d, "scroll_step_ms", "0"), "scroll_step_ms");
	return cost_of(d, worker_cpu_ns() - before, steps);
}

/* Every module gets the same dots, so that a cascade of N has exactly N times the work. */
void random_frame(const struct scd *d, __u8 *frame, unsigned int *seed)
{
	int chars = d->chars / d->modules;
	__u8 rows[7];

	memset(frame, 0, d->frame_size);
	for (int first = 0; first < chars; first++) {
		for (int y = 0; y < d->height; y++)
			rows[y] = rand_r(seed) >> 8 & 0x1f;
		for (int n = first; n < d->chars; n += chars)
			scd_frame_put(d, frame, n, rows);
	}
}
