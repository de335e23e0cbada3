// SPDX-License-Identifier: GPL-2.0-only
/* Where the time of an update goes, by sampling the kernel's call chains. */

#include <error.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <linux/perf_event.h>

#include "bench.h"

#define SAMPLE_NS	20011	/* a prime, so that samples do not lock on to the byte rate */
#define SAMPLING_NS	400000000
#define RING_BYTES	(8 << 20)
#define MAX_SYMBOLS	200000
#define LEAST_SHARE	0.01	/* functions with a smaller share are not printed */

enum layer { MODEL, DELAYS, SPI_CORE, GPIO_CORE, DRIVER, OTHER, LAYERS };

static const char * const layer_names[] = {
	"the model", "delays", "SPI core", "GPIO core", "driver", "system call and the rest"
};

static struct symbol {
	unsigned long long address;
	char *name;
	enum layer layer;
	int samples[LAYERS];
} symbols[MAX_SYMBOLS];
static size_t symbol_count;

struct sample {
	struct perf_event_header header;
	__u64 depth;
	__u64 chain[];	/* a marker, and then the innermost call first */
};

static enum layer layer_of(const char *name, const char *line)
{
	if (strstr(line, "[scdisplay]"))
		return DRIVER;
	if (!strcmp(name, "model_leave"))
		return MODEL;
	if (!strcmp(name, "__delay") || !strcmp(name, "__ndelay"))
		return DELAYS;
	if (!strcmp(name, "spi_sync"))
		return SPI_CORE;
	return strncmp(name, "gpiod_", strlen("gpiod_")) ? OTHER : GPIO_CORE;
}

static int by_address(const void *a, const void *b)
{
	const struct symbol *x = a, *y = b;

	return x->address < y->address ? -1 : x->address > y->address;
}

static void read_symbols(void)
{
	FILE *file = fdopen(must(scd_open_in("/proc", "kallsyms", O_RDONLY), "kallsyms"), "r");
	struct symbol *s = symbols;
	char line[640], type;

	while (s < symbols + MAX_SYMBOLS && fgets(line, sizeof(line), file)) {
		if (sscanf(line, "%llx %c %ms", &s->address, &type, &s->name) == 3 &&
		    strchr("tTwW", type)) {
			s->layer = layer_of(s->name, line);
			s++;
		}
	}
	fclose(file);
	symbol_count = s - symbols;
	qsort(symbols, symbol_count, sizeof(*symbols), by_address);
}

static struct symbol *symbol_at(__u64 address)
{
	size_t low = 0, high = symbol_count;

	while (high - low > 1) {
		size_t middle = (low + high) / 2;

		*(symbols[middle].address <= address ? &low : &high) = middle;
	}
	return &symbols[low];
}

/*
 * A function belongs to the innermost layer that called it. The model runs with
 * interrupts off, so all its samples fall where it turns them on again.
 */
static void count_sample(const struct sample *sample, int *totals)
{
	enum layer layer = OTHER;

	if (sample->depth < 2)
		return;
	for (__u64 i = 1; i < sample->depth && layer == OTHER; i++)
		layer = symbol_at(sample->chain[i])->layer;
	symbol_at(sample->chain[1])->samples[layer]++;
	totals[layer]++;
}

static void take_samples(int device, const struct script *script, int *totals)
{
	struct perf_event_attr attr = {
		.size = sizeof(attr),
		.type = PERF_TYPE_SOFTWARE,
		.config = PERF_COUNT_SW_CPU_CLOCK,
		.sample_period = SAMPLE_NS,
		.sample_type = PERF_SAMPLE_CALLCHAIN,
		.exclude_callchain_user = 1,
	};
	int fd = syscall(SYS_perf_event_open, &attr, 0, -1, -1, 0);
	struct perf_event_mmap_page *ring;
	const struct sample *sample;

	ring = mmap(NULL, PAGE_BYTES + RING_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (ring == MAP_FAILED)
		error(1, errno, "perf_event_open");
	for (__u64 start = scd_now_ns(); scd_now_ns() - start < SAMPLING_NS;)
		play(device, script);
	ioctl(fd, PERF_EVENT_IOC_DISABLE);

	/* Nothing reads meanwhile, so the ring never wraps. */
	for (__u64 at = 0; at < ring->data_head; at += sample->header.size) {
		sample = (void *)((char *)ring + PAGE_BYTES + at);
		if (sample->header.type == PERF_RECORD_SAMPLE)
			count_sample(sample, totals);
	}
	munmap(ring, PAGE_BYTES + RING_BYTES);
	close(fd);
}

/* Divides @us, the time of an update without sampling, in proportion to the samples. */
static void print_shares(const int *totals, double us)
{
	int all = 0;

	for (enum layer layer = DELAYS; layer < LAYERS; layer++)
		all += totals[layer];
	for (enum layer layer = DELAYS; layer < LAYERS; layer++) {
		if (totals[layer])
			printf("%8.1f  %s\n", us * totals[layer] / all, layer_names[layer]);
		for (struct symbol *s = symbols; s < symbols + symbol_count; s++) {
			if (s->samples[layer] >= LEAST_SHARE * all)
				printf("%16.1f  %s\n", us * s->samples[layer] / all, s->name);
			s->samples[layer] = 0;
		}
	}
}

static void profile(const char *node, enum work workload)
{
	int totals[LAYERS] = {};
	static struct script script;
	struct cost cost;
	struct scd d;
	__u64 start;
	int fd;

	bind_display(&d, node);
	fd = open_for(&d, workload);
	compose_script(&d, workload, &script);
	play(fd, &script);
	start = start_timing(&d);
	play(fd, &script);
	cost = stop_timing(&d, start, UPDATES);
	take_samples(fd, &script, totals);
	close(fd);
	release_display(&d);

	printf("\n%s, %s: %.1f us for %.1f bytes\n", node, workload_names[workload], cost.us,
	       cost.bytes);
	if (d.spi)
		printf("%8.1f  clocking\n", cost.clocking_ns / 1000);
	print_shares(totals, cost.us - cost.clocking_ns / 1000);
}

void bench_profile(void)
{
	/* Stop the kernel from lowering the sampling rate. */
	must(scd_write_file("/proc/sys/kernel", "perf_cpu_time_max_percent", "0"), "perf");
	read_symbols();
	profile("scd558x_spi", CLOCK);
	profile("scd558x_spi", RANDOM);
	profile("scd558x_gpio", CLOCK);
	profile("scd558x_gpio", RANDOM);
}
