// SPDX-License-Identifier: GPL-2.0-only
#include "commands/commands.h"
#include "display/display.h"
#include "display/live-writer.h"
#include "lib/util.h"
#include "picture/picture.h"

/* The driver scrolls text by one character of six columns in each step. These are its figures. */
#define STEP_COLUMNS	(SCDISPLAY_CHAR_WIDTH + 1)
#define DEFAULT_STEP_MS	500
#define MIN_STEP_MS	20

static struct {
	bool invert;
	double threshold;
	bool fit;
	bool scroll;
} options = { .threshold = DEFAULT_THRESHOLD };

/*
 * Scrolls once from the picture's left end to its right, and rests at each end for one step.
 * It moves a column at a time, or a whole character if the characters are stacked.
 */
static bool scroll(struct display *display, const struct dots *dots)
{
	unsigned int step_ms = attr_number(display->attrs, "scroll_step_ms") ?: DEFAULT_STEP_MS;
	unsigned int columns = display->stacked ? SCDISPLAY_CHAR_WIDTH : 1;
	unsigned int last = (dots->width - display->info.width + columns - 1) / columns;
	double rest = MAX(step_ms, MIN_STEP_MS) / 1000.0;
	double step = display->stacked ? rest : rest / STEP_COLUMNS;
	struct live_writer writer = { .display = display };

	for (unsigned int n = 0; n <= last; n++) {
		struct frame frame = display_blank_frame(display);

		dots_draw(dots, n * columns, &frame);
		live_show_frame(&writer, &frame, n && n < last ? step : rest);
	}
	return live_finish(&writer);
}

static int run(const struct args *args)
{
	struct picture picture = { .invert = options.invert, .threshold = options.threshold };
	struct scaling scaling = {
		.fit = options.fit,
		.scroll = options.scroll,
		.remedy = "give --fit to scale it down or centre it, or --scroll if it is wide",
	};
	struct display *display = display_open(args->device, O_WRONLY);
	struct frame frame = display_blank_frame(display);
	struct dots dots;
	bool ok;

	if (!picture_load(&picture, args->operand[0]))
		return EXIT_FAILURE;
	ok = picture_scale(&picture, &frame, &scaling, &dots);
	free(picture.dots.lit);
	if (!ok)
		return EXIT_FAILURE;
	if (picture.has_more_frames)
		warning("only the first frame of %s shows; 'scdctl play' shows all those of a GIF",
			picture.name);
	picture_warn_if_uniform(&picture);

	if (dots.width > frame.width) {
		ok = scroll(display, &dots);
	} else {
		dots_draw(&dots, 0, &frame);
		ok = display_write_frame(display, &frame);
	}
	free(dots.lit);
	return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command image_command = {
	.name = "image",
	.operands = "[FILE]",
	.summary = "Show a PNG, GIF, netpbm or text picture",
	.details = "The picture has one pixel a dot; 'scdctl info' gives the size.\n"
		   "Dark pixels are lit, like ink on paper. Light ones are unlit.\n"
		   "Transparent ones are never lit. Without FILE, read standard input.",
	.options = {
		{ 'i', "invert", NULL, "light the light pixels instead", .flag = &options.invert },
		THRESHOLD_OPTION(&options.threshold),
		{ 'f', "fit", NULL, "scale a larger picture down, centre a smaller one",
		  .flag = &options.fit },
		{ 's', "scroll", NULL, "move a wide picture through, at the speed of text",
		  .flag = &options.scroll },
	},
	.max_operands = 1,
	.run = run,
};
