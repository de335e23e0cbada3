// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>

#include "commands/commands.h"
#include "display/chart.h"
#include "display/display.h"
#include "display/live-writer.h"
#include "display/meter.h"
#include "lib/number.h"
#include "lib/util.h"

static struct {
	struct range range;
	double expire;
} options = { .range.max = 100 };

static bool draw(struct live_writer *writer, const char *text)
{
	static struct history history;
	struct frame frame;
	double value;

	if (!parse_quantity(text, &value))
		return false;
	history_add(&history, value);
	frame = draw_graph(writer->display, options.range, &history);
	live_set_frame(writer, &frame);
	return true;
}

static const struct meter graph = {
	.noun = "number",
	.remedy = "give one like 42 or -3.5",
	.draw = draw,
};

static int run(const struct args *args)
{
	if (options.range.min >= options.range.max)
		fail_usage("--min is %g and --max is %g; make --max the greater", options.range.min,
			   options.range.max);
	return run_meter(&graph, display_open(args->device, O_WRONLY), args->operand,
			 options.expire);
}

const struct command graph_command = {
	.name = "graph",
	.operands = "[NUMBER]...",
	.summary = "Draw numbers as a graph",
	.details = "Each number is a column of dots, the newest on the right.\n"
		   "Without NUMBER, follow standard input, a value a line.",
	.options = {
		{ 'm', "min", "NUMBER", "the value of an empty column (default: 0)",
		  .number = &options.range.min, .min = -MAX_QUANTITY, .max = MAX_QUANTITY,
		  .parse = parse_percentage },
		{ 'M', "max", "NUMBER", "the value of a full column (default: 100)",
		  .number = &options.range.max, .min = -MAX_QUANTITY, .max = MAX_QUANTITY,
		  .parse = parse_percentage },
		EXPIRE_OPTION(&options.expire),
	},
	.max_operands = INT_MAX,
	.run = run,
};
