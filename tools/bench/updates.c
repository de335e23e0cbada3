// SPDX-License-Identifier: GPL-2.0-only
/* Each workload on each family, through the driver and through the baselines. */

#include <error.h>
#include <math.h>

#include "bench.h"
#include "floor.h"

/* A redraw sends as much for one update as for any other. */
#define REDRAW_UPDATES	10
/* The driver also waits this long after each message, where the SPI host cannot see it. */
#define MESSAGE_GAP_NS	600

static const char * const families[] = { "scd5510x", "scd558x", "scf574x", "sce578x" };

struct result {
	struct cost driver[TRANSPORTS], baseline[TRANSPORTS][MANNERS];
	double floor;
};

/* Plays a workload without the stopwatch, to learn its frames. Returns its floor. */
static double rehearse(const struct scd *d, enum work workload, struct script *script)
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

static struct cost time_baseline(const struct scd *d, int fd, enum manner manner,
				 enum work workload, const struct script *script)
{
	int updates = manner == CAREFUL ? UPDATES : REDRAW_UPDATES;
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
	baseline_send(d, manner, fd, clear, 2);
	baseline_send(d, manner, fd, bytes, encode_line(d, NULL, &lines[0], bytes));

	start = start_timing(d);
	for (int i = 1; i <= updates; i++) {
		const struct line *last = manner == CAREFUL ? &lines[i - 1] : NULL;

		if (workload == BRIGHTNESS)
			baseline_send(d, manner, fd, &clear[1], 1);
		else if (workload == BLANK)
			baseline_send(d, manner, fd, clear, 2);
		else
			baseline_send(d, manner, fd, bytes, encode_line(d, last, &lines[i], bytes));
	}
	cost = stop_timing(d, start, updates);

	if (workload < BLANK && strcmp(scd_dots(d), scd_picture(d, script->frames[updates])))
		error(1, 0, "%s: the baseline shows other dots than the driver", d->node);
	return cost;
}

static void measure(const char *family, struct result *results)
{
	static struct script scripts[WORKLOADS];

	for (enum transport t = SPI; t < TRANSPORTS; t++) {
		char node[32];
		struct scd d;
		int fd;

		snprintf(node, sizeof(node), "%s_%s", family, t == SPI ? "spi" : "gpio");
		begin(&d, node);
		for (enum work w = 0; w < WORKLOADS; w++) {
			if (t == SPI)
				results[w].floor = rehearse(&d, w, &scripts[w]);
			results[w].driver[t] = time_driver(&d, w, &scripts[w]);
		}

		must(scd_unbind(&d), "unbind");
		fd = must(baseline_open(&d), "the baseline's device");
		for (enum work w = 0; w < WORKLOADS; w++)
			for (enum manner m = CAREFUL; m < MANNERS; m++)
				results[w].baseline[t][m] =
					time_baseline(&d, fd, m, w, &scripts[w]);
		close(fd);
		end(&d);
	}
}

static double speedup(const struct result *result, enum transport t)
{
	return result->baseline[t][CAREFUL].us / result->driver[t].us;
}

static void print(const char *family, const struct result *results)
{
	printf("\n%-11s%28s%30s%30s\n", family, "bytes", "us on SPI", "us on GPIO");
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

static void raise_to(double *most, double value)
{
	if (value > *most)
		*most = value;
}

/* The worst of each figure, over all families and workloads. */
struct worst {
	double off_floor, messages, wire_ns, random_us, gpio_share;
};

static void note_worst(struct worst *worst, enum work workload, const struct result *r)
{
	const struct cost *spi = &r->driver[SPI];

	raise_to(&worst->off_floor, fabs(spi->bytes - r->floor));
	raise_to(&worst->off_floor, fabs(r->driver[GPIO].bytes - r->floor));
	raise_to(&worst->messages, spi->messages);
	if (spi->bytes)
		raise_to(&worst->wire_ns,
			 (spi->wire_ns + spi->messages * MESSAGE_GAP_NS) / spi->bytes);
	if (workload == RANDOM)
		raise_to(&worst->random_us, spi->us / spi->bytes);
	if (workload != UNCHANGED && workload != BRIGHTNESS)
		raise_to(&worst->gpio_share, 1 / speedup(r, GPIO));
}

void bench_updates(void)
{
	struct result results[ARRAY_SIZE(families)][WORKLOADS];
	struct worst worst = {};
	double clock;

	for (size_t f = 0; f < ARRAY_SIZE(families); f++) {
		measure(families[f], results[f]);
		print(families[f], results[f]);
		for (enum work w = 0; w < WORKLOADS; w++)
			note_worst(&worst, w, &results[f][w]);
	}
	clock = speedup(&results[1][CLOCK], SPI);

	target("Bytes an update: the floor", !worst.off_floor, "at most %.2f from it",
	       worst.off_floor);
	target("SCD558x clock on SPI: 1.7 times as quick as careful", clock >= 1.7, "%.2f times",
	       clock);
	target("A byte of a random frame on SPI: 4.0 us", worst.random_us <= 4, "at most %.2f us",
	       worst.random_us);
	target("Any change of dots on GPIO: 4 times as quick as careful", worst.gpio_share <= 0.25,
	       "at least %.2f times", 1 / worst.gpio_share);
	target("Clocking and delays a byte on SPI: 2.8 us", worst.wire_ns <= 2800, "%.2f us",
	       worst.wire_ns / 1000);
	target("SPI messages an update: 1", worst.messages == 1, "at most %.2f", worst.messages);
}
