// SPDX-License-Identifier: GPL-2.0-only
/* Measures how the cost grows with more modules, a longer line and more scroll steps. */

#include <math.h>

#include "bench.h"

#define FRAMES		8
#define STEPS		60
#define DRIFT_STEPS	1000

static double time_frames(const char *node)
{
	__u8 frames[FRAMES][SCD_MAX_FRAME];
	unsigned int seed = 1;
	struct cost cost;
	struct scd d;
	__u64 start;
	int fd;

	bind_display(&d, node);
	for (int i = 0; i < FRAMES; i++)
		random_frame(&d, frames[i], &seed);
	fd = must(scd_open_raw(&d), d.dev);

	start = start_timing(&d);
	for (int i = 0; i < FRAMES; i++)
		put(fd, frames[i], d.frame_size);
	cost = stop_timing(&d, start, FRAMES);

	close(fd);
	release_display(&d);
	printf("%-20s%10.1f us%8.1f bytes\n", node, cost.us, cost.bytes);
	return cost.us;
}

static void bench_cascades(void)
{
	double one, sixteen, chip_select;

	printf("\nA random frame on SCE578x modules\n");
	one = time_frames("sce578x_gpio");
	sixteen = time_frames("cascade16_gpio");
	target("16 modules on GPIO: 16 times one", sixteen <= 16 * one, "%.2f times",
	       sixteen / one);

	chip_select = time_frames("sce578x_spi");
	one = time_frames("cascade1_spi");
	sixteen = time_frames("cascade16_spi");
	target("16 modules on SPI: 16 times one on load-gpios", sixteen <= 16 * one, "%.2f times",
	       sixteen / one);
	/* A limit against regression. The SPI core's cost for each message causes the excess. */
	target("16 modules on SPI: 21.5 times one on a chip select", sixteen <= 21.5 * chip_select,
	       "%.2f times", sixteen / chip_select);
}

/* Lines of every length start with the same letters, so the timed steps send the same bytes. */
static double time_line(const struct scd *d, int length)
{
	char line[SCDISPLAY_MAX_LINE + 1] = "";

	for (int i = 0; i < length; i++)
		line[i] = 'A' + i % 26;
	return time_scrolling(d, line, STEPS).us;
}

/* With its gap, the line has a dash in every eighth cell, so all steps fit in the model's log. */
static double drift_percent(const struct scd *d)
{
	static struct scd_byte log[16384];
	int count, steps = 0;

	time_scrolling(d, "-       -    ", DRIFT_STEPS + 20);
	count = must(scd_log(d, log, ARRAY_SIZE(log)), "the model's log");
	for (int i = 1; i < count; i++) {
		steps += log[i].ns - log[i - 1].ns > 1000000;
		if (steps == DRIFT_STEPS)
			return 100 * ((log[i].ns - log[0].ns) / 1e6 / (DRIFT_STEPS * STEP_MS) - 1);
	}
	return INFINITY;
}

void bench_growth(void)
{
	double hundred, thousand, drift;
	struct scd d;

	bench_cascades();

	bind_display(&d, "scd558x_spi");
	hundred = time_line(&d, 100);
	thousand = time_line(&d, 1000);
	drift = drift_percent(&d);
	release_display(&d);

	target("A step of 1,000 characters: as of 100, within 1 %",
	       fabs(thousand / hundred - 1) <= 0.01, "%.1f and %.1f us", thousand, hundred);
	target("1,000 steps: 1,000 periods, within 1 %", fabs(drift) <= 1, "%+.3f %%", drift);
}
