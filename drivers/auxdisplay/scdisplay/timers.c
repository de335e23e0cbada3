// SPDX-License-Identifier: GPL-2.0-only
/* The two reasons for which a display wakes up by itself. */

#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "timers.h"

void scdisplay_timers_init(struct scdisplay_timers *timers, work_func_t tick, work_func_t refresh)
{
	INIT_DELAYED_WORK(&timers->tick, tick);
	timers->tick_due = KTIME_MAX;
	/* Deferrable, so that the repaint never wakes an idle CPU. */
	INIT_DEFERRABLE_WORK(&timers->refresh, refresh);
}

/* KTIME_MAX is never. */
void scdisplay_timers_set_tick(struct scdisplay_timers *timers, ktime_t due)
{
	u64 delay;

	if (due == timers->tick_due)
		return;

	timers->tick_due = due;
	if (due == KTIME_MAX) {
		cancel_delayed_work(&timers->tick);
		return;
	}

	delay = nsecs_to_jiffies64(max_t(s64, ktime_sub(due, ktime_get()), 0)) + 1;
	mod_delayed_work(system_power_efficient_wq, &timers->tick,
			 min_t(u64, delay, MAX_JIFFY_OFFSET));
}

/* 0 ms is never. A period that has begun runs on, unless it is to @restart. */
void scdisplay_timers_set_refresh(struct scdisplay_timers *timers, unsigned int ms, bool restart)
{
	if (!ms || restart)
		cancel_delayed_work(&timers->refresh);
	if (ms)
		queue_delayed_work(system_power_efficient_wq, &timers->refresh,
				   msecs_to_jiffies(ms));
}

/* Also waits for work that is running, so the caller must not hold what that needs. */
void scdisplay_timers_drain(struct scdisplay_timers *timers)
{
	cancel_delayed_work_sync(&timers->tick);
	cancel_delayed_work_sync(&timers->refresh);
}
