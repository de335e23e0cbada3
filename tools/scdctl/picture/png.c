// SPDX-License-Identifier: GPL-2.0-only
/* PNG, through libpng. */
#include <png.h>
#include <string.h>

#include "display/frame.h"
#include "input/input.h"
#include "lib/util.h"
#include "picture/picture.h"
#include "picture/png.h"

struct pixel {
	unsigned char red, green, blue, alpha;
};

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

/* In per cent of white, with the weights of BT.601. */
static double lightness(const struct pixel *pixel)
{
	return (299 * pixel->red + 587 * pixel->green + 114 * pixel->blue) / 2550.0;
}

static void put_pixels(struct picture *picture, const char *name, struct pixel (*rows)[MAX_WIDTH])
{
	double darkest = 100, lightest = 0;
	bool dark, transparent = false;

	for (unsigned int y = 0; y < picture->frame.height; y++) {
		for (unsigned int x = 0; x < picture->frame.width; x++) {
			double light = lightness(&rows[y][x]);

			if (rows[y][x].alpha < 128) {
				transparent = true;
				continue;
			}
			picture_put(picture, x, y, light < picture->threshold);
			darkest = MIN(darkest, light);
			lightest = MAX(lightest, light);
		}
	}

	/* Nothing of the drawing is left if all of it falls on one side. */
	dark = darkest < picture->threshold;
	if (darkest > lightest || (dark && lightest >= picture->threshold))
		return;
	if (transparent && dark == picture->invert)
		warnx("nothing in %s is lit; try %s --invert", name,
		      picture->invert ? "without" : "with");
	else if (!transparent && lightest - darkest >= 2)
		warnx("all of %s is %s; try --threshold=%.0f", name,
		      dark ? "dark" : "light", (darkest + lightest) / 2);
}

void read_png(struct picture *picture, const struct blob *blob)
{
	struct pixel pixels[SCDISPLAY_MAX_HEIGHT][MAX_WIDTH];
	png_bytep rows[SCDISPLAY_MAX_HEIGHT];
	struct blob rest = *blob;
	png_structp png;
	png_infop info;

	png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &rest, fail_reading, ignore_warning);
	info = png_create_info_struct(png);
	if (!info)
		fail("cannot start libpng; build scdctl again");
	png_set_read_fn(png, &rest, take_bytes);
	/* Metadata changes no dot, and may unpack to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_read_info(png, info);
	picture_check_size(picture, blob->name, png_get_image_width(png, info),
			   png_get_image_height(png, info));

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	png_set_interlace_handling(png);
	png_read_update_info(png, info);

	for (size_t y = 0; y < ARRAY_SIZE(rows); y++)
		rows[y] = (png_bytep)pixels[y];
	png_read_image(png, rows);
	png_read_end(png, NULL);
	png_destroy_read_struct(&png, &info, NULL);
	put_pixels(picture, blob->name, pixels);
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
