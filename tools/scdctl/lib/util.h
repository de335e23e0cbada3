/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_UTIL_H
#define SCDCTL_LIB_UTIL_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <sys/param.h>

#include "lib/error.h"
#include "lib/kernel.h"

/* Like calloc(). This and the other functions here exit if memory runs out. */
void *allocate(size_t count, size_t size);

/* Like asprintf() and vasprintf(). The caller frees the result. */
[[gnu::format(printf, 1, 2)]]
char *format(const char *fmt, ...);
[[gnu::format(printf, 1, 0)]]
char *vformat(const char *fmt, va_list args);

/* Lists of words, which end in NULL. The caller frees what join() and split() return. */
size_t count_words(char *const *words);
char *join(char *const *words, char separator);
/* Cuts @text at its spaces and tabs. The words point into it. */
char **split(char *text);

/* Returns the index of @word in @words, whatever its letter case, or -1. */
int find_word(const char *const *words, const char *word);
/* Compares the names of two keys or settings, in any letter case and with '-' for '_'. */
bool is_same_name(const char *one, const char *other);

/* Returns a copy of @text with its ASCII letters in lower case. The caller frees it. */
char *lower_case(const char *text);
/* Returns a copy of @text with @new in place of each @old. The caller frees it. */
char *replace(const char *text, const char *old, const char *new);

/* Returns what follows @prefix in @text, or NULL if @text does not start with it. */
const char *after(const char *text, const char *prefix);

/* Returns true if the whole of @text matches the extended regular expression @pattern. */
bool matches(const char *text, const char *pattern);

#endif
