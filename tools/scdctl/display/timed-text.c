// SPDX-License-Identifier: GPL-2.0-only
/* The loop of 'clock' and 'address', which show a text that depends on the time. */
#include "display/line.h"
#include "display/live-writer.h"
#include "display/timed-text.h"
#include "lib/pace.h"
#include "lib/util.h"
#include "lib/wall-clock.h"

/* Sets the text for this second, and returns the time at which to do so again. */
static time_t set_text(struct live_writer *writer, struct line *line,
		       char *(*make_text)(time_t second, time_t *next))
{
	time_t second = wall_clock_now(), next = second + 1;
	char *text = make_text(second, &next);

	exit_unless(line_replace(line, text));
	free(text);
	live_set_line(writer, line);
	return next;
}

static void show_until_stopped(struct live_writer *writer, struct line *line,
			       char *(*make_text)(time_t second, time_t *next))
{
	catch_stop_signals();
	do {
		int alarm = wall_clock_watch();

		wall_clock_set_alarm(set_text(writer, line, make_text));

		/* After a plain write by another program, come back at the next second. */
		if (live_wait_until_replaced(writer, alarm)) {
			wall_clock_set_alarm(wall_clock_now() + 1);
			live_wait_for_input(writer, alarm);
		}
	} while (!stopped());

	if (line_replace(line, ""))
		live_set_line(writer, line);
}

int show_timed_text(struct line *line, bool once, char *(*make_text)(time_t second, time_t *next))
{
	struct live_writer writer = { .display = line->display };

	if (once)
		set_text(&writer, line, make_text);
	else
		show_until_stopped(&writer, line, make_text);
	return live_finish(&writer) ? EXIT_SUCCESS : EXIT_FAILURE;
}
