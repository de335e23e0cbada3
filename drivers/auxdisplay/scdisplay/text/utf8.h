/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_UTF8_H
#define SCDISPLAY_UTF8_H

#include <linux/types.h>

#define SCDISPLAY_UTF8_MAX	4	/* the most bytes in a character */

/* The state of a decoder. Initialise it with zeros. */
struct scdisplay_utf8 {
	u8 held[SCDISPLAY_UTF8_MAX];	/* the bytes of an unfinished sequence */
	u8 count;			/* how many are held */
	bool started;			/* a byte has been decoded */
};

int scdisplay_utf8_decode(struct scdisplay_utf8 *utf8, u8 byte, u32 out[SCDISPLAY_UTF8_MAX]);
int scdisplay_utf8_flush(struct scdisplay_utf8 *utf8, u32 out[SCDISPLAY_UTF8_MAX]);
size_t scdisplay_utf8_encode(const u32 *chars, unsigned int len, char *out);

#endif
