/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_UTIL_H
#define SCDCTL_LIB_UTIL_H

#include <err.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <sys/param.h>

#include "lib/kernel.h"

/* Every message reads "cause; remedy". */
#define EXIT_USAGE		2
#define fail(...)		errx(EXIT_FAILURE, __VA_ARGS__)
#define fail_errno(...)		err(EXIT_FAILURE, __VA_ARGS__)
#define fail_usage(...)		errx(EXIT_USAGE, __VA_ARGS__)

/*
 * Prints a message and evaluates to false, for "return report_error(...)". A function that
 * returns false or NULL in this way has said why, so its caller adds no message.
 */
#define report_error(...)	(warnx(__VA_ARGS__), false)

void *allocate(size_t count, size_t size);

/* The caller owns the results. @words ends in NULL. */
[[gnu::format(printf, 1, 2)]]
char *format(const char *fmt, ...);
char *join(char *const *words, char separator);

/* What follows @prefix in @text, or NULL if it does not start so. */
const char *after(const char *text, const char *prefix);

/* Does the whole of @text match an extended regular expression? */
bool matches(const char *text, const char *pattern);

#endif
