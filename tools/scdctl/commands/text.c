// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>

#include "commands/text.h"
#include "display/line.h"
#include "input/encoding.h"
#include "lib/util.h"

static void show_words(const struct args *args)
{
	struct line *line = line_open(args, "the text");
	char *text = join(args->operand, ' ');

	line_replace(line, text);
	line_show(line);
	free(text);
}

/* A file is checked to its end before its last line shows; a pipe shows as it comes. */
static void show_input(const struct args *args)
{
	struct text_input input = text_input_open(args->option['f']);
	struct line *line = line_open(args, input.raw.name);

	while (text_input_next(&input)) {
		if (input.raw.is_file)
			line_feed(line, input.text, input.len);
		else
			line_follow(line, input.text, input.len);
	}
	line_finish(line);
	line_show(line);
}

static int run(const struct args *args)
{
	if (args->count && args->option['f'])
		fail_usage("give either text or --file, not both");
	if (args->count)
		show_words(args);
	else
		show_input(args);
	return EXIT_SUCCESS;
}

const struct command text_command = {
	.name = "text",
	.operands = "[TEXT]...",
	.summary = "Show text",
	.details = "Without TEXT, follow standard input: each line replaces the last.\n"
		   "Text that is too long scrolls. UTF-16 files are converted.",
	.options = {
		ALIGN_OPTION,
		{ 'f', "file", "FILE", "read FILE instead of standard input" },
	},
	.max_operands = INT_MAX,
	.run = run,
};
