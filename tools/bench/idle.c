// SPDX-License-Identifier: GPL-2.0-only
/* What a display costs while nobody uses it. */

#include <error.h>

#include "bench.h"

#define IDLE_MS		100000
#define REFRESH_MS	100

struct activity {
	int works;		/* runs of the driver's work items */
	long interrupts;	/* of the whole machine */
	long long bytes;
};

static long count_interrupts(void)
{
	const char *at = strstr(scd_read_text("/proc", "stat"), "\nintr ");

	if (!at)
		error(1, 0, "/proc/stat counts no interrupts");
	return atol(at + strlen("\nintr "));
}

static struct activity watch(const struct scd *d, const char *name)
{
	struct activity activity;

	trace_start("workqueue:workqueue_execute_start\n", false);
	/* Wait for the deferred work of setting up to finish. */
	scd_sleep_ms(10000);

	trace_clear();
	must(scd_mark(d), "mark");
	activity.interrupts = -count_interrupts();
	scd_sleep_ms(IDLE_MS);
	activity.interrupts += count_interrupts();
	activity.bytes = scd_state(d, "bytes");
	activity.works = trace_count("scdisplay");

	printf("%-20s%8d works%8lld bytes%8ld interrupts\n", name, activity.works, activity.bytes,
	       activity.interrupts);
	return activity;
}

static void silence_target(const char *name, struct activity activity)
{
	target(name, !activity.works && !activity.bytes, "%d wake-ups, %lld bytes", activity.works,
	       activity.bytes);
}

void bench_idle(void)
{
	int due = IDLE_MS / REFRESH_MS;
	struct activity repainting;
	char period[16];
	struct scd d;

	printf("\n%d idle seconds on an SCD558x\n", IDLE_MS / 1000);
	bind_display(&d, "scd558x_spi");
	must(scd_print(&d, "Idle\n"), d.dev);
	silence_target("Idle with refresh_ms 0: nothing", watch(&d, "refresh_ms 0"));

	snprintf(period, sizeof(period), "%d", REFRESH_MS);
	must(scd_set(&d, "refresh_ms", period), "refresh_ms");
	repainting = watch(&d, "refresh_ms 100");
	target("The periodic repaint: one wake-up a period", abs(repainting.works - due) <= 1,
	       "%d wake-ups in %d periods", repainting.works, due);

	must(scd_set(&d, "refresh_ms", "0"), "refresh_ms");
	must(scd_set_brightness(&d, 0), "brightness");
	must(scd_print(&d, "A line that would scroll\n"), d.dev);
	silence_target("Powered down with refresh_ms 0: nothing", watch(&d, "powered down"));
	release_display(&d);
}
