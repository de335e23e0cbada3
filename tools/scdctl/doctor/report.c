// SPDX-License-Identifier: GPL-2.0-only
/* What the doctor prints. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "doctor/report.h"
#include "input/wide.h"

static const char *subject;
static bool warned;

void report_begin_check(const char *check)
{
	subject = check;
}

bool report(enum verdict verdict, const char *fmt, ...)
{
	static const char *const words[] = {
		[PASSED] = "ok", [WARNED] = "warn", [FAILED] = "FAIL", [ADVICE] = "",
	};
	va_list args;
	char *safe;

	warned |= verdict == WARNED;
	printf("%-6s", words[verdict]);
	if (verdict != ADVICE)
		printf("%s: ", subject);
	va_start(args, fmt);
	safe = vformat_printable(fmt, args);
	va_end(args);
	puts(safe);
	free(safe);
	return verdict == PASSED;
}

bool report_has_warned(void)
{
	return warned;
}
