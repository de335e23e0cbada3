// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <unistd.h>

#include "commands/commands.h"
#include "display/line.h"
#include "display/timed-text.h"
#include "lib/address.h"
#include "lib/util.h"

static struct {
	const char *interface;
	int alignment;
	bool once;
} options;

static time_t draw(struct line *line, time_t second, struct content *content)
{
	char name[HOST_NAME_MAX + 1] = "", *text;

	gethostname(name, sizeof(name) - 1);
	text = format("%s %s", name, find_address(options.interface) ?: "no network");
	line_convert(line, text, content);
	free(text);
	return second + 1;
}

static int run(const struct args *args)
{
	struct line line = {
		.display = display_open(args->device, O_WRONLY),
		.source = "the address",
		.alignment = options.alignment,
	};

	return show_timed_text(&line, options.once, draw);
}

const struct command address_command = {
	.name = "address",
	.summary = "Show the host name and IP address until Ctrl-C",
	.details = "It follows the network as it changes, and takes the interface of the default\n"
		   "route, or else a real one before a bridge or a tunnel. It prefers IPv4.\n"
		   "The display is cleared when it stops.",
	.options = {
		{ 'i', "interface", "NAME", "only this one, like wlan0",
		  .text = &options.interface },
		ALIGN_OPTION(&options.alignment),
		ONCE_OPTION(&options.once),
	},
	.run = run,
};
