// SPDX-License-Identifier: GPL-2.0-only
/* Helpers for memory and strings. */
#include <regex.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "lib/util.h"

void *allocate(size_t count, size_t size)
{
	return check_memory(calloc(count, size));
}

char *vformat(const char *fmt, va_list args)
{
	char *text;

	return check_memory(vasprintf(&text, fmt, args) < 0 ? NULL : text);
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = vformat(fmt, args);
	va_end(args);
	return text;
}

size_t count_words(char *const *words)
{
	size_t count = 0;

	while (words[count])
		count++;
	return count;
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

char **split(char *text)
{
	char **words = allocate(strlen(text) + 1, sizeof(*words));
	size_t count = 0;

	for (char *word = strtok(text, " \t"); word; word = strtok(NULL, " \t"))
		words[count++] = word;
	return words;
}

int find_word(const char *const *words, const char *word)
{
	for (int i = 0; words[i]; i++)
		if (!strcasecmp(words[i], word))
			return i;
	return -1;
}

static int fold(char c)
{
	return c == '-' ? '_' : tolower((unsigned char)c);
}

bool is_same_name(const char *one, const char *other)
{
	for (; *one && fold(*one) == fold(*other); one++)
		other++;
	return !*one && !*other;
}

char *lower_case(const char *text)
{
	char *lower = format("%s", text);

	for (char *c = lower; *c; c++)
		*c = tolower((unsigned char)*c);
	return lower;
}

char *replace(const char *text, const char *old, const char *new)
{
	size_t count = 0;
	char *result, *end;
	const char *at;

	for (at = text; (at = strstr(at, old)); at += strlen(old))
		count++;
	result = allocate(strlen(text) + count * strlen(new) + 1, 1);
	for (end = result; (at = strstr(text, old)); text = at + strlen(old))
		end = stpcpy(mempcpy(end, text, at - text), new);
	memcpy(end, text, strlen(text));
	return result;
}

const char *after(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

bool matches(const char *text, const char *pattern)
{
	char *whole = format("^(%s)$", pattern);
	regex_t regex;
	bool match;

	if (regcomp(&regex, whole, REG_EXTENDED | REG_NOSUB))
		fail("cannot compile the pattern %s", whole);
	match = !regexec(&regex, text, 0, NULL, 0);
	regfree(&regex);
	free(whole);
	return match;
}
