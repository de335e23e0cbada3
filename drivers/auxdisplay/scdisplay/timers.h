/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_TIMERS_H
#define SCDISPLAY_TIMERS_H

#include <linux/ktime.h>
#include <linux/types.h>
#include <linux/workqueue.h>

struct scdisplay_timers {
	struct delayed_work tick;	/* the next change that needs no user */
	ktime_t tick_due;		/* KTIME_MAX if none is pending */
	struct delayed_work refresh;	/* the periodic repaint */
};

void scdisplay_timers_init(struct scdisplay_timers *timers, work_func_t tick, work_func_t refresh);
void scdisplay_timers_set_tick(struct scdisplay_timers *timers, ktime_t due);
void scdisplay_timers_set_refresh(struct scdisplay_timers *timers, unsigned int ms, bool restart);
void scdisplay_timers_drain(struct scdisplay_timers *timers);

#endif
