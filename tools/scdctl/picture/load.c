// SPDX-License-Identifier: GPL-2.0-only
/* Tells a picture's format by its content. */

#include "input/encoding.h"
#include "input/input.h"
#include "lib/util.h"
#include "picture/load.h"
#include "picture/pbm.h"
#include "picture/picture.h"
#include "picture/png.h"
#include "picture/sketch.h"

#define MAX_PICTURE_MIB	4

static bool starts_with(const struct blob *blob, const char *magic)
{
	return after((const char *)blob->bytes, magic);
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
