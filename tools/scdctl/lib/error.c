// SPDX-License-Identifier: GPL-2.0-only
/* Prints errors and warnings. */
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "lib/error.h"
#include "lib/kernel.h"

/* From the driver */
#include "text/utf8.h"

void exit_unless(bool ok)
{
	if (!ok)
		exit(EXIT_FAILURE);
}

void *check_memory(void *memory)
{
	if (!memory)
		errx(EXIT_FAILURE, "out of memory");
	return memory;
}

char *printable(const char *text)
{
	char *safe = check_memory(calloc(strlen(text) + 1, SCDISPLAY_UTF8_MAX)), *end = safe;
	struct scdisplay_utf8 decoder = { .started = true };

	/* Decode the final NUL too, which flushes an incomplete sequence. */
	do {
		u32 chars[SCDISPLAY_UTF8_MAX];
		int count = scdisplay_utf8_decode(&decoder, *text, chars);

		for (int i = 0; i < count; i++)
			if (chars[i] && (chars[i] < ' ' || (chars[i] >= 0x7f && chars[i] < 0xa0)))
				chars[i] = '?';
		end += scdisplay_utf8_encode(chars, count, end);
	} while (*text++);
	return safe;
}

void warning(const char *fmt, ...)
{
	char *text, *safe;
	va_list args;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		text = NULL;
	va_end(args);
	safe = printable(check_memory(text));
	warnx("%s", safe);
	free(safe);
	free(text);
}
