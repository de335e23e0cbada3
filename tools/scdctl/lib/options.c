// SPDX-License-Identifier: GPL-2.0-only
/* The command line: one table a command serves both getopt and --help. */
#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "lib/options.h"
#include "lib/util.h"

static const struct option_spec common[] = {
	{ 'd', "device", "DISPLAY", "a device, its name or its label (default: scdisplay)" },
	{ 'h', "help", NULL, "print this help" },
	{ 'V', "version", NULL, "print the version" },
};

#define ALL_OPTIONS	(MAX_OPTIONS + ARRAY_SIZE(common))
#define OPERAND		1	/* from getopt, when its letters start with '-' */

static const struct option_spec *nth_option(const struct command *command, size_t n)
{
	size_t own = 0;

	while (command && own < MAX_OPTIONS && command->options[own].letter)
		own++;
	if (n < own)
		return &command->options[n];
	return n - own < ARRAY_SIZE(common) ? &common[n - own] : NULL;
}

void print_options(const struct command *command)
{
	const struct option_spec *spec;

	puts("\nOptions:");
	for (size_t i = 0; (spec = nth_option(command, i)); i++) {
		int used = printf("  -%c, --%s%s%s", spec->letter, spec->name,
				  spec->value ? "=" : "", spec->value ?: "");

		printf("%*s%s\n", 27 - used, "", spec->help);
	}
}

void print_command_help(const struct command *command)
{
	printf("Usage: scdctl %s [OPTION]...%s%s\n%s.\n", command->name,
	       command->operands ? " " : "", command->operands ?: "", command->summary);
	if (command->details)
		printf("\n%s\n", command->details);
	print_options(command);
}

static void build_getopt_tables(const struct command *command, char *letters, struct option *names)
{
	const struct option_spec *spec;

	*letters++ = command ? '-' : '+';
	for (size_t i = 0; (spec = nth_option(command, i)); i++) {
		names[i] = (struct option){ spec->name, !!spec->value, NULL, spec->letter };
		*letters++ = spec->letter;
		if (spec->value)
			*letters++ = ':';
	}
}

/* "-5 C", "--:--" and a row of dots like "-x-x-" are what they look like. */
static bool only_looks_like_option(const char *word)
{
	return word && word[0] == '-' &&
	       (!matches(word, "--|-[?]|--?[[:alpha:]].*") || matches(word, "[-._xX ]{3,}"));
}

static void set_option(const struct command *command, struct args *args, int letter)
{
	const char *earlier = args->option[letter];

	if (earlier && command && letter == command->list_option)
		args->option[letter] = format("%s,%s", earlier, optarg);
	else
		args->option[letter] = optarg ?: "";
}

int parse_args(const struct command *command, int argc, char **argv, struct args *args)
{
	struct option names[ALL_OPTIONS + 1] = {};
	char letters[2 * ALL_OPTIONS + 2] = {};

	build_getopt_tables(command, letters, names);

	/* getopt restarts, and takes up its new mode, only on a call with optind 0. */
	argv[0] = program_invocation_short_name;
	optind = 0;
	getopt_long(1, argv, letters, names, NULL);

	for (;;) {
		int letter;

		while (command && only_looks_like_option(argv[optind]))
			args->operand[args->count++] = argv[optind++];

		letter = getopt_long(argc, argv, letters, names, NULL);
		switch (letter) {
		case -1:
			args->is_literal = optind < argc;
			while (command && optind < argc)
				args->operand[args->count++] = argv[optind++];
			return optind;
		case OPERAND:
			args->operand[args->count++] = optarg;
			break;
		case 'h':
		case 'V':
			args->option[letter] = "";
			return optind;
		case '?':
			if (!command)
				fail_usage("see 'scdctl --help'");
			fail_usage("see 'scdctl %s --help'; %s", command->name,
				   "put -- before an argument that starts with a hyphen");
		default:
			set_option(command, args, letter);
		}
	}
}

bool parse_number(const char *text, double min, double max, double *value)
{
	char *number = format("%s", text), *comma = strchr(number, ','), *end;
	bool valid;

	if (comma)
		*comma = '.';
	*value = strtod(number, &end);
	valid = end != number && !*end && !number[strspn(number, "+-.0123456789eE")];
	free(number);
	return valid && *value >= min && *value <= max;
}

double number_option(const struct args *args, int letter, double min, double max, double usual)
{
	const char *text = args->option[letter];
	double value = usual;

	if (text && !parse_number(text, min, max, &value))
		fail_usage("-%c cannot be '%s'; give a number from %g to %g", letter, text,
			   min, max);
	return value;
}

int choice_option(const struct args *args, int letter, const char *const *choices)
{
	const char *text = args->option[letter];
	char list[80] = "";
	int used = 0;

	if (!text)
		return 0;
	for (int i = 0; choices[i]; i++) {
		if (!strcasecmp(text, choices[i]))
			return i;
		used += snprintf(list + used, sizeof(list) - used, " %s", choices[i]);
	}
	fail_usage("-%c cannot be '%s'; give one of:%s", letter, text, list);
}
