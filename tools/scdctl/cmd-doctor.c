// SPDX-License-Identifier: GPL-2.0-only
#include <stdarg.h>
#include <stdio.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "command.h"
#include "doctor.h"

static const struct check {
	const char *name;
	bool (*run)(struct exam *exam);
} checks[] = {
	{ "headers", check_headers },
	{ "module", check_module },
	{ "overlay", check_overlay },
	{ "chip select", check_chip_select },
	{ "binding", check_binding },
	{ "permissions", check_permissions },
}, *current;

bool report(enum verdict verdict, const char *fmt, ...)
{
	static const char *const words[] = {
		[PASSED] = "ok", [WARNED] = "warn", [FAILED] = "FAIL", [ADVICE] = "",
	};
	va_list args;

	printf("%-6s", words[verdict]);
	if (verdict != ADVICE)
		printf("%s: ", current->name);
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
	return verdict == PASSED;
}

bool exists(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);
	bool found = !access(path, F_OK);

	free(path);
	return found;
}

static int run(const struct args *args)
{
	static struct utsname system;
	static struct exam exam;

	uname(&system);
	exam.wanted = args->option['d'];
	exam.release = system.release;
	exam.machine = system.machine;
	exam.modules = format("/lib/modules/%s", system.release);
	exam.loaded = exists("/sys/bus/platform/drivers", "scdisplay");

	for (current = checks; current < checks + ARRAY_SIZE(checks); current++)
		if (!current->run(&exam))
			return EXIT_FAILURE;
	puts("All is well. If the display stays dark, check its wiring with 'scdctl test'.");
	return EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "Find out why there is no display",
	.details = "Checks the kernel headers, the module, the overlay, the chip select, the\n"
		   "binding and your permissions, and says what to do about the first that fails.\n"
		   "It changes nothing. Without -d it checks every display.",
	.run = run,
};
