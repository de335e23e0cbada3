// SPDX-License-Identifier: GPL-2.0-only
#include "commands/image.h"
#include "display/display.h"
#include "picture/load.h"
#include "picture/picture.h"

static int run(const struct args *args)
{
	struct picture picture = {
		.target = "the display",
		.invert = args->option['i'],
		.threshold = number_option(args, 't', 0, 100, DEFAULT_THRESHOLD),
	};
	struct display *display = display_open(args, O_WRONLY);

	picture.frame = display_blank_frame(display);
	picture_load(&picture, args->operand[0]);
	display_write_frame(display, &picture.frame);
	return EXIT_SUCCESS;
}

const struct command image_command = {
	.name = "image",
	.operands = "[FILE]",
	.summary = "Show a PNG, a PBM or a text picture",
	.details = "The picture has one pixel a dot; 'scdctl info' gives the size.\n"
		   "Dark pixels are lit, like ink on paper. Light ones are unlit.\n"
		   "Transparent ones are never lit. Without FILE, read standard input.",
	.options = {
		{ 'i', "invert", NULL, "light the light pixels instead" },
		{ 't', "threshold", "PERCENT", "dark is below this lightness (default: 50)" },
	},
	.max_operands = 1,
	.run = run,
};
