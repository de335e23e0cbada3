// SPDX-License-Identifier: GPL-2.0-only
/* How every moving picture reaches the display. */
#include "display/follower.h"
#include "display/projector.h"
#include "lib/pace.h"

void projector_show(struct projector *projector, const struct frame *frame, double seconds)
{
	/* Deadlines do not drift, but a stalled source is not made up for in a rush. */
	if (!projector->due || now() > projector->due + seconds)
		projector->due = now();
	else
		follower_sleep(&projector->follower, projector->due);
	follower_set_frame(&projector->follower, frame);
	follower_update(&projector->follower);
	projector->due += seconds;
}

void projector_finish(struct projector *projector)
{
	follower_sleep(&projector->follower, projector->due);
	follower_finish(&projector->follower);
}
