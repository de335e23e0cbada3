// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>

#include "commands/commands.h"
#include "display/content.h"
#include "display/line.h"
#include "display/live-writer.h"
#include "display/message.h"
#include "display/splitter.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

static struct {
	int alignment;
	const char *file;
	bool restart;
	bool wait;
	double delay_seconds;
	double for_seconds;
	double expire;
} options = { .delay_seconds = NOT_GIVEN, .for_seconds = NOT_GIVEN };

/* Where text goes. The functions below return false after printing an error in the input. */
struct output {
	struct line line;
	struct live_writer writer;	/* for the lines of a pipe, and for --expire */
	const struct message_options *how;	/* NULL unless each line takes a turn */
	bool last_failed;		/* the latest line could not be written */
};

static void send_line(struct output *output)
{
	live_set_line(&output->writer, &output->line);
	live_update(&output->writer);
}

/*
 * Of the lines that one read returns, only the last is sent. But a line whose start has been
 * sent is completed first, so that the driver compares the next one with all of it.
 */
static bool follow_pipe(struct output *output, struct text_input *input)
{
	struct line *line = &output->line;

	line->skips_errors = true;
	while (live_wait_for_input(&output->writer, input->raw.fd) && text_input_next(input)) {
		bool is_partly_sent = line->stream.state != SCDISPLAY_LINE_ENDED;

		for (size_t i = 0; i < input->len; i++) {
			if (line_put(line, input->text[i]) && is_partly_sent) {
				send_line(output);
				is_partly_sent = false;
			}
		}
		send_line(output);
	}
	if (input->raw.failed || !line_finish(line))
		return false;
	send_line(output);
	return true;
}

static void show_in_turn(void *context, const struct content *line, bool is_clearing)
{
	static const struct message_options no_time;
	struct output *output = context;

	/* With --for, skip the clearing. Otherwise it is a message that takes no time. */
	if (is_clearing && output->how->on_layer)
		return;
	live_note_value(&output->writer);
	output->last_failed = !show_message(output->line.display, line,
					    is_clearing ? &no_time : output->how);
}

/* A line that is to expire goes through the writer, which brings it back after a message. */
static void show_line(struct output *output)
{
	if (output->writer.lifetime)
		send_line(output);
	else
		output->last_failed = !line_show(&output->line);
}

/* Checks all of @text, and shows its last line, or each line in turn. */
static bool show_string(struct output *output, const char *text)
{
	struct splitter splitter = { &output->line, show_in_turn, .context = output };
	char *utf8;
	bool ok;

	if (output->how)
		return split_string(&splitter, text);

	utf8 = recode_argument(text);
	ok = utf8 && line_replace(&output->line, utf8);
	if (ok)
		show_line(output);
	free(utf8);
	return ok;
}

/* The same for a file. A pipe cannot be checked in advance, so its lines show as they come. */
static bool show_input(struct output *output, struct text_input *input)
{
	struct splitter splitter = { &output->line, show_in_turn, .context = output };

	if (!output->how && !input->raw.is_file)
		return follow_pipe(output, input);
	if (!output->how) {
		if (!line_read_last(&output->line, input))
			return false;
		show_line(output);
		return true;
	}

	if (!split_start(&splitter, input))
		return false;
	while (live_wait_for_input(&output->writer, input->raw.fd) && split_next(&splitter, input))
		continue;
	return split_finish(&splitter, input);
}

bool apply_greeting(struct display *display, const char *value, bool wait)
{
	struct message_options how = { .until_seen = wait };
	struct output output = {
		.line = { .display = display, .source = "the text" },
		.how = wait ? &how : NULL,
	};

	return check_message_options(display, &how) && show_string(&output, value) &&
	       !output.last_failed;
}

static int run(const struct args *args)
{
	bool has_for = options.for_seconds != NOT_GIVEN;
	bool has_delay = options.delay_seconds != NOT_GIVEN;
	struct message_options how = {
		.seconds = MAX(MAX(options.for_seconds, options.delay_seconds), 0),
		.until_seen = options.wait,
		.on_layer = has_for,
	};
	struct output output = {
		.line = { .alignment = options.alignment, .restarts = options.restart },
		.how = options.wait || has_for || has_delay ? &how : NULL,
	};
	char *text = text_operand(args);
	static struct text_input input;
	struct display *display;
	bool ok;

	if (has_for && has_delay)
		fail_usage("give either --for or --delay; --for also keeps each line up that long");
	if (has_for && options.expire)
		fail_usage("give either --for or --expire; --for leaves no line that could expire");
	if (args->count && options.file)
		fail_usage("give either text or --file, not both");
	if (!text)
		exit_unless(text_input_open(&input, options.file));

	display = display_open(args->device, O_WRONLY);
	exit_unless(check_message_options(display, &how));
	output.line.display = display;
	output.line.source = text ? "the text" : input.raw.name;
	output.writer.display = display;
	live_set_lifetime(&output.writer, options.expire);
	if (output.how)
		catch_stop_signals();

	ok = text ? show_string(&output, text) : show_input(&output, &input);
	/* A refused text or file has changed nothing, but a pipe's last value must still expire. */
	if (ok || (options.expire && !text && !input.raw.is_file))
		ok &= live_finish(&output.writer);
	free(text);
	pass_on_stop_signal();
	return ok && !output.last_failed ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command text_command = {
	.name = "text",
	.operands = "[TEXT]...",
	.summary = "Show text",
	.details = "Without TEXT, or with -, follow standard input: each line replaces the last.\n"
		   "UTF-16 files are converted. Text that is too long scrolls. If it has the same\n"
		   "letters as the line before, it keeps that one's place, unless with --restart.\n"
		   "With --wait, --delay or --for, each line waits for its turn, and the clock\n"
		   "and the like stand aside for it. For a line that cannot wait, see 'alert'.",
	.options = {
		ALIGN_OPTION(&options.alignment),
		{ 'f', "file", "FILE", "read FILE instead of standard input",
		  .file = &options.file },
		{ 'r', "restart", NULL, "start from the left, even if no letter has changed",
		  .flag = &options.restart },
		{ 'w', "wait", NULL, "keep each line up until it has been seen to its end",
		  .flag = &options.wait },
		{ 'D', "delay", "SECONDS", "keep each line up that long",
		  SECONDS_IN(&options.delay_seconds) },
		{ 'F', "for", "SECONDS", "the same, then uncover what is below",
		  SECONDS_IN(&options.for_seconds) },
		EXPIRE_OPTION(&options.expire),
	},
	.max_operands = INT_MAX,
	.run = run,
};
