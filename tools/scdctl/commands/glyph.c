// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "display/display.h"
#include "input/conf.h"
#include "input/input.h"
#include "lib/util.h"
#include "picture/picture.h"

/* From the driver */
#include "text/unicode.h"

static struct {
	bool invert;
	double threshold;
	bool reset;
} options = { .threshold = DEFAULT_THRESHOLD };

/* Reads the character that is to get the glyph. Returns an exit status. */
static int parse_character(const char *text, __u32 *codepoint)
{
	char *recoded = recode_argument(text);
	const char *end = recoded;
	int parsed, status = EXIT_USAGE;

	if (!recoded)
		return EXIT_FAILURE;
	parsed = parse_codepoint(&end);
	if (!is_utf8(recoded))
		warning("the character is not UTF-8; write it in that, or its number like U+2665");
	else if (parsed < 0 || *end)
		warning("'%s' is not one character; give one, or its number like U+2665", text);
	else if (!scdisplay_takes_cell(parsed))
		warning("U+%04X takes no cell, so it has no glyph; choose a printable one", parsed);
	else
		status = EXIT_SUCCESS;
	free(recoded);
	*codepoint = parsed;
	return status;
}

/* A mistyped name of a file, like "bell, small.png", must not be taken for numbers. */
static bool is_one_word_list(const char *word)
{
	return !strchr(word, '.') && is_number_list(word);
}

/*
 * Several @words are the rows of the picture, and none means standard input. One is a file, or
 * else a whole list of numbers.
 */
static bool read_picture(struct picture *picture, char **words)
{
	char *text;
	bool ok;

	if (!words[0] || (!words[1] && (!access(words[0], F_OK) || !is_one_word_list(words[0]))))
		return picture_load(picture, words[0]);
	text = join(words, '\n');
	ok = picture_parse_text(picture, "the picture", text);
	free(text);
	return ok;
}

static bool draw_cell(const struct picture *picture, struct frame *cell)
{
	const struct dots *dots = &picture->dots;

	if (dots->width > cell->width || dots->height > cell->height)
		return report_error("%s is %ux%u, but a character of this display is %ux%u; %s",
				    picture->name, dots->width, dots->height, cell->width,
				    cell->height, "crop, scale or redraw it to that size");
	if (picture->has_more_frames)
		warning("only the first frame of %s is used; a glyph does not move", picture->name);
	picture_warn_if_uniform(picture);
	dots_draw(dots, 0, cell);
	return true;
}

static bool define_glyph(struct display *display, __u32 codepoint, char **words)
{
	struct picture picture = { .invert = options.invert, .threshold = options.threshold };
	struct frame cell = { .width = SCDISPLAY_CHAR_WIDTH, .height = display->info.height };
	struct scdisplay_glyph glyph = { .codepoint = codepoint };
	bool fits;

	picture.glyph_height = cell.height;
	if (!read_picture(&picture, words))
		return false;
	fits = draw_cell(&picture, &cell);
	free(picture.dots.lit);
	if (!fits)
		return false;

	for (unsigned int y = 0; y < cell.height; y++)
		glyph.rows[y] = cell.bytes[y] >> (8 - SCDISPLAY_CHAR_WIDTH);
	return display_set_glyph(display, &glyph);
}

static bool is_as_wide(const char *one, const char *other)
{
	wchar_t *a = to_wide(one), *b = to_wide(other);
	bool same = wcslen(a) == wcslen(b);

	free(a);
	free(b);
	return same;
}

/*
 * Returns true if a comment starts at @word. Rows start with '#' too, and a mistyped one must be
 * reported. So a comment is not as wide as the @first row, and has something other than dots.
 */
static bool starts_comment(char *const *word, const char *first)
{
	if (**word != '#' || (has_only_dots(first) && is_as_wide(*word, first)))
		return false;
	if (!has_only_dots(first) || !has_only_dots(*word))
		return true;
	if (strcmp(*word, "#") && strcmp(*word, "##"))
		return false;
	while (*++word && **word != '#')
		if (!has_only_dots(*word))
			return true;
	return false;
}

bool apply_glyph(struct display *display, const char *value)
{
	/* The character is taken apart from the rest, since it may be a quote. */
	char *text = format("%s", value), *rest = text + strspn(text, " \t");
	char *character = conf_trim(strsep(&rest, " \t"));
	char **rows = conf_split(rest ?: strchr(character, '\0'));
	__u32 codepoint;
	bool ok = false;

	for (size_t i = 1; rows[i - 1] && rows[i]; i++)
		if (starts_comment(rows + i, rows[0]))
			rows[i] = NULL;
	if (!rows[0])
		warning("a glyph needs a character, and then rows or a file; see 'man scdctl'");
	else if (parse_character(character, &codepoint) == EXIT_SUCCESS)
		ok = define_glyph(display, codepoint, rows);
	free(rows);
	free(character);
	free(text);
	return ok;
}

static int run(const struct args *args)
{
	__u32 codepoint;
	int status;

	if (options.reset == !!args->count)
		fail_usage("give either a character or --reset; see 'scdctl glyph --help'");
	if (options.reset) {
		exit_unless(display_reset_glyphs(display_open(args->device, O_WRONLY)));
		return EXIT_SUCCESS;
	}

	status = parse_character(args->operand[0], &codepoint);
	if (status != EXIT_SUCCESS)
		return status;
	exit_unless(define_glyph(display_open(args->device, O_WRONLY), codepoint,
				 args->operand + 1));
	return EXIT_SUCCESS;
}

const struct command glyph_command = {
	.name = "glyph",
	.operands = "CHARACTER [FILE | ROW...]",
	.summary = "Give a character a glyph of your own",
	.details = "CHARACTER is itself, or its number like U+2665. The picture is 5 dots wide\n"
		   "and as high as the display, or is centred; # is lit and . is unlit:\n\n"
		   "  scdctl glyph U+2665 '.#.#.' '#####' '#####' '.###.' '..#..'\n"
		   "  scdctl glyph U+2665 0x0a 0x1f 0x1f 0x0e 0x04\n\n"
		   "Rows may be hexadecimal or binary numbers, as LCD glyph editors give them.\n"
		   "FILE has a row a line, or is as for 'image'. The default is standard input.",
	.options = {
		{ 'i', "invert", NULL, "swap lit and unlit", .flag = &options.invert },
		THRESHOLD_OPTION(&options.threshold),
		{ 'R', "reset", NULL, "go back to the built-in font", .flag = &options.reset },
	},
	.max_operands = INT_MAX,
	.run = run,
};
