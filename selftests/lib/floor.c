// SPDX-License-Identifier: GPL-2.0-only
#include "floor.h"

static int floor_of_char(const struct scd *d, const __u8 *from, const __u8 *to, int n)
{
	int changed = 0, last = 0;

	for (int y = 0; y < d->height; y++) {
		if (scd_frame_row(d, from, n, y) != scd_frame_row(d, to, n, y)) {
			changed++;
			last = y;
		}
	}
	if (!changed)
		return 0;
	if (d->height == 5)
		return 1 + changed;
	/* The others take only whole characters. */
	return scd_is(d, "sce") ? 1 + last + 1 : 1 + 7;
}

int floor_of_update(const struct scd *d, const __u8 *from, const __u8 *to)
{
	static const __u8 blank[SCD_MAX_FRAME];
	int chars = d->chars / d->modules, total = 0;

	for (int first = 0; first < d->chars; first += chars) {
		bool lit = false;
		int bytes = 0;

		for (int n = first; n < first + chars; n++) {
			bytes += floor_of_char(d, from, to, n);
			lit |= floor_of_char(d, blank, to, n) > 0;
		}
		/* A clear and the control word blank a whole module. */
		total += bytes && !lit ? 2 : bytes;
	}
	return total;
}
