// SPDX-License-Identifier: GPL-2.0-only
#include <locale.h>
#include <string.h>
#include <time.h>

#include "commands/clock.h"
#include "display/display.h"
#include "display/line.h"
#include "display/ticker.h"
#include "input/input.h"
#include "lib/util.h"

static const char *usual_format(unsigned int chars)
{
	if (chars >= strlen("23:59:59"))
		return "%H:%M:%S";
	return chars >= strlen("23:59") ? "%H:%M" : "%H%M";
}

/* In wide characters, the locale's names do not depend on its encoding. */
static char *format_time(const struct line *line, const struct args *args, time_t second)
{
	char *typed = recode_argument(args->option['f'] ?: usual_format(line->display->info.chars));
	wchar_t *pattern, text[4 * SCDISPLAY_MAX_LINE + 1];
	struct tm parts;

	if (!typed)
		exit(EXIT_FAILURE);
	pattern = to_wide(typed + (*typed == '+'));

	/* A clock runs for months, through changes of the time zone. */
	tzset();
	if (!wcsftime(text, ARRAY_SIZE(text), pattern,
		      args->option['u'] ? gmtime_r(&second, &parts) : localtime_r(&second, &parts)))
		fail_usage("the format gives no text, or too much; try --format=%%H:%%M");
	free(pattern);
	free(typed);
	return from_wide(text);
}

static int run(const struct args *args)
{
	struct line line;

	line_open(&line, args, O_WRONLY, "the time");
	setlocale(LC_TIME, "");
	return run_ticker(&line, args, format_time);
}

const struct command clock_command = {
	.name = "clock",
	.summary = "Show the time until Ctrl-C",
	.details = "The default format is the longest of %H:%M:%S, %H:%M and %H%M that fits.\n"
		   "The display is cleared when the clock stops.",
	.options = {
		{ 'f', "format", "FORMAT", "as for strftime(3)" },
		ALIGN_OPTION,
		{ 'u', "utc", NULL, "UTC instead of local time" },
		ONCE_OPTION,
	},
	.run = run,
};
