// SPDX-License-Identifier: GPL-2.0-only
/* For commands that run for months. */
#include <math.h>

#include "display/content.h"
#include "display/display.h"
#include "display/follower.h"
#include "display/line.h"
#include "display/lock.h"
#include "lib/pace.h"
#include "lib/util.h"

/* Seconds between looks at the lock, and at whether the display is still there. */
#define TICK	0.2

static void follower_set(struct follower *follower, const struct content *content)
{
	/* A line that comes in pieces goes on in pieces, so that it keeps its place in a scroll. */
	if (!content->is_same_line || !content_starts_with(content, &follower->content))
		follower->sent = 0;
	follower->content = *content;
	follower->state = FOLLOWER_DUE;
}

void follower_set_line(struct follower *follower, struct line *line)
{
	struct content content;

	if (line_take(line, &content))
		follower_set(follower, &content);
}

void follower_set_frame(struct follower *follower, const struct frame *frame)
{
	struct content content = content_of_frame(frame);

	follower_set(follower, &content);
}

/* The driver itself retries after a bus error, so there is no need to until more comes. */
static void send_rest(struct follower *follower)
{
	const struct content *content = &follower->content;
	bool sent = display_send(follower->display, content->mode, content->bytes + follower->sent,
				 content->size - follower->sent);

	display_survive(follower->display, sent);
	follower->state = sent ? FOLLOWER_SHOWN : FOLLOWER_FAILED;
	follower->sent = sent ? content->size : 0;
}

/* The moment between two lines of one program is not worth a flash. */
static bool has_turn(struct follower *follower)
{
	if (!display_lock(follower->display, LOCK_SH | LOCK_NB))
		return false;
	if (!follower->is_aside)
		return true;
	display_unlock(follower->display);
	sleep_until(now() + 3 * HANDOVER);
	return display_lock(follower->display, LOCK_SH | LOCK_NB);
}

void follower_update(struct follower *follower)
{
	if (!follower->content.size)
		return;
	follower->is_aside = !has_turn(follower);
	if (follower->is_aside) {
		follower->state = FOLLOWER_DUE;
		follower->sent = 0;
		return;
	}
	if (follower->state == FOLLOWER_DUE)
		send_rest(follower);
	display_unlock(follower->display);
}

static bool follow(struct follower *follower, int fd, double deadline)
{
	for (;;) {
		follower_update(follower);
		if (wait_for_fd(fd, MIN(deadline - now(), TICK)) || stopped() ||
		    now() >= deadline)
			return !stopped();
		display_query(follower->display);
	}
}

bool follower_sleep(struct follower *follower, double deadline)
{
	return follow(follower, -1, deadline);
}

bool follower_await_input(struct follower *follower, int fd)
{
	return follow(follower, fd, INFINITY);
}

void follower_finish(struct follower *follower)
{
	const struct content *content = &follower->content;

	if (follower->state == FOLLOWER_SHOWN)
		return;
	display_lock(follower->display, LOCK_SH);
	display_write(follower->display, content->mode, content->bytes + follower->sent,
		      content->size - follower->sent);
	display_unlock(follower->display);
	follower->state = FOLLOWER_SHOWN;
}
