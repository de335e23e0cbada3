/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_ERROR_H
#define SCDCTL_LIB_ERROR_H

#include <stdbool.h>
#include <stdlib.h>

#define EXIT_USAGE	2

/*
 * Like warnx(), but passes the message through printable(), since it may quote a file. Every
 * message reads "cause; remedy".
 */
[[gnu::format(printf, 1, 2)]]
void warning(const char *fmt, ...);

#define fail(...)		(warning(__VA_ARGS__), exit(EXIT_FAILURE))
#define fail_errno(fmt, ...)	fail(fmt ": %m", ##__VA_ARGS__)
#define fail_usage(...)		(warning(__VA_ARGS__), exit(EXIT_USAGE))

/*
 * Prints a message and evaluates to false, for "return report_error(...)". A function that
 * returns false or NULL in this way has said why, so its caller adds no message.
 */
#define report_error(...)	(warning(__VA_ARGS__), false)

/* Exits with EXIT_FAILURE if @ok is false, for a function that has printed its error. */
void exit_unless(bool ok);

/* Returns @memory, which has just been allocated, or exits if it is NULL. */
void *check_memory(void *memory);

/*
 * Returns a copy of @text that is safe on a terminal: UTF-8, with a '?' for each control character.
 * The caller frees it.
 */
char *printable(const char *text);

#endif
