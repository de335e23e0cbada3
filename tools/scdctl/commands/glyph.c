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
	if (parsed < 0 || *end)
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

static bool is_one_character(const char *text)
{
	return utf8_decode(&text) >= 0 && !*text;
}

/* One letter may be a mistyped dot, and an x is a dot. */
static bool starts_with_word(const char *text)
{
	return isalpha((unsigned char)text[0]) && isalpha((unsigned char)text[1]) &&
	       strspn(text, "xX") < 2;
}

/*
 * Ends @rows at a comment. Rows start with '#' too, so a comment is a '#' before letters, or a '#'
 * alone unless the glyph is one dot wide.
 */
static void cut_comment(char **rows)
{
	bool is_narrow = is_one_character(rows[0]);

	for (char **word = rows + 1; *word; word++) {
		const char *rest = after(*word, "#");

		if (rest && (*rest ? starts_with_word(rest) : !is_narrow)) {
			*word = NULL;
			return;
		}
		is_narrow &= is_one_character(*word);
	}
}

/* Returns the arguments that @rows would be on a command line. The caller frees each, and all. */
static char **unquote(char **rows)
{
	char **words = allocate(count_words(rows) + 1, sizeof(*words));
	char *all = join(rows, ' ');

	words[0] = conf_trim(all);
	if (!strcmp(words[0], all)) {
		free(words[0]);
		for (size_t i = 0; rows[i]; i++)
			words[i] = conf_trim(rows[i]);
	}
	free(all);
	return words;
}

bool apply_glyph(struct display *display, const char *value)
{
	char *text = format("%s", value), **words = split(text), *character, **rows;
	__u32 codepoint;
	bool ok = false;

	if (count_words(words) < 2) {
		warning("a glyph needs a character, and then rows or a file; see 'man scdctl'");
	} else {
		cut_comment(words + 1);
		character = conf_trim(words[0]);
		rows = unquote(words + 1);
		ok = parse_character(character, &codepoint) == EXIT_SUCCESS &&
		     define_glyph(display, codepoint, rows);
		for (char **row = rows; *row; row++)
			free(*row);
		free(rows);
		free(character);
	}
	free(words);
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
