// SPDX-License-Identifier: GPL-2.0-only
#include "marquee.h"

const char *marquee_expect(struct marquee *m, const wchar_t *line)
{
	wcscpy(m->line, line);
	snprintf(m->text, sizeof(m->text), "%s", text_utf8(line, -1));
	m->columns = (wcslen(line) + GAP) * PITCH;
	return m->text;
}

int marquee_start(struct marquee *m, const struct scd *d, const wchar_t *line)
{
	wchar_t letters[] = L"ABCDEFGHIJKLMNOPQRSTUVWXYZ";
	int ret;

	*m = (struct marquee){ .d = d };
	wcscpy(m->alphabet, L"°−–…·«»\u00a0▁▄█▌░━♥");
	wcscat(m->alphabet, L"▲▼↑↓½⏵⏸⠋€🔔\ue000é漢");
	for (wchar_t ascii = ' '; ascii <= '~'; ascii++)
		m->alphabet[wcslen(m->alphabet)] = ascii;
	ret = text_capture(d, m->alphabet, m->glyphs);

	letters[d->chars + 1] = 0;
	marquee_expect(m, line ?: letters);
	m->start_ns = scd_now_ns();
	return ret ?: scd_print(d, m->text);
}

static bool is_lit(const struct marquee *m, int column, int y)
{
	size_t n = column / PITCH;
	const wchar_t *known;

	if (n >= wcslen(m->line))
		return false;
	known = wcschr(m->alphabet, m->line[n]);
	if (!known)
		abort();
	return m->glyphs[known - m->alphabet].rows[y] & 0x10 >> column % PITCH;
}

/* The display has no dots in the sixth column of a cell. */
static bool shows_from(const struct marquee *m, const __u8 *frame, int first)
{
	for (int x = 0; x < m->d->width; x++) {
		int column = (first + x + x / 5) % m->columns;

		for (int y = 0; y < m->d->height; y++)
			if (scd_frame_dot(m->d, frame, x, y) != is_lit(m, column, y))
				return false;
	}
	return true;
}

int marquee_position(const struct marquee *m)
{
	__u8 frame[SCD_MAX_FRAME];

	scd_pack(m->d, scd_ram(m->d), frame);
	for (int first = 0; first < m->columns; first++)
		if (shows_from(m, frame, first))
			return first;
	return -1;
}

void marquee_wait(const struct marquee *m, int ms)
{
	scd_sleep_until(m->start_ns, ms);
}

int marquee_position_at(const struct marquee *m, int ms)
{
	marquee_wait(m, ms);
	return marquee_position(m);
}
