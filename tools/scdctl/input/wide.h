/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_INPUT_WIDE_H
#define SCDCTL_INPUT_WIDE_H

#include <stdarg.h>
#include <stdbool.h>
#include <wchar.h>

/* The caller owns the results. Bytes are read as the driver reads them, and written as UTF-8. */
wchar_t *to_wide(const char *text);
char *from_wide(const wchar_t *wide);
/* With '?' for each control character, so that it is safe on a terminal. */
char *printable(const char *text);
[[gnu::format(printf, 1, 0)]]
char *vformat_printable(const char *fmt, va_list args);

bool same_but_for_case(const char *one, const char *other);

#endif
