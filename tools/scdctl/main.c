// SPDX-License-Identifier: GPL-2.0-only
/* Finds the command and runs it. */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "lib/options.h"
#include "lib/util.h"

/* From the driver */
#include "version.h"

static const struct command *const commands[] = {
	&text_command, &alert_command, &clear_command, &brightness_command, &set_command,
	&apply_command, &info_command, &show_command, &image_command, &play_command, &glyph_command,
	&font_command, &bar_command, &graph_command, &clock_command, &address_command,
	&pages_command, &doctor_command, &test_command,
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

static int print_help_or_version(const struct command *command, const struct args *args)
{
	if (args->version)
		puts("scdctl " SCDISPLAY_VERSION);
	else if (command)
		print_command_help(command);
	else
		print_overview();
	return EXIT_SUCCESS;
}

static int run(char **words)
{
	static struct args global, args;
	const char *chosen = getenv(DEVICE_VARIABLE);
	const struct command *command = NULL;

	/* The operands of this first pass are the command's name and all that follows it. */
	if (!parse_args(NULL, words, &global))
		return EXIT_USAGE;
	if (global.help || global.version)
		return print_help_or_version(NULL, &global);
	if (!global.count)
		fail_usage("a command is missing; try 'scdctl text Hello' or 'scdctl --help'");

	if (!strcmp(global.operand[0], "help")) {
		if (global.count > 1)
			command = find_command(global.operand[1]);
		return print_help_or_version(command, &global);
	}

	command = find_command(global.operand[0]);
	args.device = global.device;
	if (!parse_args(command, global.operand + 1, &args))
		return EXIT_USAGE;
	if (args.help || args.version)
		return print_help_or_version(command, &args);
	if (!args.device && chosen && *chosen)
		args.device = format("%s", chosen);
	if (args.count < command->min_operands)
		fail_usage("an argument is missing; usage: scdctl %s %s", command->name,
			   command->operands);
	if (args.count > command->max_operands)
		fail_usage("unexpected argument '%s'; see 'scdctl %s --help'",
			   args.operand[command->max_operands], command->name);
	return command->run(&args);
}

/*
 * If standard output or error is closed, the display would get its descriptor and show our
 * messages. Put /dev/null there, opened in the wrong direction so that using it still fails.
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
	status = run(argv + 1);
	if (fflush(stdout) || ferror(stdout))
		fail_errno("cannot write to standard output");
	return status;
}
