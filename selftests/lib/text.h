/* SPDX-License-Identifier: GPL-2.0-only */
/* Text and glyphs: what the datasheets draw, what the model shows and what read() gives. */
#ifndef SELFTESTS_TEXT_H
#define SELFTESTS_TEXT_H

#include <wchar.h>

#include "board.h"

#define TEXT_BOX	0x25a1

struct glyph {
	__u8 rows[SCDISPLAY_MAX_HEIGHT];
};

struct datasheet {
	wchar_t names[256];
	struct glyph glyphs[256];
};

/* The datasheet's glyphs in the size of @d. */
const struct datasheet *text_datasheet(const struct scd *d);

/* Up to @count characters of @text, in UTF-8. */
const char *text_utf8(const wchar_t *text, size_t count);

/* What reading the device gives. */
const char *text_read(const struct scd *d);

/* Shows @text a displayful at a time, and stores each character's dots in @glyphs. */
int text_capture(const struct scd *d, const wchar_t *text, struct glyph *glyphs);

/* A user's glyph of @shape, cut to the height of @d. */
struct scdisplay_glyph text_make_glyph(const struct scd *d, __u32 codepoint,
				       const struct glyph *shape);
int text_set_glyph(const struct scd *d, __u32 codepoint, const struct glyph *shape);

bool text_same_glyph(const struct glyph *a, const struct glyph *b);
bool text_differs(const char *what, const char *want, const char *got);

/* Whether the dots and read() both give @text now. Afterwards, see text_picture(). */
bool text_shows(const struct scd *d, const wchar_t *text);

/* Writes a string to an open file. Returns 0 if all of it went. */
int text_write(int fd, const char *text);

/* Sends a stream through one open file, in writes of @piece bytes. */
int text_send(const struct scd *d, const char *bytes, size_t size, size_t piece);

/* Binds with scrolling stopped, so that a long line shows its beginning. */
int text_bind(struct scd *d, const char *node);

#endif
