// SPDX-License-Identifier: GPL-2.0-only
#include "commands/font.h"
#include "display/display.h"
#include "font/font.h"
#include "input/input.h"
#include "lib/util.h"

static int run(const struct args *args)
{
	static struct scdisplay_glyph glyphs[SCDISPLAY_MAX_GLYPHS];
	char *ranges = args->option['r'] ? recode_argument(args->option['r']) : NULL;
	struct display *display;
	struct font *font = NULL;

	if (args->option['r'] && !ranges)
		return EXIT_FAILURE;
	if (!args->option['R'] == !args->count)
		fail_usage("give either a font file or --reset; see 'scdctl font --help'");
	if (ranges && !check_ranges(ranges))
		exit(EXIT_USAGE);

	display = display_open(args, O_WRONLY);
	if (args->count) {
		font = font_load(args->operand[0], ranges, args->option['e']);
		if (!font || !font_fit(font, display->info.height, args->option['c'], glyphs))
			exit(EXIT_FAILURE);
	}

	/* Only an empty table is sure to have room, so that no font is ever half loaded. */
	display_reset_glyphs(display);
	for (size_t i = 0; font && i < font->count; i++)
		display_set_glyph(display, &glyphs[i]);
	free(font);
	free(ranges);
	return EXIT_SUCCESS;
}

const struct command font_command = {
	.name = "font",
	.operands = "FILE",
	.summary = "Load a BDF or PCF font",
	.details = "The font, which may be gzipped, replaces all glyphs loaded before. Characters\n"
		   "that it lacks keep their built-in glyphs. A font that does not fit is refused.",
	.options = {
		{ 'r', "range", "LIST", "load only these, like 0-9,A-Z,U+0400-U+04FF" },
		{ 'c', "crop", NULL, "cut off the dots that do not fit" },
		{ 'e', "encoding", "NAME", "unicode, or a name from 'iconv -l'" },
		{ 'R', "reset", NULL, "go back to the built-in font" },
	},
	.list_option = 'r',
	.max_operands = 1,
	.run = run,
};
