// SPDX-License-Identifier: GPL-2.0-only
/* Prints the doctor's results, and remembers whether any was a warning. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "doctor/report.h"
#include "lib/util.h"

static const char *check_name;
static bool warned;

void report_begin_check(const char *check)
{
	check_name = check;
}

bool report(enum verdict verdict, const char *fmt, ...)
{
	static const char *const words[] = {
		[PASSED] = "ok", [WARNED] = "warn", [FAILED] = "FAIL", [ADVICE] = "",
	};
	va_list args;
	char *text, *safe;

	warned |= verdict == WARNED;
	printf("%-6s", words[verdict]);
	if (verdict != ADVICE)
		printf("%s: ", check_name);
	va_start(args, fmt);
	text = vformat(fmt, args);
	va_end(args);
	safe = printable(text);
	puts(safe);
	free(safe);
	free(text);
	return verdict == PASSED;
}

bool report_has_warned(void)
{
	return warned;
}
