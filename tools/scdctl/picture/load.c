// SPDX-License-Identifier: GPL-2.0-only
/* Tells a picture's format by its content. */
#include <ctype.h>
#include <string.h>

#include "input/encoding.h"
#include "input/input.h"
#include "lib/util.h"
#include "picture/gif.h"
#include "picture/load.h"
#include "picture/netpbm.h"
#include "picture/picture.h"
#include "picture/png.h"
#include "picture/sketch.h"

#define CONVERT	"give a PNG, GIF, netpbm or text picture: 'ffmpeg -i FILE new.png' converts most"

static bool starts_with(const struct blob *blob, const char *magic)
{
	return after((const char *)blob->bytes, magic);
}

static void refuse_other_formats(const struct blob *blob)
{
	static const struct {
		const char *magic, *name;
	} others[] = {
		{ "\xff\xd8\xff", "JPEG" }, { "BM", "BMP" }, { "RIFF", "WebP" }, { "II*", "TIFF" },
		{ "MM", "TIFF" }, { "#define", "XBM" }, { "/* XPM", "XPM" }, { "<", "SVG or HTML" },
		{ "\x89PNG", "damaged PNG" }, { "GIF8", "damaged GIF" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (starts_with(blob, others[i].magic))
			fail("%s is a %s file; " CONVERT, blob->name, others[i].name);
}

/* ASCII with a NUL beside each character, which recode_blob() has advice for. */
static bool is_bare_utf16(const struct blob *blob)
{
	bool big_endian = !blob->bytes[0];

	for (size_t i = 0; i < blob->size; i += 2) {
		int letter = blob->bytes[i + big_endian];

		if (blob->bytes[i + !big_endian] || !(isprint(letter) || isspace(letter)))
			return false;
	}
	return true;
}

static bool is_binary(const struct blob *blob)
{
	if (has_byte_order_mark(blob) || is_plain_netpbm(blob) || is_bare_utf16(blob))
		return false;
	for (size_t i = 0; i < blob->size; i++)
		if (iscntrl(blob->bytes[i]) && !isspace(blob->bytes[i]))
			return true;
	return false;
}

static void read_text(struct picture *picture, struct blob *blob)
{
	refuse_other_formats(blob);
	if (is_binary(blob))
		fail("%s is in no format that scdctl knows; " CONVERT, blob->name);
	recode_blob(blob);
	if (is_binary_netpbm(blob))
		fail("%s is a binary netpbm file that was saved as text; make it again",
		     blob->name);
	if (is_plain_netpbm(blob))
		read_netpbm(picture, blob);
	else
		read_sketch(picture, blob->name, (const char *)blob->bytes);
}

void picture_load(struct picture *picture, const char *path)
{
	struct blob blob = input_load(path, MAX_PICTURE_MIB);

	if (is_png(&blob))
		read_png(picture, &blob);
	else if (is_gif(&blob))
		read_gif(picture, &blob);
	else if (is_binary_netpbm(&blob))
		read_netpbm(picture, &blob);
	else
		read_text(picture, &blob);
	free(blob.bytes);
}
