/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_PROJECTOR_H
#define SCDCTL_DISPLAY_PROJECTOR_H

#include "display/follower.h"
#include "display/frame.h"

/* Shows frames on time. It starts zeroed, but for @follower.display. */
struct projector {
	struct follower follower;
	double due;	/* the next frame */
};

/* Waits until @frame is due, and makes the next one due @seconds later. */
void projector_show(struct projector *projector, const struct frame *frame, double seconds);
/* The last frame has its time too, before the next command replaces it. */
void projector_finish(struct projector *projector);

#endif
