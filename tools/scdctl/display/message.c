// SPDX-License-Identifier: GPL-2.0-only
/* Shows a message under the exclusive lock, for 'text --wait', '--delay' and '--for'. */
#include <math.h>

#include "display/content.h"
#include "display/display.h"
#include "display/lock.h"
#include "display/message.h"
#include "display/showing.h"
#include "lib/pace.h"
#include "lib/util.h"

bool check_message_options(struct display *display, const struct message_options *options)
{
	return !(options->until_seen || options->on_layer) || display_check_driver(display);
}

/* A layer is taken only with the lock, so that any number of messages can wait for their turn. */
static bool take_turn(struct display *display, struct showing *showing, bool on_layer)
{
	static const struct scdisplay_layer_config config = {
		.priority = MESSAGE_PRIORITY,
		.flags = SCDISPLAY_LAYER_UNTIL_WRITE,
	};
	bool ok = false;

	/* A lock that was inherited belongs to another open file, so do not yield to it. */
	display_set_yield(display, false);
	if (!display_lock(display, LOCK_EX))
		return true;
	if (!on_layer || display_take_layer(display, &config)) {
		ok = showing_write(showing, display);
		showing_wait(showing, display, -1, INFINITY);
	}
	display_unlock(display);
	return ok;
}

bool show_message(struct display *display, const struct content *line,
		  const struct message_options *options)
{
	struct showing showing = {
		.line = *line,
		.seconds_left = options->seconds,
		.awaits_end = options->until_seen,
	};
	bool ok;

	if (stopped())
		return true;
	if (options->until_seen && showing_fits(&showing, display))
		showing.seconds_left = MAX(showing.seconds_left, READING_TIME);

	/* At Ctrl-Z, give the display up. Once continued, show the line for its remaining time. */
	do {
		struct display *file = options->on_layer ? display_reopen(display) : display;

		catch_suspend_signal();
		ok = take_turn(file, &showing, options->on_layer);
		if (file != display)
			display_close(file);
	} while (pass_on_suspend_signal() && !stopped());

	sleep_until(now() + LOCK_HANDOVER);
	return ok;
}
