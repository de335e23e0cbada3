// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>

#include "commands/glyph.h"
#include "display/display.h"
#include "input/input.h"
#include "lib/util.h"
#include "picture/picture.h"

/* The driver's */
#include "text/unicode.h"

static __u32 parse_character(const char *text)
{
	char *recoded = recode_argument(text);
	const char *end = recoded;
	int codepoint;

	if (!recoded)
		exit(EXIT_FAILURE);
	codepoint = parse_codepoint(&end);
	if (codepoint < 0 || *end)
		fail_usage("'%s' is not one character; give one, or its number like U+2665", text);
	if (!scdisplay_takes_cell(codepoint))
		fail_usage("U+%04X takes no cell, so it has no glyph; choose a printable one",
			   codepoint);
	free(recoded);
	return codepoint;
}

static bool read_rows(struct picture *picture, char **rows)
{
	char *text = join(rows, '\n');
	bool ok = picture_parse_text(picture, "the picture", text);

	free(text);
	return ok;
}

static void draw_cell(const struct picture *picture, struct frame *cell)
{
	const struct dots *dots = &picture->dots;

	if (dots->width > cell->width || dots->height > cell->height)
		fail("%s is %ux%u, but a character of this display is %ux%u; %s", picture->name,
		     dots->width, dots->height, cell->width, cell->height,
		     "crop, scale or redraw it to that size");
	if (picture->has_more_frames)
		warnx("only the first frame of %s is used; a glyph does not move", picture->name);
	picture_warn_if_uniform(picture);
	dots_draw(dots, 0, cell);
}

static int define(const struct args *args)
{
	struct scdisplay_glyph glyph = { .codepoint = parse_character(args->operand[0]) };
	struct picture picture = {
		.invert = args->option['i'],
		.threshold = number_option(args, 't', 0, 100, DEFAULT_THRESHOLD),
	};
	struct display *display = display_open(args, O_WRONLY);
	struct frame cell = { .width = SCDISPLAY_CHAR_WIDTH, .height = display->info.height };
	bool ok;

	if (args->count > 2)
		ok = read_rows(&picture, args->operand + 1);
	else
		ok = picture_load(&picture, args->operand[1]);
	if (!ok)
		return EXIT_FAILURE;
	draw_cell(&picture, &cell);
	free(picture.dots.lit);

	for (unsigned int y = 0; y < cell.height; y++)
		glyph.rows[y] = cell.bytes[y] >> (8 - SCDISPLAY_CHAR_WIDTH);
	display_set_glyph(display, &glyph);
	return EXIT_SUCCESS;
}

static int run(const struct args *args)
{
	if (!args->option['R'] == !args->count)
		fail_usage("give either a character or --reset; see 'scdctl glyph --help'");
	if (args->count)
		return define(args);
	display_reset_glyphs(display_open(args, O_WRONLY));
	return EXIT_SUCCESS;
}

const struct command glyph_command = {
	.name = "glyph",
	.operands = "CHARACTER [FILE | ROW...]",
	.summary = "Give a character a glyph of your own",
	.details = "CHARACTER is itself, or its number like U+2665. The picture is 5 dots wide\n"
		   "and as high as the display, or is centred; # is lit and . is unlit:\n\n"
		   "  scdctl glyph U+2665 '.#.#.' '#####' '#####' '.###.' '..#..'\n\n"
		   "FILE has a row a line, or is as for 'image'. The default is standard input.",
	.options = {
		{ 'i', "invert", NULL, "swap lit and unlit" },
		{ 't', "threshold", "PERCENT", "dark is below this lightness (default: 50)" },
		{ 'R', "reset", NULL, "go back to the built-in font" },
	},
	.max_operands = INT_MAX,
	.run = run,
};
