// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's lock, lifetime and timer. Every interface changes a display the same
 * way: it locks it, changes its scene, and has scdisplay_update() send the result.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "client.h"
#include "display.h"
#include "hw/panel.h"
#include "scene.h"
#include "text/stream.h"

#define SCDISPLAY_RETRY_MS	1000

enum scdisplay_run_state {
	SCDISPLAY_SUSPENDED,	/* dark; changes are stored, and sent on resume */
	SCDISPLAY_RUNNING,
	SCDISPLAY_STOPPED,	/* unbound or shut down, for good */
};

/*
 * Locking and lifetime
 *
 * @lock protects every field after it, and is held while an update is sent. Only
 * @state, @sharing, each layer's status, and the scene's settings, config and geometry
 * are also used without it.
 *
 * The bound device and each open file hold a reference, so this structure can
 * outlive unbind. @panel and the label belong to the device and cannot.
 * scdisplay_stop() therefore sets SCDISPLAY_STOPPED before they are freed, and
 * from then on scdisplay_lock() fails. That also covers the LED core, which sets
 * the brightness once more while it unregisters the LED.
 */
struct scdisplay {
	struct kref ref;
	struct mutex lock;		/* see above */
	enum scdisplay_run_state state;
	struct delayed_work work;	/* updates the display when that is next due */
	ktime_t work_due;		/* valid while @work is pending */
	ktime_t refresh_start;		/* when the current period of refresh_ms began */
	struct scdisplay_sharing sharing;
	unsigned int layers;		/* open files that have a layer */
	struct kernfs_node *count_attribute;	/* scroll_count in sysfs */
	unsigned int notified_count;	/* its value when poll() was last woken */
	struct scdisplay_panel *panel;
	struct scdisplay_scene scene;
};

/*
 * Schedules the next update for @due, or cancels it for KTIME_MAX. The work is not
 * deferrable, since text must keep scrolling while the CPUs are idle.
 */
static void scdisplay_schedule(struct scdisplay *display, ktime_t due)
{
	u64 delay;

	if (due == (delayed_work_pending(&display->work) ? display->work_due : KTIME_MAX))
		return;

	display->work_due = due;
	if (due == KTIME_MAX) {
		cancel_delayed_work(&display->work);
		return;
	}

	delay = nsecs_to_jiffies64(max_t(s64, ktime_sub(due, ktime_get()), 0)) + 1;
	mod_delayed_work(system_power_efficient_wq, &display->work,
			 min_t(u64, delay, MAX_JIFFY_OFFSET));
}

/* That of the base layer, so that the scrolling of another does not count for a plain line. */
static unsigned int scdisplay_scroll_count(const struct scdisplay *display)
{
	return scdisplay_marquee_count(&display->scene.base.marquee);
}

static void scdisplay_notify_count(struct scdisplay *display)
{
	display->notified_count = scdisplay_scroll_count(display);
	if (display->count_attribute)
		sysfs_notify_dirent(display->count_attribute);
}

/* Draws the scene as it is at @now, and sends what differs from the last frame. */
static int scdisplay_paint(struct scdisplay *display, ktime_t now)
{
	struct scdisplay_state wanted;
	int ret;

	wanted = scdisplay_scene_draw(&display->scene, display->state == SCDISPLAY_RUNNING,
				      display->panel->prescaler, now);
	ret = scdisplay_panel_show(display->panel, wanted.cells, wanted.control);

	if (display->notified_count != scdisplay_scroll_count(display))
		scdisplay_notify_count(display);
	if (display->scene.status_changed) {
		display->scene.status_changed = false;
		wake_up_interruptible_poll(&display->sharing.wait, EPOLLPRI);
	}

	return ret;
}

/*
 * The parts cannot be read, so all of their state is sent again every refresh_ms to
 * repair any glitch. That includes a display that is off, which a glitch can turn on.
 */
static ktime_t scdisplay_repaint_due(const struct scdisplay *display)
{
	u32 ms = display->scene.settings[SCDISPLAY_REFRESH_MS];

	return ms ? ktime_add_ms(display->refresh_start, ms) : KTIME_MAX;
}

static int scdisplay_repaint_if_due(struct scdisplay *display, ktime_t now)
{
	ktime_t due = scdisplay_repaint_due(display);
	ktime_t period = due - display->refresh_start;
	int ret;

	if (ktime_before(now, due))
		return 0;

	ret = scdisplay_panel_repaint(display->panel);

	/*
	 * Start the next period when this one was due, so that delays do not add up.
	 * If half of it has passed already, start it now, to leave a slow bus some rest.
	 */
	now = ktime_get();
	display->refresh_start = now - due < period / 2 ? due : now;

	return ret;
}

/*
 * Brings the hardware up to date with the scene, and schedules the next update.
 * @repaint sends all of the state again, without waiting for refresh_ms to pass.
 */
static int scdisplay_update(struct scdisplay *display, bool repaint)
{
	ktime_t now = ktime_get(), due;
	bool was_in_sync;
	int ret;

	lockdep_assert_held(&display->lock);

	/* A layer may be closed after unbind, when the panel has been freed. */
	if (display->state != SCDISPLAY_RUNNING)
		return 0;

	/* A panel that is out of sync is sent everything anyway, and needs no repaint. */
	was_in_sync = display->panel->in_sync;
	if (repaint || !was_in_sync)
		display->refresh_start = now;

	ret = scdisplay_paint(display, now);
	if (!ret && was_in_sync)
		ret = repaint ? scdisplay_panel_repaint(display->panel) :
				scdisplay_repaint_if_due(display, now);

	/*
	 * A failed update may have left too many dots lit, so it is retried. No scroll
	 * step is drawn before the retry, because the SPI core logs every failed transfer.
	 */
	if (ret)
		due = ktime_add_ms(now, SCDISPLAY_RETRY_MS);
	else
		due = min(scdisplay_scene_due(&display->scene, now),
			  scdisplay_repaint_due(display));
	scdisplay_schedule(display, due);

	return ret;
}

static int scdisplay_log_error(struct scdisplay *display, int error)
{
	if (error)
		dev_err_ratelimited(display->panel->dev, "cannot update the display: %pe\n",
				    ERR_PTR(error));

	return error;
}

/* Returns 0 with the lock held, or an error without it. */
static int scdisplay_lock(struct scdisplay *display)
{
	if (mutex_lock_killable(&display->lock))
		return -EINTR;

	if (display->state == SCDISPLAY_STOPPED) {
		mutex_unlock(&display->lock);
		return -ENODEV;
	}

	return 0;
}

static int scdisplay_update_and_unlock(struct scdisplay *display, bool repaint)
{
	int ret = scdisplay_log_error(display, scdisplay_update(display, repaint));

	mutex_unlock(&display->lock);

	return ret;
}

int scdisplay_set(struct scdisplay *display, enum scdisplay_setting setting, u32 value)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	scdisplay_scene_set(&display->scene, setting, value);

	/* A write to refresh_ms repaints at once, and starts the new period. */
	return scdisplay_update_and_unlock(display, setting == SCDISPLAY_REFRESH_MS);
}

int scdisplay_set_lamp_test(struct scdisplay *display, bool on)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	scdisplay_scene_set_lamp_test(&display->scene, on, ktime_get());

	return scdisplay_update_and_unlock(display, false);
}

/*
 * Like scdisplay_lock(), but fails with -EAGAIN if @writer must yield. The check is made
 * under the lock, so no such write can follow one by the program that it yields to.
 */
static int scdisplay_lock_for_write(struct scdisplay *display, struct scdisplay_client *writer)
{
	int ret = scdisplay_lock(display);

	if (!ret && writer && scdisplay_client_must_yield(writer)) {
		mutex_unlock(&display->lock);
		return -EAGAIN;
	}

	return ret;
}

/* Records a write by @writer, and returns the layer that it goes to. */
static struct scdisplay_layer *scdisplay_begin_write(struct scdisplay *display,
						     struct scdisplay_client *writer)
{
	if (writer && writer->layer)
		return writer->layer;

	scdisplay_sharing_note_write(&display->sharing, writer);
	if (display->layers && !(writer && READ_ONCE(writer->yields)))
		scdisplay_scene_empty_layers(&display->scene, SCDISPLAY_LAYER_UNTIL_WRITE);

	return &display->scene.base;
}

/* Shows the last line of @stream. @writer is NULL for a write to sysfs, here and below. */
int scdisplay_set_text(struct scdisplay *display, struct scdisplay_client *writer,
		       const struct scdisplay_stream *stream)
{
	struct scdisplay_change change = stream->change;
	int ret = scdisplay_lock_for_write(display, writer);

	if (ret)
		return ret;

	/* A writer can continue only its own line. It replaces that of anyone else. */
	if (!writer || !scdisplay_client_has_content(writer)) {
		change.continued = false;
		change.replaced = true;
	}
	scdisplay_scene_set_text(&display->scene, scdisplay_begin_write(display, writer),
				 stream->chars, stream->len, &change, ktime_get());

	return scdisplay_update_and_unlock(display, false);
}

int scdisplay_set_bitmap(struct scdisplay *display, struct scdisplay_client *writer,
			 const u8 *bytes, loff_t offset, size_t count)
{
	size_t size = scdisplay_bitmap_size(&display->scene.geometry);
	int ret;

	if (offset > size || count > size - offset)
		return -EINVAL;

	ret = scdisplay_lock_for_write(display, writer);
	if (ret)
		return ret;

	scdisplay_scene_set_bitmap(&display->scene, scdisplay_begin_write(display, writer), bytes,
				   offset, count);

	return scdisplay_update_and_unlock(display, false);
}

static int scdisplay_add_layer(struct scdisplay *display, struct scdisplay_client *client,
			       const struct scdisplay_layer_config *config)
{
	struct scdisplay_layer *layer;

	if (display->layers == SCDISPLAY_MAX_LAYERS)
		return -EBUSY;

	layer = kzalloc(sizeof(*layer), GFP_KERNEL_ACCOUNT);
	if (!layer)
		return -ENOMEM;

	INIT_LIST_HEAD(&layer->node);
	layer->config = *config;
	scdisplay_client_set_layer(client, layer);
	display->layers++;

	return 0;
}

/* Gives @client a layer, or changes the one that it has. */
int scdisplay_set_layer(struct scdisplay *display, struct scdisplay_client *client,
			const struct scdisplay_layer_config *config)
{
	int ret;

	if (config->flags & ~(SCDISPLAY_LAYER_BRIGHTNESS | SCDISPLAY_LAYER_UNTIL_WRITE) ||
	    config->brightness > SCDISPLAY_MAX_LEVEL ||
	    memchr_inv(config->reserved, 0, sizeof(config->reserved)))
		return -EINVAL;

	ret = scdisplay_lock(display);
	if (ret)
		return ret;

	/* A new layer is empty, so it changes nothing on the display. */
	if (!client->layer) {
		ret = scdisplay_add_layer(display, client, config);
		mutex_unlock(&display->lock);
		return ret;
	}

	scdisplay_scene_configure_layer(&display->scene, client->layer, config);

	return scdisplay_update_and_unlock(display, false);
}

void scdisplay_add_client(struct scdisplay *display, struct scdisplay_client *client)
{
	scdisplay_client_init(client, &display->sharing);
}

/* Frees any layer of a file that is being closed, and shows what it has covered. */
void scdisplay_remove_client(struct scdisplay *display, struct scdisplay_client *client)
{
	scdisplay_client_note_flock(client, false);
	if (!client->layer)
		return;

	mutex_lock(&display->lock);
	list_del(&client->layer->node);
	kfree(client->layer);
	display->layers--;
	scdisplay_update_and_unlock(display, false);
}

int scdisplay_set_glyph(struct scdisplay *display, const struct scdisplay_glyph *glyph)
{
	int ret;

	if (!scdisplay_scene_glyph_is_valid(&display->scene, glyph))
		return -EINVAL;

	ret = scdisplay_lock(display);
	if (ret)
		return ret;

	ret = scdisplay_scene_set_glyph(&display->scene, glyph);
	if (ret) {
		mutex_unlock(&display->lock);
		return ret;
	}

	return scdisplay_update_and_unlock(display, false);
}

int scdisplay_reset_glyphs(struct scdisplay *display)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	scdisplay_scene_reset_glyphs(&display->scene);

	return scdisplay_update_and_unlock(display, false);
}

/* Updates the display without changing its scene: it scrolls, or retries a failed update. */
int scdisplay_sync(struct scdisplay *display)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	return scdisplay_update_and_unlock(display, false);
}

int scdisplay_get_status(struct scdisplay *display, struct scdisplay_status *status)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	status->brightness_limit = scdisplay_limit_level(&display->scene.limit, ktime_get());
	status->scroll_count = scdisplay_scroll_count(display);
	status->lamp_test = display->scene.lamp_test_end;
	mutex_unlock(&display->lock);

	return 0;
}

/* Puts the line on show and a newline in @buf, of SCDISPLAY_LINE_BYTES. Returns their size. */
ssize_t scdisplay_get_text(struct scdisplay *display, char *buf)
{
	const struct scdisplay_marquee *marquee;
	ssize_t ret = scdisplay_lock(display);

	if (ret)
		return ret;

	marquee = &scdisplay_scene_top(&display->scene)->marquee;
	ret = scdisplay_utf8_encode(marquee->chars, marquee->len, buf);
	buf[ret++] = '\n';
	mutex_unlock(&display->lock);

	return ret;
}

/* Puts the dots on show in @bitmap, of SCDISPLAY_MAX_BITMAP bytes, and returns their size. */
ssize_t scdisplay_get_bitmap(struct scdisplay *display, u8 *bitmap)
{
	const struct scdisplay_scene *scene = &display->scene;
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	scdisplay_frame_pack(&scene->geometry, scdisplay_scene_top(scene)->frame, bitmap);
	mutex_unlock(&display->lock);

	return scdisplay_bitmap_size(&scene->geometry);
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

bool scdisplay_is_stopped(const struct scdisplay *display)
{
	return READ_ONCE(display->state) == SCDISPLAY_STOPPED;
}

static void scdisplay_work(struct work_struct *work)
{
	scdisplay_sync(container_of(to_delayed_work(work), struct scdisplay, work));
}

/* Makes poll() on @attribute wake when the scroll count changes. Takes over its reference. */
void scdisplay_set_count_attribute(struct scdisplay *display, struct kernfs_node *attribute)
{
	mutex_lock(&display->lock);
	display->count_attribute = attribute;
	mutex_unlock(&display->lock);
}

/* Starts a new or suspended display. */
int scdisplay_resume(struct scdisplay *display)
{
	int ret;

	mutex_lock(&display->lock);
	if (display->state == SCDISPLAY_SUSPENDED)
		WRITE_ONCE(display->state, SCDISPLAY_RUNNING);
	/* The part may have lost power, so send everything. */
	display->panel->in_sync = false;
	ret = scdisplay_update(display, false);
	mutex_unlock(&display->lock);

	return ret;
}

/* Turns the display off, and leaves the bus alone until scdisplay_resume(). */
void scdisplay_suspend(struct scdisplay *display)
{
	mutex_lock(&display->lock);
	if (display->state == SCDISPLAY_RUNNING) {
		WRITE_ONCE(display->state, SCDISPLAY_SUSPENDED);
		scdisplay_schedule(display, KTIME_MAX);
		scdisplay_log_error(display, scdisplay_paint(display, ktime_get()));
	}
	mutex_unlock(&display->lock);

	/* The work takes the lock, so it can be waited for only now. */
	cancel_delayed_work_sync(&display->work);
}

/* Sends the last update, at brightness @level. Calls after the first change nothing. */
static void scdisplay_do_stop(struct scdisplay *display, bool clear, u32 level)
{
	mutex_lock(&display->lock);
	if (display->state != SCDISPLAY_STOPPED) {
		scdisplay_scene_set_lamp_test(&display->scene, false, 0);
		scdisplay_scene_set(&display->scene, SCDISPLAY_BRIGHTNESS, level);
		/* No layer may stay up, since closing its file could not take it down any more. */
		scdisplay_scene_empty_layers(&display->scene, 0);
		if (clear) {
			scdisplay_layer_clear(&display->scene.base);
			/* Send everything, since no later repaint can repair a glitch. */
			display->panel->in_sync = false;
		}

		scdisplay_log_error(display, scdisplay_update(display, false));
		if (!display->panel->in_sync)
			scdisplay_panel_force_off(display->panel);
		WRITE_ONCE(display->state, SCDISPLAY_STOPPED);
	}
	/* sysfs does not wake a poll() on an attribute that it removes. */
	scdisplay_notify_count(display);
	wake_up_interruptible_all(&display->sharing.wait);
	mutex_unlock(&display->lock);

	cancel_delayed_work_sync(&display->work);
}

/* Clears the display and turns it off, for unbind or shutdown. */
void scdisplay_stop(struct scdisplay *display)
{
	scdisplay_do_stop(display, true, 0);
}

/* Like scdisplay_stop(), but leaves the base layer lit at brightness @level. */
void scdisplay_stop_lit(struct scdisplay *display, u32 level)
{
	scdisplay_do_stop(display, false, level);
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

/* Returns a suspended display with one reference, or NULL. */
struct scdisplay *scdisplay_create(struct scdisplay_panel *panel,
				   const struct scdisplay_config *config,
				   const u32 settings[SCDISPLAY_SETTINGS])
{
	struct scdisplay *display = kzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return NULL;

	kref_init(&display->ref);
	mutex_init(&display->lock);
	INIT_DELAYED_WORK(&display->work, scdisplay_work);
	scdisplay_scene_init(&display->scene, config, settings);
	scdisplay_sharing_init(&display->sharing, &display->scene.base);
	display->panel = panel;

	return display;
}
