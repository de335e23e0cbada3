// SPDX-License-Identifier: GPL-2.0-only
/* Reads a glyph that has a number for each row, as LCD libraries and glyph editors write it. */
#include <linux/scdisplay.h>
#include <string.h>

#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

#define MAX_ROW	((1U << SCDISPLAY_CHAR_WIDTH) - 1)

/* Turns C's comments and all line ends into spaces. */
static void blank_comments(char *text)
{
	for (char *at = text; (at = strchr(at, '/')); at++) {
		const char *end = at[1] == '*' ? strstr(at + 2, "*/") : NULL;

		if (end)
			memset(at, ' ', end + 2 - at);
		else if (at[1] == '/')
			memset(at, ' ', strcspn(at, "\n"));
		else if (at[1] == '*')
			break;	/* no later comment has an end either */
	}
	for (char *at = text; (at = strpbrk(at, "\r\n"));)
		*at = ' ';
}

/*
 * Counts the lists in @text, and sets @first to the start of the first. A list stands between
 * @brackets, starts with a number and has a comma, so the "[8]" of a declaration is none.
 */
static unsigned int find_lists(char *text, const char *brackets, char **first)
{
	unsigned int count = 0;

	for (char *at = text; (at = strchr(at, brackets[0]));) {
		size_t len;

		at += 1 + strspn(at + 1, " \t");
		len = strcspn(at, brackets);
		if (at[len] == brackets[1] && memchr(at, ',', len) &&
		    isdigit((unsigned char)at[*at == 'b']) && !count++)
			*first = at;
	}
	return count;
}

/*
 * Returns the words of the one list in the lower-case @text, which may be a whole program. Without
 * exactly one, it returns all words.
 */
static char **split_list(char *text)
{
	/* Braces come first, since a C program has other numbers in parentheses. */
	static const char *const brackets[] = { "{}", "[]", "()" };
	unsigned int count = 0;
	char *list;

	blank_comments(text);
	for (size_t i = 0; !count && i < ARRAY_SIZE(brackets); i++) {
		count = find_lists(text, brackets[i], &list);
		if (count == 1)
			text = strsep(&list, brackets[i]);
	}
	for (char *at = text; (at = strchr(at, ','));)
		*at = ' ';
	return split(text);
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
	if (base == 16 && has_form(word, "", hex, 1, 2))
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
		if (has_form(*words, "0", "0123456789", 1, 1) ||
		    (strlen(*words) <= 2 && strpbrk(*words, "abcdef")))
			return 16;
	return 10;
}

bool is_number_list(const char *text)
{
	char *lower = lower_case(text), **words = split_list(lower);
	bool all_are_numbers = count_words(words) > 1, is_marked = false;
	int base = find_base(words);

	/* Words of up to five 0 and 1 are dots, and "10 14" could be in either base. */
	for (char **word = words; *word && all_are_numbers; word++) {
		all_are_numbers = read_number(*word, base) >= 0;
		if (strpbrk(*word, base == 16 ? "23456789abcdefx" : "bx") || strlen(*word) == 8)
			is_marked = true;
	}
	free(words);
	free(lower);
	return (all_are_numbers && is_marked) || strchr(text, ',');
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
