// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>
#include <unistd.h>

#include "commands/play.h"
#include "display/display.h"
#include "display/frame.h"
#include "display/projector.h"
#include "input/input.h"
#include "lib/util.h"
#include "picture/picture.h"

struct player {
	struct projector projector;
	struct frame blank;
	struct input input;
	struct picture picture;
	bool loop;
	double period;
};

[[gnu::noreturn]]
static void fail_size(const struct input *input, const struct frame *frame, long long size)
{
	fail("%s has %lld bytes, but a frame of %ux%u has %zu; %s", input->name, size, frame->width,
	     frame->height, frame_size(frame), "give a GIF, or whole raw frames of that size");
}

/* Returns where the frames start, given that @ahead has been read. */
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

/* Takes what has been read @ahead first. Returns less than a frame's size only at the end. */
static size_t read_frame(struct player *player, struct blob *ahead, struct frame *frame)
{
	size_t size = frame_size(frame), got = MIN(ahead->size, size), more = 1;

	memcpy(frame->bytes, ahead->bytes, got);
	ahead->bytes += got;
	ahead->size -= got;
	while (got < size && more) {
		follower_await_input(&player->projector.follower, player->input.fd);
		more = input_read(&player->input, frame->bytes + got, size - got);
		got += more;
	}
	if (player->input.failed)
		exit(EXIT_FAILURE);
	return got;
}

static void play_frames(struct player *player, struct blob ahead)
{
	struct frame frame = player->blank;
	size_t got, size = frame_size(&frame);
	long long total = 0;

	while ((got = read_frame(player, &ahead, &frame)) == size) {
		/* The driver ignores the padding. */
		if (player->picture.invert)
			for (size_t i = 0; i < size; i++)
				frame.bytes[i] ^= 0xff;
		projector_show(&player->projector, &frame, player->period);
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
	} else if (player->loop) {
		fail_usage("%s cannot be read twice; save it to a file for --loop", input->name);
	}
	do {
		play_frames(player, ahead);
	} while (player->loop && lseek(input->fd, start, SEEK_SET) == start);
}

static void play_gif(struct player *player, const struct blob *blob, const struct args *args)
{
	struct scaling scaling = {
		.fit = args->option['f'],
		.remedy = "give --fit to scale it down or centre it",
	};
	struct animation animation;

	if (!animation_parse_gif(&animation, blob, player->picture, &player->blank, &scaling))
		exit(EXIT_FAILURE);
	do {
		for (size_t i = 0; i < animation.count; i++) {
			const struct animation_frame *at = &animation.frames[i];

			projector_show(&player->projector, &at->frame,
				       args->option['r'] ? player->period : at->seconds);
		}
	} while (player->loop);
	free(animation.frames);
}

static int run(const struct args *args)
{
	double rate = number_option(args, 'r', 0, 10000, 10);
	struct player player = {
		.picture.invert = args->option['i'],
		.picture.threshold = number_option(args, 't', 0, 100, DEFAULT_THRESHOLD),
		.loop = args->option['l'],
		.period = rate ? 1 / rate : 0,
	};
	struct follower *follower = &player.projector.follower;
	struct blob start;

	if (!input_open(&player.input, args->operand[0]))
		return EXIT_FAILURE;
	if (rate && rate < 0.001)
		fail_usage("-r cannot be '%s'; give 0, or at least 0.001", args->option['r']);
	if (isatty(player.input.fd))
		fail_usage("frames cannot be typed; name a file, or pipe them in");

	follower->display = display_open(args, O_WRONLY);
	player.blank = display_blank_frame(follower->display);
	follower_await_input(follower, player.input.fd);
	switch (detect_input_format(&player.input, frame_size(&player.blank), &start)) {
	case INPUT_ERROR:
		free(start.bytes);
		return EXIT_FAILURE;
	case INPUT_STILL_PICTURE:
		fail("%s is a PNG or netpbm picture; show it with 'scdctl image', %s", start.name,
		     "or if it moves, convert it: 'ffmpeg -i FILE new.gif'");
	case INPUT_GIF:
		play_gif(&player, &start, args);
		break;
	case INPUT_RAW_FRAMES:
		play_raw(&player, start);
	}
	free(start.bytes);
	projector_finish(&player.projector);
	return EXIT_SUCCESS;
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
		{ 'r', "rate", "FPS", "frames a second; 0 is as they come (raw default: 10)" },
		{ 'l', "loop", NULL, "repeat a GIF or a file until Ctrl-C" },
		{ 'i', "invert", NULL, "light the light pixels, or the 0 bits, instead" },
		{ 't', "threshold", "PERCENT", "dark is below this lightness (default: 50)" },
		{ 'f', "fit", NULL, "scale a larger GIF down, centre a smaller one" },
	},
	.max_operands = 1,
	.run = run,
};
