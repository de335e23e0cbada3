// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <string.h>

#include "commands/commands.h"
#include "display/content.h"
#include "display/line.h"
#include "display/live-writer.h"
#include "display/message.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

#define MAX_SECONDS	1e6

static struct {
	int alignment;
	const char *file;
	bool wait;
	double delay_seconds;
	double for_seconds;
} options = { .delay_seconds = NOT_GIVEN, .for_seconds = NOT_GIVEN };

/* Reads a file to its end, and leaves in @line the last line that is more than spaces. */
static bool read_last_line(struct line *line, struct text_input *input)
{
	struct line last = *line;

	while (!line->failed && text_input_next(input))
		for (size_t i = 0; i < input->len; i++)
			if (line_put(line, input->text[i]) && !line_is_spaces(line))
				line_copy(&last, line);
	if (input->raw.failed || !line_finish(line))
		return false;
	if (line_is_spaces(line) && last.stream.len)
		line_copy(line, &last);
	return true;
}

static void send_line(struct line *line, struct live_writer *writer)
{
	live_set_line(writer, line);
	live_update(writer);
}

/*
 * Of the lines that one read returns, only the last is sent. But a line whose start has been
 * sent is completed first, so that the driver compares the next one with all of it.
 */
static bool follow_pipe(struct line *line, struct text_input *input)
{
	struct live_writer writer = { .display = line->display };

	while (live_wait_for_input(&writer, input->raw.fd) && text_input_next(input)) {
		bool is_partly_sent = line->stream.state != SCDISPLAY_LINE_ENDED;

		for (size_t i = 0; i < input->len; i++) {
			if (line_put(line, input->text[i]) && is_partly_sent) {
				send_line(line, &writer);
				is_partly_sent = false;
			}
		}
		send_line(line, &writer);
	}
	if (input->raw.failed || !line_finish(line))
		return false;
	send_line(line, &writer);
	return live_finish(&writer);
}

/* Shows each line of a text as a message, one after the other. */
struct messages {
	struct line *line;
	struct message_options options;
	bool skips_spaces;	/* leave out lines that have only spaces */
	bool last_failed;	/* the latest message could not be written */
};

static void show_if_changed(struct messages *messages, struct line *line,
			    const struct message_options *how)
{
	struct content content;

	if (line_take(line, &content) && !(messages->skips_spaces && line_is_spaces(line)))
		messages->last_failed = !show_message(line->display, &content, how);
}

/* Decodes @text, and shows each line that it completes. */
static void feed_messages(struct messages *messages, const char *text, size_t len)
{
	struct line *line = messages->line, before;

	for (size_t i = 0; i < len && !stopped(); i++) {
		line_copy(&before, line);
		if (!line_put(line, text[i]))
			continue;
		if (line->stream.len) {
			show_if_changed(messages, line, &messages->options);
			continue;
		}

		/* The byte has cleared the line, as a form feed does. Show what was there first. */
		if (before.stream.len)
			show_if_changed(messages, &before, &messages->options);
		/* With --for, skip the clearing. Otherwise it is a message that takes no time. */
		if (messages->options.restore)
			line_take(line, &(struct content){});
		else
			show_if_changed(messages, line, &(struct message_options){});
	}
}

/* Shows a last line that has no line end. */
static bool finish_messages(struct messages *messages)
{
	if (!line_finish(messages->line))
		return false;
	show_if_changed(messages, messages->line, &messages->options);
	return !messages->last_failed;
}

/* Checks all of @text, and shows its last line; or with @how, each line as a message. */
static bool show_string(struct line *line, const char *text, const struct message_options *how)
{
	struct messages messages = { .line = line };
	char *utf8 = recode_argument(text);
	bool ok = utf8 && line_replace(line, utf8);

	if (ok && how) {
		messages.options = *how;
		/* An empty text keeps the blank line that line_replace() has made of it. */
		if (*utf8)
			line_reset(line);
		feed_messages(&messages, utf8, strlen(utf8));
		ok = finish_messages(&messages);
	} else if (ok) {
		ok = line_show(line);
	}
	free(utf8);
	return ok;
}

/* The same for a file. A pipe cannot be checked in advance, so its lines show as they come. */
static bool show_input(struct line *line, struct text_input *input,
		       const struct message_options *how)
{
	struct messages messages = { .line = line, .skips_spaces = input->raw.is_file };
	/* An empty writer, used only so that the wait for input exits if the display is removed. */
	struct live_writer idle = { .display = line->display };

	line->skips_errors = !input->raw.is_file;
	if (input->raw.is_file && !read_last_line(line, input))
		return false;
	if (!how)
		return input->raw.is_file ? line_show(line) : follow_pipe(line, input);

	messages.options = *how;
	line_reset(line);
	if (input->raw.is_file && !text_input_rewind(input))
		return false;
	while (!line->failed && live_wait_for_input(&idle, input->raw.fd) && text_input_next(input))
		feed_messages(&messages, input->text, input->len);
	return !input->raw.failed && finish_messages(&messages);
}

bool apply_greeting(struct display *display, const char *value, bool wait)
{
	struct line line = { .display = display, .source = "the text" };
	struct message_options how = { .until_seen = wait };

	if (!check_message_options(display, &how))
		return false;
	return show_string(&line, value, wait ? &how : NULL);
}

static int run(const struct args *args)
{
	bool has_for = options.for_seconds != NOT_GIVEN;
	bool has_delay = options.delay_seconds != NOT_GIVEN;
	struct message_options message = {
		.seconds = MAX(MAX(options.for_seconds, options.delay_seconds), 0),
		.until_seen = options.wait,
		.restore = has_for,
	};
	const struct message_options *how = options.wait || has_for || has_delay ? &message : NULL;
	char *words = join(args->operand, ' ');
	bool has_words = args->count && (strcmp(words, "-") || args->is_literal);
	struct line line = { .alignment = options.alignment };
	static struct text_input input;
	bool ok;

	if (has_for && has_delay)
		fail_usage("give either --for or --delay; --for also keeps each line up that long");
	if (args->count && options.file)
		fail_usage("give either text or --file, not both");
	if (!has_words)
		exit_unless(text_input_open(&input, options.file));

	line.display = display_open(args->device, how ? O_RDWR : O_WRONLY);
	line.source = has_words ? "the text" : input.raw.name;
	if (how) {
		exit_unless(check_message_options(line.display, how));
		catch_stop_signals();
	}
	ok = has_words ? show_string(&line, words, how) : show_input(&line, &input, how);
	free(words);
	pass_on_stop_signal();
	return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command text_command = {
	.name = "text",
	.operands = "[TEXT]...",
	.summary = "Show text",
	.details = "Without TEXT, or with -, follow standard input: each line replaces the last.\n"
		   "Text that is too long scrolls. UTF-16 files are converted.\n"
		   "With --wait, --delay or --for, each line waits for its turn, and the clock\n"
		   "and the like stand aside for it.",
	.options = {
		ALIGN_OPTION(&options.alignment),
		{ 'f', "file", "FILE", "read FILE instead of standard input",
		  .text = &options.file },
		{ 'w', "wait", NULL, "keep each line up until it has been seen to its end",
		  .flag = &options.wait },
		{ 'D', "delay", "SECONDS", "keep each line up that long",
		  .number = &options.delay_seconds, .min = 0, .max = MAX_SECONDS },
		{ 'F', "for", "SECONDS", "the same, then put back what was there",
		  .number = &options.for_seconds, .min = 0, .max = MAX_SECONDS },
	},
	.max_operands = INT_MAX,
	.run = run,
};
