// SPDX-License-Identifier: GPL-2.0-only
/*
 * GIF, through giflib, a frame at a time. Where the standard and browsers differ, files are
 * made for browsers: the background is transparent, and the shortest delays are not obeyed.
 */
#include <gif_lib.h>
#include <string.h>

#include "input/input.h"
#include "lib/util.h"
#include "picture/dots.h"
#include "picture/gif.h"
#include "picture/picture.h"

/* Of all frames together: a few bytes make a frame, but it takes the time of all its pixels. */
#define MAX_MEGAPIXELS	250

/* In hundredths of a second. */
#define MIN_DELAY	2
#define USUAL_DELAY	10

struct gif {
	GifFileType *file;
	struct blob rest;
	struct picture *picture;
	unsigned int frames;
	unsigned long long pixels;
	/* What the next frame is drawn over, unless that is the picture as it stands. */
	struct dots disposed;
};

bool is_gif(const struct blob *blob)
{
	const char *start = (const char *)blob->bytes;

	return after(start, GIF87_STAMP) || after(start, GIF89_STAMP);
}

size_t gif_first_block(const struct blob *blob)
{
	unsigned int flags = blob->bytes[10];

	return GIF_HEADER_SIZE + (flags & 0x80 ? 3 * (2 << (flags & 7)) : 0);
}

[[gnu::noreturn]]
static void fail_damaged(const struct gif *gif, const char *cause)
{
	fail("%s is a damaged GIF file (%s); save or copy it again", gif->rest.name, cause);
}

static void check(const struct gif *gif, int result)
{
	if (result != GIF_OK)
		fail_damaged(gif, GifErrorString(gif->file->Error) ?: "a block is malformed");
}

static int take_bytes(GifFileType *file, GifByteType *out, int size)
{
	struct gif *gif = file->UserData;

	if ((size_t)size > gif->rest.size)
		fail_damaged(gif, "cut short");
	memcpy(out, gif->rest.bytes, size);
	gif->rest.bytes += size;
	gif->rest.size -= size;
	return size;
}

struct gif *gif_open(struct picture *picture, const struct blob *blob)
{
	struct gif *gif = allocate(1, sizeof(*gif));
	int error;

	gif->rest = *blob;
	gif->picture = picture;
	gif->file = DGifOpen(gif, take_bytes, &error);
	if (!gif->file)
		fail_damaged(gif, GifErrorString(error));
	return gif;
}

void gif_close(struct gif *gif)
{
	DGifCloseFile(gif->file, NULL);
	free(gif->disposed.lit);
	free(gif);
}

static void read_extension(const struct gif *gif, GraphicsControlBlock *control)
{
	GifByteType *block;
	int code;

	check(gif, DGifGetExtension(gif->file, &code, &block));
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		check(gif, DGifExtensionToGCB(block[0], block + 1, control));
	while (block)
		check(gif, DGifGetExtensionNext(gif->file, &block));
}

/* Reads up to the pixels of the next frame, if there is one. */
static bool find_frame(const struct gif *gif, GraphicsControlBlock *control)
{
	GifRecordType type;

	for (;;) {
		check(gif, DGifGetRecordType(gif->file, &type));
		if (type == TERMINATE_RECORD_TYPE)
			return false;
		if (type == IMAGE_DESC_RECORD_TYPE)
			break;
		read_extension(gif, control);
	}
	check(gif, DGifGetImageHeader(gif->file));
	if (!gif->file->Image.Width || !gif->file->Image.Height)
		fail_damaged(gif, "a frame has no pixels");
	return true;
}

static void count_frame(struct gif *gif)
{
	const GifImageDesc *area = &gif->file->Image;

	gif->pixels += MAX(dots_count(&gif->picture->dots), (size_t)area->Width * area->Height);
	if (++gif->frames > MAX_GIF_FRAMES || gif->pixels > MAX_MEGAPIXELS * 1000000ULL)
		fail("%s has over %d frames, or %d million pixels in all; %s", gif->rest.name,
		     MAX_GIF_FRAMES, MAX_MEGAPIXELS, "shorten it or scale it down first");
}

static void draw_row(const struct gif *gif, const GifPixelType *row, unsigned int y,
		     int transparent)
{
	const GifImageDesc *area = &gif->file->Image;
	const ColorMapObject *palette = area->ColorMap ?: gif->file->SColorMap;
	const struct dots *dots = &gif->picture->dots;

	for (int i = 0; i < MIN(area->Width, (int)dots->width - area->Left); i++) {
		const GifColorType *entry;

		if (row[i] == transparent)
			continue;
		if (!palette || row[i] >= palette->ColorCount)
			fail_damaged(gif, "a colour is not in the palette");
		entry = &palette->Colors[row[i]];
		picture_paint(gif->picture, area->Left + i, y,
			      (struct colour){ entry->Red, entry->Green, entry->Blue, 255 }, 255);
	}
}

/* What sticks out of the picture is cut off. */
static void draw_frame(const struct gif *gif, int transparent)
{
	/* For a plain frame, and for the four passes of an interlaced one. */
	static const struct {
		int first, step;
	} passes[] = { { 0, 1 }, { 0, 8 }, { 4, 8 }, { 2, 4 }, { 1, 2 } };
	const GifImageDesc *area = &gif->file->Image;
	GifPixelType *row = allocate(area->Width, sizeof(*row));

	for (size_t i = area->Interlace; i < (area->Interlace ? ARRAY_SIZE(passes) : 1); i++) {
		for (int y = passes[i].first; y < area->Height; y += passes[i].step) {
			check(gif, DGifGetLine(gif->file, row, area->Width));
			if (area->Top + y < (int)gif->picture->dots.height)
				draw_row(gif, row, area->Top + y, transparent);
		}
	}
	free(row);
}

/* Before a frame is drawn, works out what will be left of the picture when its time is up. */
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

static void dispose(struct gif *gif)
{
	if (!gif->disposed.lit)
		return;
	free(gif->picture->dots.lit);
	gif->picture->dots = gif->disposed;
	gif->disposed.lit = NULL;
}

double gif_next(struct gif *gif)
{
	GraphicsControlBlock control = { .TransparentColor = NO_TRANSPARENT_COLOR };
	const GifImageDesc *area = &gif->file->Image;
	struct picture *picture = gif->picture;

	if (!find_frame(gif, &control)) {
		if (!gif->frames)
			fail_damaged(gif, "it has no frame");
		return 0;
	}
	/* Some programs leave the size out, or give one that the first frame exceeds. */
	if (!gif->frames)
		picture_begin(picture, gif->rest.name,
			      MAX(gif->file->SWidth, area->Left + area->Width),
			      MAX(gif->file->SHeight, area->Top + area->Height));
	count_frame(gif);

	dispose(gif);
	prepare_disposal(gif, control.DisposalMode);
	draw_frame(gif, control.TransparentColor);
	/* In later frames, a transparent pixel mostly stands for one that has not changed. */
	if (gif->frames == 1)
		picture->transparent = picture->tones.count < dots_count(&picture->dots);
	return (control.DelayTime < MIN_DELAY ? USUAL_DELAY : control.DelayTime) / 100.0;
}

void read_gif(struct picture *picture, const struct blob *blob)
{
	struct gif *gif = gif_open(picture, blob);
	struct picture later;

	gif_next(gif);
	later = *picture;
	later.dots = dots_blank(picture->dots.width, picture->dots.height);
	gif->picture = &later;
	while (gif_next(gif))
		picture->has_more_frames = true;
	free(later.dots.lit);
	gif_close(gif);
}
