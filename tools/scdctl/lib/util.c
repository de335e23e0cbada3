// SPDX-License-Identifier: GPL-2.0-only
/* Allocation that cannot return failure. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "lib/util.h"

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	if (!memory)
		fail("out of memory");
	return memory;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;
	int len;

	va_start(args, fmt);
	len = vasprintf(&text, fmt, args);
	va_end(args);
	if (len < 0)
		fail("out of memory");
	return text;
}

char *join(char *const *words, char separator)
{
	size_t size = 1;
	char *text, *end;

	for (size_t i = 0; words[i]; i++)
		size += strlen(words[i]) + 1;
	text = allocate(size, 1);
	end = text;
	for (size_t i = 0; words[i]; i++) {
		if (i)
			*end++ = separator;
		end = stpcpy(end, words[i]);
	}
	return text;
}
