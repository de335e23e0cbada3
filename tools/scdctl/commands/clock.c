// SPDX-License-Identifier: GPL-2.0-only
#include <locale.h>
#include <string.h>
#include <time.h>

#include "commands/commands.h"
#include "display/display.h"
#include "display/line.h"
#include "display/live-writer.h"
#include "input/input.h"
#include "lib/util.h"

static struct {
	const char *format;
	int alignment;
	bool utc;
	bool once;
} options;

static const char *default_format(unsigned int chars)
{
	if (chars >= strlen("23:59:59"))
		return "%H:%M:%S";
	return chars >= strlen("23:59") ? "%H:%M" : "%H%M";
}

/* It works in wide characters, so that names of days and months are right in any encoding. */
static char *format_time(time_t second)
{
	char *typed = recode_argument(options.format);
	wchar_t *pattern, text[4 * SCDISPLAY_MAX_LINE + 1];
	struct tm parts;

	exit_unless(typed);
	/* Accept the '+' that date(1) needs before a format. */
	pattern = to_wide(typed + (*typed == '+'));

	/* The system's time zone may have been changed since the last call. */
	tzset();
	if (options.utc)
		gmtime_r(&second, &parts);
	else
		localtime_r(&second, &parts);
	if (!wcsftime(text, ARRAY_SIZE(text), pattern, &parts))
		fail_usage("the format gives no text, or too much; try --format=%%H:%%M");
	free(pattern);
	free(typed);
	return from_wide(text);
}

static int run(const struct args *args)
{
	struct line line = {
		.display = display_open(args->device, O_WRONLY),
		.source = "the time",
		.alignment = options.alignment,
	};

	if (!options.format)
		options.format = default_format(line.display->info.chars);
	setlocale(LC_TIME, "");
	return show_every_second(&line, options.once, format_time);
}

const struct command clock_command = {
	.name = "clock",
	.summary = "Show the time until Ctrl-C",
	.details = "The default format is the longest of %H:%M:%S, %H:%M and %H%M that fits.\n"
		   "The display is cleared when the clock stops.",
	.options = {
		{ 'f', "format", "FORMAT", "as for strftime(3)", .text = &options.format },
		ALIGN_OPTION(&options.alignment),
		{ 'u', "utc", NULL, "UTC instead of local time", .flag = &options.utc },
		ONCE_OPTION(&options.once),
	},
	.run = run,
};
