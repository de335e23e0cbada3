// SPDX-License-Identifier: GPL-2.0-only
/*
 * read-dots MODEL_DIRECTORY SECONDS [PATTERN]
 *
 * Runs in the guest. Prints each text that the dots of a 5x5 model spell during that time, in
 * the datasheet's glyphs; any other shape is given by its rows, as in [1f 11 11 11 1f]. With a
 * shell PATTERN, it stops at the first text that matches, and fails if none does.
 */
#include <fnmatch.h>

#include "model.h"

#define POLLS_A_SECOND	20
#define SETTLE_MS	20
#define SETTLE_TRIES	5
#define SIDE		5

static char sheet[16384];

static char *spell_cell(char *text, const char *dots, size_t line_size)
{
	char rows[3 * SIDE + 1], *found;

	for (int y = 0; y < SIDE; y++) {
		int bits = 0;

		for (int x = 0; x < SIDE; x++)
			bits = 2 * bits + (dots[y * line_size + x] == '#');
		sprintf(rows + 3 * y, " %02x", bits);
	}
	if (!strcmp(rows, " 00 00 00 00 00"))
		return stpcpy(text, " ");
	found = strstr(sheet, rows);
	if (!found)
		return text + sprintf(text, "[%s]", rows + 1);
	found += strlen(rows) + 1;
	return text + sprintf(text, "%.*s", (int)strcspn(found, "\n"), found);
}

static void spell(char *text, const char *dots)
{
	size_t width = strcspn(dots, "\n");
	char *end = text;

	for (size_t x = 0; x < width; x += SIDE)
		end = spell_cell(end, dots + x, width + 1);
	while (end > text && end[-1] == ' ')
		end--;
	*end = '\0';
}

/* A read can fall in the middle of an update, so this reads until the dots stay the same. */
static void read_settled(const struct scd *display, char dots[SCD_STRING_SIZE])
{
	for (int tries = 0; tries < SETTLE_TRIES && strcmp(dots, scd_dots(display)); tries++) {
		snprintf(dots, SCD_STRING_SIZE, "%s", scd_dots(display));
		scd_sleep_ms(SETTLE_MS);
	}
}

int main(int argc, char **argv)
{
	char before[SCD_STRING_SIZE] = "", dots[SCD_STRING_SIZE] = "", text[SCD_STRING_SIZE];
	FILE *file = fopen("/data/datasheet-5x5.txt", "r");
	struct scd display = {};
	int polls;

	if (argc < 3 || !file || !fread(sheet, 1, sizeof(sheet) - 1, file)) {
		fprintf(stderr, "usage: %s MODEL_DIRECTORY SECONDS [PATTERN]\n", argv[0]);
		return 2;
	}
	snprintf(display.model, sizeof(display.model), "%s", argv[1]);

	for (polls = atoi(argv[2]) * POLLS_A_SECOND; polls >= 0; polls--) {
		read_settled(&display, dots);
		if (strcmp(dots, before)) {
			snprintf(before, sizeof(before), "%s", dots);
			spell(text, dots);
			dprintf(STDOUT_FILENO, "%s\n", text);
			if (argv[3] && !fnmatch(argv[3], text, 0))
				return 0;
		}
		usleep(1000000 / POLLS_A_SECOND);
	}
	return argc > 3;
}
