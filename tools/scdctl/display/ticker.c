// SPDX-License-Identifier: GPL-2.0-only
/* A line that is made anew every second. */
#include "display/follower.h"
#include "display/line.h"
#include "display/ticker.h"
#include "lib/pace.h"
#include "lib/util.h"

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
		line_replace(line, latest);
		free(latest);
		follower_set_line(&follower, line);
	} while (!once && follower_sleep(&follower, end_of_second(time.tv_sec)));

	if (!once) {
		line_replace(line, "");
		follower_set_line(&follower, line);
	}
	follower_finish(&follower);
	return EXIT_SUCCESS;
}
