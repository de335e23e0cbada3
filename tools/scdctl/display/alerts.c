// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shows alerts, the newest first, on a layer above all else. A program uses one layer however many
 * alerts it has: one that a newer line interrupts goes back into the list, with its remaining time.
 */
#include <math.h>

#include "display/alerts.h"
#include "display/content.h"
#include "display/display.h"
#include "display/showing.h"
#include "lib/pace.h"
#include "lib/util.h"

#define DEFAULT_BRIGHTNESS	3U

/* The phases of --blink, in seconds. Text scrolls only in the lit one, so that is the longer. */
#define LIT_TIME	0.5
#define DARK_TIME	0.25

struct alert {
	struct showing showing;
	struct alert *next;
};

static void remove_first(struct alerts *alerts)
{
	struct alert *alert = alerts->first;

	alerts->first = alert->next;
	alerts->count--;
	free(alert);
}

void alerts_add(struct alerts *alerts, const struct content *line)
{
	struct alert *alert = allocate(1, sizeof(*alert)), **place;

	/* An alert that never ends would hide the others for good, so it replaces them. */
	if (isinf(alerts->seconds) && alerts->first) {
		remove_first(alerts);
		alerts->added = NULL;
	}

	place = alerts->added ? &alerts->added->next : &alerts->first;
	alert->showing.line = *line;
	alert->showing.seconds_left = alerts->seconds;
	alert->showing.awaits_end = true;
	alert->next = *place;
	*place = alert;
	alerts->added = alert;
	alerts->count++;
}

/* By default, an alert does not dim a display that is steadily lit at a higher level. */
static unsigned int choose_brightness(const struct alerts *alerts)
{
	const char *led = alerts->display->led;
	unsigned int level;

	if (alerts->brightness)
		return alerts->brightness;
	level = led_has_trigger(led) ? 0 : attr_number(led, "brightness");
	return MAX(level, DEFAULT_BRIGHTNESS);
}

static void close_layer(struct alerts *alerts)
{
	if (alerts->layer)
		display_close(alerts->layer);
	alerts->layer = NULL;
}

/* Returns an open file with a new layer, or NULL after printing an error. */
static struct display *open_layer(const struct alerts *alerts)
{
	const struct scdisplay_layer_config config = {
		.priority = ALERT_PRIORITY,
		.flags = SCDISPLAY_LAYER_BRIGHTNESS,
		.brightness = choose_brightness(alerts),
	};
	struct display *file = display_reopen(alerts->display);

	if (display_take_layer(file, &config))
		return file;
	display_close(file);
	return NULL;
}

/*
 * Writes the first alert. A new one gets a new layer if it can, to cover the alerts of other
 * programs too. The old layer is closed last, so that nothing flashes in between.
 */
static bool write_first(struct alerts *alerts)
{
	struct display *layer = alerts->layer;

	if (!layer || alerts->added)
		layer = open_layer(alerts) ?: layer;
	alerts->added = NULL;
	if (!layer)
		return false;

	alerts->last_failed = !showing_write(&alerts->first->showing, layer);
	if (layer != alerts->layer)
		close_layer(alerts);
	alerts->layer = layer;
	return true;
}

/* Like showing_wait(), but blinks meanwhile. It leaves the layer lit. */
static bool blink(struct showing *showing, struct display *layer, int fd)
{
	unsigned int level = layer->layer.brightness;

	for (;;) {
		double lit_end = now() + LIT_TIME;
		bool is_over = showing_wait(showing, layer, fd, lit_end);

		if (is_over || now() < lit_end)
			return is_over;
		display_set_layer_brightness(layer, 0);
		is_over = showing_wait(showing, layer, fd, lit_end + DARK_TIME);
		display_set_layer_brightness(layer, level);
		if (is_over)
			return true;
	}
}

bool alerts_show(struct alerts *alerts, int fd)
{
	struct showing *showing = &alerts->first->showing;
	bool is_over;

	catch_suspend_signal();
	if ((!alerts->is_written || alerts->added) && !write_first(alerts)) {
		pass_on_suspend_signal();
		return false;
	}

	if (alerts->blinks)
		is_over = blink(showing, alerts->layer, fd);
	else
		is_over = showing_wait(showing, alerts->layer, fd, INFINITY);
	if (is_over)
		remove_first(alerts);

	/* Ctrl-Z must not take effect with the layer open. The next call takes a new one. */
	defer_suspend_signal();
	if (!alerts->first || stopped())
		close_layer(alerts);
	alerts->is_written = alerts->layer && !is_over;
	if (!alerts->layer)
		pass_on_suspend_signal();
	return true;
}
