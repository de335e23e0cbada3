// SPDX-License-Identifier: GPL-2.0-only
/* Messages that nothing may overwrite before they have been seen. */
#include "display/content.h"
#include "display/display.h"
#include "display/lock.h"
#include "display/turn.h"
#include "lib/pace.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* In seconds. */
#define READING_TIME	1.0	/* for text that fits, and at most for the end of longer text */
#define LONGEST_BLINK	5
#define TICK		0.05

/* An LED trigger that blinks stops the scroll only for a moment, but another may for hours. */
static bool stands_still(const struct display *display, double *last_lit)
{
	if (!attr_number(display->attrs, "scroll_step_ms"))
		return true;
	if (!attr_number(display->led, "brightness"))
		return !led_has_trigger(display->led) || now() > *last_lit + LONGEST_BLINK;
	*last_lit = now();
	return false;
}

static bool fits(const struct display *display, const struct content *message)
{
	size_t cells = 0;

	if (message->mode != SCDISPLAY_MODE_TEXT)
		return true;
	for (size_t i = 1; i < message->size; i++)
		cells += (message->bytes[i] & 0xc0) != 0x80;
	return cells <= display->info.chars;
}

/* Returns how much longer it should stay. */
static double await_end(struct display *display, const struct content *message)
{
	double last_lit = now();

	if (fits(display, message))
		return READING_TIME;

	while (!attr_number(display->attrs, "scroll_count")) {
		if (stands_still(display, &last_lit)) {
			warn_rarely("%s does not scroll, so the end of the line cannot show; %s",
				    display->path, "raise its brightness or scroll_step_ms");
			return READING_TIME;
		}
		if (!sleep_until(now() + TICK) || !content_is_on_show(display, message))
			return 0;
	}
	/* Two more steps, which is before its start comes round again. */
	return MIN(READING_TIME, 2 * attr_number(display->attrs, "scroll_step_ms") / 1000.0);
}

static void hold(struct display *display, const struct content *message, const struct turn *turn)
{
	double end = now() + turn->seconds;

	if (turn->until_seen) {
		double rest = await_end(display, message);

		end = MAX(end, now() + rest);
	}
	while (now() < end && sleep_until(MIN(end, now() + 1)))
		display_query(display);
}

bool show_in_turn(struct display *display, const struct content *message, const struct turn *turn)
{
	struct frame blank = display_blank_frame(display);
	/* As it will read back, which for no text is a frame. */
	struct content shown = message->size > 1 ? *message : content_of_frame(&blank), before;
	bool sent;

	/* Until the next boot, the driver may be an older one than was installed with scdctl. */
	if (turn->until_seen && !exists(display->attrs, "scroll_count")) {
		display_query(display);
		fail("the running driver cannot tell when a line has been seen; reboot");
	}
	if (stopped() || !display_lock(display, LOCK_EX))
		return true;

	before = content_on_show(display);
	if (shown.mode == SCDISPLAY_MODE_TEXT)
		shown.bytes[0] = '\f';
	sent = display_survive(display, content_send(display, &shown));
	hold(display, &shown, turn);

	/* What was written meanwhile, without the lock, is newer than what was there before. */
	if (turn->gives_back && content_is_on_show(display, &shown))
		sent &= display_survive(display, content_send(display, &before));
	display_unlock(display);
	sleep_until(now() + HANDOVER);
	return sent;
}
