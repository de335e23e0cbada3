// SPDX-License-Identifier: GPL-2.0-only
/* Tells picture files from raw frames. Those hold any bytes, so a magic number is too little. */
#include "input/input.h"
#include "lib/util.h"
#include "picture/gif.h"
#include "picture/picture.h"
#include "picture/png.h"
#include "picture/sniff.h"

#define MAX_SIZE	((size_t)MAX_PICTURE_MIB << 20)

/* Two numbers, a comment or the first word of a PAM's header follow the magic number. */
#define NETPBM_START \
	"(P[1-6][[:space:]]+([0-9]+[[:space:]]+[0-9]|#[[:print:][:space:]]{4})|" \
	"P7\r?\n[A-Z#][[:print:][:space:]]{4}).*"

/* Returns false if the input ends first. */
static bool read_up_to(const struct input *input, struct blob *start, size_t size)
{
	if (start->size < size)
		start->size += input_fill(input, start->bytes + start->size, size - start->size);
	return start->size >= size;
}

/* An extension or a frame follows the palette. */
static bool goes_on_as_gif(const struct input *input, size_t frame_size, struct blob *start)
{
	unsigned char block;

	if (!read_up_to(input, start, GIF_HEADER_SIZE) ||
	    !read_up_to(input, start, gif_first_block(start) + 1))
		return start->size % frame_size;
	block = start->bytes[gif_first_block(start)];
	return block == '!' || block == ',';
}

enum sniffed sniff(const struct input *input, size_t frame_size, struct blob *start)
{
	*start = (struct blob){ .name = input->name, .bytes = allocate(MAX_SIZE + 1, 1) };
	read_up_to(input, start, frame_size);
	if (is_png(start) || matches((const char *)start->bytes, NETPBM_START))
		return STILL_FILE;
	if (!is_gif(start) || !goes_on_as_gif(input, frame_size, start))
		return RAW_FRAMES;
	if (input->size > (off_t)MAX_SIZE || read_up_to(input, start, MAX_SIZE + 1))
		fail("%s is too large, over %d MiB; shorten it or scale it down first", input->name,
		     MAX_PICTURE_MIB);
	return GIF_FILE;
}
