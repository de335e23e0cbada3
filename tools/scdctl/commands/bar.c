// SPDX-License-Identifier: GPL-2.0-only
#include <math.h>
#include <string.h>

#include "commands/bar.h"
#include "display/display.h"
#include "display/follower.h"
#include "display/frame.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

/* The driver's */
#include "text/escape.h"

#define REMEDY	"give a number from 0 to 100, like 42 or 42.5%%"

/* Any number, in range or not. */
static bool parse_percentage(const char *text, double *percent)
{
	char *number = format("%s", text + strspn(text, " \t"));
	size_t len = strlen(number);
	bool valid;

	while (len && strchr(" \t\r\n%", number[len - 1]))
		number[--len] = '\0';
	valid = parse_number(number, -INFINITY, INFINITY, percent);
	free(number);
	return valid;
}

/* Row @n from the bottom of stacked characters. */
static void light_rung(struct frame *frame, unsigned int n)
{
	unsigned int left = frame->width - (n / frame->height + 1) * SCDISPLAY_CHAR_WIDTH;

	for (unsigned int x = 0; x < SCDISPLAY_CHAR_WIDTH; x++)
		frame_light(frame, left + x, frame->height - 1 - n % frame->height);
}

static void draw(struct follower *follower, double percent)
{
	const struct display *display = follower->display;
	struct frame frame = display_blank_frame(display);
	unsigned int full = display->stacked ? display->info.chars * frame.height : frame.width;
	unsigned int length = MIN(MAX(percent, 0), 100) * full / 100 + 0.5;

	/* Empty and full are kept for 0 and 100. */
	if (percent > 0 && percent < 100)
		length = MIN(MAX(length, 1), full - 1);
	for (unsigned int n = 0; n < length; n++) {
		if (display->stacked)
			light_rung(&frame, n);
		else
			frame_light_column(&frame, n);
	}
	follower_set_frame(follower, &frame);
}

struct values {
	struct follower *follower;
	bool forgives;
	struct scdisplay_escape escape;
	char text[64];
	size_t len;	/* the size of @text if that was too small */
	unsigned int line;
};

static void take_value(struct values *values)
{
	bool is_cut = values->len == sizeof(values->text);
	double percent;
	char *safe;

	values->text[values->len - is_cut] = '\0';
	if (strspn(values->text, " \t") == values->len)
		return;
	if (!is_cut && parse_percentage(values->text, &percent)) {
		draw(values->follower, percent);
		return;
	}

	safe = printable(values->text);
	if (!values->forgives)
		fail("line %u, '%s', is not a percentage; " REMEDY, values->line, safe);
	warn_rarely("skipped line %u, '%s': not a percentage; " REMEDY, values->line, safe);
	free(safe);
}

/* A meter that redraws itself ends its value with '%', and its line only with the next. */
static void take_byte(struct values *values, char byte)
{
	u32 code = scdisplay_escape_filter(&values->escape, (u8)byte);

	if (code == '\n' || code == '\r' || code == '\b' || code == '%') {
		take_value(values);
		values->len = 0;
		values->line += byte == '\n';
	} else if (code == (u8)byte && values->len < sizeof(values->text)) {
		values->text[values->len++] = byte;
	}
}

/* A file is checked to its end before its last value shows. */
static void follow_input(struct follower *follower)
{
	struct values values = { follower, .line = 1 };
	struct text_input input;

	if (!text_input_open(&input, NULL))
		exit(EXIT_FAILURE);
	values.forgives = !input.raw.is_file;
	while ((input.raw.is_file || follower_await_input(follower, input.raw.fd)) &&
	       text_input_next(&input))
		for (size_t i = 0; i < input.len; i++)
			take_byte(&values, input.text[i]);
	if (input.raw.failed)
		exit(EXIT_FAILURE);
	take_value(&values);
	if (!follower->content.size)
		fail("standard input has no percentage; " REMEDY);
}

static int run(const struct args *args)
{
	const char *text = args->operand[0];
	bool has_value = text && strcmp(text, "-");
	struct follower follower = {};
	double percent = 0;

	if (has_value && (!parse_percentage(text, &percent) || percent < 0 || percent > 100))
		fail_usage("'%s' is not a percentage; " REMEDY, text);

	follower.display = display_open(args, O_WRONLY);
	if (has_value)
		draw(&follower, percent);
	else
		follow_input(&follower);
	follower_finish(&follower);
	return EXIT_SUCCESS;
}

const struct command bar_command = {
	.name = "bar",
	.operands = "[PERCENT]",
	.summary = "Draw a percentage as a bar",
	.details = "The bar grows a column of dots at a time, or upwards on stacked characters.\n"
		   "Only 0 is empty, and only 100 full.\n"
		   "Without PERCENT, follow standard input, a value a line.",
	.max_operands = 1,
	.run = run,
};
