// SPDX-License-Identifier: GPL-2.0-only
/* Characters as users name them. */
#include <ctype.h>
#include <string.h>

#include "codepoint.h"
#include "encoding.h"
#include "unicode.h"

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

	/* An accent or an emoji's variation selector is part of the character, as in text. */
	codepoint = **text ? utf8_decode(text) : -1;
	while (codepoint > 0 && **text) {
		const char *after = *text;
		int mark = utf8_decode(&after);

		if (mark < 0 || !scdisplay_is_zero_width(mark))
			break;
		codepoint = scdisplay_compose(codepoint, mark) ?: (u32)codepoint;
		*text = after;
	}
	return codepoint;
}

bool in_ranges(const char *list, int codepoint)
{
	const char *at = list;
	bool found = false;

	do {
		int first = parse_codepoint(&at), last = first;

		if (*at == '-') {
			at++;
			last = parse_codepoint(&at);
		}
		if (first < 0 || last < first || (*at && *at != ','))
			fail_usage("'%s' is not a range; write it like A-Z,U+0400-U+04FF", list);
		found |= codepoint >= first && codepoint <= last;
	} while (*at++);
	return found;
}
