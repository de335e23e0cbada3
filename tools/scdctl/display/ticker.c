// SPDX-License-Identifier: GPL-2.0-only
/* A line that is made anew every second. */
#include "display/content.h"
#include "display/follower.h"
#include "display/line.h"
#include "display/ticker.h"
#include "lib/pace.h"
#include "lib/util.h"

static void set_line(struct follower *follower, struct line *line, const char *text)
{
	struct content content;

	line_replace(line, text);
	line_take(line, &content);
	follower_set(follower, &content);
}

int run_ticker(struct line *line, const struct args *args,
	       char *(*text)(const struct line *line, const struct args *args, time_t second))
{
	struct follower follower = { .display = line->display };
	bool once = args->option['o'];
	struct timespec time;

	if (!once)
		catch_stop_signals();
	do {
		char *latest;

		clock_gettime(CLOCK_REALTIME, &time);
		latest = text(line, args, time.tv_sec);
		set_line(&follower, line, latest);
		free(latest);
	} while (!once && follower_sleep(&follower, end_of_second(time.tv_sec)));

	if (!once)
		set_line(&follower, line, "");
	follower_finish(&follower);
	return EXIT_SUCCESS;
}
