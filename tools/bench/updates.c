// SPDX-License-Identifier: GPL-2.0-only
/* Each workload on each family, through the driver and through the baselines. */

#include <error.h>
#include <math.h>

#include "bench.h"
#include "floor.h"

#define UPDATES		60
/* A baseline sends as much for one update as for any other. */
#define BASELINE_UPDATES 10
/* The driver also waits this long after each message, where the SPI host cannot see it. */
#define MESSAGE_GAP_NS	600

enum work { CLOCK, COUNTER, SCROLL, RANDOM, UNCHANGED, BLANK, BRIGHTNESS, WORKLOADS };
enum transport { SPI, GPIO, TRANSPORTS };

static const char * const workload_names[] = {
	"clock", "counter", "scroll", "random", "unchanged", "blank", "brightness"
};

static const char * const families[] = { "scd5510x", "scd558x", "scf574x", "sce578x" };

static const char ticker[] =
	"The quick brown fox jumps over the lazy dog, and then it does so all over again.";

/* A workload's writes, of which the first only sets the scene, and what each shows. */
struct script {
	char data[UPDATES + 1][SCD_MAX_FRAME];
	size_t size[UPDATES + 1];
	__u8 frames[UPDATES + 1][SCD_MAX_FRAME];
};

struct result {
	struct cost driver[TRANSPORTS], baseline[TRANSPORTS];
	double floor;
};

static size_t compose(const struct scd *d, enum work workload, int i, char *data)
{
	int second = 30 + i;
	unsigned int seed = i;

	switch (workload) {
	case CLOCK:
		return sprintf(data, d->chars < 8 ? "%d%02d\n" : "12:%d:%02d\n", 34 + second / 60,
			       second % 60);
	case COUNTER:
		return sprintf(data, "%*d\n", d->chars, 1000 + i);
	case SCROLL:
		return sprintf(data, "%.*s\n", d->chars, ticker + i);
	case RANDOM:
		random_frame(d, (__u8 *)data, &seed);
		return d->frame_size;
	case BRIGHTNESS:
		return sprintf(data, "%d\n", LEVEL - i % 2);
	default:
		return sprintf(data, "Idle\n");
	}
}

static void put(int fd, const void *data, size_t size)
{
	if (write(fd, data, size) != (ssize_t)size)
		error(1, errno, "write");
}

static int open_for(const struct scd *d, enum work workload)
{
	if (workload == BRIGHTNESS)
		return must(scd_open_in(d->led, "brightness", O_WRONLY), d->led);
	return must(workload == RANDOM ? scd_open_raw(d) : scd_open(d, O_WRONLY), d->dev);
}

/* Plays a workload without the stopwatch, to learn its frames. Returns its floor. */
static double rehearse(const struct scd *d, enum work workload, struct script *script)
{
	int fd = open_for(d, workload), bytes = 0;

	for (int i = 0; i <= UPDATES; i++) {
		script->size[i] = compose(d, workload, i, script->data[i]);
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
		for (int i = 1; i <= UPDATES; i++)
			put(fd, script->data[i], script->size[i]);
		cost = stop_timing(d, start, UPDATES);
	}
	close(fd);
	return cost;
}

static struct cost time_baseline(const struct scd *d, const struct baseline *baseline, int fd,
				 enum work workload, const struct script *script)
{
	/* A clear, and the control word of LEVEL. */
	__u8 clear[] = { 0xc0, d->height == 5 ? 0xf4 : 0xe4 };
	struct line lines[BASELINE_UPDATES];
	__u8 bytes[MAX_LINE_BYTES];
	struct cost cost;
	__u64 start;

	for (int i = 0; i < BASELINE_UPDATES; i++)
		for (int n = 0; n < d->chars; n++)
			for (int y = 0; y < d->height; y++)
				lines[i].rows[n][y] = scd_frame_row(d, script->frames[i], n, y);
	baseline->send(fd, clear, 2);

	start = start_timing(d);
	for (int i = 0; i < BASELINE_UPDATES; i++) {
		if (workload == BRIGHTNESS)
			baseline->send(fd, &clear[1], 1);
		else if (workload == BLANK)
			baseline->send(fd, clear, 2);
		else
			baseline->send(fd, bytes, encode_line(d, &lines[i], bytes));
	}
	cost = stop_timing(d, start, BASELINE_UPDATES);

	if (workload < BLANK &&
	    strcmp(scd_dots(d), scd_picture(d, script->frames[BASELINE_UPDATES - 1])))
		error(1, 0, "%s: the baseline shows other dots than the driver", d->node);
	return cost;
}

static void measure(const char *family, struct result *results)
{
	static struct script scripts[WORKLOADS];

	for (enum transport t = SPI; t < TRANSPORTS; t++) {
		const struct baseline *baseline = t == SPI ? &spidev_baseline : &gpio_baseline;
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
		fd = must(baseline->open(&d), "the baseline's device");
		for (enum work w = 0; w < WORKLOADS; w++)
			results[w].baseline[t] = time_baseline(&d, baseline, fd, w, &scripts[w]);
		close(fd);
		end(&d);
	}
}

static double speedup(const struct result *result, enum transport t)
{
	return result->baseline[t].us / result->driver[t].us;
}

static void print(const char *family, const struct result *results)
{
	printf("\n%-11s%20s%25s%25s\n", family, "bytes", "us on SPI", "us on GPIO");
	printf("%-11s%6s%7s%7s%9s%8s%8s%9s%8s%8s\n", "", "floor", "driver", "redraw",
	       "driver", "spidev", "ratio", "driver", "chardev", "ratio");
	for (enum work w = 0; w < WORKLOADS; w++) {
		const struct result *r = &results[w];

		printf("%-11s%6.1f%7.1f%7.0f", workload_names[w], r->floor, r->driver[SPI].bytes,
		       r->baseline[SPI].bytes);
		for (enum transport t = SPI; t < TRANSPORTS; t++)
			printf("%9.1f%8.1f%8.1f", r->driver[t].us, r->baseline[t].us,
			       speedup(r, t));
		putchar('\n');
	}
}

static void raise_to(double *most, double value)
{
	if (value > *most)
		*most = value;
}

static void speedup_target(const char *name, double ratio, double least)
{
	target(name, ratio >= least, "%.1f times less", ratio);
}

void bench_updates(void)
{
	struct result results[ARRAY_SIZE(families)][WORKLOADS];
	double off_floor = 0, messages = 0, byte_ns = 0, slowest[TRANSPORTS] = { 0 };
	const struct result *clock = &results[1][CLOCK];

	for (size_t f = 0; f < ARRAY_SIZE(families); f++) {
		measure(families[f], results[f]);
		print(families[f], results[f]);

		for (const struct result *r = results[f]; r < results[f] + WORKLOADS; r++) {
			const struct cost *spi = &r->driver[SPI];

			raise_to(&off_floor, fabs(spi->bytes - r->floor));
			raise_to(&off_floor, fabs(r->driver[GPIO].bytes - r->floor));
			raise_to(&messages, spi->messages);
			if (spi->bytes)
				raise_to(&byte_ns, (spi->wire_ns + spi->messages * MESSAGE_GAP_NS) /
					 spi->bytes);
		}
		for (enum transport t = SPI; t < TRANSPORTS; t++)
			raise_to(&slowest[t], 1 / speedup(&results[f][RANDOM], t));
	}

	target("Bytes an update: the floor", off_floor == 0, "at most %.2f from it", off_floor);
	speedup_target("SCD558x clock: 5 times less than spidev", speedup(clock, SPI), 5);
	speedup_target("SCD558x clock: 10 times less than user-space GPIO", speedup(clock, GPIO),
		       10);
	speedup_target("Random frames: no more than spidev", 1 / slowest[SPI], 1);
	speedup_target("Random frames: 2 times less than user-space GPIO", 1 / slowest[GPIO], 2);
	target("Clocking and delays a byte on SPI: 2.5 us", byte_ns <= 2500, "%.2f us",
	       byte_ns / 1000);
	target("SPI messages an update: 1", messages == 1, "at most %.2f", messages);
}
