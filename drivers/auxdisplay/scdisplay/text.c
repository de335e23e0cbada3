// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns bytes into lines. All state is in struct scdisplay_text and advances a
 * byte at a time, so it cannot matter how the bytes were split.
 */

#include <linux/errno.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "text.h"
#include "unicode.h"

void scdisplay_text_init(struct scdisplay_text *text)
{
	memset(text, 0, offsetof(struct scdisplay_text, chars));
}

void scdisplay_text_copy(struct scdisplay_text *to, const struct scdisplay_text *from)
{
	memcpy(to, from, offsetof(struct scdisplay_text, chars) + from->len * sizeof(u32));
	to->changed = false;
	to->replaced = false;
}

bool scdisplay_takes_cell(u32 codepoint)
{
	if (codepoint < 0xa0)
		return codepoint >= ' ' && codepoint <= '~';
	if ((codepoint >= 0xd800 && codepoint <= 0xdfff) || codepoint > 0x10ffff)
		return false;

	return !scdisplay_is_zero_width(codepoint);
}

static void scdisplay_text_clear(struct scdisplay_text *text)
{
	text->len = 0;
	text->in_line = false;
	text->changed = true;
	text->replaced = true;
}

static inline int scdisplay_text_append(struct scdisplay_text *text, u32 codepoint)
{
	if (!text->in_line)
		scdisplay_text_clear(text);
	if (text->len == SCDISPLAY_MAX_LINE)
		return -EMSGSIZE;

	text->chars[text->len++] = codepoint;
	text->in_line = true;
	text->has_shown = true;
	text->changed = true;

	return 0;
}

static void scdisplay_text_combine(struct scdisplay_text *text, u32 mark)
{
	u32 composed = scdisplay_compose(text->chars[text->len - 1], mark);

	if (composed) {
		text->chars[text->len - 1] = composed;
		text->changed = true;
	}
}

static int scdisplay_text_put(struct scdisplay_text *text, u32 codepoint)
{
	switch (codepoint) {
	case '\n':
	case '\r':
		if (!text->has_shown)
			scdisplay_text_clear(text);
		text->in_line = false;
		return 0;
	case '\f':
		scdisplay_text_clear(text);
		return 0;
	case '\t':
		return scdisplay_text_append(text, ' ');
	}

	if (scdisplay_takes_cell(codepoint))
		return scdisplay_text_append(text, codepoint);
	if (text->in_line && codepoint > '~')
		scdisplay_text_combine(text, codepoint);

	return 0;
}

static int scdisplay_text_put_all(struct scdisplay_text *text, const u32 *decoded, int count)
{
	int ret = 0;

	for (int i = 0; i < count && !ret; i++)
		ret = scdisplay_text_put(text, scdisplay_escape_filter(&text->escape, decoded[i]));

	return ret;
}

int scdisplay_text_feed(struct scdisplay_text *text, const u8 *bytes, size_t count)
{
	u32 decoded[SCDISPLAY_UTF8_MAX];
	int ret = 0;

	for (size_t i = 0; i < count && !ret; i++) {
		u8 byte = bytes[i];

		/* Most bytes are ASCII within a line, and need no decoding. */
		if (byte >= ' ' && byte <= '~' && text->in_line && !text->utf8.count &&
		    text->escape == SCDISPLAY_ESCAPE_NONE) {
			ret = scdisplay_text_append(text, byte);
			continue;
		}

		ret = scdisplay_utf8_decode(&text->utf8, byte, decoded);
		if (ret > 0)
			ret = scdisplay_text_put_all(text, decoded, ret);
	}

	return ret;
}

int scdisplay_text_finish(struct scdisplay_text *text)
{
	u32 decoded[SCDISPLAY_UTF8_MAX];
	int count = scdisplay_utf8_flush(&text->utf8, decoded);

	return scdisplay_text_put_all(text, decoded, count);
}
