// SPDX-License-Identifier: GPL-2.0-only
/* What the doctor prints. */
#include <stdarg.h>
#include <stdio.h>

#include "doctor/report.h"

static const char *subject;

void report_on(const char *check)
{
	subject = check;
}

bool report(enum verdict verdict, const char *fmt, ...)
{
	static const char *const words[] = {
		[PASSED] = "ok", [WARNED] = "warn", [FAILED] = "FAIL", [ADVICE] = "",
	};
	va_list args;

	printf("%-6s", words[verdict]);
	if (verdict != ADVICE)
		printf("%s: ", subject);
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
	return verdict == PASSED;
}
