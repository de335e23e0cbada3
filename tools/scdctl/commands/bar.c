// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "commands/bar.h"
#include "display/display.h"
#include "display/frame.h"
#include "input/encoding.h"
#include "lib/util.h"

#define REMEDY	"give a number from 0 to 100, like 42 or 42.5%%"

static bool parse_percentage(const char *text, double *percent)
{
	char *number = format("%s", text + strspn(text, " \t"));
	size_t len = strlen(number);
	bool valid;

	while (len && strchr(" \t\r\n%", number[len - 1]))
		number[--len] = '\0';
	valid = parse_number(number, 0, 100, percent);
	free(number);
	return valid;
}

static void draw(struct display *display, double percent)
{
	struct frame frame = display_blank_frame(display);
	unsigned int columns = percent * frame.width / 100 + 0.5;

	/* Empty and full are kept for 0 and 100. */
	if (percent > 0 && percent < 100)
		columns = MIN(MAX(columns, 1), frame.width - 1);
	for (unsigned int x = 0; x < columns; x++)
		frame_light_column(&frame, x);
	display_write_frame(display, &frame);
}

struct values {
	char text[64];
	size_t len;
	unsigned int line;
	double last;	/* negative until there is one */
};

/* Returns true when @byte ends a line that has a value. */
static bool take_byte(struct values *values, char byte)
{
	bool found;

	if (byte != '\n' && byte != '\r') {
		if (values->len + 1 == sizeof(values->text))
			fail("line %u is too long for a percentage; " REMEDY, values->line);
		values->text[values->len++] = byte;
		return false;
	}
	values->text[values->len] = '\0';
	found = strspn(values->text, " \t") < values->len;
	if (found && !parse_percentage(values->text, &values->last))
		fail("line %u, '%s', is not a percentage; " REMEDY, values->line, values->text);
	values->len = 0;
	values->line += byte == '\n';
	return found;
}

/* A file is checked to its end before its last value shows. */
static void follow_input(struct display *display)
{
	struct values values = { .line = 1, .last = -1 };
	struct text_input input = text_input_open(NULL);

	while (text_input_next(&input))
		for (size_t i = 0; i < input.len; i++)
			if (take_byte(&values, input.text[i]) && !input.raw.is_file)
				draw(display, values.last);
	take_byte(&values, '\n');
	if (values.last < 0)
		fail("standard input has no percentage; " REMEDY);
	draw(display, values.last);
}

static int run(const struct args *args)
{
	const char *text = args->operand[0];
	double percent;

	if (!text || !strcmp(text, "-"))
		follow_input(display_open(args, O_WRONLY));
	else if (parse_percentage(text, &percent))
		draw(display_open(args, O_WRONLY), percent);
	else
		fail_usage("'%s' is not a percentage; " REMEDY, text);
	return EXIT_SUCCESS;
}

const struct command bar_command = {
	.name = "bar",
	.operands = "[PERCENT]",
	.summary = "Draw a percentage as a bar",
	.details = "The bar grows a column of dots at a time. Only 0 is empty, and only 100 full.\n"
		   "Without PERCENT, follow standard input, a value a line.",
	.max_operands = 1,
	.run = run,
};
