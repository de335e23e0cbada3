// SPDX-License-Identifier: GPL-2.0-only
#include <locale.h>
#include <string.h>
#include <time.h>

#include "commands/commands.h"
#include "display/display.h"
#include "display/line.h"
#include "display/timed-text.h"
#include "input/input.h"
#include "lib/util.h"

#define DAY	(24 * 60 * 60)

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

static struct tm split_time(time_t second)
{
	struct tm parts;

	if (options.utc)
		gmtime_r(&second, &parts);
	else
		localtime_r(&second, &parts);
	return parts;
}

/* It works in wide characters, so that names of days and months are right in any encoding. */
static char *format_time(time_t second)
{
	char *typed = recode_argument(options.format);
	wchar_t *pattern, text[4 * SCDISPLAY_MAX_LINE + 1];
	struct tm parts = split_time(second);

	exit_unless(typed);
	/* Accept the '+' that date(1) needs before a format. */
	pattern = to_wide(typed + (*typed == '+'));
	if (!wcsftime(text, ARRAY_SIZE(text), pattern, &parts))
		fail_usage("the format gives no text, or too much; try --format=%%H:%%M");
	free(pattern);
	free(typed);
	return from_wide(text);
}

static bool time_reads(time_t second, const char *text)
{
	char *other = format_time(second);
	bool is_same = !strcmp(text, other);

	free(other);
	return is_same;
}

/* Also finds when the text next changes: each second if it has seconds, and else on a minute. */
static char *time_text(time_t second, time_t *next)
{
	char *text;

	/* The system's time zone may have been changed since the last call. */
	tzset();
	text = format_time(second);
	if (options.once || !time_reads(second + 1, text))
		return text;

	*next = second + 60 - MIN(split_time(second).tm_sec, 59);
	while (*next < second + DAY && time_reads(*next, text))
		*next += 60;
	return text;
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
	return show_timed_text(&line, options.once, time_text);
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
