/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_FUZZ_TERMINAL_H
#define SCDISPLAY_FUZZ_TERMINAL_H

#define TERMINAL_WIDTH	8
#define TERMINAL_KEYS	48
#define TERMINAL_ROOM	(TERMINAL_KEYS * 20)

/* Starts zeroed, under another writer's scrolling line whose letters are "Updays". */
struct terminal {
	u32 line[TERMINAL_ROOM];
	unsigned int len, cursor;
	bool touched, has_text, ended, moved, lost_place;
};

/* Acts on the key that @number picks, and returns its bytes. Takes TERMINAL_KEYS at most. */
const char *terminal_press(struct terminal *t, u8 number);
bool terminal_kept_place(const struct terminal *t);

#endif
