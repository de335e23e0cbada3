// SPDX-License-Identifier: GPL-2.0-only
/*
 * watch-dots MODEL_DIRECTORY [once]
 *
 * Runs in the guest. Prints a line "duty DUTY STACKED ROW ROW..." whenever the model changes.
 */
#include "model.h"

#define POLL_US 20000

int main(int argc, char **argv)
{
	char shown[SCD_STRING_SIZE] = "", now[SCD_STRING_SIZE];
	struct scd display = {};

	if (argc < 2) {
		fprintf(stderr, "usage: %s MODEL_DIRECTORY [once]\n", argv[0]);
		return 2;
	}
	snprintf(display.model, sizeof(display.model), "%s", argv[1]);

	do {
		snprintf(now, sizeof(now), "%d %lld %s", scd_duty(&display),
			 scd_state(&display, "stacked"), scd_dots(&display));
		for (char *end = now; (end = strchr(end, '\n'));)
			*end = ' ';
		if (strcmp(now, shown))
			dprintf(STDOUT_FILENO, "duty %s\n", now);
		memcpy(shown, now, sizeof(shown));
		usleep(POLL_US);
	} while (argc == 2);
	return 0;
}
