// SPDX-License-Identifier: GPL-2.0-only
/* Allocations during updates, and the memory that a display and the module hold. */

#include <error.h>

#include "bench.h"

#define ALLOCATIONS	"kmem:kmalloc kmem:kmem_cache_alloc kmem:mm_page_alloc\n"
#define FREES		"kmem:kfree kmem:kmem_cache_free kmem:mm_page_free\n"
#define ROUNDS		10

/* A slab object by its address, or a page by its frame number. */
static struct block {
	unsigned long long id;
	long bytes;
	char caller[48];
} blocks[8192];
static size_t block_count;

static unsigned long long field(const char *line, const char *name, int base)
{
	const char *at = strstr(line, name);

	if (!at)
		error(1, 0, "no%s in the trace line %s", name, line);
	return strtoull(at + strlen(name), NULL, base);
}

/* Records an allocation, or a free if @bytes is 0. */
static void note(const char *line, unsigned long long id, long bytes)
{
	const char *caller = strstr(line, "call_site=");
	size_t i = 0;

	while (i < block_count && blocks[i].id != id)
		i++;
	if (i == ARRAY_SIZE(blocks))
		error(1, 0, "too many allocations");
	block_count += i == block_count;
	blocks[i] = (struct block){ id, bytes, "whole pages" };
	if (caller)
		sscanf(caller, "call_site=%47[^+ ]", blocks[i].caller);
}

static void note_pages(const char *line, long bytes)
{
	for (int i = 0; i < 1 << field(line, " order=", 10); i++)
		note(line, field(line, " pfn=", 16) + i, bytes);
}

static void note_event(const char *line)
{
	/* Skip slab pages, whose objects are counted, and this program's own movable pages. */
	bool other_pages = strstr(line, "__GFP_COMP") || strstr(line, "MOVABLE");

	if (strstr(line, " mm_page_free:"))
		note_pages(line, 0);
	else if (strstr(line, " mm_page_alloc:"))
		note_pages(line, other_pages ? 0 : PAGE_BYTES);
	else if (strstr(line, " bytes_alloc="))
		note(line, field(line, " ptr=", 16), field(line, " bytes_alloc=", 10));
	else if (strstr(line, " ptr="))
		note(line, field(line, " ptr=", 16), 0);
}

/* Prints the callers that hold 1 KiB or more, and returns what all hold. */
static long print_holders(void)
{
	long total = 0;

	for (size_t i = 0; i < block_count; i++) {
		for (size_t later = i + 1; later < block_count; later++) {
			if (!strcmp(blocks[i].caller, blocks[later].caller)) {
				blocks[i].bytes += blocks[later].bytes;
				blocks[later].bytes = 0;
			}
		}
		if (blocks[i].bytes >= 1024)
			printf("%-32s%8ld\n", blocks[i].caller, blocks[i].bytes);
		total += blocks[i].bytes;
	}
	printf("%-32s%8ld\n", "in all", total);
	return total;
}

/* Returns the memory that stays allocated after binding and showing text, in any subsystem. */
static long held_bytes(const char *node)
{
	char line[512];
	struct scd d;
	FILE *trace;

	/* Bind once beforehand, so that memory shared by all displays is not counted. */
	bind_display(&d, node);
	must(scd_unbind(&d), "unbind");
	scd_sleep_ms(2000);

	trace_start(ALLOCATIONS FREES, false);
	must(scd_write_file(d.driver, "bind", d.id), "bind");
	must(scd_print(&d, "Text\n"), d.dev);
	/* Some frees wait for a grace period. */
	scd_sleep_ms(2000);
	trace = trace_stop();

	block_count = 0;
	while (fgets(line, sizeof(line), trace))
		note_event(line);
	fclose(trace);
	release_display(&d);

	printf("\nBytes that %s holds, by caller\n", node);
	return print_holders();
}

static int count_allocations(const char *node)
{
	__u8 frame[SCD_MAX_FRAME];
	unsigned int seed = 1;
	int text, raw, count;
	struct scd d;

	bind_display(&d, node);
	trace_start(ALLOCATIONS, true);
	text = must(scd_open(&d, O_WRONLY), d.dev);
	raw = must(scd_open_raw(&d), d.dev);
	if (!trace_count(""))
		error(1, 0, "the trace does not show the allocations of open()");

	trace_start(ALLOCATIONS, true);
	for (int i = 0; i < ROUNDS; i++) {
		random_frame(&d, frame, &seed);
		put(raw, frame, d.frame_size);
		put(text, "12:34\n", 6);
	}
	count = trace_count("");

	close(text);
	close(raw);
	release_display(&d);
	return count;
}

void bench_memory(void)
{
	int count = count_allocations("scd558x_spi") + count_allocations("scd558x_gpio") +
		    count_allocations("cascade2_spi");
	long module = atol(getenv("MODULE_BYTES") ?: "0"), spi, gpio;

	target("Allocations an update: 0", !count, "%d in %d updates", count, 3 * 2 * ROUNDS);

	spi = held_bytes("scd5510x_spi");
	gpio = held_bytes("scd5510x_gpio");
	target("Memory of a display: 48 KiB", spi <= 48 * 1024 && gpio <= 48 * 1024,
	       "%.1f KiB on SPI, %.1f on GPIO", spi / 1024.0, gpio / 1024.0);
	target("Code and data: 96 KiB", module && module <= 96 * 1024, "%.1f KiB",
	       module / 1024.0);
}
