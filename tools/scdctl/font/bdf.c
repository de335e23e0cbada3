// SPDX-License-Identifier: GPL-2.0-only
/*
 * BDF files are edited by hand. FreeType stumbles over harmless things in them, like
 * indentation, yet takes a mistyped or missing row for a blank one. Nor does it say
 * which line it misses.
 */
#include <stdio.h>
#include <string.h>

#include "font/bdf.h"
#include "input/encoding.h"
#include "input/input.h"
#include "lib/util.h"

#define MAX_COUNT_LINE	32

/* Each of these lines needs the one before it. Those from STARTCHAR on belong to one glyph. */
enum { FONT, SIZE, FONTBOUNDINGBOX, STARTCHAR, ENCODING, BBX, BITMAP, STAGES };

static const char *const stages[STAGES] = {
	"FONT", "SIZE", "FONTBOUNDINGBOX", "STARTCHAR", "ENCODING", "BBX", "BITMAP",
};

struct bdf {
	const char *name;
	unsigned int line;
	bool seen[STAGES];
	bool in_properties;
	bool counted;
	bool ended;
	bool in_bitmap;
	long width;
	long rows_left;
};

static bool is_keyword(const char *line, const char *word)
{
	return strcspn(line, " \t") == strlen(word) && !strncmp(line, word, strlen(word));
}

static void require(const struct bdf *bdf, bool present, const char *keyword)
{
	if (!present)
		fail("%s has no %s line before line %u; add one", bdf->name, keyword, bdf->line);
}

static void check_order(struct bdf *bdf, const char *line)
{
	if (is_keyword(line, "ENDPROPERTIES"))
		require(bdf, bdf->in_properties, "STARTPROPERTIES");
	if (is_keyword(line, "STARTCHAR") || is_keyword(line, "ENDFONT"))
		require(bdf, !bdf->in_bitmap, "ENDCHAR");
	if (is_keyword(line, "ENDCHAR") && bdf->width)
		require(bdf, bdf->in_bitmap, "BITMAP");

	/* FreeType knows a keyword by its start. */
	if (after(line, "STARTPROPERTIES") || after(line, "ENDPROPERTIES"))
		bdf->in_properties = after(line, "START");
	if (bdf->in_properties)
		return;
	for (int i = 0; i < STAGES; i++) {
		if (i && is_keyword(line, stages[i]))
			require(bdf, bdf->seen[i - 1], stages[i - 1]);
		if (after(line, stages[i]))
			bdf->seen[i] = true;
		else if (i >= STARTCHAR && is_keyword(line, "ENDCHAR"))
			bdf->seen[i] = false;
	}
	bdf->counted |= !!after(line, "CHARS");
	bdf->ended = after(line, "ENDFONT");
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
		bdf->width = 0;
	} else if (bdf->in_bitmap) {
		check_row(bdf, line);
	} else if (is_keyword(line, "BITMAP")) {
		bdf->in_bitmap = true;
	} else if (is_keyword(line, "BBX")) {
		char *end;

		bdf->width = strtol(line + strlen("BBX"), &end, 10);
		bdf->rows_left = strtol(end, NULL, 10);
		if (bdf->rows_left <= 0)
			bdf->width = 0;
	}
}

/* The CHARS line that belongs before the first glyph, which @rest follows. Returns its end. */
static char *write_count(char *out, const char *rest)
{
	unsigned int count = 1;

	while (rest && (rest = strstr(rest, "STARTCHAR"))) {
		count++;
		rest++;
	}
	return out + snprintf(out, MAX_COUNT_LINE, "CHARS %u\n", count);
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
	tidy = allocate(blob->size + MAX_COUNT_LINE + 2, 1);
	end = tidy;
	while ((line = strsep(&rest, "\n"))) {
		bdf.line++;
		line += strspn(line, " \t");
		if (!*line || is_keyword(line, "COMMENT"))
			continue;
		if (end == tidy && !is_keyword(line, "STARTFONT"))
			fail_format(blob);
		if (!bdf.ended)
			check_order(&bdf, line);
		check_line(&bdf, line);
		if (!bdf.counted && bdf.seen[STARTCHAR]) {
			end = write_count(end, rest);
			bdf.counted = true;
		}
		end = stpcpy(stpcpy(end, line), "\n");
	}
	if (bdf.in_properties)
		fail("%s has no ENDPROPERTIES line; add one, or copy it again", bdf.name);
	if (!bdf.ended)
		fail("%s is incomplete, with no ENDFONT line; add one, or copy it again", bdf.name);
	free(blob->bytes);
	blob->bytes = (unsigned char *)tidy;
	blob->size = end - tidy;
}
