/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_OPTIONS_H
#define SCDCTL_LIB_OPTIONS_H

#include "lib/util.h"

#define MAX_OPTIONS	6

struct option_spec {
	char letter;
	const char *name;
	const char *value;	/* its name in the help; NULL if the option takes none */
	const char *help;
};

struct args {
	const char *option[128];	/* by letter; NULL if absent, "" for a flag */
	char **operand;			/* ends in NULL */
	int count;
	bool is_literal;		/* operands came after "--" */
};

struct command {
	const char *name;
	const char *operands;
	const char *summary;
	const char *details;
	struct option_spec options[MAX_OPTIONS];
	char list_option;	/* may be repeated: its values are joined by commas */
	int min_operands;
	int max_operands;
	int (*run)(const struct args *args);
};

/*
 * Adds to @args, and stops at --help or --version. Without @command, also stops at
 * the first operand and returns its index.
 */
int parse_args(const struct command *command, int argc, char **argv, struct args *args);

/* Plain decimal numbers with a point or a comma, whatever the locale. */
bool parse_number(const char *text, double min, double max, double *value);
double number_option(const struct args *args, int letter, double min, double max, double usual);

/* The index of option @letter's value in @choices, which ends in NULL; 0 if it is absent. */
int choice_option(const struct args *args, int letter, const char *const *choices);

void print_command_help(const struct command *command);
void print_options(const struct command *command);

#endif
