// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a GIF through giflib, one frame at a time. Files are made for browsers, so this follows
 * them where they differ from the standard: the background is transparent, and a delay below
 * MIN_DELAY is replaced with DEFAULT_DELAY.
 */
#include <gif_lib.h>
#include <stdint.h>
#include <string.h>

#include "input/input.h"
#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

/*
 * Limits the decoding time, over all frames together. Each frame counts as at least the whole
 * picture, because that is copied and scaled however little of it the frame changes.
 */
#define MAX_MEGAPIXELS	250
#define MAX_FRAMES	50000

/* In hundredths of a second. */
#define MIN_DELAY	2
#define DEFAULT_DELAY	10

struct gif {
	GifFileType *file;
	struct blob rest;	/* the bytes that giflib has not read yet */
	bool truncated;		/* giflib has asked for more than those */
	struct picture *picture;
	unsigned int frames;	/* this and the next are of the whole file */
	unsigned long long pixels;
	bool has_drawn;
	GifPixelType row[UINT16_MAX];
	/* What the next frame is drawn on. Its @lit is NULL if that is the current picture. */
	struct dots disposed;
};

bool is_gif(const struct blob *blob)
{
	return blob_starts_with(blob, GIF87_STAMP) || blob_starts_with(blob, GIF89_STAMP);
}

size_t gif_first_block(const struct blob *blob)
{
	unsigned int flags = blob->bytes[10];

	/* The flags say whether a global palette follows the header, and give its size. */
	return GIF_HEADER_SIZE + (flags & 0x80 ? 3 * (2 << (flags & 7)) : 0);
}

static bool report_damaged(const struct gif *gif, const char *cause)
{
	return report_error("%s is a damaged GIF file (%s); save or copy it again", gif->rest.name,
			    gif->truncated ? "cut short" : cause);
}

/* Takes the result of a call to giflib, and reports it if it is an error. */
static bool check_result(const struct gif *gif, int result)
{
	if (result == GIF_OK && !gif->truncated)
		return true;
	return report_damaged(gif, GifErrorString(gif->file->Error) ?: "a block is malformed");
}

/* giflib's callback for input. */
static int read_bytes(GifFileType *file, GifByteType *out, int size)
{
	struct gif *gif = file->UserData;

	if ((size_t)size > gif->rest.size) {
		gif->truncated = true;
		return 0;
	}
	memcpy(out, gif->rest.bytes, size);
	gif->rest.bytes += size;
	gif->rest.size -= size;
	return size;
}

/* Starts reading at the first byte of @blob. */
static bool start_reading(struct gif *gif, const struct blob *blob)
{
	int error;

	DGifCloseFile(gif->file, NULL);
	gif->rest = *blob;
	gif->file = DGifOpen(gif, read_bytes, &error);
	return gif->file || report_damaged(gif, GifErrorString(error));
}

void gif_close(struct gif *gif)
{
	DGifCloseFile(gif->file, NULL);
	free(gif->disposed.lit);
	free(gif);
}

/* Fills @control from a graphic control extension, and skips any other. */
static bool read_extension(const struct gif *gif, GraphicsControlBlock *control)
{
	GifByteType *block;
	int code;

	if (!check_result(gif, DGifGetExtension(gif->file, &code, &block)))
		return false;
	if (block && code == GRAPHICS_EXT_FUNC_CODE &&
	    !check_result(gif, DGifExtensionToGCB(block[0], block + 1, control)))
		return false;
	while (block)
		if (!check_result(gif, DGifGetExtensionNext(gif->file, &block)))
			return false;
	return true;
}

/*
 * Reads extensions until a frame or the end of the file begins, and sets @type to say which. Some
 * programs leave out the trailer that marks the end, or add a stray zero or line end.
 */
static bool read_extensions(struct gif *gif, GraphicsControlBlock *control, GifRecordType *type)
{
	do {
		while (gif->rest.size && strchr("\r\n", *gif->rest.bytes)) {
			gif->rest.bytes++;
			gif->rest.size--;
		}
		*type = TERMINATE_RECORD_TYPE;
		if (gif->rest.size && !check_result(gif, DGifGetRecordType(gif->file, type)))
			return false;
		if (*type != EXTENSION_RECORD_TYPE)
			return true;
	} while (read_extension(gif, control));
	return false;
}

/* Checks a frame against the limits, and skips its pixels. The first sets the picture's size. */
static bool count_frame(struct gif *gif)
{
	const GifImageDesc *area = &gif->file->Image;
	GifByteType *block;

	if (!check_result(gif, DGifGetImageHeader(gif->file)))
		return false;
	if (!area->Width || !area->Height)
		return report_damaged(gif, "a frame has no pixels");
	/* Some programs leave the size out, or give one that the first frame exceeds. */
	if (!gif->frames && !picture_begin(gif->picture, gif->rest.name,
					   MAX(gif->file->SWidth, area->Left + area->Width),
					   MAX(gif->file->SHeight, area->Top + area->Height)))
		return false;

	gif->pixels += MAX(dots_count(&gif->picture->dots), (size_t)area->Width * area->Height);
	if (++gif->frames > MAX_FRAMES || gif->pixels > MAX_MEGAPIXELS * 1000000ULL)
		return report_error("%s has over %d frames, or %d million pixels in all; %s",
				    gif->rest.name, MAX_FRAMES, MAX_MEGAPIXELS,
				    "shorten it or scale it down first");

	do {
		if (!check_result(gif, DGifGetCodeNext(gif->file, &block)))
			return false;
	} while (block);
	return true;
}

/* Goes through the whole file without decoding it, so that a refusal comes quickly. */
static bool count_frames(struct gif *gif)
{
	GraphicsControlBlock control;
	GifRecordType type;

	while (read_extensions(gif, &control, &type)) {
		if (type == TERMINATE_RECORD_TYPE)
			return gif->frames || report_damaged(gif, "it has no frame");
		if (!count_frame(gif))
			break;
	}
	return false;
}

struct gif *gif_open(struct picture *picture, const struct blob *blob)
{
	struct gif *gif = allocate(1, sizeof(*gif));

	gif->picture = picture;
	if (start_reading(gif, blob) && count_frames(gif) && start_reading(gif, blob))
		return gif;
	gif_close(gif);
	return NULL;
}

unsigned int gif_frame_count(const struct gif *gif)
{
	return gif->frames;
}

/* For a file without a palette, the standard suggests black and then white. The rest are greys. */
static GifColorType colour_of(const ColorMapObject *palette, GifPixelType index)
{
	GifByteType grey = index == 1 ? 255 : index;

	return palette ? palette->Colors[index] : (GifColorType){ grey, grey, grey };
}

/* Reads the frame's next row and draws it at @y. Pixels outside the picture are dropped. */
static bool draw_row(struct gif *gif, unsigned int y, int transparent)
{
	const GifImageDesc *area = &gif->file->Image;
	const ColorMapObject *palette = area->ColorMap ?: gif->file->SColorMap;
	const struct dots *dots = &gif->picture->dots;

	if (!check_result(gif, DGifGetLine(gif->file, gif->row, area->Width)))
		return false;
	if (y >= dots->height)
		return true;
	for (int i = 0; i < MIN(area->Width, (int)dots->width - area->Left); i++) {
		GifColorType entry;

		if (gif->row[i] == transparent)
			continue;
		if (palette && gif->row[i] >= palette->ColorCount)
			return report_damaged(gif, "a colour is not in the palette");
		entry = colour_of(palette, gif->row[i]);
		picture_paint(gif->picture, area->Left + i, y,
			      (struct colour){ entry.Red, entry.Green, entry.Blue, 255 }, 255);
	}
	return true;
}

/* Reads and draws every @step-th row of the frame, starting with row @first. */
static bool draw_rows(struct gif *gif, int first, int step, int transparent)
{
	const GifImageDesc *area = &gif->file->Image;

	for (int y = first; y < area->Height; y += step)
		if (!draw_row(gif, area->Top + y, transparent))
			return false;
	return true;
}

static bool draw_frame(struct gif *gif, int transparent)
{
	if (!gif->file->Image.Interlace)
		return draw_rows(gif, 0, 1, transparent);

	/* An interlaced frame stores its rows in four passes. */
	return draw_rows(gif, 0, 8, transparent) && draw_rows(gif, 4, 8, transparent) &&
	       draw_rows(gif, 2, 4, transparent) && draw_rows(gif, 1, 2, transparent);
}

/* Before a frame is drawn, saves the picture that its disposal method will leave behind. */
static void prepare_disposal(struct gif *gif, int mode)
{
	const GifImageDesc *area = &gif->file->Image;
	const struct dots *dots = &gif->picture->dots;
	unsigned int right = MIN((int)dots->width, area->Left + area->Width);
	unsigned int bottom = MIN((int)dots->height, area->Top + area->Height);

	if (mode != DISPOSE_BACKGROUND && mode != DISPOSE_PREVIOUS)
		return;
	gif->disposed = dots_blank(dots->width, dots->height);
	memcpy(gif->disposed.lit, dots->lit, dots_count(dots) * sizeof(*dots->lit));
	if (mode == DISPOSE_BACKGROUND)
		for (unsigned int y = area->Top; y < bottom; y++)
			for (unsigned int x = area->Left; x < right; x++)
				dots_row(&gif->disposed, y)[x] = false;
}

/* Applies the last frame's disposal method, with what prepare_disposal() saved. */
static void dispose(struct gif *gif)
{
	if (!gif->disposed.lit)
		return;
	free(gif->picture->dots.lit);
	gif->picture->dots = gif->disposed;
	gif->disposed.lit = NULL;
}

bool gif_next(struct gif *gif, double *seconds)
{
	GraphicsControlBlock control = { .TransparentColor = NO_TRANSPARENT_COLOR };
	struct picture *picture = gif->picture;
	GifRecordType type;

	if (!read_extensions(gif, &control, &type) ||
	    !check_result(gif, DGifGetImageHeader(gif->file)))
		return false;

	dispose(gif);
	prepare_disposal(gif, control.DisposalMode);
	if (!draw_frame(gif, control.TransparentColor))
		return false;
	/* In later frames, a transparent pixel usually only means that it has not changed. */
	if (!gif->has_drawn)
		picture->transparent = dots_count(&picture->dots) - picture->dark.count -
				       picture->light.count;
	gif->has_drawn = true;
	*seconds = (control.DelayTime < MIN_DELAY ? DEFAULT_DELAY : control.DelayTime) / 100.0;
	return true;
}

bool read_gif(struct picture *picture, const struct blob *blob)
{
	struct gif *gif = gif_open(picture, blob);
	double seconds;
	bool ok;

	if (!gif)
		return false;
	ok = gif_next(gif, &seconds);
	picture->has_more_frames = gif->frames > 1;
	gif_close(gif);
	return ok;
}
