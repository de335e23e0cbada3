/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_INPUT_CONF_H
#define SCDCTL_INPUT_CONF_H

#include "input/input.h"
#include "lib/util.h"

/* A line NAME = VALUE. Entries under one heading share @section, and own their other strings. */
struct entry {
	unsigned int line;
	const char *section;	/* NULL before the first heading, and under [all] */
	char *name;
	char *value;		/* without the quotes around it, or a comment after it */
	char *verbatim;		/* all that follows the '=', less the blanks around it */
};

struct conf {
	const char *name;	/* for messages */
	struct entry *entries;
	size_t count;
	char **sections;
	size_t section_count;
	bool has_errors;	/* a line has been reported */
	bool has_guessed_encoding;
};

/*
 * These read an INI file, and keep each entry for which @accept returns true, or all if that is
 * NULL. @accept may change the entry, and must free a name or value that it replaces.
 *
 * A bad line is reported and left out, and sets @conf->has_errors. The result is false only if
 * the file cannot be read at all. After success, the caller calls conf_free().
 * conf_parse() replaces the bytes of @blob.
 */
bool conf_load(struct conf *conf, const char *path,
	       bool (*accept)(struct conf *conf, struct entry *entry));
bool conf_parse(struct conf *conf, struct blob *blob,
		bool (*accept)(struct conf *conf, struct entry *entry));
void conf_free(struct conf *conf);

/* Returns a copy of @text without the blanks around it, and then without a pair of quotes. */
char *conf_trim(const char *text);
/* The same for the text from @start up to @end. */
char *conf_trim_between(const char *start, const char *end);
/* Like split(), but a pair of quotes is removed and keeps its blanks, as in a shell. */
char **conf_split(char *text);
/* Reports a value that a comment has cut off between two quotes. */
bool conf_check_quotes(struct conf *conf, const struct entry *entry);
/* Ends the value at the first @start, for the kinds of value that a '#' comment may follow. */
void conf_cut_comment(struct entry *entry, const char *start);

/*
 * Converts a value that is to be shown from the locale's encoding, unless it is UTF-8. Names of
 * files and commands must stay as they are.
 */
void conf_recode(struct conf *conf, struct entry *entry);

/* Prints a message with the file's name and @line, sets @conf->has_errors and returns false. */
[[gnu::format(printf, 3, 4)]]
bool conf_error(struct conf *conf, unsigned int line, const char *fmt, ...);

#endif
