// SPDX-License-Identifier: GPL-2.0-only
#include "commands/image.h"
#include "display/display.h"
#include "display/projector.h"
#include "lib/util.h"
#include "picture/picture.h"

/* As the driver scrolls text: a character is six columns, and takes 500 ms or at least 20. */
#define STEP_COLUMNS	(SCDISPLAY_CHAR_WIDTH + 1)
#define USUAL_STEP_MS	500
#define MIN_STEP_MS	20

/*
 * Once from the left end to the right, resting at each for the time of a character.
 * On stacked characters it moves by whole ones, as text does.
 */
static void scroll(struct display *display, const struct dots *dots)
{
	unsigned int step_ms = attr_number(display->attrs, "scroll_step_ms") ?: USUAL_STEP_MS;
	unsigned int columns = display->stacked ? SCDISPLAY_CHAR_WIDTH : 1;
	unsigned int last = (dots->width - display->info.width + columns - 1) / columns;
	double rest = MAX(step_ms, MIN_STEP_MS) / 1000.0;
	double step = display->stacked ? rest : rest / STEP_COLUMNS;
	struct projector projector = { .follower.display = display };

	for (unsigned int n = 0; n <= last; n++) {
		struct frame frame = display_blank_frame(display);

		dots_draw(dots, n * columns, &frame);
		projector_show(&projector, &frame, n && n < last ? step : rest);
	}
	projector_finish(&projector);
}

static int run(const struct args *args)
{
	struct picture picture = {
		.invert = args->option['i'],
		.threshold = number_option(args, 't', 0, 100, DEFAULT_THRESHOLD),
	};
	struct scaling scaling = {
		.fit = args->option['f'],
		.scroll = args->option['s'],
		.remedy = "give --fit to scale it down or centre it, or --scroll if it is wide",
	};
	struct display *display = display_open(args, O_WRONLY);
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
		warnx("only the first frame of %s shows; 'scdctl play' shows all those of a GIF",
		      picture.name);
	picture_warn_if_uniform(&picture);

	if (dots.width > frame.width) {
		scroll(display, &dots);
	} else {
		dots_draw(&dots, 0, &frame);
		display_write_frame(display, &frame);
	}
	free(dots.lit);
	return EXIT_SUCCESS;
}

const struct command image_command = {
	.name = "image",
	.operands = "[FILE]",
	.summary = "Show a PNG, GIF, netpbm or text picture",
	.details = "The picture has one pixel a dot; 'scdctl info' gives the size.\n"
		   "Dark pixels are lit, like ink on paper. Light ones are unlit.\n"
		   "Transparent ones are never lit. Without FILE, read standard input.",
	.options = {
		{ 'i', "invert", NULL, "light the light pixels instead" },
		{ 't', "threshold", "PERCENT", "dark is below this lightness (default: 50)" },
		{ 'f', "fit", NULL, "scale a larger picture down, centre a smaller one" },
		{ 's', "scroll", NULL, "move a wide picture through, at the speed of text" },
	},
	.max_operands = 1,
	.run = run,
};
