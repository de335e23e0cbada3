// SPDX-License-Identifier: GPL-2.0-only
#include <unistd.h>

#include "commands/play.h"
#include "display/display.h"
#include "display/frame.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

[[gnu::noreturn]]
static void fail_size(const struct input *input, const struct frame *frame, long long size)
{
	fail("%s has %lld bytes, but a frame of %ux%u has %zu; give whole raw frames of that size",
	     input->name, size, frame->width, frame->height, frame_size(frame));
}

/* Returns where the frames start. */
static off_t check_file(const struct input *input, const struct frame *frame)
{
	off_t start = lseek(input->fd, 0, SEEK_CUR);

	if (start < 0)
		fail_errno("cannot measure %s", input->name);
	if ((input->size - start) % (off_t)frame_size(frame))
		fail_size(input, frame, input->size - start);
	return start;
}

static void play(struct display *display, const struct input *input, double period, double *due)
{
	struct frame frame = display_blank_frame(display);
	size_t got, size = frame_size(&frame);
	long long total = 0;

	while ((got = input_fill(input, frame.bytes, size)) == size) {
		/* Deadlines do not drift, but a stalled source is not made up for in a rush. */
		if (now() > *due + period)
			*due = now();
		sleep_until(*due);
		display_write_frame(display, &frame);
		*due += period;
		total += size;
	}
	if (got || !total)
		fail_size(input, &frame, total + got);
}

static int run(const struct args *args)
{
	double rate = number_option(args, 'r', 0, 10000, 10), due = 0;
	struct input input = input_open(args->operand[0]);
	bool loop = args->option['l'];
	struct display *display;
	struct frame frame;
	off_t start = 0;

	if (rate && rate < 0.001)
		fail_usage("-r cannot be '%s'; give 0, or at least 0.001", args->option['r']);
	if (isatty(input.fd))
		fail_usage("frames cannot be typed; name a file, or pipe them in");
	if (loop && !input.is_file)
		fail_usage("%s cannot be read twice; save it to a file for --loop", input.name);

	display = display_open(args, O_WRONLY);
	frame = display_blank_frame(display);
	if (input.is_file)
		start = check_file(&input, &frame);
	do
		play(display, &input, rate ? 1 / rate : 0, &due);
	while (loop && lseek(input.fd, start, SEEK_SET) == start);

	/* The last frame has its time too, before the next command replaces it. */
	sleep_until(due);
	return EXIT_SUCCESS;
}

const struct command play_command = {
	.name = "play",
	.operands = "[FILE]",
	.summary = "Play raw frames at a steady rate",
	.details = "A frame has one bit a dot, 1 for lit, the leftmost dot in the top bit,\n"
		   "and rows padded to whole bytes: ffmpeg's '-f rawvideo -pix_fmt monob'.\n"
		   "Without FILE, read standard input.",
	.options = {
		{ 'r', "rate", "FPS", "frames a second; 0 is as they come (default: 10)" },
		{ 'l', "loop", NULL, "repeat a file until Ctrl-C" },
	},
	.max_operands = 1,
	.run = run,
};
