// SPDX-License-Identifier: GPL-2.0-only
#include <math.h>
#include <string.h>

#include "commands/commands.h"
#include "display/display.h"
#include "display/frame.h"
#include "display/live-writer.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

/* From the driver */
#include "text/escape.h"

#define REMEDY	"give a number from 0 to 100, like 42 or 42.5%%"

static struct {
	double expire;
} options;

/* Accepts any number. The caller decides what to do with one outside 0 to 100. */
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

/* Lights row @n from the bottom of a stack, in which the frame's last character is the lowest. */
static void light_stacked_row(struct frame *frame, unsigned int n)
{
	unsigned int left = frame->width - (n / frame->height + 1) * SCDISPLAY_CHAR_WIDTH;

	for (unsigned int x = 0; x < SCDISPLAY_CHAR_WIDTH; x++)
		frame_light(frame, left + x, frame->height - 1 - n % frame->height);
}

static void draw(struct live_writer *writer, double percent)
{
	const struct display *display = writer->display;
	struct frame frame = display_blank_frame(display);
	unsigned int full = display->stacked ? display->info.chars * frame.height : frame.width;
	unsigned int length = MIN(MAX(percent, 0), 100) * full / 100 + 0.5;

	/* Only 0 gives an empty bar, and only 100 a full one. */
	if (percent > 0 && percent < 100)
		length = MIN(MAX(length, 1), full - 1);
	for (unsigned int n = 0; n < length; n++) {
		if (display->stacked)
			light_stacked_row(&frame, n);
		else
			frame_light_column(&frame, n);
	}
	live_set_frame(writer, &frame);
}

/* The state of reading percentages from standard input. */
struct values {
	struct live_writer *writer;
	bool skips_errors;	/* warn of a bad value, instead of failing */
	struct scdisplay_escape escape;
	char text[64];		/* of the value so far */
	size_t len;		/* sizeof(text) if the value is too long */
	unsigned int line;	/* its number, for messages */
	bool has_drawn;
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
		draw(values->writer, percent);
		values->has_drawn = true;
		return;
	}

	safe = printable(values->text);
	if (!values->skips_errors)
		fail("line %u, '%s', is not a percentage; " REMEDY, values->line, safe);
	warn_rarely("skipped line %u, '%s': not a percentage; " REMEDY, values->line, safe);
	free(safe);
}

/* '%' ends a value too, because a progress meter sends no '\r' until it has the next value. */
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

/* A pipe shows the last value of each read. A file is checked whole, and shows its last value. */
static bool follow_input(struct live_writer *writer)
{
	struct values values = { writer, .line = 1 };
	struct text_input input;

	exit_unless(text_input_open(&input, NULL));
	values.skips_errors = !input.raw.is_file;
	while ((input.raw.is_file || live_wait_for_input(writer, input.raw.fd)) &&
	       text_input_next(&input))
		for (size_t i = 0; i < input.len; i++)
			take_byte(&values, input.text[i]);
	if (input.raw.failed || stopped())
		return false;
	take_value(&values);
	return values.has_drawn || report_error("standard input has no percentage; " REMEDY);
}

static int run(const struct args *args)
{
	const char *text = args->operand[0];
	bool has_value = text && strcmp(text, "-");
	struct live_writer writer = {};
	double percent = 0;
	bool ok = true;

	if (has_value && (!parse_percentage(text, &percent) || percent < 0 || percent > 100))
		fail_usage("'%s' is not a percentage; " REMEDY, text);

	writer.display = display_open(args->device, O_WRONLY);
	live_set_lifetime(&writer, options.expire);
	if (has_value)
		draw(&writer, percent);
	else
		ok = follow_input(&writer);
	if (ok || options.expire)
		ok &= live_finish(&writer);
	pass_on_stop_signal();
	return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command bar_command = {
	.name = "bar",
	.operands = "[PERCENT]",
	.summary = "Draw a percentage as a bar",
	.details = "The bar grows a column of dots at a time, or upwards on stacked characters.\n"
		   "Only 0 is empty, and only 100 full.\n"
		   "Without PERCENT, follow standard input, a value a line.",
	.options = {
		EXPIRE_OPTION(&options.expire),
	},
	.max_operands = 1,
	.run = run,
};
