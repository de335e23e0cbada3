// SPDX-License-Identifier: GPL-2.0-only
/* Reads the input of 'scdctl play', which is either a GIF or raw frames. */
#include "input/input.h"
#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

#define MAX_SIZE	((size_t)MAX_PICTURE_MIB << 20)

/* The first byte of a block in a GIF. */
#define GIF_EXTENSION_INTRODUCER	'!'
#define GIF_IMAGE_SEPARATOR		','

/*
 * Raw frames may hold any bytes, so a magic number is not enough to recognise a file. In netpbm,
 * it must be followed by two numbers, a comment or the first word of a PAM header.
 */
#define NETPBM_START \
	"(P[1-6][[:space:]]+([0-9]+[[:space:]]+[0-9]|#[[:print:][:space:]]{4})|" \
	"P7\r?\n[A-Z#][[:print:][:space:]]{4}).*"

/*
 * Returns true if an extension or a frame follows the palette. Input that ends before that point
 * is taken for a truncated GIF, unless its size is a whole number of raw frames.
 */
static bool has_gif_block(struct input *input, size_t frame_size, struct blob *start)
{
	unsigned char block;

	if (!blob_read_up_to(start, input, GIF_HEADER_SIZE) ||
	    !blob_read_up_to(start, input, gif_first_block(start) + 1))
		return start->size % frame_size;
	block = start->bytes[gif_first_block(start)];
	/* The reader skips a stray zero. */
	if (!block && blob_read_up_to(start, input, gif_first_block(start) + 2))
		block = start->bytes[gif_first_block(start) + 1];
	return block == GIF_EXTENSION_INTRODUCER || block == GIF_IMAGE_SEPARATOR;
}

static enum input_format read_and_detect(struct input *input, size_t frame_size, struct blob *start)
{
	blob_read_up_to(start, input, frame_size);
	if (is_png(start) || matches((const char *)start->bytes, NETPBM_START))
		return INPUT_STILL_PICTURE;
	if (!is_gif(start) || !has_gif_block(input, frame_size, start))
		return INPUT_RAW_FRAMES;
	/* Read the rest of the GIF. It is within the limit if the input ends first. */
	if (input->size <= (off_t)MAX_SIZE && !blob_read_up_to(start, input, MAX_SIZE + 1))
		return INPUT_GIF;
	warning("%s is too large, over %d MiB; shorten it or scale it down first", input->name,
		MAX_PICTURE_MIB);
	return INPUT_ERROR;
}

enum input_format detect_input_format(struct input *input, size_t frame_size, struct blob *start)
{
	enum input_format found;

	*start = (struct blob){ .name = input->name };
	found = read_and_detect(input, frame_size, start);
	return input->failed ? INPUT_ERROR : found;
}

/* Decodes and scales each frame of @gif into @animation. */
static bool read_frames(struct animation *animation, struct gif *gif,
			const struct picture *picture, const struct frame *blank,
			const struct scaling *scaling)
{
	animation->count = gif_frame_count(gif);
	animation->frames = allocate(animation->count, sizeof(*animation->frames));
	for (size_t i = 0; i < animation->count; i++) {
		struct animation_frame *next = &animation->frames[i];
		struct dots dots;

		if (!gif_next(gif, &next->seconds) ||
		    !picture_scale(picture, blank, scaling, &dots)) {
			free(animation->frames);
			return false;
		}
		next->frame = *blank;
		dots_draw(&dots, 0, &next->frame);
		free(dots.lit);
	}
	return true;
}

/* All frames are decoded first, so that a damaged file shows nothing and playback keeps time. */
bool animation_parse_gif(struct animation *animation, const struct blob *blob,
			 struct picture picture, const struct frame *blank,
			 const struct scaling *scaling)
{
	struct gif *gif = gif_open(&picture, blob);
	bool ok = gif && read_frames(animation, gif, &picture, blank, scaling);

	if (gif)
		gif_close(gif);
	if (ok)
		picture_warn_if_uniform(&picture);
	free(picture.dots.lit);
	return ok;
}
