// SPDX-License-Identifier: GPL-2.0-only
/* Parses characters, and ranges of them, as they are written in arguments. */
#include <ctype.h>
#include <string.h>

#include "input/input.h"
#include "lib/util.h"

/* From the driver */
#include "text/unicode.h"
#include "text/utf8.h"

#define MAX_CODEPOINT	0x10ffff

int utf8_decode(const char **text)
{
	struct scdisplay_utf8 decoder = {};
	u32 decoded[SCDISPLAY_UTF8_MAX];
	char encoded[SCDISPLAY_UTF8_MAX];
	size_t size = 0;
	int count = 0;

	while (!count)
		count = scdisplay_utf8_decode(&decoder, (*text)[size++], decoded);
	/*
	 * The driver's decoder reads invalid UTF-8 as Windows-1252 instead of failing. To detect
	 * that, encode the result again and compare the bytes.
	 */
	if (count != 1 || scdisplay_utf8_encode(decoded, 1, encoded) != size ||
	    memcmp(encoded, *text, size))
		return -1;
	*text += size;
	return decoded[0];
}

bool is_utf8(const char *text)
{
	while (*text)
		if (utf8_decode(&text) < 0)
			return false;
	return true;
}

/* Parses the number after a prefix of two characters, "U+" or "0x". */
static int parse_hex(const char **text)
{
	char *end;
	unsigned long value = strtoul(*text + 2, &end, 16);

	*text = end;
	return value > MAX_CODEPOINT ? -1 : (int)value;
}

int parse_codepoint(const char **text)
{
	int codepoint;

	if ((!strncasecmp(*text, "U+", 2) || !strncasecmp(*text, "0x", 2)) &&
	    isxdigit((unsigned char)(*text)[2]))
		return parse_hex(text);

	if (!**text)
		return -1;

	/* Compose combining accents with the character, and skip other zero-width ones. */
	codepoint = utf8_decode(text);
	while (codepoint > 0 && **text) {
		const char *next = *text;
		int mark = utf8_decode(&next);
		u32 composed;

		if (mark < 0 || !scdisplay_is_zero_width(mark))
			break;
		composed = scdisplay_compose(codepoint, mark);
		if (composed)
			codepoint = composed;
		*text = next;
	}
	return codepoint;
}

/* Returns false if @list is malformed. Sets *@found if one of its ranges has @codepoint. */
static bool search_ranges(const char *list, int codepoint, bool *found)
{
	const char *at = list;

	*found = false;
	do {
		int first = parse_codepoint(&at), last = first;

		if (*at == '-') {
			at++;
			last = parse_codepoint(&at);
		}
		if (first < 0 || last < first || (*at && *at != ','))
			return false;
		*found |= codepoint >= first && codepoint <= last;
	} while (*at++);
	return true;
}

bool check_ranges(const char *list)
{
	bool found;

	if (!search_ranges(list, 0, &found))
		return report_error("'%s' is not a range; write it like A-Z,U+0400-U+04FF", list);
	return true;
}

bool in_ranges(const char *list, int codepoint)
{
	bool found;

	return search_ranges(list, codepoint, &found) && found;
}
