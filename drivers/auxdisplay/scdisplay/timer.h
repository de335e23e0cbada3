/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_TIMER_H
#define SCDISPLAY_TIMER_H

#include <linux/ktime.h>
#include <linux/workqueue.h>

struct scdisplay_timer {
	struct delayed_work work;
	ktime_t due;	/* while that is pending */
};

void scdisplay_timer_init(struct scdisplay_timer *timer, work_func_t func);
void scdisplay_timer_set(struct scdisplay_timer *timer, ktime_t due);
void scdisplay_timer_drain(struct scdisplay_timer *timer);

#endif
