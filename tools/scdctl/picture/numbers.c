// SPDX-License-Identifier: GPL-2.0-only
/* Reads a glyph that has a number for each row, as LCD libraries and glyph editors write it. */
#include <linux/scdisplay.h>
#include <string.h>

#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

#define OPENING		"{[("
#define CLOSING		"}])"
#define MAX_ROW		((1U << SCDISPLAY_CHAR_WIDTH) - 1)

/* Returns the words of the innermost brackets, or of all @text if a list lies outside those. */
static char **split_list(char *text)
{
	char *start = text, *end;

	for (char *at = text; (at = strpbrk(at, OPENING)); at++)
		start = at + 1;
	end = start + strcspn(start, CLOSING);
	if (memchr(text, ',', start - text) || strchr(end, ','))
		start = text;
	else
		*end = '\0';

	for (char *at = start; (at = strpbrk(at, ",\r\n"));)
		*at = ' ';
	return split(start);
}

/* Returns true if @word is @prefix and then from @least to @most of @digits. */
static bool has_form(const char *word, const char *prefix, const char *digits, size_t least,
		     size_t most)
{
	const char *rest = after(word, prefix);
	size_t len = rest ? strlen(rest) : 0;

	return len >= least && len <= most && strspn(rest, digits) == len;
}

/* Returns the value of a lower-case @word, or -1. @base is for one or two digits alone. */
static int read_number(const char *word, int base)
{
	static const char hex[] = "0123456789abcdef";

	/* With more digits it is a picture: "0x000" is a row of five dots. */
	if (has_form(word, "0x", hex, 1, 2))
		return strtol(word, NULL, 16);
	if (base == 16 && has_form(word, "", hex, 2, 2))
		return strtol(word, NULL, 16);
	if (has_form(word, "0b", "01", 1, 8) || has_form(word, "b", "01", 1, 8))
		return strtol(strchr(word, 'b') + 1, NULL, 2);
	if (has_form(word, "", "01", SCDISPLAY_CHAR_WIDTH, 8))
		return strtol(word, NULL, 2);
	return base == 10 && has_form(word, "", "0123456789", 1, 2) ? atoi(word) : -1;
}

/* Numbers without a prefix are hexadecimal if one of them is like "04" or "1f". */
static int find_base(char *const *words)
{
	for (; *words; words++)
		if (strlen(*words) == 2 && (**words == '0' || strpbrk(*words, "abcdef")))
			return 16;
	return 10;
}

bool is_number_list(const char *text)
{
	char *lower = lower_case(text), **words = split_list(lower);
	bool all_are_numbers = true, is_marked = false;
	int base = find_base(words);

	/* Words of 0 and 1 alone are rows of dots, and "10 14" could be in either base. */
	for (char **word = words; *word && all_are_numbers; word++) {
		all_are_numbers = read_number(*word, base) >= 0;
		if (strpbrk(*word, base == 16 ? "23456789abcdefx" : "bx"))
			is_marked = true;
	}
	free(words);
	free(lower);
	return (all_are_numbers && is_marked) || strpbrk(text, "," OPENING);
}

static bool read_rows(struct picture *picture, char *const *words)
{
	int base = find_base(words);

	for (unsigned int y = 0; words[y]; y++) {
		unsigned int row = read_number(words[y], base);

		if (row > MAX_ROW)
			return report_error("%s: '%s' is not a row of %d dots; %s", picture->name,
					    words[y], SCDISPLAY_CHAR_WIDTH,
					    "give one list of numbers up to 0x1f or 0b11111");
		for (unsigned int x = 0; x < SCDISPLAY_CHAR_WIDTH; x++)
			picture_put(picture, x, y, row >> (SCDISPLAY_CHAR_WIDTH - 1 - x) & 1);
	}
	return true;
}

bool read_number_list(struct picture *picture, const char *name, const char *text)
{
	char *lower = lower_case(text), **words = split_list(lower);
	bool ok = picture_begin(picture, name, SCDISPLAY_CHAR_WIDTH, count_words(words));

	if (ok && !read_rows(picture, words)) {
		free(picture->dots.lit);
		picture->dots.lit = NULL;
		ok = false;
	}
	free(words);
	free(lower);
	return ok;
}
