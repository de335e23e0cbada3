// SPDX-License-Identifier: GPL-2.0-only
/* Runs the sections that are named, or all, and ends with the table of targets. */

#include <error.h>

#include "bench.h"

static const struct {
	const char *name;
	void (*run)(void);
} sections[] = {
	{ "updates", bench_updates },
	{ "growth", bench_growth },
	{ "idle", bench_idle },
	{ "sharing", bench_sharing },
	{ "pages", bench_pages },
	{ "python", bench_python },
	{ "memory", bench_memory },
	{ "profile", bench_profile },
};

static FILE *table;
static int targets, targets_met;

/* Returns @ret, or exits if it is a negative errno. */
int must(int ret, const char *what)
{
	if (ret < 0)
		error(1, -ret, "%s", what);
	return ret;
}

/* Adds a row to the table of targets. @format gives the measured value. */
void target(const char *name, bool met, const char *format, ...)
{
	va_list args;

	fprintf(table, "%-7s%-66s", met ? "met" : "MISSED", name);
	va_start(args, format);
	vfprintf(table, format, args);
	va_end(args);
	fputc('\n', table);
	targets++;
	targets_met += met;
}

static void run_section(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(sections); i++) {
		if (!strcmp(name, sections[i].name)) {
			sections[i].run();
			return;
		}
	}
	error(1, 0, "no section '%s': try %s", name,
	      "updates, growth, idle, sharing, pages, python, memory or profile");
}

int main(int argc, char **argv)
{
	size_t size;
	char *text;

	table = open_memstream(&text, &size);
	if (!table)
		error(1, errno, "open_memstream");

	for (size_t i = 0; argc == 1 && i < ARRAY_SIZE(sections); i++)
		sections[i].run();
	for (int i = 1; i < argc; i++)
		run_section(argv[i]);

	fclose(table);
	printf("\n%s\n%d of %d targets met\n", text, targets_met, targets);
	return 0;
}
