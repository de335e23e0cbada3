// SPDX-License-Identifier: GPL-2.0-only
/* Documentation/text.md's rules for lines and their place, told again without a parser. */

#include "terminal.h"

enum action { TYPE, BACK, CUT, END, CLEAR };

static const struct key {
	const char *bytes;
	enum action action;
	unsigned int cells;
} keys[] = {
	{ "Up 12:00, 3 days" }, { "Up 9 days" }, { "Up" }, { "days" },
	{ "1" }, { " 55% " }, { "x" },
	{ "\b", BACK, 1 }, { "\e[D", BACK, 1 }, { "\e[4D", BACK, 4 }, { "\e[99D", BACK, 99 },
	{ "\e[K", CUT }, { "\e[0K", CUT },
	{ "\n", END }, { "\r", END }, { "\e[1G", END }, { "\e[H", END },
	{ "\f", CLEAR }, { "\e[2J", CLEAR },
};

static bool could_follow(const struct terminal *t)
{
	char letters[TERMINAL_ROOM + 1] = "";

	for (unsigned int i = 0, count = 0; i < t->len; i++)
		if (isalpha(t->line[i]))
			letters[count++] = t->line[i];

	return t->len > TERMINAL_WIDTH && !strcmp(letters, "Updays");
}

bool terminal_kept_place(const struct terminal *t)
{
	return !t->touched || (!t->lost_place && could_follow(t));
}

static void before_change(struct terminal *t)
{
	if (t->ended || t->moved)
		t->lost_place = !terminal_kept_place(t);
	if (t->ended) {
		t->len = 0;
		t->cursor = 0;
	}
	t->touched = true;
	t->ended = false;
	t->moved = false;
}

const char *terminal_press(struct terminal *t, u8 number)
{
	const struct key *key = &keys[number % ARRAY_SIZE(keys)];

	switch (key->action) {
	case TYPE:
		before_change(t);
		for (const char *at = key->bytes; *at; at++)
			t->line[t->cursor++] = *at;
		t->len = max(t->len, t->cursor);
		t->has_text = true;
		break;
	case BACK:
		t->moved |= t->cursor > 0;
		t->cursor -= min(t->cursor, key->cells);
		break;
	case CUT:
		if (!t->ended && t->cursor < t->len) {
			before_change(t);
			t->len = t->cursor;
		}
		break;
	case END:
		t->ended = t->has_text;
		t->touched = true;
		break;
	case CLEAR:
		t->ended = true;
		before_change(t);
		t->lost_place = true;
		break;
	}

	return key->bytes;
}
