// SPDX-License-Identifier: GPL-2.0-only
#include "pins.h"

const struct wave easy_wave = { 1000, 100, 100, 100, 50, 8 };

void edge(int fd, const char *line, int level, int ns)
{
	if (dprintf(fd, "pin %s %d %d", line, level, ns) < 0)
		abort();
}

void send_wave(int fd, const struct wave *w, int byte)
{
	int data_in_low = w->data - w->high;

	edge(fd, "data", byte & 1, 0);
	edge(fd, "load0", 0, w->before);
	for (int bit = 0; bit < w->bits; bit++) {
		int next = byte >> (bit + 1) & 1;

		if (!bit) {
			edge(fd, "sdclk", 1, w->lead);
		} else if (data_in_low < 0) {
			edge(fd, "sdclk", 1, w->low);
		} else {
			edge(fd, "data", byte >> bit & 1, data_in_low);
			edge(fd, "sdclk", 1, w->low - data_in_low);
		}
		if (data_in_low < 0)
			edge(fd, "data", next, w->data);
		edge(fd, "sdclk", 0, data_in_low < 0 ? -data_in_low : w->high);
	}
	edge(fd, "load0", 1, 0);
}

char *verdict(const struct scd *d)
{
	char *text = scd_read_text(d->model, "breaches"), *kinds = scd_string(), *at = kinds;
	const char *last = "";

	*at = '\0';
	for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
		line[strcspn(line, ":")] = '\0';
		if (strcmp(line, last))
			at += sprintf(at, at == kinds ? "%s" : " %s", line);
		last = line;
	}
	scd_command(d, "forgive");
	return kinds;
}
