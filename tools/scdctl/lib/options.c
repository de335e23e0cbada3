// SPDX-License-Identifier: GPL-2.0-only
/* Parses a command's options and prints its help, both from its table of options. */
#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "lib/number.h"
#include "lib/options.h"
#include "lib/util.h"

static const struct option_spec common[] = {
	{ 'd', "device", "DISPLAY",
	  .help = "a device, its name or its label (default: scdisplay)" },
	{ 'h', "help", .help = "print this help" },
	{ 'V', "version", .help = "print the version" },
};

#define ALL_OPTIONS	(MAX_OPTIONS + ARRAY_SIZE(common))
#define OPERAND		1	/* getopt's result for an operand if optstring starts with '-' */

/* Counts through the command's own options, then the common ones. Returns NULL after the last. */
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
				  spec->value_name ? "=" : "", spec->value_name ?: "");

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

	/* With '-' getopt returns the operands in order. With '+' it stops at the first. */
	*letters++ = command ? '-' : '+';
	for (size_t i = 0; (spec = nth_option(command, i)); i++) {
		names[i] = (struct option){ spec->name, !!spec->value_name, NULL, spec->letter };
		*letters++ = spec->letter;
		if (spec->value_name)
			*letters++ = ':';
	}
}

/* Returns true for an operand that starts with a hyphen: "-5 C", "--:--", or dots like "-x-x-". */
static bool is_hyphenated_operand(const char *word)
{
	return word && word[0] == '-' &&
	       (!matches(word, "--|-[?]|--?[[:alpha:]].*") || matches(word, "[-._xX ]{3,}"));
}

static bool store_choice(const struct option_spec *spec, const char *value)
{
	char list[80] = "";
	int used = 0;

	*spec->choice = find_word(spec->choices, value);
	if (*spec->choice >= 0)
		return true;
	for (int i = 0; spec->choices[i]; i++)
		used += snprintf(list + used, sizeof(list) - used, " %s", spec->choices[i]);
	return report_error("-%c cannot be '%s'; give one of:%s", spec->letter, value, list);
}

static bool store_number(const struct option_spec *spec, const char *value)
{
	double number;
	bool is_number = spec->parse ? spec->parse(value, &number) :
				       parse_number(value, spec->min, spec->max, &number);

	if (!is_number || number < spec->min || number > spec->max ||
	    (spec->whole && number != (int)number))
		return report_error("-%c cannot be '%s'; give a %snumber from %g to %g",
				    spec->letter, value, spec->whole ? "whole " : "", spec->min,
				    spec->max);
	if (spec->whole)
		*spec->whole = number;
	else
		*spec->number = number;
	return true;
}

static bool store_value(const struct option_spec *spec, const char *value)
{
	if (spec->choice)
		return store_choice(spec, value);
	if (spec->number || spec->whole)
		return store_number(spec, value);
	if (spec->flag)
		*spec->flag = true;
	if (spec->text)
		*spec->text = value;
	if (spec->file)
		*spec->file = value;
	if (spec->list)
		*spec->list = value;
	return true;
}

/* For an option whose repetition looks like a list, of which only the last would be served. */
static bool check_not_repeated(int letter, const char *earlier)
{
	if (earlier && strcmp(earlier, optarg))
		return report_error("-%c has both '%s' and '%s'; run scdctl once for each", letter,
				    earlier, optarg);
	return true;
}

/* Keeps the value of option @letter in @values, at the option's index in @command's table. */
static bool collect_value(const struct command *command, int letter, const char **values)
{
	size_t i = 0;

	while (command->options[i].letter != letter)
		i++;
	if (command->options[i].file && !check_not_repeated(letter, values[i]))
		return false;
	if (values[i] && command->options[i].list)
		values[i] = format("%s,%s", values[i], optarg);
	else
		values[i] = optarg ?: "";
	return true;
}

/* Fills @args, and collects the values of @command's own options in @values. */
static bool run_getopt(const struct command *command, int argc, char **argv, struct args *args,
		       const char **values)
{
	struct option names[ALL_OPTIONS + 1] = {};
	char letters[2 * ALL_OPTIONS + 2] = {};

	build_getopt_tables(command, letters, names);

	/* Reset getopt. It reads the '-' or '+' before the letters only in a call with optind 0. */
	optind = 0;
	getopt_long(1, argv, letters, names, NULL);

	for (;;) {
		int letter;

		while (command && is_hyphenated_operand(argv[optind]))
			args->operand[args->count++] = argv[optind++];

		letter = getopt_long(argc, argv, letters, names, NULL);
		switch (letter) {
		case -1:
			args->is_literal = optind < argc;
			while (optind < argc)
				args->operand[args->count++] = argv[optind++];
			return true;
		case OPERAND:
			args->operand[args->count++] = optarg;
			break;
		case 'd':
			if (!check_not_repeated(letter, args->device))
				return false;
			args->device = optarg;
			break;
		case 'h':
			args->help = true;
			return true;
		case 'V':
			args->version = true;
			return true;
		case '?':
			if (!command)
				return report_error("see 'scdctl --help'");
			return report_error("see 'scdctl %s --help'; %s", command->name,
					    "put -- before an argument that starts with a hyphen");
		default:
			if (!collect_value(command, letter, values))
				return false;
		}
	}
}

bool parse_args(const struct command *command, char *const *words, struct args *args)
{
	const char *values[MAX_OPTIONS] = {};
	size_t count = count_words(words);
	char **argv = allocate(1 + count + 1, sizeof(*argv));
	bool ok;

	/* getopt starts its messages with argv[0]. */
	argv[0] = program_invocation_short_name;
	memcpy(argv + 1, words, count * sizeof(*argv));
	args->operand = allocate(count + 1, sizeof(*args->operand));
	args->count = 0;
	ok = run_getopt(command, 1 + count, argv, args, values);
	free(argv);

	/* Values are checked only now, so that a later one, or --help, overrides a bad one. */
	for (size_t i = 0; ok && i < MAX_OPTIONS && !args->help && !args->version; i++)
		if (values[i])
			ok = store_value(&command->options[i], values[i]);
	return ok;
}

char *text_operand(const struct args *args)
{
	if (!args->count || (args->count == 1 && !args->is_literal && !strcmp(*args->operand, "-")))
		return NULL;
	return join(args->operand, ' ');
}
