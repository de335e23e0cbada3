/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_DISPLAY_H
#define SCDISPLAY_DISPLAY_H

#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/leds.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "frame.h"
#include "limit.h"
#include "panel.h"

struct scdisplay_glyphs;
struct scdisplay_line;

enum scdisplay_life {
	SCDISPLAY_ASLEEP,	/* changes are kept for later */
	SCDISPLAY_AWAKE,
	SCDISPLAY_GONE,
};

/*
 * Locking and lifetime
 *
 * @lock guards all below it, and is held while an update is on the wire. The
 * fields above it do not change once the display is registered.
 *
 * The binding and each open file hold a reference, so a file outlives unbind.
 * The device's resources, and with them @panel, @name and @label, do not:
 * scdisplay_stop() marks the display gone before they go, and from then on
 * scdisplay_lock() fails. That also turns away the LED core, which calls back
 * while it unregisters.
 */
struct scdisplay {
	struct kref ref;
	const struct scdisplay_family *family;
	struct scdisplay_geometry geometry;
	const char *model;
	const char *name;
	const char *label;
	u32 max_lit_dots;
	struct miscdevice misc;
	struct led_classdev led;

	struct mutex lock;	/* see above */
	enum scdisplay_life life;
	struct scdisplay_panel panel;
	struct scdisplay_limit limit;
	struct delayed_work tick;
	ktime_t tick_due;
	struct delayed_work refresh;

	/* What users asked for. */
	struct scdisplay_line *line;
	struct scdisplay_glyphs *glyphs;	/* NULL until there is one */
	bool is_bitmap;		/* else @frame is drawn from @line */
	bool rotated;
	bool low_current;
	bool retain;
	u32 brightness;
	unsigned int refresh_ms;
	ktime_t lamp_test_end;	/* 0 outside a lamp test */

	u64 *scratch;		/* a frame, for the update's own use */
	u64 frame[];		/* as the viewer sees it */
};

struct scdisplay *scdisplay_create(const struct scdisplay_family *family, unsigned int modules);
void scdisplay_put(struct scdisplay *display);

int scdisplay_wake(struct scdisplay *display);
void scdisplay_sleep(struct scdisplay *display);
void scdisplay_stop(void *display);

/* Every change is scdisplay_lock(), the change itself, and scdisplay_commit(). */
int scdisplay_lock(struct scdisplay *display);
void scdisplay_unlock(struct scdisplay *display);
int scdisplay_commit(struct scdisplay *display);

int scdisplay_set_refresh(struct scdisplay *display, unsigned int ms);

#endif
