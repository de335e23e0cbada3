// SPDX-License-Identifier: GPL-2.0-only
#include "commands/clear.h"
#include "display/display.h"

static int run(const struct args *args)
{
	display_write_line(display_open(args, O_WRONLY), "");
	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "Turn every dot off",
	.details = "Brightness, glyphs and the other settings stay.",
	.run = run,
};
