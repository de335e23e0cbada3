// SPDX-License-Identifier: GPL-2.0-only
/* Finds the command and runs it. */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands/address.h"
#include "commands/apply.h"
#include "commands/bar.h"
#include "commands/brightness.h"
#include "commands/clear.h"
#include "commands/clock.h"
#include "commands/doctor.h"
#include "commands/font.h"
#include "commands/glyph.h"
#include "commands/image.h"
#include "commands/info.h"
#include "commands/play.h"
#include "commands/set.h"
#include "commands/show.h"
#include "commands/test.h"
#include "commands/text.h"
#include "lib/options.h"
#include "lib/util.h"

#define VERSION	"0.1.0"

static const struct command *const commands[] = {
	&text_command, &clear_command, &brightness_command, &set_command, &apply_command,
	&info_command, &show_command, &image_command, &play_command, &glyph_command, &font_command,
	&bar_command, &clock_command, &address_command, &doctor_command, &test_command,
};

static void print_overview(void)
{
	puts("Usage: scdctl [-d DISPLAY] COMMAND [OPTION]... [ARGUMENT]...\n"
	     "Control a Siemens/OSRAM serial LED dot-matrix display.\n\nCommands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-12s%s\n", commands[i]->name, commands[i]->summary);
	print_options(NULL);
	puts("\nSee 'scdctl COMMAND --help' and 'man scdctl'.");
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i]->name, name))
			return commands[i];
	fail_usage("there is no command '%s'; see 'scdctl --help'", name);
}

static int describe(const struct command *command, const struct args *args)
{
	if (args->option['V'])
		puts("scdctl " VERSION);
	else if (command)
		print_command_help(command);
	else
		print_overview();
	return EXIT_SUCCESS;
}

static int run(int argc, char **argv)
{
	static struct args args;
	const struct command *command;
	int first;

	args.operand = allocate(argc + 1, sizeof(*args.operand));
	first = parse_args(NULL, argc, argv, &args);
	if (args.option['h'] || args.option['V'])
		return describe(NULL, &args);
	if (first == argc)
		fail_usage("a command is missing; try 'scdctl text Hello' or 'scdctl --help'");

	if (!strcmp(argv[first], "help"))
		return describe(argv[first + 1] ? find_command(argv[first + 1]) : NULL, &args);

	command = find_command(argv[first]);
	parse_args(command, argc - first, argv + first, &args);
	if (args.option['h'] || args.option['V'])
		return describe(command, &args);
	if (args.count < command->min_operands)
		fail_usage("an argument is missing; usage: scdctl %s %s", command->name,
			   command->operands);
	if (args.count > command->max_operands)
		fail_usage("unexpected argument '%s'; see 'scdctl %s --help'",
			   args.operand[command->max_operands], command->name);
	return command->run(&args);
}

/*
 * The display must not get the number of a closed stream, and with it our messages.
 * What takes its place is open the wrong way round, so that using it still fails.
 */
static void fill_closed_streams(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 &&
		    open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			fail_errno("cannot open /dev/null");
}

int main(int argc, char **argv)
{
	int status;

	fill_closed_streams();
	status = run(argc, argv);
	if (fflush(stdout) || ferror(stdout))
		fail_errno("cannot write to standard output");
	return status;
}
