// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "commands/commands.h"
#include "display/chart.h"
#include "display/display.h"
#include "display/frame.h"
#include "display/live-writer.h"
#include "display/meter.h"
#include "lib/number.h"
#include "lib/util.h"

static struct {
	double expire;
} options;

static bool draw(struct live_writer *writer, const char *text)
{
	struct frame frame;
	double percent;

	if (!parse_percentage(text, &percent))
		return false;
	frame = draw_bar(writer->display, PERCENT_RANGE, percent);
	live_set_frame(writer, &frame);
	return true;
}

static const struct meter bar = {
	.noun = "percentage",
	.remedy = "give a number from 0 to 100, like 42 or 42.5%",
	.draw = draw,
};

static int run(const struct args *args)
{
	const char *text = args->operand[0];
	bool has_value = text && strcmp(text, "-");
	double percent;

	if (has_value && (!parse_percentage(text, &percent) || percent < 0 || percent > 100))
		fail_usage("'%s' is not a percentage; %s", text, bar.remedy);
	return run_meter(&bar, display_open(args->device, O_WRONLY), args->operand, options.expire);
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
