// SPDX-License-Identifier: GPL-2.0-only
/* The only code that locks a display. Every change ends in scdisplay_update(). */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kref.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "display.h"
#include "hw/panel.h"
#include "scene.h"
#include "timer.h"

#define SCDISPLAY_RETRY_MS	1000

enum scdisplay_life {
	SCDISPLAY_ASLEEP,	/* changes are kept for later */
	SCDISPLAY_AWAKE,
	SCDISPLAY_GONE,
};

/*
 * Locking and lifetime
 *
 * @lock guards all below it, and is held while an update is on the wire. Only
 * @life, and the scene's settings and constants, are also read without it.
 *
 * The binding and each open file hold a reference, so a file outlives unbind.
 * The device's resources, and with them @panel and the label, do not:
 * scdisplay_stop() marks the display gone before they go, and from then on
 * scdisplay_lock() fails. That also turns away the LED core, which calls back
 * while it unregisters.
 */
struct scdisplay {
	struct kref ref;
	struct mutex lock;	/* see above */
	enum scdisplay_life life;
	struct scdisplay_timer tick;
	ktime_t period_start;	/* of the periodic repaint */
	const void *writer;	/* of the text on show */
	struct kernfs_node *count_attribute;
	unsigned int count;	/* as its pollers last heard it */
	struct scdisplay_panel *panel;
	struct scdisplay_scene scene;
};

static void scdisplay_wake_pollers(struct scdisplay *display)
{
	display->count = scdisplay_marquee_count(&display->scene.marquee);
	if (display->count_attribute)
		sysfs_notify_dirent(display->count_attribute);
}

static int scdisplay_paint(struct scdisplay *display, ktime_t now)
{
	struct scdisplay_state state;
	int ret;

	state = scdisplay_scene_draw(&display->scene, display->life == SCDISPLAY_AWAKE,
				     display->panel->prescaler, now);
	ret = scdisplay_panel_show(display->panel, state.cells, state.control);

	if (display->count != scdisplay_marquee_count(&display->scene.marquee))
		scdisplay_wake_pollers(display);

	return ret;
}

/* A display that is off is repainted too, since a glitch can turn it on. */
static ktime_t scdisplay_repaint_due(const struct scdisplay *display)
{
	u32 ms = display->scene.settings[SCDISPLAY_REFRESH_MS];

	return ms ? ktime_add_ms(display->period_start, ms) : KTIME_MAX;
}

static int scdisplay_repaint_if_due(struct scdisplay *display, ktime_t now)
{
	ktime_t due = scdisplay_repaint_due(display);
	int ret;

	if (ktime_before(now, due))
		return 0;

	ret = scdisplay_panel_repaint(display->panel);

	/* Lateness does not add up, but however slow the bus, it rests for half a period. */
	now = ktime_get();
	display->period_start = now - due < (due - display->period_start) / 2 ? due : now;

	return ret;
}

static int scdisplay_update(struct scdisplay *display, bool repaint)
{
	/* An unknown panel is painted in full anyway. */
	bool in_full = !display->panel->known;
	ktime_t now = ktime_get(), due;
	int ret;

	lockdep_assert_held(&display->lock);

	if (display->life != SCDISPLAY_AWAKE)
		return 0;

	if (repaint || in_full)
		display->period_start = now;

	ret = scdisplay_paint(display, now);
	if (!ret && !in_full)
		ret = repaint ? scdisplay_panel_repaint(display->panel) :
				scdisplay_repaint_if_due(display, now);

	/*
	 * A failed update may have left the part overloaded, so try again. But no
	 * sooner, even to scroll: the SPI core logs each failure without a limit.
	 */
	due = ret ? ktime_add_ms(now, SCDISPLAY_RETRY_MS) :
		    min(scdisplay_scene_due(&display->scene, now), scdisplay_repaint_due(display));
	scdisplay_timer_set(&display->tick, due);

	return ret;
}

static int scdisplay_report(struct scdisplay *display, int error)
{
	if (error)
		dev_err_ratelimited(display->panel->dev, "cannot update the display: %pe\n",
				    ERR_PTR(error));

	return error;
}

static int scdisplay_lock(struct scdisplay *display)
{
	if (mutex_lock_killable(&display->lock))
		return -EINTR;

	if (display->life == SCDISPLAY_GONE) {
		mutex_unlock(&display->lock);
		return -ENODEV;
	}

	return 0;
}

/* Shows what was changed under the lock, and unlocks. */
static int scdisplay_commit(struct scdisplay *display, bool repaint)
{
	int ret = scdisplay_report(display, scdisplay_update(display, repaint));

	mutex_unlock(&display->lock);

	return ret;
}

int scdisplay_set(struct scdisplay *display, enum scdisplay_setting setting, u32 value)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	scdisplay_scene_set(&display->scene, setting, value);

	return scdisplay_commit(display, setting == SCDISPLAY_REFRESH_MS);
}

int scdisplay_set_lamp_test(struct scdisplay *display, bool on)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	scdisplay_scene_set_lamp_test(&display->scene, on, ktime_get());

	return scdisplay_commit(display, false);
}

int scdisplay_set_text(struct scdisplay *display, const void *writer, const u32 *chars,
		       unsigned int len, struct scdisplay_change change)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	if (!writer || writer != display->writer)
		change.replaces = true;
	display->writer = writer;
	scdisplay_scene_set_text(&display->scene, chars, len, &change, ktime_get());

	return scdisplay_commit(display, false);
}

int scdisplay_set_bitmap(struct scdisplay *display, const u8 *bytes, loff_t offset, size_t count)
{
	size_t size = scdisplay_bitmap_size(&display->scene.geometry);
	int ret;

	if (offset > size || count > size - offset)
		return -EINVAL;

	ret = scdisplay_lock(display);
	if (ret)
		return ret;

	scdisplay_scene_set_bitmap(&display->scene, bytes, offset, count);

	return scdisplay_commit(display, false);
}

int scdisplay_set_glyph(struct scdisplay *display, const struct scdisplay_glyph *glyph)
{
	int ret;

	if (!scdisplay_scene_takes_glyph(&display->scene, glyph))
		return -EINVAL;

	ret = scdisplay_lock(display);
	if (ret)
		return ret;

	ret = scdisplay_scene_set_glyph(&display->scene, glyph);
	if (ret) {
		mutex_unlock(&display->lock);
		return ret;
	}

	return scdisplay_commit(display, false);
}

int scdisplay_reset_glyphs(struct scdisplay *display)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	scdisplay_scene_reset_glyphs(&display->scene);

	return scdisplay_commit(display, false);
}

int scdisplay_sync(struct scdisplay *display)
{
	return scdisplay_lock(display) ?: scdisplay_commit(display, false);
}

int scdisplay_get_status(struct scdisplay *display, struct scdisplay_status *status)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	status->brightness_limit = scdisplay_limit_level(&display->scene.limit, ktime_get());
	status->scroll_count = scdisplay_marquee_count(&display->scene.marquee);
	status->lamp_test = display->scene.lamp_test_end;
	mutex_unlock(&display->lock);

	return 0;
}

ssize_t scdisplay_get_text(struct scdisplay *display, char *buf)
{
	const struct scdisplay_marquee *marquee = &display->scene.marquee;
	ssize_t ret = scdisplay_lock(display);

	if (ret)
		return ret;

	ret = scdisplay_utf8_encode(marquee->chars, marquee->place.line.len, buf);
	buf[ret++] = '\n';
	mutex_unlock(&display->lock);

	return ret;
}

ssize_t scdisplay_get_bitmap(struct scdisplay *display, u8 *bitmap)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	scdisplay_frame_pack(&display->scene.geometry, display->scene.frame, bitmap);
	mutex_unlock(&display->lock);

	return scdisplay_bitmap_size(&display->scene.geometry);
}

const struct scdisplay_config *scdisplay_config(const struct scdisplay *display)
{
	return &display->scene.config;
}

const struct scdisplay_geometry *scdisplay_geometry(const struct scdisplay *display)
{
	return &display->scene.geometry;
}

u32 scdisplay_setting(const struct scdisplay *display, enum scdisplay_setting setting)
{
	return READ_ONCE(display->scene.settings[setting]);
}

bool scdisplay_is_gone(const struct scdisplay *display)
{
	return READ_ONCE(display->life) == SCDISPLAY_GONE;
}

static void scdisplay_tick(struct work_struct *work)
{
	scdisplay_sync(container_of(work, struct scdisplay, tick.work.work));
}

/* From now on, poll() on @attribute wakes when the scroll count changes. Takes its reference. */
void scdisplay_notify_count(struct scdisplay *display, struct kernfs_node *attribute)
{
	mutex_lock(&display->lock);
	display->count_attribute = attribute;
	mutex_unlock(&display->lock);
}

int scdisplay_wake(struct scdisplay *display)
{
	int ret;

	mutex_lock(&display->lock);
	if (display->life == SCDISPLAY_ASLEEP)
		WRITE_ONCE(display->life, SCDISPLAY_AWAKE);
	/* The board may have cut the power. */
	display->panel->known = false;
	ret = scdisplay_update(display, false);
	mutex_unlock(&display->lock);

	return ret;
}

void scdisplay_sleep(struct scdisplay *display)
{
	mutex_lock(&display->lock);
	if (display->life == SCDISPLAY_AWAKE) {
		WRITE_ONCE(display->life, SCDISPLAY_ASLEEP);
		scdisplay_timer_set(&display->tick, KTIME_MAX);
		scdisplay_report(display, scdisplay_paint(display, ktime_get()));
	}
	mutex_unlock(&display->lock);

	scdisplay_timer_drain(&display->tick);
}

/* Leaves the display as it is to stay. Only the first call counts. */
static void scdisplay_leave(struct scdisplay *display, bool clear, u32 level)
{
	mutex_lock(&display->lock);
	if (display->life != SCDISPLAY_GONE) {
		scdisplay_scene_set_lamp_test(&display->scene, false, 0);
		scdisplay_scene_set(&display->scene, SCDISPLAY_BRIGHTNESS, level);
		if (clear) {
			scdisplay_scene_clear(&display->scene);
			/* No repaint will follow to heal a glitch. */
			display->panel->known = false;
		}

		scdisplay_report(display, scdisplay_update(display, false));
		if (!display->panel->known)
			scdisplay_panel_give_up(display->panel);
		WRITE_ONCE(display->life, SCDISPLAY_GONE);
	}
	/* Removing an attribute does not wake them. */
	scdisplay_wake_pollers(display);
	mutex_unlock(&display->lock);

	scdisplay_timer_drain(&display->tick);
}

void scdisplay_stop(struct scdisplay *display)
{
	scdisplay_leave(display, true, 0);
}

void scdisplay_stop_lit(struct scdisplay *display, u32 level)
{
	scdisplay_leave(display, false, level);
}

static void scdisplay_free(struct kref *ref)
{
	struct scdisplay *display = container_of(ref, struct scdisplay, ref);

	scdisplay_scene_reset_glyphs(&display->scene);
	sysfs_put(display->count_attribute);
	mutex_destroy(&display->lock);
	kfree(display);
}

struct scdisplay *scdisplay_get(struct scdisplay *display)
{
	kref_get(&display->ref);

	return display;
}

void scdisplay_put(struct scdisplay *display)
{
	kref_put(&display->ref, scdisplay_free);
}

/* The display starts asleep, with one reference. */
struct scdisplay *scdisplay_create(struct scdisplay_panel *panel,
				   const struct scdisplay_config *config,
				   const u32 settings[SCDISPLAY_SETTINGS])
{
	struct scdisplay *display = kzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return NULL;

	kref_init(&display->ref);
	mutex_init(&display->lock);
	scdisplay_timer_init(&display->tick, scdisplay_tick);
	scdisplay_scene_init(&display->scene, config, settings);
	display->panel = panel;

	return display;
}
