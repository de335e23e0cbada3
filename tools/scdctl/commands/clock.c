// SPDX-License-Identifier: GPL-2.0-only
#include <locale.h>
#include <string.h>
#include <time.h>

#include "commands/clock.h"
#include "display/display.h"
#include "display/line.h"
#include "lib/pace.h"
#include "lib/util.h"

static const char *usual_format(unsigned int chars)
{
	if (chars >= strlen("23:59:59"))
		return "%H:%M:%S";
	return chars >= strlen("23:59") ? "%H:%M" : "%H%M";
}

static void show_time(struct line *line, const char *pattern, time_t time, bool utc)
{
	char text[4 * SCDISPLAY_MAX_LINE + 1];
	struct tm parts;
	size_t len;

	/* A clock runs for months, through changes of the time zone. */
	tzset();
	len = strftime(text, sizeof(text), pattern,
		       utc ? gmtime_r(&time, &parts) : localtime_r(&time, &parts));
	if (!len)
		fail_usage("the format gives no text, or too much; try --format=%%H:%%M");
	line_replace(line, text);
	line_show(line);
}

static int run(const struct args *args)
{
	struct line *line = line_open(args, "the time");
	struct display *display = line_display(line);
	const char *pattern = args->option['f'] ?: usual_format(display->info.chars);
	struct timespec time;

	setlocale(LC_TIME, "");
	catch_stop_signals();
	do {
		clock_gettime(CLOCK_REALTIME, &time);
		show_time(line, pattern + (*pattern == '+'), time.tv_sec, args->option['u']);
		if (args->option['o'])
			return EXIT_SUCCESS;
	} while (sleep_past_second(time.tv_sec));

	/* A clock that stands still tells the wrong time. */
	display_write_line(display, "");
	return EXIT_SUCCESS;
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
		{ 'o', "once", NULL, "show the time, leave it there and exit" },
	},
	.run = run,
};
