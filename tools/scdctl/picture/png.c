// SPDX-License-Identifier: GPL-2.0-only
/* PNG, through libpng. */
#include <png.h>
#include <string.h>

#include "input/input.h"
#include "lib/util.h"
#include "picture/picture.h"
#include "picture/png.h"
#include "picture/snapshot.h"

#define ANIMATION_CHUNK	((png_const_bytep)"acTL")

bool is_png(const struct blob *blob)
{
	return blob->size >= 8 && !png_sig_cmp(blob->bytes, 0, 8);
}

static void fail_reading(png_structp png, const char *message)
{
	const struct blob *rest = png_get_error_ptr(png);

	fail("%s is a damaged PNG file (%s); save or copy it again", rest->name, message);
}

static void fail_writing(png_structp png, const char *message)
{
	fail("cannot write the PNG file (%s); check that there is room for it", message);
}

/* Warnings are about colour profiles and the like, which change no dot. */
static void ignore_warning(png_structp png, const char *message)
{
}

static void take_bytes(png_structp png, png_bytep out, size_t size)
{
	struct blob *rest = png_get_io_ptr(png);

	if (size > rest->size)
		png_error(png, "cut short");
	memcpy(out, rest->bytes, size);
	rest->bytes += size;
	rest->size -= size;
}

static bool is_animated(png_structp png, png_infop info)
{
	png_unknown_chunkp chunk;

	/* The one chunk that is kept starts with the number of frames. */
	return png_get_unknown_chunks(png, info, &chunk) && chunk->size >= 4 &&
	       png_get_uint_32(chunk->data) > 1;
}

/* Each pass of an interlaced file is a smaller picture. Reading it so takes one row of memory. */
static void read_pass(struct picture *picture, png_structp png, bool interlaced, int pass)
{
	unsigned int left = interlaced ? PNG_PASS_START_COL(pass) : 0;
	unsigned int top = interlaced ? PNG_PASS_START_ROW(pass) : 0;
	unsigned int across = interlaced ? PNG_PASS_COL_OFFSET(pass) : 1;
	unsigned int down = interlaced ? PNG_PASS_ROW_OFFSET(pass) : 1;
	const struct dots *dots = &picture->dots;
	png_bytep row = allocate(dots->width, 4);

	for (unsigned int y = top; y < dots->height && left < dots->width; y += down) {
		png_const_bytep at = row;

		png_read_row(png, row, NULL);
		for (unsigned int x = left; x < dots->width; x += across, at += 4)
			picture_paint(picture, x, y, (struct colour){ at[0], at[1], at[2], at[3] },
				      255);
	}
	free(row);
}

void read_png(struct picture *picture, const struct blob *blob)
{
	struct blob rest = *blob;
	png_structp png;
	png_infop info;
	bool interlaced;

	png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &rest, fail_reading, ignore_warning);
	info = png_create_info_struct(png);
	if (!info)
		fail("cannot start libpng; build scdctl again");
	png_set_read_fn(png, &rest, take_bytes);
	/* Metadata changes no dot, and may unpack to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_ALWAYS, ANIMATION_CHUNK, 1);
	png_read_info(png, info);
	picture_begin(picture, blob->name, png_get_image_width(png, info),
		      png_get_image_height(png, info));
	picture->has_more_frames = is_animated(png, info);
	interlaced = png_get_interlace_type(png, info) != PNG_INTERLACE_NONE;

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	png_read_update_info(png, info);

	for (int pass = 0; pass < (interlaced ? PNG_INTERLACE_ADAM7_PASSES : 1); pass++)
		read_pass(picture, png, interlaced, pass);
	png_read_end(png, NULL);
	png_destroy_read_struct(&png, &info, NULL);
}

void write_png(const struct snapshot *snapshot, FILE *file)
{
	unsigned int height = snapshot->frame.height * snapshot->scale;
	unsigned char row[MAX_ROW_BYTES];
	png_structp png;
	png_infop info;

	png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, fail_writing, ignore_warning);
	info = png_create_info_struct(png);
	if (!info)
		fail("cannot start libpng; build scdctl again");
	png_init_io(png, file);
	png_set_IHDR(png, info, snapshot->frame.width * snapshot->scale, height, 1,
		     PNG_COLOR_TYPE_GRAY, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
		     PNG_FILTER_TYPE_DEFAULT);
	png_write_info(png, info);
	png_set_invert_mono(png);
	for (unsigned int y = 0; y < height; y++) {
		snapshot_row(snapshot, y, row);
		png_write_row(png, row);
	}
	png_write_end(png, NULL);
	png_destroy_write_struct(&png, &info);
}
