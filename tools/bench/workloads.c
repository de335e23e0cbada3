// SPDX-License-Identifier: GPL-2.0-only
/* What the benchmark writes, and to which file. */

#include <error.h>

#include "bench.h"

const char * const workload_names[] = {
	"clock", "counter", "scroll", "random", "unchanged", "blank", "brightness"
};

const char ticker[] =
	"The quick brown fox jumps over the lazy dog, and then it does so all over again.";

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

void put(int fd, const void *data, size_t size)
{
	if (write(fd, data, size) != (ssize_t)size)
		error(1, errno, "write");
}

/* Fills in the writes of @script, but not its frames. */
void compose_script(const struct scd *d, enum work workload, struct script *script)
{
	for (int i = 0; i <= UPDATES; i++)
		script->size[i] = compose(d, workload, i, script->data[i]);
}

/* Makes all writes of @script except the first. */
void play(int fd, const struct script *script)
{
	for (int i = 1; i <= UPDATES; i++)
		put(fd, script->data[i], script->size[i]);
}

int open_for(const struct scd *d, enum work workload)
{
	if (workload == BRIGHTNESS)
		return must(scd_open_in(d->led, "brightness", O_WRONLY), d->led);
	return must(workload == RANDOM ? scd_open_raw(d) : scd_open(d, O_WRONLY), d->dev);
}
