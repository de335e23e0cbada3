/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_STREAM_H
#define SCDISPLAY_STREAM_H

#include <linux/types.h>

#include "text/escape.h"
#include "text/utf8.h"
#include "uapi/linux/scdisplay.h"

/* The size of the longest line in UTF-8, with its newline. */
#define SCDISPLAY_LINE_BYTES	(SCDISPLAY_MAX_LINE * SCDISPLAY_UTF8_MAX + 1)

enum scdisplay_line_state {
	SCDISPLAY_LINE_ENDED,	/* the next character starts a new, empty line */
	SCDISPLAY_LINE_OPEN,	/* the next character continues this line */
	SCDISPLAY_LINE_REWOUND,	/* the cursor has moved back: an edit now counts as a new line */
};

/* What one write has done to a stream's line. It decides where scrolling goes on from. */
struct scdisplay_change {
	bool continued;		/* it went on with the line that an earlier write had begun */
	bool replaced;		/* it began one or more new lines */
	bool cleared;		/* it had a form feed; implies @replaced */
};

/* A decoder for one writer's text, and the last line that it has decoded. */
struct scdisplay_stream {
	struct scdisplay_utf8 utf8;
	struct scdisplay_escape escape;
	enum scdisplay_line_state state;
	bool has_text;		/* a character has been written, so empty lines no longer clear */
	bool joins_emoji;	/* the last two characters were an emoji and a zero-width joiner */
	struct scdisplay_change change;		/* scdisplay_stream_copy() zeroes this */
	unsigned int cursor;
	unsigned int len;
	u32 chars[SCDISPLAY_MAX_LINE];
};

static inline bool scdisplay_stream_changed(const struct scdisplay_stream *stream)
{
	return stream->change.continued || stream->change.replaced;
}

void scdisplay_stream_init(struct scdisplay_stream *stream);
void scdisplay_stream_copy(struct scdisplay_stream *to, const struct scdisplay_stream *from);
int scdisplay_stream_feed(struct scdisplay_stream *stream, const u8 *bytes, size_t count);
int scdisplay_stream_finish(struct scdisplay_stream *stream);

#endif
