// SPDX-License-Identifier: GPL-2.0-only
/* A bus that fails, crawls or stalls, and resources that cannot be had. */

#include <linux/delay.h>

#include "model.h"

int fault_refusal(struct model *m, enum resource_id id)
{
	return READ_ONCE(m->faults.refusal[id]);
}

static bool countdown_is_over(unsigned int *left)
{
	if (!*left)
		return true;
	--*left;
	return false;
}

/* Before each byte, where the bus may sleep. */
void fault_pace(struct model *m)
{
	struct faults *faults = &m->faults;
	unsigned int slow_us = READ_ONCE(faults->slow_us);

	if (slow_us)
		fsleep(slow_us);
	if (!READ_ONCE(faults->stall))
		return;

	model_enter(m);
	faults->stalled = faults->stall && countdown_is_over(&faults->stall_after);
	model_leave(m);

	/* No signal ends it, as with a real host, yet it does not count as a hung task. */
	wait_event_idle(m->wait, !READ_ONCE(faults->stalled));
}

/* How this byte fails. Inside model_enter(). */
enum failure fault_next_byte(struct model *m)
{
	struct faults *faults = &m->faults;
	enum failure failure = faults->failure;

	if (failure == FAIL_NEVER || !countdown_is_over(&faults->fail_after))
		return FAIL_NEVER;
	if (failure != FAIL_ALWAYS)
		faults->failure = FAIL_NEVER;
	return failure;
}

void fault_heal(struct model *m)
{
	model_enter(m);
	m->faults = (struct faults){};
	model_leave(m);
	wake_up_all(&m->wait);
}
