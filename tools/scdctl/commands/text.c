// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <string.h>

#include "commands/text.h"
#include "display/content.h"
#include "display/follower.h"
#include "display/line.h"
#include "display/turn.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

#define MAX_SECONDS	1e6

/* Where the text comes from: @words, or else @input. */
struct source {
	char *words;
	struct text_input input;
};

/* Reads a file to its end, and leaves its last line that is more than spaces. */
static void read_file(struct line *line, struct text_input *input)
{
	struct line last = *line;

	while (text_input_next(input))
		for (size_t i = 0; i < input->len; i++)
			if (line_put(line, input->text[i]) && !line_is_spaces(line))
				line_copy(&last, line);
	if (input->raw.failed)
		exit(EXIT_FAILURE);
	line_finish(line);
	if (line_is_spaces(line) && last.stream.len)
		line_copy(line, &last);
}

static void follow_line(struct line *line, struct follower *follower)
{
	follower_set_line(follower, line);
	follower_update(follower);
}

/*
 * Of the lines that one read returns, only the last is sent. But a line whose start has been
 * sent is completed first, so that the driver compares the next one with all of it.
 */
static void follow_pipe(struct line *line, struct text_input *input)
{
	struct follower follower = { .display = line->display };

	while (follower_await_input(&follower, input->raw.fd) && text_input_next(input)) {
		bool is_partly_sent = line->stream.state != SCDISPLAY_LINE_ENDED;

		for (size_t i = 0; i < input->len; i++) {
			if (line_put(line, input->text[i]) && is_partly_sent) {
				follow_line(line, &follower);
				is_partly_sent = false;
			}
		}
		follow_line(line, &follower);
	}
	if (input->raw.failed)
		exit(EXIT_FAILURE);
	line_finish(line);
	follow_line(line, &follower);
	follower_finish(&follower);
}

struct queue {
	struct line *line;
	struct turn turn;
	bool skips_spaces;
	bool is_sent;	/* the last line */
};

static void take_turn(struct queue *queue, struct line *line, const struct turn *turn)
{
	struct content content;

	if (line_take(line, &content) && !(queue->skips_spaces && line_is_spaces(line)))
		queue->is_sent = show_in_turn(line->display, &content, turn);
}

static void take_turns(struct queue *queue, const char *text, size_t len)
{
	struct line *line = queue->line, before;

	for (size_t i = 0; i < len && !stopped(); i++) {
		line_copy(&before, line);
		if (!line_put(line, text[i]))
			continue;
		if (line->stream.len) {
			take_turn(queue, line, &queue->turn);
			continue;
		}
		/* A form feed ends the line before it. Clearing takes no time, and is no alert. */
		if (before.stream.len)
			take_turn(queue, &before, &queue->turn);
		if (queue->turn.gives_back)
			line_take(line, &(struct content){});
		else
			take_turn(queue, line, &(struct turn){});
	}
}

static int show_each_line(struct line *line, struct source *source, struct turn turn)
{
	struct text_input *input = &source->input;
	struct queue queue = { line, turn, .skips_spaces = input->raw.is_file, .is_sent = true };
	struct follower idle = { .display = line->display };

	line_reset(line);
	catch_stop_signals();
	if (input->raw.is_file && !text_input_rewind(input))
		return EXIT_FAILURE;
	if (!source->words)
		while (follower_await_input(&idle, input->raw.fd) && text_input_next(input))
			take_turns(&queue, input->text, input->len);
	else if (*source->words)
		take_turns(&queue, source->words, strlen(source->words));
	else
		line_replace(line, "");
	if (input->raw.failed)
		return EXIT_FAILURE;
	line_finish(line);
	take_turn(&queue, line, &turn);
	pass_on_stop_signal();
	return queue.is_sent ? EXIT_SUCCESS : EXIT_FAILURE;
}

static void open_source(struct source *source, const struct args *args)
{
	char *words = join(args->operand, ' ');
	bool has_words = args->count && (strcmp(words, "-") || args->is_literal);

	if (args->count && args->option['f'])
		fail_usage("give either text or --file, not both");
	if (has_words) {
		source->words = recode_argument(words);
		if (!source->words)
			exit(EXIT_FAILURE);
	} else if (!text_input_open(&source->input, args->option['f'])) {
		exit(EXIT_FAILURE);
	}
	free(words);
}

static int run(const struct args *args)
{
	struct turn turn = {
		.seconds = number_option(args, args->option['F'] ? 'F' : 'D', 0, MAX_SECONDS, 0),
		.until_seen = args->option['w'],
		.gives_back = args->option['F'],
	};
	bool in_turn = turn.until_seen || turn.gives_back || args->option['D'];
	static struct source source;
	struct line line;

	if (args->option['F'] && args->option['D'])
		fail_usage("give either --for or --delay; --for also keeps each line up that long");
	open_source(&source, args);
	line_open(&line, args, in_turn ? O_RDWR : O_WRONLY, source.input.raw.name ?: "the text");

	/* All but a pipe is checked to its end before anything shows. */
	if (source.words)
		line_replace(&line, source.words);
	else if (source.input.raw.is_file)
		read_file(&line, &source.input);
	else
		line.forgives = true;

	if (in_turn)
		return show_each_line(&line, &source, turn);
	if (line.forgives)
		follow_pipe(&line, &source.input);
	else
		line_show(&line);
	return EXIT_SUCCESS;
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
		ALIGN_OPTION,
		{ 'f', "file", "FILE", "read FILE instead of standard input" },
		{ 'w', "wait", NULL, "keep each line up until it has been seen to its end" },
		{ 'D', "delay", "SECONDS", "keep each line up that long" },
		{ 'F', "for", "SECONDS", "the same, then put back what was there" },
	},
	.max_operands = INT_MAX,
	.run = run,
};
