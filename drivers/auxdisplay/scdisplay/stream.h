/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_STREAM_H
#define SCDISPLAY_STREAM_H

#include <linux/types.h>

#include "escape.h"
#include "uapi/linux/scdisplay.h"
#include "utf8.h"

/* A stream of text, and the last line in it. */
struct scdisplay_stream {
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

void scdisplay_stream_init(struct scdisplay_stream *stream);
void scdisplay_stream_copy(struct scdisplay_stream *to, const struct scdisplay_stream *from);

/* These fail with -EMSGSIZE or -EILSEQ, and leave the stream unusable if they do. */
int scdisplay_stream_feed(struct scdisplay_stream *stream, const u8 *bytes, size_t count);
int scdisplay_stream_finish(struct scdisplay_stream *stream);

#endif
