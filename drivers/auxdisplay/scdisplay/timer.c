// SPDX-License-Identifier: GPL-2.0-only
/* Work that runs at a given time. Not deferrable: that would wait for one CPU to wake. */

#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "timer.h"

void scdisplay_timer_init(struct scdisplay_timer *timer, work_func_t func)
{
	INIT_DELAYED_WORK(&timer->work, func);
}

/* KTIME_MAX is never. */
void scdisplay_timer_set(struct scdisplay_timer *timer, ktime_t due)
{
	u64 delay;

	if (due == (delayed_work_pending(&timer->work) ? timer->due : KTIME_MAX))
		return;

	timer->due = due;
	if (due == KTIME_MAX) {
		cancel_delayed_work(&timer->work);
		return;
	}

	delay = nsecs_to_jiffies64(max_t(s64, ktime_sub(due, ktime_get()), 0)) + 1;
	mod_delayed_work(system_power_efficient_wq, &timer->work,
			 min_t(u64, delay, MAX_JIFFY_OFFSET));
}

/* Also waits for work that is running, so the caller must not hold what that needs. */
void scdisplay_timer_drain(struct scdisplay_timer *timer)
{
	cancel_delayed_work_sync(&timer->work);
}
