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

#define SCDISPLAY_IOC_MAGIC		0xD5

#define SCDISPLAY_IOC_GET_INFO		_IOR(SCDISPLAY_IOC_MAGIC, 0, struct scdisplay_info)
/* Takes a pointer to a SCDISPLAY_MODE_* value, for this open file only. */
#define SCDISPLAY_IOC_SET_MODE		_IOW(SCDISPLAY_IOC_MAGIC, 1, __u32)
/* These two fail with EBADF unless the file is open for writing. */
#define SCDISPLAY_IOC_SET_GLYPH		_IOW(SCDISPLAY_IOC_MAGIC, 2, struct scdisplay_glyph)
#define SCDISPLAY_IOC_RESET_GLYPHS	_IO(SCDISPLAY_IOC_MAGIC, 3)

#endif
