/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/* The ioctls of /dev/scdisplay. 32-bit and 64-bit callers share one layout. */
#ifndef _UAPI_LINUX_SCDISPLAY_H
#define _UAPI_LINUX_SCDISPLAY_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define SCDISPLAY_CHAR_WIDTH	5	/* dots across a character */
#define SCDISPLAY_MAX_HEIGHT	7	/* rows of the tallest part */
#define SCDISPLAY_MAX_LINE	1000	/* characters in a line of text */
#define SCDISPLAY_MAX_GLYPHS	2048	/* glyphs of your own on one display */
#define SCDISPLAY_MAX_LAYERS	32	/* open files with a layer on one display */

#define SCDISPLAY_MODE_TEXT	0
#define SCDISPLAY_MODE_RAW	1

/**
 * struct scdisplay_info - the part and its geometry
 * @model: the part's name in lower case, NUL-terminated
 * @modules: modules in the cascade
 * @chars: characters across all modules
 * @width: dots across all modules
 * @height: rows of dots
 * @stride: bytes in one row of a raw frame; a whole one is @stride * @height bytes
 * @reserved: reads zero
 */
struct scdisplay_info {
	char model[16];
	__u32 modules;
	__u32 chars;
	__u32 width;
	__u32 height;
	__u32 stride;
	__u32 reserved[7];
};

/**
 * struct scdisplay_glyph - a glyph of your own
 * @codepoint: any character that takes a cell
 * @rows: top to bottom, bit 4 the leftmost dot; bits and rows that the part
 *	lacks must be zero
 * @reserved: must be zero
 */
struct scdisplay_glyph {
	__u32 codepoint;
	__u8 rows[SCDISPLAY_MAX_HEIGHT];
	__u8 reserved[5];
};

#define SCDISPLAY_LAYER_BRIGHTNESS	0x1	/* use @brightness in place of the LED's */
#define SCDISPLAY_LAYER_UNTIL_WRITE	0x2	/* a plain write takes its content away */

/**
 * struct scdisplay_layer_config - a layer, which covers what is written without one
 * @priority: the highest shows, and among equals the newest
 * @flags: SCDISPLAY_LAYER_* flags
 * @brightness: 0 to 7, while the layer is on show; the dot limit still holds
 * @reserved: must be zero
 */
struct scdisplay_layer_config {
	__u32 priority;
	__u32 flags;
	__u32 brightness;
	__u32 reserved[5];
};

/* What has become of the content that an open file wrote last. */
#define SCDISPLAY_STATUS_ON_SHOW	0x01	/* the display has it, at any brightness */
#define SCDISPLAY_STATUS_SEEN		0x02	/* its end has been on show, and lit */
#define SCDISPLAY_STATUS_STALLED	0x04	/* unseen, as it is dark or cannot scroll */
#define SCDISPLAY_STATUS_COVERED	0x08	/* by a layer or the lamp test */
#define SCDISPLAY_STATUS_REPLACED	0x10	/* by a plain write */
/* Only for a file without a layer. */
#define SCDISPLAY_STATUS_LOCKED		0x20	/* another file has the exclusive flock() */
#define SCDISPLAY_STATUS_PREEMPTED	0x40	/* replaced by a write under that lock */

#define SCDISPLAY_IOC_MAGIC		0xD5

#define SCDISPLAY_IOC_GET_INFO		_IOR(SCDISPLAY_IOC_MAGIC, 0, struct scdisplay_info)
/* Takes a pointer to a SCDISPLAY_MODE_* value, for this open file only. */
#define SCDISPLAY_IOC_SET_MODE		_IOW(SCDISPLAY_IOC_MAGIC, 1, __u32)
/* These two fail with EBADF unless the file is open for writing. */
#define SCDISPLAY_IOC_SET_GLYPH		_IOW(SCDISPLAY_IOC_MAGIC, 2, struct scdisplay_glyph)
#define SCDISPLAY_IOC_RESET_GLYPHS	_IO(SCDISPLAY_IOC_MAGIC, 3)
/* Gives this open file a layer until it is closed, or changes its layer. It must be writable. */
#define SCDISPLAY_IOC_SET_LAYER		_IOW(SCDISPLAY_IOC_MAGIC, 4, struct scdisplay_layer_config)
/* Gets the SCDISPLAY_STATUS_* flags. poll() then gives POLLPRI when they change. */
#define SCDISPLAY_IOC_GET_STATUS	_IOR(SCDISPLAY_IOC_MAGIC, 5, __u32)
/* Takes a pointer to 0 or 1. With 1, writes fail with EAGAIN while SCDISPLAY_STATUS_LOCKED. */
#define SCDISPLAY_IOC_SET_YIELD		_IOW(SCDISPLAY_IOC_MAGIC, 6, __u32)

#endif
