// SPDX-License-Identifier: GPL-2.0-only
/* Times each workload on each family at two clock rates, in the driver and in the baselines. */

#include <error.h>
#include <math.h>
#include <sys/param.h>

#include "bench.h"
#include "floor.h"

/* A redraw sends the same number of bytes for every update, so a few are enough. */
#define REDRAW_UPDATES	10
/* The driver also waits this long after each message, where the SPI host cannot see it. */
#define MESSAGE_GAP_NS	600

static const char * const families[] = {
	"scd5510x", "scd558x", "scf574x", "sce578x", "sda5708", "scdv554x", "scdq554x",
};

static const struct rate {
	int hz;
	const char *name;
	const char *node_suffix;
} fastest_rate = { 5000000, "5 MHz", "" }, default_rate = { 500000, "500 kHz", "_500k" };

struct result {
	struct cost driver[TRANSPORTS], baseline[TRANSPORTS][BASELINES];
	double floor;	/* the fewest bytes that the protocol allows */
};

/* Plays a workload untimed, to record its frames in @script. Returns its floor. */
static double record_frames(const struct scd *d, enum work workload, struct script *script)
{
	int fd = open_for(d, workload), bytes = 0;

	compose_script(d, workload, script);
	for (int i = 0; i <= UPDATES; i++) {
		put(fd, script->data[i], script->size[i]);
		scd_frame(d, script->frames[i]);
		if (i)
			bytes += floor_of_update(d, script->frames[i - 1], script->frames[i]);
	}
	close(fd);

	if (workload == BLANK)
		return 2;
	return workload == BRIGHTNESS ? 1 : (double)bytes / UPDATES;
}

static struct cost time_driver(const struct scd *d, enum work workload,
			       const struct script *script)
{
	struct cost cost;
	__u64 start;
	int fd;

	if (workload == SCROLL)
		return time_scrolling(d, ticker, UPDATES);

	fd = open_for(d, workload);
	put(fd, script->data[0], script->size[0]);
	start = start_timing(d);
	if (workload == BLANK) {
		put(fd, "\f", 1);
		cost = stop_timing(d, start, 1);
	} else {
		play(fd, script);
		cost = stop_timing(d, start, UPDATES);
	}
	close(fd);
	return cost;
}

static struct cost time_baseline(const struct scd *d, int fd, enum baseline kind,
				 enum work workload, const struct script *script)
{
	int updates = kind == CAREFUL ? UPDATES : REDRAW_UPDATES;
	/* A clear, and the control word of LEVEL. */
	__u8 clear[] = { 0xc0, d->height == 5 ? 0xf4 : 0xe4 };
	struct line lines[UPDATES + 1];
	__u8 bytes[MAX_LINE_BYTES];
	struct cost cost;
	__u64 start;

	for (int i = 0; i <= updates; i++)
		for (int n = 0; n < d->chars; n++)
			for (int y = 0; y < d->height; y++)
				lines[i].rows[n][y] = scd_frame_row(d, script->frames[i], n, y);
	baseline_send(d, kind, fd, clear, 2);
	baseline_send(d, kind, fd, bytes, encode_line(d, NULL, &lines[0], bytes));

	start = start_timing(d);
	for (int i = 1; i <= updates; i++) {
		const struct line *last = kind == CAREFUL ? &lines[i - 1] : NULL;

		if (workload == BRIGHTNESS)
			baseline_send(d, kind, fd, &clear[1], 1);
		else if (workload == BLANK)
			baseline_send(d, kind, fd, clear, 2);
		else
			baseline_send(d, kind, fd, bytes, encode_line(d, last, &lines[i], bytes));
	}
	cost = stop_timing(d, start, updates);

	if (workload < BLANK && strcmp(scd_dots(d), scd_picture(d, script->frames[updates])))
		error(1, 0, "%s: the baseline shows other dots than the driver", d->node);
	return cost;
}

static void measure(const char *family, const struct rate *rate, struct result *results)
{
	static struct script scripts[WORKLOADS];

	for (enum transport t = SPI; t < TRANSPORTS; t++) {
		char node[32];
		struct scd d;
		int fd;

		snprintf(node, sizeof(node), "%s_%s%s", family, t == SPI ? "spi" : "gpio",
			 rate->node_suffix);
		bind_display(&d, node);
		for (enum work w = 0; w < WORKLOADS; w++) {
			if (t == SPI)
				results[w].floor = record_frames(&d, w, &scripts[w]);
			results[w].driver[t] = time_driver(&d, w, &scripts[w]);
		}

		must(scd_unbind(&d), "unbind");
		fd = must(baseline_open(&d, rate->hz), "the baseline's device");
		for (enum work w = 0; w < WORKLOADS; w++)
			for (enum baseline b = CAREFUL; b < BASELINES; b++)
				results[w].baseline[t][b] =
					time_baseline(&d, fd, b, w, &scripts[w]);
		close(fd);
		release_display(&d);
	}
}

static double speedup(const struct result *result, enum transport t)
{
	return result->baseline[t][CAREFUL].us / result->driver[t].us;
}

static void print(const char *family, const struct rate *rate, const struct result *results)
{
	printf("\n%-9sat %-7s%20s%30s%30s\n", family, rate->name, "bytes", "us on SPI",
	       "us on GPIO");
	printf("%-11s%6s%7s%8s%7s", "", "floor", "driver", "careful", "redraw");
	for (enum transport t = SPI; t < TRANSPORTS; t++)
		printf("%9s%8s%6s%7s", "driver", "careful", "ratio", "redraw");
	putchar('\n');

	for (enum work w = 0; w < WORKLOADS; w++) {
		const struct result *r = &results[w];

		printf("%-11s%6.1f%7.1f%8.1f%7.0f", workload_names[w], r->floor,
		       r->driver[SPI].bytes, r->baseline[SPI][CAREFUL].bytes,
		       r->baseline[SPI][REDRAW].bytes);
		for (enum transport t = SPI; t < TRANSPORTS; t++)
			printf("%9.1f%8.1f%6.2f%7.0f", r->driver[t].us, r->baseline[t][CAREFUL].us,
			       speedup(r, t), r->baseline[t][REDRAW].us);
		putchar('\n');
	}
}

/* The worst of each figure at one rate, over all families and workloads. */
struct worst {
	double off_floor, messages, wire_ns, random_us;
	double speedup[TRANSPORTS];	/* of the workloads from CLOCK to RANDOM */
	double clock_us[TRANSPORTS];	/* of the workload CLOCK */
};

static void note_worst(struct worst *worst, enum work workload, const struct result *r)
{
	const struct cost *spi = &r->driver[SPI];

	worst->off_floor = MAX(worst->off_floor, fabs(spi->bytes - r->floor));
	worst->off_floor = MAX(worst->off_floor, fabs(r->driver[GPIO].bytes - r->floor));
	worst->messages = MAX(worst->messages, spi->messages);
	if (spi->bytes)
		worst->wire_ns = MAX(worst->wire_ns,
				     (spi->wire_ns + spi->messages * MESSAGE_GAP_NS) / spi->bytes);
	if (workload == RANDOM)
		worst->random_us = MAX(worst->random_us, spi->us / spi->bytes);
	for (enum transport t = SPI; t < TRANSPORTS && workload == CLOCK; t++)
		worst->clock_us[t] = MAX(worst->clock_us[t], r->driver[t].us);
	for (enum transport t = SPI; t < TRANSPORTS && workload <= RANDOM; t++)
		worst->speedup[t] = MIN(worst->speedup[t], speedup(r, t));
}

static struct worst measure_all(const struct rate *rate)
{
	struct worst worst = { .speedup = { INFINITY, INFINITY } };
	struct result results[WORKLOADS];

	for (size_t f = 0; f < ARRAY_SIZE(families); f++) {
		measure(families[f], rate, results);
		print(families[f], rate, results);
		for (enum work w = 0; w < WORKLOADS; w++)
			note_worst(&worst, w, &results[w]);
	}
	return worst;
}

static void speedup_target(const char *where, double limit, double measured)
{
	char name[80];

	snprintf(name, sizeof(name), "%s: %.2f times as quick as careful", where, limit);
	target(name, measured >= limit, "at least %.2f times", measured);
}

void bench_updates(void)
{
	struct worst fast = measure_all(&fastest_rate), slow = measure_all(&default_rate);
	double off_floor = MAX(fast.off_floor, slow.off_floor);
	double messages = MAX(fast.messages, slow.messages);

	target("Bytes an update: the floor", !off_floor, "at most %.2f from it", off_floor);
	target("SPI messages an update: 1", messages == 1, "at most %.2f", messages);

	/*
	 * The wire and the kernel's SPI and GPIO cores take most of these times. The limits are
	 * a few per cent worse than the figures on Linux 6.12, and catch a regression.
	 */
	speedup_target("SPI at 5 MHz", 1.3, fast.speedup[SPI]);
	speedup_target("GPIO at 5 MHz", 2.5, fast.speedup[GPIO]);
	speedup_target("SPI at 500 kHz", 1, slow.speedup[SPI]);
	speedup_target("GPIO at 500 kHz", 1, slow.speedup[GPIO]);
	target("A byte of a random frame on SPI at 5 MHz: 5.4 us", fast.random_us <= 5.4,
	       "at most %.2f us", fast.random_us);
	target("Clocking and delays a byte on SPI at 5 MHz: 2.9 us", fast.wire_ns <= 2900,
	       "at most %.2f us", fast.wire_ns / 1000);

	/* A plain update may cost 3 % more than in a driver without layers: 49.8 and 96.8 us. */
	target("A clock's update at 5 MHz: 51.3 us on SPI, 99.7 on GPIO",
	       fast.clock_us[SPI] <= 51.3 && fast.clock_us[GPIO] <= 99.7,
	       "at most %.1f and %.1f us", fast.clock_us[SPI], fast.clock_us[GPIO]);
}
