// SPDX-License-Identifier: GPL-2.0-only
/* The line on show. It scrolls by the clock, so a late timer causes no drift. */

#include <linux/compiler.h>
#include <linux/jhash.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "line.h"

#define SCDISPLAY_MIN_STEP_MS	20U

/*
 * Unless it @replaces the line, @chars is that line grown longer. A writer may
 * repeat the scrolling text in pieces, so the old line's place is kept until
 * the next replacement. A hash collision would only misplace the scrolling.
 */
void scdisplay_line_set(struct scdisplay_line *line, const u32 *chars, unsigned int len,
			bool replaces)
{
	bool restart = replaces || line->same_as_last;

	if (replaces) {
		line->last_place = line->place;
		line->last_hash = line->hash;
	}

	for (line->len = 0; line->len < len; line->len++)
		line->chars[line->len] = chars[line->len];

	line->hash = jhash2(line->chars, len, 0);
	line->same_as_last = line->hash == line->last_hash;
	if (line->same_as_last)
		line->place = line->last_place;
	else if (restart)
		line->place = (struct scdisplay_place){};
}

void scdisplay_line_set_pace(struct scdisplay_line *line, unsigned int step_ms, bool by_dot)
{
	if (step_ms == line->step_ms && by_dot == line->by_dot)
		return;

	WRITE_ONCE(line->step_ms, step_ms);
	line->by_dot = by_dot;
	line->place = (struct scdisplay_place){ .offset = line->place.offset };
	line->last_place = (struct scdisplay_place){ .offset = line->last_place.offset };
}

static unsigned int scdisplay_line_step_dots(const struct scdisplay_line *line)
{
	return line->by_dot ? 1 : SCDISPLAY_CHAR_WIDTH;
}

static u64 scdisplay_line_step_ns(const struct scdisplay_line *line)
{
	u64 dots = scdisplay_line_step_dots(line);

	return dots * max(line->step_ms, SCDISPLAY_MIN_STEP_MS) *
	       (NSEC_PER_MSEC / SCDISPLAY_CHAR_WIDTH);
}

/* Brings the place up to @now on a display of @width characters, then lets it @run or not. */
void scdisplay_line_scroll(struct scdisplay_line *line, unsigned int width, bool run, ktime_t now)
{
	unsigned int loop = (line->len + SCDISPLAY_LINE_GAP) * SCDISPLAY_CHAR_WIDTH;
	unsigned int dots = scdisplay_line_step_dots(line);
	struct scdisplay_place *place = &line->place;
	u64 steps;

	if (line->len <= width) {
		*place = (struct scdisplay_place){};
		return;
	}

	if (place->time)
		place->phase_ns += ktime_to_ns(ktime_sub(now, place->time));
	place->time = run && line->step_ms ? now : 0;

	steps = div64_u64_rem(place->phase_ns, scdisplay_line_step_ns(line), &place->phase_ns);
	div_u64_rem((place->offset / dots + steps) * dots, loop, &place->offset);
}

/* When the next step is due, or KTIME_MAX. */
ktime_t scdisplay_line_due(const struct scdisplay_line *line)
{
	if (!line->place.time)
		return KTIME_MAX;

	return ktime_add_ns(line->place.time, scdisplay_line_step_ns(line) - line->place.phase_ns);
}

/* Fills @buf, of SCDISPLAY_LINE_BYTES, and returns the length. */
size_t scdisplay_line_encode(const struct scdisplay_line *line, char *buf)
{
	size_t size = 0;

	for (unsigned int i = 0; i < line->len; i++)
		size += scdisplay_utf8_encode(line->chars[i], buf + size);
	buf[size++] = '\n';

	return size;
}
