// SPDX-License-Identifier: GPL-2.0-only
/* Converts and compares untrusted strings, which may be Windows-1252. */
#include <assert.h>
#include <locale.h>
#include <string.h>

#include "input/input.h"
#include "lib/util.h"

/* From the driver */
#include "text/utf8.h"

static_assert(sizeof(wchar_t) == sizeof(u32));

wchar_t *to_wide(const char *text)
{
	u32 *chars = allocate(strlen(text) + 1, sizeof(*chars)), *end = chars;
	struct scdisplay_utf8 decoder = { .started = true };
	u32 decoded[SCDISPLAY_UTF8_MAX];

	/* Decode the final NUL too, which flushes an incomplete sequence. */
	do {
		int count = scdisplay_utf8_decode(&decoder, *text, decoded);

		end = mempcpy(end, decoded, count * sizeof(*decoded));
	} while (*text++);
	return (wchar_t *)chars;
}

char *from_wide(const wchar_t *wide)
{
	char *text = allocate(wcslen(wide) + 1, SCDISPLAY_UTF8_MAX);

	scdisplay_utf8_encode((const u32 *)wide, wcslen(wide), text);
	return text;
}

bool equal_ignoring_case(const char *one, const char *other)
{
	wchar_t *a = to_wide(one), *b = to_wide(other);
	static locale_t unicode;
	bool same;

	/* Loading a locale is slow, so keep it. */
	if (!unicode)
		unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
	same = unicode ? !wcscasecmp_l(a, b, unicode) : !wcscasecmp(a, b);
	free(a);
	free(b);
	return same;
}
