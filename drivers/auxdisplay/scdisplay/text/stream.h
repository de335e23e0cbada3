/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_STREAM_H
#define SCDISPLAY_STREAM_H

#include <linux/types.h>

#include "text/escape.h"
#include "text/outline.h"
#include "text/utf8.h"
#include "uapi/linux/scdisplay.h"

enum scdisplay_line_state {
	SCDISPLAY_LINE_ENDED,	/* the next character starts a new line */
	SCDISPLAY_LINE_OPEN,
	SCDISPLAY_LINE_REWOUND,	/* the next change makes a new line out of this one */
};

/* A stream of text, and the last line in it. */
struct scdisplay_stream {
	struct scdisplay_utf8 utf8;
	struct scdisplay_escape escape;
	enum scdisplay_line_state state;
	bool has_shown;	/* some character, so that empty lines no longer clear */
	bool joins;	/* the next emoji is part of the one before the cursor */
	/* What has happened since the stream was made, copied or settled. */
	bool changed;
	struct scdisplay_change change;
	unsigned int cursor;
	unsigned int len;
	u32 chars[SCDISPLAY_MAX_LINE];
};

void scdisplay_stream_init(struct scdisplay_stream *stream);
void scdisplay_stream_settle(struct scdisplay_stream *stream);
void scdisplay_stream_copy(struct scdisplay_stream *to, const struct scdisplay_stream *from);

/* These stop at -EMSGSIZE or -EILSEQ, and leave out what caused it and all that follows. */
int scdisplay_stream_feed(struct scdisplay_stream *stream, const u8 *bytes, size_t count);
int scdisplay_stream_finish(struct scdisplay_stream *stream);

#endif
