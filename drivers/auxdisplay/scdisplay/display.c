// SPDX-License-Identifier: GPL-2.0-only
/* A display's life, and the one update in which every change ends. */

#include <linux/container_of.h>
#include <linux/dev_printk.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "display.h"
#include "line.h"
#include "protocol.h"
#include "render.h"
#include "transport.h"

#define SCDISPLAY_DEFAULT_STEP_MS	500
#define SCDISPLAY_DEFAULT_REFRESH_MS	10000
#define SCDISPLAY_RETRY_MS		1000

static unsigned int scdisplay_level_for(const struct scdisplay *display, const u64 *frame)
{
	return scdisplay_allowed_level(frame, display->panel.transport->modules,
				       display->family->chars, display->max_lit_dots);
}

/* Brings the frame and the dot limit up to @now, and returns the level to show it at. */
static unsigned int scdisplay_draw(struct scdisplay *display, ktime_t now)
{
	unsigned int chars = display->geometry.chars;
	bool run = display->life == SCDISPLAY_AWAKE && display->brightness;

	scdisplay_line_scroll(display->line, chars, run, now);
	if (!display->is_bitmap)
		scdisplay_render(display->family, display->glyphs, display->line, display->frame,
				 chars);

	scdisplay_limit_note(&display->limit, scdisplay_level_for(display, display->frame),
			     display->brightness, now);

	return min(display->brightness, scdisplay_limit_level(&display->limit, now));
}

static int scdisplay_paint(struct scdisplay *display, unsigned int level)
{
	const struct scdisplay_family *family = display->family;
	u8 flags = display->panel.prescaler | (display->low_current ? family->low_current : 0);
	const u64 *frame = display->frame;

	if (display->rotated) {
		scdisplay_frame_rotate(&display->geometry, frame, display->scratch);
		frame = display->scratch;
	}

	if (display->lamp_test_end) {
		if (family->lamp_test)
			return scdisplay_panel_show(&display->panel, frame, family->lamp_test);

		memset64(display->scratch, scdisplay_cell_fill(SCDISPLAY_ROW_MASK, family->height),
			 display->geometry.chars);
		frame = display->scratch;
		level = scdisplay_level_for(display, frame);
	}

	return scdisplay_panel_show(&display->panel, frame,
				    scdisplay_control_word(family, level, flags));
}

static void scdisplay_schedule_tick(struct scdisplay *display, ktime_t now)
{
	ktime_t due = min3(scdisplay_line_due(display->line),
			   scdisplay_limit_due(&display->limit, now),
			   display->lamp_test_end ?: KTIME_MAX);
	u64 delay;

	/*
	 * A failed update may have left the part overloaded, so try again. But no
	 * sooner, even to scroll: the SPI core logs each failure without a limit.
	 */
	if (!display->panel.known)
		due = ktime_add_ms(now, SCDISPLAY_RETRY_MS);

	if (due == display->tick_due)
		return;

	display->tick_due = due;
	if (due == KTIME_MAX) {
		cancel_delayed_work(&display->tick);
		return;
	}

	delay = nsecs_to_jiffies64(max_t(s64, ktime_sub(due, ktime_get()), 0)) + 1;
	mod_delayed_work(system_power_efficient_wq, &display->tick,
			 min_t(u64, delay, MAX_JIFFY_OFFSET));
}

static void scdisplay_schedule_refresh(struct scdisplay *display)
{
	const struct scdisplay_panel *panel = &display->panel;

	if (!display->refresh_ms || !panel->known || panel->control == panel->family->power_down)
		cancel_delayed_work(&display->refresh);
	else
		queue_delayed_work(system_power_efficient_wq, &display->refresh,
				   msecs_to_jiffies(display->refresh_ms));
}

static int scdisplay_update(struct scdisplay *display, bool repaint)
{
	ktime_t now = ktime_get();
	unsigned int level;
	int ret;

	lockdep_assert_held(&display->lock);

	if (display->life != SCDISPLAY_AWAKE)
		return 0;

	if (!ktime_before(now, display->lamp_test_end))
		display->lamp_test_end = 0;

	/* An unknown panel is painted in full anyway. */
	repaint &= display->panel.known;
	level = scdisplay_draw(display, now);
	ret = scdisplay_paint(display, level);
	if (!ret && repaint)
		ret = scdisplay_panel_repaint(&display->panel);

	scdisplay_schedule_tick(display, now);
	scdisplay_schedule_refresh(display);

	return ret;
}

static int scdisplay_report(struct scdisplay *display, int error)
{
	if (error)
		dev_err_ratelimited(display->panel.dev, "cannot update the display: %pe\n",
				    ERR_PTR(error));

	return error;
}

static void scdisplay_tick(struct work_struct *work)
{
	struct scdisplay *display = container_of(work, struct scdisplay, tick.work);

	if (scdisplay_lock(display))
		return;

	display->tick_due = KTIME_MAX;
	scdisplay_commit(display);
}

static void scdisplay_refresh(struct work_struct *work)
{
	struct scdisplay *display = container_of(work, struct scdisplay, refresh.work);

	if (scdisplay_lock(display))
		return;

	scdisplay_report(display, scdisplay_update(display, true));
	scdisplay_unlock(display);
}

int scdisplay_lock(struct scdisplay *display)
{
	if (mutex_lock_killable(&display->lock))
		return -EINTR;

	if (display->life == SCDISPLAY_GONE) {
		mutex_unlock(&display->lock);
		return -ENODEV;
	}

	return 0;
}

void scdisplay_unlock(struct scdisplay *display)
{
	mutex_unlock(&display->lock);
}

/* Shows what was changed under the lock, and unlocks. */
int scdisplay_commit(struct scdisplay *display)
{
	int ret = scdisplay_report(display, scdisplay_update(display, false));

	scdisplay_unlock(display);

	return ret;
}

int scdisplay_set_refresh(struct scdisplay *display, unsigned int ms)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	WRITE_ONCE(display->refresh_ms, ms);
	cancel_delayed_work(&display->refresh);
	ret = scdisplay_report(display, scdisplay_update(display, true));
	scdisplay_unlock(display);

	return ret;
}

int scdisplay_wake(struct scdisplay *display)
{
	int ret;

	mutex_lock(&display->lock);
	if (display->life == SCDISPLAY_ASLEEP)
		WRITE_ONCE(display->life, SCDISPLAY_AWAKE);
	/* The board may have cut the power. */
	display->panel.known = false;
	ret = scdisplay_update(display, false);
	mutex_unlock(&display->lock);

	return ret;
}

static void scdisplay_cancel_work(struct scdisplay *display)
{
	cancel_delayed_work_sync(&display->tick);
	cancel_delayed_work_sync(&display->refresh);
}

void scdisplay_sleep(struct scdisplay *display)
{
	mutex_lock(&display->lock);
	if (display->life == SCDISPLAY_AWAKE) {
		WRITE_ONCE(display->life, SCDISPLAY_ASLEEP);
		display->lamp_test_end = 0;
		display->tick_due = KTIME_MAX;
		scdisplay_draw(display, ktime_get());
		scdisplay_report(display, scdisplay_paint(display, 0));
	}
	mutex_unlock(&display->lock);

	scdisplay_cancel_work(display);
}

static void scdisplay_leave(struct scdisplay *display)
{
	display->lamp_test_end = 0;
	if (!display->retain) {
		memset64(display->frame, 0, display->geometry.chars);
		display->is_bitmap = true;
		display->brightness = 0;
		/* No repaint will follow to heal a glitch. */
		display->panel.known = false;
	}

	scdisplay_report(display, scdisplay_update(display, false));

	if (!display->panel.known)
		scdisplay_panel_give_up(&display->panel);
}

/* Leaves the display as it is to stay. May be called more than once. */
void scdisplay_stop(void *data)
{
	struct scdisplay *display = data;

	mutex_lock(&display->lock);
	if (display->life != SCDISPLAY_GONE)
		scdisplay_leave(display);
	WRITE_ONCE(display->life, SCDISPLAY_GONE);
	mutex_unlock(&display->lock);

	scdisplay_cancel_work(display);
}

struct scdisplay *scdisplay_create(const struct scdisplay_family *family, unsigned int modules)
{
	unsigned int chars = modules * family->chars;
	struct scdisplay *display;

	display = kzalloc(struct_size(display, frame, 2 * chars), GFP_KERNEL);
	if (!display)
		return NULL;

	display->line = kzalloc(sizeof(*display->line), GFP_KERNEL);
	if (!display->line) {
		kfree(display);
		return NULL;
	}

	kref_init(&display->ref);
	mutex_init(&display->lock);
	INIT_DELAYED_WORK(&display->tick, scdisplay_tick);
	/* Deferrable, so that the repaint never wakes an idle CPU. */
	INIT_DEFERRABLE_WORK(&display->refresh, scdisplay_refresh);
	display->family = family;
	display->geometry = (struct scdisplay_geometry){ chars, family->height };
	display->scratch = &display->frame[chars];
	display->tick_due = KTIME_MAX;
	display->refresh_ms = SCDISPLAY_DEFAULT_REFRESH_MS;
	scdisplay_line_set_pace(display->line, SCDISPLAY_DEFAULT_STEP_MS, false);

	return display;
}

static void scdisplay_free(struct kref *ref)
{
	struct scdisplay *display = container_of(ref, struct scdisplay, ref);

	mutex_destroy(&display->lock);
	kvfree(display->glyphs);
	kfree(display->line);
	kfree(display);
}

void scdisplay_put(struct scdisplay *display)
{
	kref_put(&display->ref, scdisplay_free);
}
