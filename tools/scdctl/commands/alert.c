// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <math.h>

#include "commands/commands.h"
#include "display/alerts.h"
#include "display/display.h"
#include "display/line.h"
#include "display/splitter.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

/* While this many alerts wait, no more input is read, so that a flood cannot use up the memory. */
#define MAX_WAITING	64

static struct {
	double seconds;
	bool blink;
	int brightness;
	int alignment;
} options = { .seconds = 5 };

static void add_line(void *alerts, const struct content *line, bool is_clearing)
{
	if (!is_clearing)
		alerts_add(alerts, line);
}

/*
 * Takes the input that is ready, until @room alerts wait. Returns false at its end. A second read
 * finds that end at once, so that a last line without a newline keeps its place in the order.
 */
static bool take_input(const struct alerts *alerts, unsigned int room, struct splitter *splitter,
		       struct text_input *input)
{
	for (int reads = 0; reads < 2; reads++)
		if (alerts->count < room && wait_for_fd(input->raw.fd, 0) &&
		    !split_next(splitter, input))
			return false;
	return !input->ended;
}

/* Shows each line of a pipe as it comes. A file is read only as its lines are used up. */
static bool follow_input(struct alerts *alerts, struct splitter *splitter, struct text_input *input)
{
	if (!split_start(splitter, input))
		return false;
	/* A blank alert would only hide the others. */
	splitter->skips_spaces = true;

	while (!stopped()) {
		unsigned int room = input->raw.is_file && options.seconds ? 1 : MAX_WAITING;
		int fd = input->raw.fd;

		/* If no layer is free, try again in a second. */
		if (!alerts->count)
			display_wait(alerts->display, 0, fd, INFINITY);
		else if (!alerts_show(alerts, alerts->count < room ? fd : -1))
			sleep_until(now() + 1);

		if (!take_input(alerts, room, splitter, input))
			break;
	}
	return split_finish(splitter, input);
}

static int run(const struct args *args)
{
	struct alerts alerts = {
		.seconds = options.seconds ?: INFINITY,
		.brightness = options.brightness,
		.blinks = options.blink,
	};
	struct line line = { .alignment = options.alignment };
	struct splitter splitter = { .line = &line, .take = add_line, .context = &alerts };
	char *text = text_operand(args);
	static struct text_input input;
	bool ok;

	if (!text)
		exit_unless(text_input_open(&input, NULL));

	alerts.display = display_open(args->device, O_WRONLY);
	exit_unless(display_check_driver(alerts.display));
	line.display = alerts.display;
	line.source = text ? "the text" : input.raw.name;
	catch_stop_signals();

	ok = text ? split_string(&splitter, text) : follow_input(&alerts, &splitter, &input);
	free(text);
	while (alerts.count && !stopped())
		exit_unless(alerts_show(&alerts, -1));
	pass_on_stop_signal();
	return ok && !alerts.last_failed ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command alert_command = {
	.name = "alert",
	.operands = "[TEXT]...",
	.summary = "Show text at once, over everything else",
	.details = "The alert stays for its time, and until its end has been seen. Other programs\n"
		   "go on writing below it. A newer alert covers an older one, whose time stands\n"
		   "still meanwhile. Without TEXT, or with -, each line of standard input is an\n"
		   "alert.",
	.options = {
		{ 'F', "for", "SECONDS", "keep it up that long (default: 5); 0 is until Ctrl-C",
		  SECONDS_IN(&options.seconds) },
		{ 'B', "blink", NULL, "flash it", .flag = &options.blink },
		{ 'b', "brightness", "LEVEL", "1 to 7 (default: the display's, but at least 3)",
		  .whole = &options.brightness, .min = 1, .max = MAX_BRIGHTNESS,
		  .parse = parse_brightness },
		ALIGN_OPTION(&options.alignment),
	},
	.max_operands = INT_MAX,
	.run = run,
};
