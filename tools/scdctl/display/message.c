// SPDX-License-Identifier: GPL-2.0-only
/* Shows a message under the exclusive lock, for 'text --wait', '--delay' and '--for'. */
#include "display/content.h"
#include "display/display.h"
#include "display/lock.h"
#include "display/message.h"
#include "lib/pace.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* In seconds. */
#define READING_TIME	1.0	/* for text that fits, and at most for the end of longer text */
#define LONGEST_BLINK	5
#define POLL_PERIOD	0.05

/*
 * The driver does not scroll at brightness 0. An LED trigger may set that for a blink or for
 * hours, so with a trigger the scroll counts as stopped only after LONGEST_BLINK.
 */
static bool scroll_is_stopped(const struct display *display, double *last_lit)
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
	/* Count the bytes that start a UTF-8 character. */
	for (size_t i = 1; i < message->size; i++)
		cells += (message->bytes[i] & 0xc0) != 0x80;
	return cells <= display->info.chars;
}

/* Waits until the end of @message is on show. Returns the seconds that it should then stay. */
static double wait_for_end(struct display *display, const struct content *message)
{
	double last_lit = now();

	if (fits(display, message))
		return READING_TIME;

	while (!attr_number(display->attrs, "scroll_count")) {
		if (scroll_is_stopped(display, &last_lit)) {
			warn_rarely("%s does not scroll, so the end of the line cannot show; %s",
				    display->path, "raise its brightness or scroll_step_ms");
			return READING_TIME;
		}
		if (!sleep_until(now() + POLL_PERIOD) || !content_is_on_show(display, message))
			return 0;
	}
	/* Stay for two steps at most, to end before the start of the text scrolls in again. */
	return MIN(READING_TIME, 2.0 * attr_number(display->attrs, "scroll_step_ms") / 1000);
}

static void wait_until_over(struct display *display, const struct content *message,
			    const struct message_options *options)
{
	double end = now() + options->seconds;

	if (options->until_seen) {
		double rest = wait_for_end(display, message);

		end = MAX(end, now() + rest);
	}
	while (now() < end && sleep_until(MIN(end, now() + 1)))
		display_query(display);
}

static bool write_content(struct display *display, const struct content *content)
{
	return display_write_or_warn(display, content->mode, content->bytes, content->size);
}

bool check_message_options(struct display *display, const struct message_options *options)
{
	/* Until the next boot, the driver may be an older one than was installed with scdctl. */
	if (!options->until_seen || exists(display->attrs, "scroll_count"))
		return true;
	return report_error("the running driver cannot tell when a line has been seen; reboot");
}

bool show_message(struct display *display, const struct content *message,
		  const struct message_options *options)
{
	struct frame blank = display_blank_frame(display);
	struct content shown = *message, before;
	bool ok;

	/*
	 * A form feed makes the text scroll from its start. An empty line is sent as a blank frame,
	 * because content_on_show() reads it back as one.
	 */
	if (message->size > 1)
		shown.bytes[0] = '\f';
	else
		shown = content_of_frame(&blank);

	if (stopped() || !display_lock(display, LOCK_EX))
		return true;
	before = content_on_show(display);
	ok = write_content(display, &shown);
	wait_until_over(display, &shown, options);

	/* A plain write ignores the lock. If one has replaced the message, leave that on show. */
	if (options->restore && content_is_on_show(display, &shown))
		ok &= write_content(display, &before);
	display_unlock(display);
	sleep_until(now() + LOCK_HANDOVER);
	return ok;
}
