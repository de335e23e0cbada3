// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>

#include "commands/commands.h"
#include "display/display.h"
#include "lib/util.h"

static int run(const struct args *args)
{
	const char *text = args->operand[0];
	bool is_step = text && (*text == '+' || *text == '-');
	int step = 0, level, limit;
	struct display *display;
	double wanted = 0;

	if (is_step ? !parse_whole(text, -MAX_BRIGHTNESS, MAX_BRIGHTNESS, &step) :
		      text && !parse_brightness(text, &wanted))
		fail_usage("'%s' is not a brightness; %s", text,
			   "give 0 (off) to 7, a percentage like 50%, or a step like +1 or -1");

	display = display_open(args->device, O_RDONLY);
	level = attr_number(display->led, "brightness");
	if (!text) {
		printf("%d\n", level);
		return EXIT_SUCCESS;
	}

	level = is_step ? MIN(MAX(level + step, 0), MAX_BRIGHTNESS) : wanted;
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
	.operands = "[LEVEL | PERCENT% | +STEP | -STEP]",
	.summary = "Print or set the brightness",
	.details = "Levels 1 to 7 are 6.6, 13, 20, 27, 40, 53 and 100 %; 0 powers the part down.\n"
		   "A percentage gives the nearest level. A step stops at 0 and at 7.",
	.max_operands = 1,
	.run = run,
};
