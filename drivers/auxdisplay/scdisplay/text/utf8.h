/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_UTF8_H
#define SCDISPLAY_UTF8_H

#include <linux/types.h>

#define SCDISPLAY_UTF8_MAX	4	/* bytes in a character */

/* A decoder, which starts zeroed. */
struct scdisplay_utf8 {
	u8 held[SCDISPLAY_UTF8_MAX];
	u8 count;
	bool started;
};

int scdisplay_utf8_decode(struct scdisplay_utf8 *utf8, u8 byte, u32 out[SCDISPLAY_UTF8_MAX]);
int scdisplay_utf8_flush(struct scdisplay_utf8 *utf8, u32 out[SCDISPLAY_UTF8_MAX]);
size_t scdisplay_utf8_encode(const u32 *chars, unsigned int len, char *out);

#endif
