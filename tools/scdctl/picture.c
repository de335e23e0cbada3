// SPDX-License-Identifier: GPL-2.0-only
/* What the picture formats share. */
#include <string.h>

#include "encoding.h"
#include "picture.h"

#define MAX_PICTURE_MIB	4

void picture_check_size(const struct picture *picture, const char *name, unsigned long width,
			unsigned long height)
{
	const struct frame *frame = &picture->frame;

	if (width != frame->width || height != frame->height)
		fail("%s is %lux%lu, but %s is %ux%u; crop, scale or redraw it to that size", name,
		     width, height, picture->target, frame->width, frame->height);
}

void picture_put(struct picture *picture, unsigned int x, unsigned int y, bool dark)
{
	if (dark != picture->invert)
		frame_light(&picture->frame, x, y);
}

static bool starts_with(const struct blob *blob, const char *magic)
{
	return !strncmp((const char *)blob->bytes, magic, strlen(magic));
}

static void refuse_other_formats(const struct blob *blob)
{
	static const struct {
		const char *magic, *name;
	} others[] = {
		{ "\xff\xd8\xff", "JPEG" }, { "GIF8", "GIF" }, { "BM", "BMP" }, { "RIFF", "WebP" },
		{ "II*", "TIFF" }, { "MM", "TIFF" }, { "P2", "PGM" }, { "P5", "PGM" },
		{ "P3", "PPM" }, { "P6", "PPM" }, { "P7", "PAM" }, { "#define", "XBM" },
		{ "/* XPM", "XPM" }, { "<", "SVG or HTML" }, { "\x89PNG", "damaged PNG" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (starts_with(blob, others[i].magic))
			fail("%s is a %s file; save it as PNG or PBM", blob->name, others[i].name);
}

void picture_load(struct picture *picture, const char *path)
{
	struct blob blob = input_load(path, MAX_PICTURE_MIB);

	if (is_png(&blob)) {
		read_png(picture, &blob);
	} else if (starts_with(&blob, "P4")) {
		read_pbm(picture, &blob);
	} else {
		refuse_other_formats(&blob);
		recode_blob(&blob);
		if (starts_with(&blob, "P4"))
			fail("%s is a binary PBM that was saved as text; make it again", blob.name);
		if (starts_with(&blob, "P1"))
			read_pbm(picture, &blob);
		else
			read_sketch(picture, blob.name, (const char *)blob.bytes);
	}
	free(blob.bytes);
}

size_t snapshot_row(const struct snapshot *snapshot, unsigned int y, unsigned char *row)
{
	unsigned int scale = snapshot->scale, width = snapshot->frame.width * scale;
	size_t size = (width + 7) / 8;

	memset(row, 0, size);
	for (unsigned int x = 0; x < width; x++)
		if (frame_dot(&snapshot->frame, x / scale, y / scale) != snapshot->invert)
			row[x / 8] |= 0x80 >> x % 8;
	return size;
}
