// SPDX-License-Identifier: GPL-2.0-only
#include "commands/commands.h"
#include "display/display.h"

static int run(const struct args *args)
{
	struct display *display = display_open(args->device, O_WRONLY);

	return display_write_line(display, "") ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "Turn every dot off",
	.details = "Brightness, glyphs and the other settings stay.",
	.run = run,
};
