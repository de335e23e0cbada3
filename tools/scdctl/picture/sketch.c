// SPDX-License-Identifier: GPL-2.0-only
/* A picture typed as text: a line a row, a character a dot. */
#include <string.h>

#include "input/codepoint.h"
#include "lib/util.h"
#include "picture/picture.h"
#include "picture/sketch.h"
#include "picture/snapshot.h"

#define LIT	"#*@Xx1█■●"
#define UNLIT	"._-0·□○"
#define BLANK	" \t\r\u00a0"
#define REMEDY	"give a PNG, a GIF, a netpbm file or rows of # (lit) and . (unlit)"

struct sketch {
	const char *name;
	const char *at;
	unsigned int line;
};

static bool is_one_of(const char *set, const char *start, const char *end)
{
	return memmem(set, strlen(set), start, end - start);
}

/* Reads one line, and returns its width. Without @picture, the dots are only counted. */
static unsigned long read_row(struct picture *picture, struct sketch *sketch, unsigned long y)
{
	unsigned long x = 0;

	sketch->line++;
	while (*sketch->at && *sketch->at != '\n') {
		const char *start = sketch->at;
		bool lit;

		if (utf8_decode(&sketch->at) < 0)
			fail("%s, line %u, is not UTF-8; " REMEDY, sketch->name, sketch->line);
		if (is_one_of(BLANK, start, sketch->at))
			continue;
		lit = is_one_of(LIT, start, sketch->at);
		if (!lit && !is_one_of(UNLIT, start, sketch->at))
			fail("%s, line %u: '%.*s' is not a dot; %s", sketch->name, sketch->line,
			     (int)(sketch->at - start), (unsigned char)*start < ' ' ? "?" : start,
			     REMEDY);
		if (picture)
			picture_put(picture, x, y, lit);
		x++;
	}
	if (*sketch->at)
		sketch->at++;
	return x;
}

void read_sketch(struct picture *picture, const char *name, const char *text)
{
	struct sketch sketch = { .name = name, .at = text };
	unsigned long width = 0, height = 0;

	while (*sketch.at) {
		unsigned long dots = read_row(NULL, &sketch, height);

		if (!dots)
			continue;
		if (height && dots != width)
			fail("%s, line %u, is %lu wide after rows of %lu; %s", name, sketch.line,
			     dots, width, "write each unlit dot as '.', since spaces do not count");
		width = dots;
		height++;
	}

	picture_begin(picture, name, width, height);
	sketch.at = text;
	for (unsigned long y = 0; y < height;)
		if (read_row(picture, &sketch, y))
			y++;
}

void write_sketch(const struct snapshot *snapshot, FILE *file)
{
	unsigned char row[MAX_ROW_BYTES];

	for (unsigned int y = 0; y < snapshot->frame.height * snapshot->scale; y++) {
		snapshot_row(snapshot, y, row);
		for (unsigned int x = 0; x < snapshot->frame.width * snapshot->scale; x++)
			fputc(row[x / 8] & (0x80 >> x % 8) ? '#' : '.', file);
		fputc('\n', file);
	}
}
