/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds how far a line has scrolled from its dots. Positions are in columns, PITCH a character. */
#ifndef SELFTESTS_MARQUEE_H
#define SELFTESTS_MARQUEE_H

#include "text.h"

#define PITCH		6
#define GAP		3
#define STEP_MS		500

struct marquee {
	const struct scd *d;
	/* The dots of the characters that lines may have, standing still. */
	wchar_t alphabet[128];
	struct glyph glyphs[128];

	wchar_t line[128];
	char text[512];		/* the same in UTF-8 */
	int columns;		/* of the line and its gap */
	__u64 start_ns;
};

/* Learns the dots of ASCII and a few more, then shows @line. NULL is one letter too many. */
int marquee_start(struct marquee *m, const struct scd *d, const wchar_t *line);

/* Looks for @line from now on, and returns it in UTF-8. */
const char *marquee_expect(struct marquee *m, const wchar_t *line);

/* The column of the line that is at the left edge, or -1 if the dots are no part of it. */
int marquee_position(const struct marquee *m);

/* These count from the start. */
void marquee_wait(const struct marquee *m, int ms);
int marquee_position_at(const struct marquee *m, int ms);

#endif
