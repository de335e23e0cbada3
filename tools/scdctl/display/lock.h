/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_LOCK_H
#define SCDCTL_DISPLAY_LOCK_H

#include <sys/file.h>

#include "display/display.h"

/*
 * After unlocking, a program pauses this many seconds before it locks again. flock() has no queue,
 * so without the pause it would win the lock back before a waiting program had woken up.
 */
#define LOCK_HANDOVER	0.01

/*
 * @operation is LOCK_EX or LOCK_SH. Returns false if a stop signal is caught during the wait. An
 * exclusive lock that the program inherited counts as its own.
 */
bool display_lock(const struct display *display, int operation);
void display_unlock(const struct display *display);
bool display_lock_is_inherited(const struct display *display);

#endif
