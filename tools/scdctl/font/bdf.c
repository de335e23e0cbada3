// SPDX-License-Identifier: GPL-2.0-only
/*
 * BDF files are edited by hand. FreeType stumbles over harmless things in them, like
 * indentation, yet takes a mistyped or missing row for a blank one.
 */
#include <string.h>

#include "font/bdf.h"
#include "input/encoding.h"
#include "input/input.h"
#include "lib/util.h"

struct bdf {
	const char *name;
	unsigned int line;
	bool in_bitmap;
	long width;
	long rows_left;
};

static bool is_keyword(const char *line, const char *word)
{
	return strcspn(line, " \t") == strlen(word) && !strncmp(line, word, strlen(word));
}

static void check_row(struct bdf *bdf, const char *line)
{
	size_t digits = strspn(line, "0123456789ABCDEFabcdef");

	if (line[digits + strspn(line + digits, " \t")] || 4 * (long)digits < bdf->width)
		fail("%s, line %u, is not a row of %ld dots in hexadecimal; correct it", bdf->name,
		     bdf->line, bdf->width);
	bdf->rows_left--;
}

static void check_line(struct bdf *bdf, const char *line)
{
	if (is_keyword(line, "ENDCHAR")) {
		/* Some editors write no rows, or a row of zeros, for a glyph without dots. */
		if (bdf->width && bdf->rows_left)
			fail("%s, line %u: the glyph has too %s rows for its BBX; correct it",
			     bdf->name, bdf->line, bdf->rows_left > 0 ? "few" : "many");
		bdf->in_bitmap = false;
	} else if (bdf->in_bitmap) {
		check_row(bdf, line);
	} else if (is_keyword(line, "BITMAP")) {
		bdf->in_bitmap = true;
	} else if (is_keyword(line, "BBX")) {
		char *end;

		bdf->width = strtol(line + strlen("BBX"), &end, 10);
		bdf->rows_left = strtol(end, NULL, 10);
		if (bdf->rows_left <= 0)
			*bdf = (struct bdf){ .name = bdf->name, .line = bdf->line };
	}
}

[[gnu::noreturn]]
static void fail_format(const struct blob *blob)
{
	fail("%s is not a BDF or PCF font; try /usr/share/fonts/X11/misc/5x7.pcf.gz, %s",
	     blob->name, "or convert an outline font with otf2bdf");
}

void prepare_bdf(struct blob *blob)
{
	struct bdf bdf = { .name = blob->name };
	char *rest, *line, *tidy, *end;

	if (blob->bytes[0] < 0xfe && memchr(blob->bytes, '\0', blob->size))
		fail_format(blob);
	recode_blob(blob);

	rest = (char *)blob->bytes;
	tidy = allocate(blob->size + 2, 1);
	end = tidy;
	while ((line = strsep(&rest, "\n"))) {
		bdf.line++;
		line += strspn(line, " \t");
		if (!*line || is_keyword(line, "COMMENT"))
			continue;
		if (end == tidy && !is_keyword(line, "STARTFONT"))
			fail_format(blob);
		check_line(&bdf, line);
		end = stpcpy(stpcpy(end, line), "\n");
	}
	free(blob->bytes);
	blob->bytes = (unsigned char *)tidy;
	blob->size = end - tidy;
}
