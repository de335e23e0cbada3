/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_TEXT_H
#define SCDISPLAY_TEXT_H

#include <linux/types.h>

#include "escape.h"
#include "uapi/linux/scdisplay.h"
#include "utf8.h"

/* A stream of text, and the last line in it. */
struct scdisplay_text {
	struct scdisplay_utf8 utf8;
	enum scdisplay_escape escape;
	bool has_shown;	/* some character, so that empty lines no longer clear */
	bool in_line;	/* the next character adds to @chars */
	/* What has happened since the stream was made or copied. */
	bool changed;
	bool replaced;
	unsigned int len;
	u32 chars[SCDISPLAY_MAX_LINE];
};

void scdisplay_text_init(struct scdisplay_text *text);
void scdisplay_text_copy(struct scdisplay_text *to, const struct scdisplay_text *from);

/* These fail with -EMSGSIZE or -EILSEQ, and leave the stream unusable if they do. */
int scdisplay_text_feed(struct scdisplay_text *text, const u8 *bytes, size_t count);
int scdisplay_text_finish(struct scdisplay_text *text);

bool scdisplay_takes_cell(u32 codepoint);

#endif
