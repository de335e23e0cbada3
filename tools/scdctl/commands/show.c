// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "commands/commands.h"
#include "display/display.h"
#include "display/frame.h"
#include "lib/pace.h"
#include "lib/util.h"
#include "picture/picture.h"

/* The driver scrolls a character in 20 ms at the fastest. */
#define LIVE_PERIOD	0.02

enum { TEXT, PNG, PBM };
static const char *const format_names[] = { "text", "png", "pbm", NULL };

static struct {
	bool live;
	const char *output;
	int format;
	int scale;
	bool invert;
} options = { .format = NOT_GIVEN, .scale = NOT_GIVEN };

static int choose_format(void)
{
	static const char *const endings[] = { ".txt", ".png", ".pbm" };
	const char *path = options.output;

	if (options.format != NOT_GIVEN)
		return options.format;
	if (!path || !strcmp(path, "-"))
		return TEXT;
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		if (!strcasecmp(strrchr(path, '.') ?: "", endings[i]))
			return i;
	fail_usage("cannot tell a format from '%s'; end it in .png, .pbm or .txt, or give --format",
		   path);
}

static void write_picture(const struct snapshot *snapshot, int kind, FILE *file)
{
	if (kind == PBM)
		write_pbm(snapshot, file);
	else if (kind == TEXT)
		write_text_picture(snapshot, file);
	else
		exit_unless(write_png(snapshot, file));
}

static void save(const struct snapshot *snapshot, int kind, const char *path)
{
	FILE *file = fopen(path, "w");

	if (file)
		write_picture(snapshot, kind, file);
	if (!file || ferror(file) || fclose(file))
		fail("cannot write %s: %m; choose another place", path);
}

static void wait_for_change(struct display *display, struct frame *frame)
{
	struct frame old = *frame;

	do {
		sleep_until(now() + LIVE_PERIOD);
		*frame = display_read_frame(display);
	} while (!memcmp(old.bytes, frame->bytes, frame_size(frame)));
}

static int run(const struct args *args)
{
	const char *path = options.output;
	int scale = options.scale == NOT_GIVEN ? 1 : options.scale;
	struct snapshot snapshot = { .scale = scale, .invert = options.invert };
	bool to_file = path && strcmp(path, "-"), live = options.live;
	/* Write a picture file's format, instead of drawing coloured dots on the terminal. */
	bool plain = options.format != NOT_GIVEN || options.scale != NOT_GIVEN || options.invert ||
		     !is_smart_terminal();
	int kind = choose_format();
	unsigned int lines = 0;
	struct display *display;

	if (live && to_file)
		fail_usage("a file holds one picture; leave out --live or --output");
	if (kind != TEXT && !to_file && is_smart_terminal())
		fail_usage("a terminal cannot show that format; give --output, or redirect it");

	display = display_open(args->device, O_RDONLY);
	snapshot.frame = display_read_frame(display);
	if (to_file) {
		save(&snapshot, kind, path);
		return EXIT_SUCCESS;
	}
	for (;;) {
		if (plain)
			write_picture(&snapshot, kind, stdout);
		else
			lines = terminal_draw(&snapshot.frame, display->info.model,
					      display->stacked, lines);
		if (live && plain && kind == TEXT)
			putchar('\n');
		if (!live || fflush(stdout))
			return EXIT_SUCCESS;
		wait_for_change(display, &snapshot.frame);
	}
}

const struct command show_command = {
	.name = "show",
	.summary = "Draw the display's dots in the terminal, or save them",
	.details = "A saved picture is black where a dot is lit; 'scdctl image' reads it back.",
	.options = {
		{ 'l', "live", NULL, "follow the display until Ctrl-C", .flag = &options.live },
		{ 'o', "output", "FILE", "save to FILE, which ends in .png, .pbm or .txt",
		  .file = &options.output },
		{ 'f', "format", "FORMAT", "text, png or pbm, whatever the file's name",
		  .choice = &options.format, .choices = format_names },
		{ 's', "scale", "N", "N x N pixels a dot, up to 64 (default: 1)",
		  .whole = &options.scale, .min = 1, .max = MAX_SCALE },
		{ 'i', "invert", NULL, "make lit dots white", .flag = &options.invert },
	},
	.run = run,
};
