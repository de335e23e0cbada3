// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>

#include "commands/commands.h"
#include "display/display.h"
#include "lib/util.h"

static int run(const struct args *args)
{
	const char *text = args->operand[0];
	struct display *display;
	int value = 0, level, limit;

	if (text && !parse_whole(text, -MAX_BRIGHTNESS, MAX_BRIGHTNESS, &value))
		fail_usage("'%s' is not a brightness; give 0 (off) to 7, or a step like +1 or -1",
			   text);

	display = display_open(args->device, O_RDONLY);
	level = attr_number(display->led, "brightness");
	if (!text) {
		printf("%d\n", level);
		return EXIT_SUCCESS;
	}

	if (*text == '+' || *text == '-')
		level = MIN(MAX(level + value, 0), MAX_BRIGHTNESS);
	else
		level = value;
	if (!attr_set_number(display->led, "brightness", level))
		return EXIT_FAILURE;
	limit = attr_number(display->attrs, "brightness_limit");
	if (limit < level)
		warning("the dot limit holds the display at %d; too many dots are or were lit",
			limit);
	return EXIT_SUCCESS;
}

const struct command brightness_command = {
	.name = "brightness",
	.operands = "[LEVEL | +STEP | -STEP]",
	.summary = "Print or set the brightness",
	.details = "Levels 1 to 7 are 6.6, 13, 20, 27, 40, 53 and 100 %; 0 powers the part down.\n"
		   "A step stops at 0 and at 7.",
	.max_operands = 1,
	.run = run,
};
