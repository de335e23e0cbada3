/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_OPTIONS_H
#define SCDCTL_LIB_OPTIONS_H

#include "lib/util.h"

#define MAX_OPTIONS	7

/* An initial value for the field of a number or a choice, to tell whether the user gave one. */
#define NOT_GIVEN	(-1)

struct option_spec {
	char letter;
	const char *name;
	const char *value_name;	/* for --help; NULL if the option takes no value */
	const char *help;

	/* One of these points to the field that the option sets. */
	bool *flag;
	const char **text;
	const char **file;	/* text that a repeated option may not override */
	const char **list;	/* text; the values of a repeated option are joined by commas */
	double *number;		/* from @min to @max */
	int *whole;		/* the same, without a fraction */
	int *choice;		/* an index into @choices, which ends in NULL */

	double min, max;
	/* Reads a number that may have a unit. If this is NULL, it takes none. */
	bool (*parse)(const char *text, double *number);
	const char *const *choices;
};

/* The options that every command takes, and the words that are not options. */
struct args {
	const char *device;	/* NULL without -d */
	bool help;
	bool version;
	char **operand;		/* ends in NULL */
	int count;		/* of operands */
	bool is_literal;	/* operands came after "--" */
};

struct command {
	const char *name;
	const char *operands;	/* this and the next two are for --help */
	const char *summary;
	const char *details;
	struct option_spec options[MAX_OPTIONS];
	int min_operands;
	int max_operands;
	int (*run)(const struct args *args);	/* returns the exit status */
};

/*
 * Reads @words, which end in NULL, into @args and into the fields of @command's options. It stops
 * at --help or --version. Without a @command, the first operand ends the options.
 * Returns false after printing an error. Either way, the caller frees @args->operand.
 */
bool parse_args(const struct command *command, char *const *words, struct args *args);

/* Joins the operands by spaces. Returns NULL if there are none, or a "-" for standard input. */
char *text_operand(const struct args *args);

void print_command_help(const struct command *command);
/* Without a @command, prints only the options that every command takes. */
void print_options(const struct command *command);

#endif
