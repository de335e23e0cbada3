// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checks and tidies a BDF file before FreeType reads it. These files are edited by hand. FreeType
 * rejects harmless things such as indentation, reads a mistyped or missing row as a blank one,
 * and does not say which line is missing.
 */
#include <stdio.h>
#include <string.h>

#include "font/font.h"
#include "input/input.h"
#include "lib/util.h"

#define MAX_CHARS_LINE	32

/* Keywords that must come in this order. Those from STARTCHAR on are repeated for each glyph. */
enum { FONT, SIZE, FONTBOUNDINGBOX, STARTCHAR, ENCODING, BBX, BITMAP, KEYWORDS };

static const char *const keywords[KEYWORDS] = {
	"FONT", "SIZE", "FONTBOUNDINGBOX", "STARTCHAR", "ENCODING", "BBX", "BITMAP",
};

struct bdf {
	const char *name;
	unsigned int line;
	bool seen[KEYWORDS];
	bool in_properties;
	bool has_chars_line;	/* a CHARS line has been read or added */
	bool ended;		/* ENDFONT has been read */
	bool in_bitmap;
	long width;		/* of the current glyph, or 0 if it has no dots */
	long rows_left;
};

/* Returns true if the first word of @line is @word. */
static bool is_keyword(const char *line, const char *word)
{
	return strcspn(line, " \t") == strlen(word) && !strncmp(line, word, strlen(word));
}

static bool report_missing(const struct bdf *bdf, const char *keyword)
{
	return report_error("%s has no %s line before line %u; add one", bdf->name, keyword,
			    bdf->line);
}

/* Checks that the lines which must come before @line have been seen, and records this one. */
static bool check_order(struct bdf *bdf, const char *line)
{
	if (is_keyword(line, "ENDPROPERTIES") && !bdf->in_properties)
		return report_missing(bdf, "STARTPROPERTIES");
	if ((is_keyword(line, "STARTCHAR") || is_keyword(line, "ENDFONT")) && bdf->in_bitmap)
		return report_missing(bdf, "ENDCHAR");
	if (is_keyword(line, "ENDCHAR") && bdf->width && !bdf->in_bitmap)
		return report_missing(bdf, "BITMAP");

	/* FreeType matches keywords by prefix, so the state is tracked by prefix too. */
	if (after(line, "STARTPROPERTIES") || after(line, "ENDPROPERTIES"))
		bdf->in_properties = after(line, "START");
	if (bdf->in_properties)
		return true;
	for (int i = 0; i < KEYWORDS; i++) {
		if (i && is_keyword(line, keywords[i]) && !bdf->seen[i - 1])
			return report_missing(bdf, keywords[i - 1]);
		if (after(line, keywords[i]))
			bdf->seen[i] = true;
		else if (i >= STARTCHAR && is_keyword(line, "ENDCHAR"))
			bdf->seen[i] = false;
	}
	if (after(line, "CHARS"))
		bdf->has_chars_line = true;
	bdf->ended = after(line, "ENDFONT");
	return true;
}

/* Checks one row of a bitmap: hexadecimal digits, enough for the width of the glyph. */
static bool check_row(struct bdf *bdf, const char *line)
{
	size_t digits = strspn(line, "0123456789ABCDEFabcdef");

	if (line[digits + strspn(line + digits, " \t")] || 4 * (long)digits < bdf->width)
		return report_error("%s, line %u, is not a row of %ld dots in hexadecimal; %s",
				    bdf->name, bdf->line, bdf->width, "correct it");
	bdf->rows_left--;
	return true;
}

/* Checks that the rows of each glyph agree with its bounding box, the BBX line. */
static bool check_bitmap(struct bdf *bdf, const char *line)
{
	if (is_keyword(line, "ENDCHAR")) {
		/* Some editors write no rows, or a row of zeros, for a glyph without dots. */
		if (bdf->width && bdf->rows_left)
			return report_error("%s, line %u: the glyph has too %s rows %s",
					    bdf->name, bdf->line,
					    bdf->rows_left > 0 ? "few" : "many",
					    "for its BBX; correct it");
		bdf->in_bitmap = false;
		bdf->width = 0;
	} else if (bdf->in_bitmap) {
		return check_row(bdf, line);
	} else if (is_keyword(line, "BITMAP")) {
		bdf->in_bitmap = true;
	} else if (is_keyword(line, "BBX")) {
		char *end;

		bdf->width = strtol(line + strlen("BBX"), &end, 10);
		bdf->rows_left = strtol(end, NULL, 10);
		if (bdf->rows_left <= 0) {
			bdf->width = 0;
			bdf->rows_left = 0;
		}
	}
	return true;
}

/*
 * Writes the CHARS line, which FreeType requires, for a file that lacks it. The count is of the
 * current glyph and those in @rest. Returns the end of what it wrote.
 */
static char *write_chars_line(char *out, const char *rest)
{
	unsigned int count = 1;

	while (rest && (rest = strstr(rest, "STARTCHAR"))) {
		count++;
		rest++;
	}
	return out + snprintf(out, MAX_CHARS_LINE, "CHARS %u\n", count);
}

static bool report_not_a_font(const struct blob *blob)
{
	return report_error("%s is not a BDF or PCF font; %s, %s", blob->name,
			    "try /usr/share/fonts/X11/misc/5x7.pcf.gz",
			    "or convert an outline font with otf2bdf");
}

/* Copies @blob to @tidy without indentation, comments and empty lines, and checks each line. */
static bool copy_lines(struct blob *blob, char *tidy)
{
	char *line, *rest = (char *)blob->bytes, *end = tidy;
	struct bdf bdf = { .name = blob->name };

	while ((line = strsep(&rest, "\n"))) {
		bdf.line++;
		line += strspn(line, " \t");
		if (!*line || is_keyword(line, "COMMENT"))
			continue;
		if (end == tidy && !is_keyword(line, "STARTFONT"))
			return report_not_a_font(blob);
		if (!bdf.ended && !check_order(&bdf, line))
			return false;
		if (!check_bitmap(&bdf, line))
			return false;
		if (!bdf.has_chars_line && bdf.seen[STARTCHAR]) {
			end = write_chars_line(end, rest);
			bdf.has_chars_line = true;
		}
		end = stpcpy(stpcpy(end, line), "\n");
	}
	if (bdf.in_properties)
		return report_error("%s has no ENDPROPERTIES line; add one, or copy it again",
				    bdf.name);
	if (!bdf.ended)
		return report_error("%s is incomplete, with no ENDFONT line; %s", bdf.name,
				    "add one, or copy it again");
	return true;
}

bool prepare_bdf(struct blob *blob)
{
	char *tidy;
	bool ok;

	/* A NUL means a binary file, unless a byte-order mark starts it with 0xfe or 0xff. */
	if (blob->bytes[0] < 0xfe && memchr(blob->bytes, '\0', blob->size))
		return report_not_a_font(blob);
	if (!recode_blob(blob, INVALID_FAILS))
		return false;

	tidy = allocate(blob->size + MAX_CHARS_LINE + 2, 1);
	ok = copy_lines(blob, tidy);
	free(blob->bytes);
	blob->bytes = (unsigned char *)tidy;
	blob->size = strlen(tidy);
	return ok;
}
