// SPDX-License-Identifier: GPL-2.0-only
/* Counts allocations and work items through the kernel's trace events. */

#include <error.h>

#include "bench.h"

#define TRACING "/sys/kernel/tracing"

/* Replaces the contents of a file in tracefs. */
static void set(const char *name, const char *text)
{
	int fd = must(scd_open_in(TRACING, name, O_WRONLY | O_TRUNC), name);

	/* tracefs takes one word of a list in each write. */
	while (*text) {
		ssize_t done = write(fd, text, strlen(text));

		if (done <= 0)
			error(1, errno, "%s: %s", name, text);
		text += done;
	}
	close(fd);
}

static int switch_fd = -1;

/* The file is kept open, because opening it allocates memory and would be traced. */
static void switch_tracing(const char *on)
{
	if (switch_fd < 0)
		switch_fd = must(scd_open_in(TRACING, "tracing_on", O_WRONLY), "tracing_on");
	if (write(switch_fd, on, 1) < 0)
		error(1, errno, "tracing_on");
}

void trace_clear(void)
{
	set("trace", "");
}

void trace_start(const char *events, bool this_task_only)
{
	char pid[16] = "";

	if (this_task_only)
		snprintf(pid, sizeof(pid), "%d\n", getpid());
	switch_tracing("0");
	set("set_event_pid", pid);
	set("set_event", events);
	trace_clear();
	switch_tracing("1");
}

/* Returns the events, a line each, after some lines that start with '#'. */
FILE *trace_stop(void)
{
	switch_tracing("0");
	if (!strstr(scd_read_text(TRACING, "per_cpu/cpu0/stats"), "\noverrun: 0\n"))
		error(1, 0, "the trace buffer overflowed");
	set("set_event", "");
	return fdopen(must(scd_open_in(TRACING, "trace", O_RDONLY), "trace"), "r");
}

/* Stops, and counts the events that mention @text. */
int trace_count(const char *text)
{
	FILE *trace = trace_stop();
	char line[512];
	int count = 0;

	while (fgets(line, sizeof(line), trace))
		count += line[0] != '#' && strstr(line, text);
	fclose(trace);
	return count;
}
