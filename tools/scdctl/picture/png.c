// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes PNG through libpng, which handles an error by longjmp(). */
#include <png.h>
#include <string.h>

#include "input/input.h"
#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

#define ANIMATION_CHUNK	((png_const_bytep)"acTL")
#define CANNOT_START	"cannot start libpng; build scdctl again"

/*
 * A row may take twice its size in the file, and this many bytes more. libpng unpacks whatever
 * follows the last row, and each byte of that can become a thousand.
 */
#define ROW_SLACK	32768

struct source {
	struct blob rest;	/* the bytes that libpng has not read yet */
	size_t row_limit;	/* the most bytes that one row may take */
	size_t allowed;		/* what is left of that for the current row */
};

bool is_png(const struct blob *blob)
{
	return blob->size >= 8 && !png_sig_cmp(blob->bytes, 0, 8);
}

static void on_read_error(png_structp png, const char *message)
{
	const struct source *source = png_get_error_ptr(png);

	warning("%s is a damaged PNG file (%s); save or copy it again", source->rest.name, message);
	png_longjmp(png, 1);
}

static void on_write_error(png_structp png, const char *message)
{
	warning("cannot write the PNG file (%s); check that there is room for it", message);
	png_longjmp(png, 1);
}

/* libpng warns about colour profiles and the like, which do not affect the dots. */
static void ignore_warning(png_structp png, const char *message)
{
}

/* libpng's callback for input. */
static void read_bytes(png_structp png, png_bytep out, size_t size)
{
	struct source *source = png_get_io_ptr(png);
	struct blob *rest = &source->rest;

	if (size > rest->size)
		png_error(png, "cut short");
	if (size > source->allowed)
		png_error(png, "far more data than pixels");
	source->allowed -= size;
	memcpy(out, rest->bytes, size);
	rest->bytes += size;
	rest->size -= size;
}

static bool is_animated(png_structp png, png_infop info)
{
	png_unknown_chunkp chunk;

	/* Only ANIMATION_CHUNK is kept, and it starts with the number of frames. */
	return png_get_unknown_chunks(png, info, &chunk) && chunk->size >= 4 &&
	       png_get_uint_32(chunk->data) > 1;
}

/*
 * Reads all rows of a file that is not interlaced, or one Adam7 pass. The pixels of a pass are put
 * in place here, because libpng's own de-interlacing needs the whole image in memory.
 */
static void read_pass(struct picture *picture, png_structp png, png_bytep row, bool interlaced,
		      int pass)
{
	unsigned int left = interlaced ? PNG_PASS_START_COL(pass) : 0;
	unsigned int top = interlaced ? PNG_PASS_START_ROW(pass) : 0;
	unsigned int x_step = interlaced ? PNG_PASS_COL_OFFSET(pass) : 1;
	unsigned int y_step = interlaced ? PNG_PASS_ROW_OFFSET(pass) : 1;
	struct source *source = png_get_io_ptr(png);
	const struct dots *dots = &picture->dots;

	for (unsigned int y = top; y < dots->height && left < dots->width; y += y_step) {
		png_const_bytep at = row;

		source->allowed = source->row_limit;
		png_read_row(png, row, NULL);
		for (unsigned int x = left; x < dots->width; x += x_step, at += 4)
			picture_paint(picture, x, y, (struct colour){ at[0], at[1], at[2], at[3] },
				      255);
	}
}

static bool decode(struct picture *picture, const char *name, png_structp png, png_infop info,
		   png_bytep row)
{
	struct source *source = png_get_io_ptr(png);
	bool interlaced;
	int passes;

	/* Skip all metadata: it does not affect the dots, and may unpack to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_ALWAYS, ANIMATION_CHUNK, 1);
	png_read_info(png, info);
	if (!picture_begin(picture, name, png_get_image_width(png, info),
			   png_get_image_height(png, info)))
		return false;
	picture->has_more_frames = is_animated(png, info);
	interlaced = png_get_interlace_type(png, info) != PNG_INTERLACE_NONE;
	source->row_limit = 2 * png_get_rowbytes(png, info) + ROW_SLACK;

	/* Convert every kind of pixel to 8-bit RGBA. */
	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	png_read_update_info(png, info);

	passes = interlaced ? PNG_INTERLACE_ADAM7_PASSES : 1;
	for (int pass = 0; pass < passes; pass++)
		read_pass(picture, png, row, interlaced, pass);
	/* The rest of the file is not read, so one that lacks its end mark is shown too. */
	return true;
}

/* setjmp() has a function of its own here, so that longjmp() can clobber no variable. */
static bool try_decode(struct picture *picture, const char *name, png_structp png, png_infop info,
		       png_bytep row)
{
	if (setjmp(png_jmpbuf(png)))
		return false;
	return decode(picture, name, png, info, row);
}

bool read_png(struct picture *picture, const struct blob *blob)
{
	png_bytep row = allocate(MAX_PICTURE_SIDE, 4);
	struct source source = { .rest = *blob, .allowed = blob->size };
	png_structp png;
	png_infop info;
	bool ok;

	png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &source, on_read_error, ignore_warning);
	info = png_create_info_struct(png);
	if (info) {
		png_set_read_fn(png, &source, read_bytes);
		ok = try_decode(picture, blob->name, png, info, row);
	} else {
		ok = report_error(CANNOT_START);
	}
	png_destroy_read_struct(&png, &info, NULL);
	free(row);
	return ok;
}

static bool try_encode(const struct snapshot *snapshot, FILE *file, png_structp png, png_infop info)
{
	unsigned int height = snapshot->frame.height * snapshot->scale;
	unsigned char row[MAX_ROW_BYTES];

	if (setjmp(png_jmpbuf(png)))
		return false;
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
	return true;
}

bool write_png(const struct snapshot *snapshot, FILE *file)
{
	png_structp png;
	png_infop info;
	bool ok;

	png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, on_write_error, ignore_warning);
	info = png_create_info_struct(png);
	if (info)
		ok = try_encode(snapshot, file, png, info);
	else
		ok = report_error(CANNOT_START);
	png_destroy_write_struct(&png, &info);
	return ok;
}
