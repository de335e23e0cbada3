// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes text pictures, which have a line for each row and a character for each dot. */
#include <string.h>

#include "input/input.h"
#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

#define LIT	"#*@Xx1█■●"
#define UNLIT	"._-0·□○"
#define BLANK	" \t\r\u00a0"
#define REMEDY	"give a PNG, a GIF, a netpbm file or rows of # (lit) and . (unlit)"

struct parser {
	const char *name;
	const char *at;
	unsigned int line;
};

/* Returns true if @set has the UTF-8 character between @start and @end. */
static bool is_one_of(const char *set, const char *start, const char *end)
{
	return memmem(set, strlen(set), start, end - start);
}

bool has_only_dots(const char *text)
{
	for (const char *start = text; *text; start = text)
		if (utf8_decode(&text) < 0 || !is_one_of(LIT UNLIT BLANK, start, text))
			return false;
	return true;
}

/* Reads one line into row @y and counts its dots in @width. Without @picture, it only counts. */
static bool read_row(struct parser *parser, struct picture *picture, unsigned long y,
		     unsigned long *width)
{
	*width = 0;
	parser->line++;
	while (*parser->at && *parser->at != '\n') {
		const char *start = parser->at;
		bool lit;

		if (utf8_decode(&parser->at) < 0)
			return report_error("%s, line %u, is not UTF-8; " REMEDY, parser->name,
					    parser->line);
		if (is_one_of(BLANK, start, parser->at))
			continue;
		lit = is_one_of(LIT, start, parser->at);
		if (!lit && !is_one_of(UNLIT, start, parser->at))
			return report_error("%s, line %u: '%.*s' is not a dot; " REMEDY,
					    parser->name, parser->line, (int)(parser->at - start),
					    start);
		if (picture)
			picture_put(picture, *width, y, lit);
		++*width;
	}
	if (*parser->at)
		parser->at++;
	return true;
}

static bool read_dots(struct picture *picture, const char *name, const char *text)
{
	struct parser parser = { .name = name, .at = text };
	unsigned long dots, width = 0, height = 0;

	/* The first pass checks the text and measures it, so the second cannot fail. */
	while (*parser.at) {
		if (!read_row(&parser, NULL, height, &dots))
			return false;
		if (!dots)
			continue;
		if (height && dots != width)
			return report_error("%s, line %u, is %lu wide after rows of %lu; %s", name,
					    parser.line, dots, width,
					    "write each unlit dot as '.', since spaces do not count");
		width = dots;
		height++;
	}

	if (!picture_begin(picture, name, width, height))
		return false;
	parser.at = text;
	for (unsigned long y = 0; y < height;) {
		read_row(&parser, picture, y, &dots);
		if (dots)
			y++;
	}
	return true;
}

static bool is_blank_row(const struct picture *picture, unsigned int y)
{
	return !memchr(dots_row(&picture->dots, y), !picture->invert, picture->dots.width);
}

bool picture_parse_text(struct picture *picture, const char *name, const char *text)
{
	struct dots *dots = &picture->dots;

	if (!picture->glyph_height)
		return read_dots(picture, name, text);
	if (!(is_number_list(text) ? read_number_list : read_dots)(picture, name, text))
		return false;
	/* The glyphs of character LCDs have an eighth row, for the cursor. */
	while (dots->height > picture->glyph_height && is_blank_row(picture, dots->height - 1))
		dots->height--;
	return true;
}

void write_text_picture(const struct snapshot *snapshot, FILE *file)
{
	unsigned char row[MAX_ROW_BYTES];

	for (unsigned int y = 0; y < snapshot->frame.height * snapshot->scale; y++) {
		snapshot_row(snapshot, y, row);
		for (unsigned int x = 0; x < snapshot->frame.width * snapshot->scale; x++)
			fputc(row[x / 8] & (0x80 >> x % 8) ? '#' : '.', file);
		fputc('\n', file);
	}
}
