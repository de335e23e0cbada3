/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_LOCK_H
#define SCDCTL_DISPLAY_LOCK_H

#include <sys/file.h>

#include "display/display.h"

/* Seconds between two turns. flock() has no queue: those who wait need time to wake. */
#define HANDOVER	0.01

/*
 * flock() on the device. Returns false if LOCK_NB finds it taken, or if the program is
 * told to stop while it waits. A program that was started with the lock always has it.
 */
bool display_lock(const struct display *display, int operation);
void display_unlock(const struct display *display);

#endif
