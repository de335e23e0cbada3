// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "display/display.h"
#include "display/frame.h"
#include "display/live-writer.h"
#include "input/input.h"
#include "lib/util.h"
#include "picture/picture.h"

#define DEFAULT_RATE	10	/* for raw frames */

static struct {
	double rate;
	bool loop;
	bool invert;
	double threshold;
	bool fit;
} options = { .rate = NOT_GIVEN, .threshold = DEFAULT_THRESHOLD };

struct player {
	struct live_writer writer;
	struct frame blank;	/* of the display's size */
	struct input input;
	double period;		/* seconds for each frame */
};

[[gnu::noreturn]]
static void fail_size(const struct input *input, const struct frame *frame, long long size)
{
	fail("%s has %lld bytes, but a frame of %ux%u has %zu; %s", input->name, size, frame->width,
	     frame->height, frame_size(frame), "give a GIF, or whole raw frames of that size");
}

/* Seeks back over the bytes read @ahead, checks for whole frames, and returns their offset. */
static off_t check_file(const struct input *input, const struct frame *frame,
			const struct blob *ahead)
{
	off_t start = lseek(input->fd, -(off_t)ahead->size, SEEK_CUR);

	if (start < 0)
		fail_errno("cannot measure %s", input->name);
	if ((input->size - start) % (off_t)frame_size(frame))
		fail_size(input, frame, input->size - start);
	return start;
}

/* Uses up the bytes read @ahead first. Returns the size read, which is short only at the end. */
static size_t read_frame(struct player *player, struct blob *ahead, struct frame *frame)
{
	size_t size = frame_size(frame), got = MIN(ahead->size, size), more = 1;

	memcpy(frame->bytes, ahead->bytes, got);
	ahead->bytes += got;
	ahead->size -= got;
	while (got < size && more) {
		live_wait_for_input(&player->writer, player->input.fd);
		more = input_read(&player->input, frame->bytes + got, size - got);
		got += more;
	}
	exit_unless(!player->input.failed);
	return got;
}

static void play_frames(struct player *player, struct blob ahead)
{
	struct frame frame = player->blank;
	size_t got, size = frame_size(&frame);
	long long total = 0;

	while ((got = read_frame(player, &ahead, &frame)) == size) {
		/* This also inverts the padding bits, which the driver ignores. */
		if (options.invert)
			for (size_t i = 0; i < size; i++)
				frame.bytes[i] ^= 0xff;
		live_show_frame(&player->writer, &frame, player->period);
		total += size;
	}
	if (got || !total)
		fail_size(&player->input, &frame, total + got);
}

static void play_raw(struct player *player, struct blob ahead)
{
	const struct input *input = &player->input;
	off_t start = 0;

	if (input->is_file) {
		start = check_file(input, &player->blank, &ahead);
		ahead.size = 0;
	} else if (options.loop) {
		fail_usage("%s cannot be read twice; save it to a file for --loop", input->name);
	}
	do {
		play_frames(player, ahead);
	} while (options.loop && lseek(input->fd, start, SEEK_SET) == start);
}

static void play_gif(struct player *player, const struct blob *blob)
{
	struct picture picture = { .invert = options.invert, .threshold = options.threshold };
	struct scaling scaling = {
		.fit = options.fit,
		.remedy = "give --fit to scale it down or centre it",
	};
	struct animation animation;

	exit_unless(animation_parse_gif(&animation, blob, picture, &player->blank, &scaling));
	do {
		for (size_t i = 0; i < animation.count; i++) {
			const struct animation_frame *at = &animation.frames[i];

			live_show_frame(&player->writer, &at->frame,
					options.rate == NOT_GIVEN ? at->seconds : player->period);
		}
	} while (options.loop);
	free(animation.frames);
}

static int run(const struct args *args)
{
	double rate = options.rate == NOT_GIVEN ? DEFAULT_RATE : options.rate;
	struct player player = { .period = rate ? 1 / rate : 0 };
	struct live_writer *writer = &player.writer;
	struct blob start;

	if (!input_open(&player.input, args->operand[0]))
		return EXIT_FAILURE;
	if (rate && rate < 0.001)
		fail_usage("-r cannot be '%g'; give 0, or at least 0.001", rate);
	if (isatty(player.input.fd))
		fail_usage("frames cannot be typed; name a file, or pipe them in");

	writer->display = display_open(args->device, O_WRONLY);
	player.blank = display_blank_frame(writer->display);
	live_wait_for_input(writer, player.input.fd);
	switch (detect_input_format(&player.input, frame_size(&player.blank), &start)) {
	case INPUT_ERROR:
		free(start.bytes);
		return EXIT_FAILURE;
	case INPUT_STILL_PICTURE:
		fail("%s is a PNG or netpbm picture; show it with 'scdctl image', %s", start.name,
		     "or if it moves, convert it: 'ffmpeg -i FILE new.gif'");
	case INPUT_GIF:
		play_gif(&player, &start);
		break;
	case INPUT_RAW_FRAMES:
		play_raw(&player, start);
	}
	free(start.bytes);
	return live_finish(writer) ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command play_command = {
	.name = "play",
	.operands = "[FILE]",
	.summary = "Play an animated GIF or raw frames",
	.details = "A GIF plays once, at its own timing. Dark pixels are lit, as for 'image'.\n"
		   "A raw frame has one bit a dot, 1 for lit, the leftmost dot in the top bit,\n"
		   "and rows padded to whole bytes: ffmpeg's '-f rawvideo -pix_fmt monow'.\n"
		   "Without FILE, read standard input.",
	.options = {
		{ 'r', "rate", "FPS", "frames a second; 0 is as they come (raw default: 10)",
		  .number = &options.rate, .min = 0, .max = 10000 },
		{ 'l', "loop", NULL, "repeat a GIF or a file until Ctrl-C", .flag = &options.loop },
		{ 'i', "invert", NULL, "light the light pixels, or the 0 bits, instead",
		  .flag = &options.invert },
		THRESHOLD_OPTION(&options.threshold),
		{ 'f', "fit", NULL, "scale a larger GIF down, centre a smaller one",
		  .flag = &options.fit },
	},
	.max_operands = 1,
	.run = run,
};
