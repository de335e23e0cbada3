/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_INPUT_CONF_H
#define SCDCTL_INPUT_CONF_H

#include "lib/util.h"

/* A line NAME = VALUE. Its strings last as long as the program. */
struct entry {
	unsigned int line;
	char *section;	/* NULL before the first one */
	char *name;
	char *value;	/* without quotes around it */
};

struct conf {
	const char *name;
	struct entry *entries;
	size_t count;
	bool has_faults;
};

/* Keeps the lines that @accept, which may change them, has no objection to. */
void conf_load(struct conf *conf, const char *path,
	       bool (*accept)(struct conf *conf, struct entry *entry));

/* A copy without the blanks around it, or the quotes within those. */
char *conf_trim(const char *text);

/* Reports a line by file and number, and returns false. */
[[gnu::format(printf, 3, 4)]]
bool conf_fault(struct conf *conf, unsigned int line, const char *fmt, ...);

#endif
