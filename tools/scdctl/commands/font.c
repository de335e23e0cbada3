// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "display/display.h"
#include "font/font.h"
#include "input/conf.h"
#include "input/input.h"
#include "lib/util.h"

static struct font_options {
	const char *ranges;
	const char *encoding;
	bool crop;
	bool reset;
} options;

/* Replaces all glyphs with those of the font at @path, or with none if @path is NULL. */
static bool replace_glyphs(struct display *display, const char *path, const char *ranges)
{
	static struct scdisplay_glyph glyphs[SCDISPLAY_MAX_GLYPHS];
	size_t count = 0;

	if (path) {
		struct font *font = font_load(path, ranges, options.encoding);
		bool fits;

		if (!font)
			return false;
		fits = font_fit(font, display->info.height, options.crop, glyphs);
		count = font->count;
		free(font);
		if (!fits)
			return false;
	}

	/* Empty the table first, so that it is sure to have room for the whole font. */
	if (!display_reset_glyphs(display))
		return false;
	for (size_t i = 0; i < count; i++)
		if (!display_set_glyph(display, &glyphs[i]))
			return false;
	return true;
}

/* Sets *@ranges to --range in UTF-8, or to NULL. The caller frees it. Returns an exit status. */
static int get_ranges(char **ranges)
{
	*ranges = NULL;
	if (!options.ranges)
		return EXIT_SUCCESS;
	*ranges = recode_argument(options.ranges);
	if (!*ranges)
		return EXIT_FAILURE;
	return check_ranges(*ranges) ? EXIT_SUCCESS : EXIT_USAGE;
}

/* Ends the options in @words at a comment. A '#' after --range is its value. */
static void cut_comment(char **words)
{
	for (size_t i = 0; words[i]; i++) {
		if (i && *words[i] == '#' && !matches(words[i - 1], "-c?r|--ra(n|ng|nge)?")) {
			words[i] = NULL;
			return;
		}
	}
}

/* Sets @options from @text, which they then point into. */
static bool parse_font_options(char *text)
{
	char **words = conf_split(text);
	struct args args = {};
	bool ok = true;

	cut_comment(words);
	/* getopt prints an unknown option as it is, so keep control characters from it. */
	for (char **word = words; ok && *word; word++)
		if (matches(*word, "-.*([[:cntrl:]]|\xc2[\x80-\x9f]).*"))
			ok = report_error("'%s' has a control character; type it again", *word);

	options = (struct font_options){};
	ok = ok && parse_args(&font_command, words, &args);
	if (ok && args.count)
		ok = report_error("'%s' is no option; write them like --range=0-9",
				  args.operand[0]);
	free(args.operand);
	free(words);
	return ok;
}

/* Returns the length of @text up to the first @mark that follows a space or a tab. */
static int length_before(const char *text, const char *mark)
{
	int len = 0;

	while (text[len] && !(isblank((unsigned char)text[len]) && after(text + len + 1, mark)))
		len++;
	return len;
}

/*
 * @value is the file's name, which may have spaces, and then options as on the command line. A '#'
 * starts a comment, unless it is part of the name of a file that exists.
 */
bool apply_font(struct display *display, const char *value)
{
	int len = length_before(value, "--");
	int comment = *value == '#' ? 0 : length_before(value, "#");
	char *path = conf_trim_between(value, value + len);
	char *rest = format("%s", value + len), *ranges = NULL;
	bool ok;

	if (comment < len && access(path, F_OK)) {
		free(path);
		path = conf_trim_between(value, value + comment);
		*rest = '\0';
	}
	ok = parse_font_options(rest) && get_ranges(&ranges) == EXIT_SUCCESS &&
	     replace_glyphs(display, *path ? path : NULL, ranges);
	free(ranges);
	free(path);
	free(rest);
	return ok;
}

static int run(const struct args *args)
{
	char *ranges;
	int status;

	if (options.reset == !!args->count)
		fail_usage("give either a font file or --reset; see 'scdctl font --help'");
	status = get_ranges(&ranges);
	if (status == EXIT_SUCCESS &&
	    !replace_glyphs(display_open(args->device, O_WRONLY), args->operand[0], ranges))
		status = EXIT_FAILURE;
	free(ranges);
	return status;
}

const struct command font_command = {
	.name = "font",
	.operands = "FILE",
	.summary = "Load a BDF or PCF font",
	.details = "The font, which may be gzipped, replaces all glyphs loaded before. Characters\n"
		   "that it lacks keep their built-in glyphs. A font that does not fit is refused.",
	.options = {
		{ 'r', "range", "LIST", "load only these, like 0-9,A-Z,U+0400-U+04FF",
		  .list = &options.ranges },
		{ 'c', "crop", NULL, "cut off the dots that do not fit", .flag = &options.crop },
		{ 'e', "encoding", "NAME", "unicode, or a name from 'iconv -l'",
		  .text = &options.encoding },
		{ 'R', "reset", NULL, "go back to the built-in font", .flag = &options.reset },
	},
	.max_operands = 1,
	.run = run,
};
