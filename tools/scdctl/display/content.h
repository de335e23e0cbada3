/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DISPLAY_CONTENT_H
#define SCDCTL_DISPLAY_CONTENT_H

#include <linux/scdisplay.h>

#include "lib/util.h"

/*
 * A line of text or a frame, as the bytes of one write(). Text starts with a control character, so
 * that it replaces whatever the file wrote before: '\n', or '\f' to restart the scroll as well.
 */
struct content {
	__u32 mode;
	bool is_same_line;	/* no new line has begun since the previous content */
	size_t size;
	char bytes[1 + 4 * SCDISPLAY_MAX_LINE];
};

#endif
