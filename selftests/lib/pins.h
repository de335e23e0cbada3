/* SPDX-License-Identifier: GPL-2.0-only */
/* For the tests of the model itself: waveforms timed to the nanosecond, and its verdicts. */
#ifndef SELFTESTS_PINS_H
#define SELFTESTS_PINS_H

#include "model.h"

/* One byte's waveform, in nanoseconds. */
struct wave {
	int before;	/* the last edge to LOAD's fall */
	int lead;	/* from there to the first rise of SDCLK */
	int high, low;
	int data;	/* a rise of SDCLK to the next change of DATA */
	int bits;
};

extern const struct wave easy_wave;

void edge(int fd, const char *line, int level, int ns);
void send_wave(int fd, const struct wave *w, int byte);

/* The kinds of the breaches so far, as "opcode clear", without repeats. Forgives them. */
char *verdict(const struct scd *d);

#endif
