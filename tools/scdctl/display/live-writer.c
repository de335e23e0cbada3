// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes a changing value to the display, and yields while another program holds the lock.
 * Afterwards it writes the latest value. It carries on after a bus error, and exits only if the
 * display has been removed.
 */
#include <math.h>

#include "display/content.h"
#include "display/display.h"
#include "display/line.h"
#include "display/live-writer.h"
#include "display/lock.h"
#include "lib/pace.h"
#include "lib/util.h"

/* Seconds between checks of the lock, and of whether the display is still there. */
#define POLL_PERIOD	0.2

static void set_content(struct live_writer *writer, const struct content *content)
{
	/* If a line has only grown, send just the new bytes, so its scroll position is kept. */
	if (!content->is_same_line || !content_starts_with(content, &writer->content))
		writer->sent = 0;
	writer->content = *content;
	writer->state = CONTENT_PENDING;
}

void live_set_line(struct live_writer *writer, struct line *line)
{
	struct content content;

	if (line_take(line, &content))
		set_content(writer, &content);
}

void live_set_frame(struct live_writer *writer, const struct frame *frame)
{
	struct content content = content_of_frame(frame);

	set_content(writer, &content);
}

/* A failed write is not repeated here, because the driver itself retries after a bus error. */
static void send_rest(struct live_writer *writer)
{
	const struct content *content = &writer->content;
	bool ok = display_write_or_warn(writer->display, content->mode,
					content->bytes + writer->sent,
					content->size - writer->sent);

	writer->state = ok ? CONTENT_SHOWN : CONTENT_FAILED;
	writer->sent = ok ? content->size : 0;
}

static bool try_shared_lock(struct live_writer *writer)
{
	if (!display_lock(writer->display, LOCK_SH | LOCK_NB))
		return false;
	if (!writer->is_locked_out)
		return true;

	/* Wait 30 ms before redrawing, in case the lock's last holder has another message. */
	display_unlock(writer->display);
	sleep_until(now() + 3 * LOCK_HANDOVER);
	return display_lock(writer->display, LOCK_SH | LOCK_NB);
}

void live_update(struct live_writer *writer)
{
	if (!writer->content.size)
		return;
	writer->is_locked_out = !try_shared_lock(writer);
	if (writer->is_locked_out) {
		/* The lock's holder overwrites the content, so all of it must be sent again. */
		writer->state = CONTENT_PENDING;
		writer->sent = 0;
		return;
	}
	if (writer->state == CONTENT_PENDING)
		send_rest(writer);
	display_unlock(writer->display);
}

static bool update_until(struct live_writer *writer, int fd, double deadline)
{
	for (;;) {
		live_update(writer);
		if (wait_for_fd(fd, MIN(deadline - now(), POLL_PERIOD)) || stopped() ||
		    now() >= deadline)
			return !stopped();
		display_query(writer->display);
	}
}

static bool live_sleep_until(struct live_writer *writer, double deadline)
{
	return update_until(writer, -1, deadline);
}

bool live_wait_for_input(struct live_writer *writer, int fd)
{
	return update_until(writer, fd, INFINITY);
}

void live_show_frame(struct live_writer *writer, const struct frame *frame, double seconds)
{
	/*
	 * Each deadline follows from the previous one, so that the rate does not drift. If we are
	 * more than a frame late, start from now instead of rushing to catch up.
	 */
	if (!writer->next_frame_at || now() > writer->next_frame_at + seconds)
		writer->next_frame_at = now();
	else
		live_sleep_until(writer, writer->next_frame_at);
	live_set_frame(writer, frame);
	live_update(writer);
	writer->next_frame_at += seconds;
}

bool live_finish(struct live_writer *writer)
{
	const struct content *content = &writer->content;
	bool ok;

	if (writer->next_frame_at)
		live_sleep_until(writer, writer->next_frame_at);
	if (writer->state == CONTENT_SHOWN)
		return true;

	display_lock(writer->display, LOCK_SH);
	ok = display_write(writer->display, content->mode, content->bytes + writer->sent,
			   content->size - writer->sent);
	display_unlock(writer->display);
	return ok;
}

int show_every_second(struct line *line, bool once, char *(*make_text)(time_t second))
{
	struct live_writer writer = { .display = line->display };
	struct timespec time;

	if (!once)
		catch_stop_signals();
	do {
		char *text;

		clock_gettime(CLOCK_REALTIME, &time);
		text = make_text(time.tv_sec);
		exit_unless(line_replace(line, text));
		free(text);
		live_set_line(&writer, line);
	} while (!once && live_sleep_until(&writer, end_of_second(time.tv_sec)));

	if (!once && line_replace(line, ""))
		live_set_line(&writer, line);
	return live_finish(&writer) ? EXIT_SUCCESS : EXIT_FAILURE;
}
