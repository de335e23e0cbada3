/* SPDX-License-Identifier: GPL-2.0-only */
/* Layers, and the status of an open file. Failures are negative errnos. */
#ifndef SELFTESTS_LAYERS_H
#define SELFTESTS_LAYERS_H

#include <poll.h>

#include "display.h"

#define ON_SHOW		SCDISPLAY_STATUS_ON_SHOW
#define SEEN		SCDISPLAY_STATUS_SEEN
#define STALLED		SCDISPLAY_STATUS_STALLED
#define COVERED		SCDISPLAY_STATUS_COVERED
#define REPLACED	SCDISPLAY_STATUS_REPLACED
#define LOCKED		SCDISPLAY_STATUS_LOCKED
#define PREEMPTED	SCDISPLAY_STATUS_PREEMPTED

/* In place of a level, for a layer that has the LED's. */
#define LED_LEVEL	(-1)

int layer_set(int fd, __u32 priority, int level, __u32 flags);

/* Opens the device with a layer, and writes @text to it unless that is NULL. */
int layer_open(const struct scd *d, __u32 priority, int level, const char *text);

int file_status(int fd);
int file_set_yield(int fd, __u32 yields);

/* What poll() gives for @events within @ms. */
int file_events(int fd, short events, int ms);

#endif
