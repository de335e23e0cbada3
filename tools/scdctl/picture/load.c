// SPDX-License-Identifier: GPL-2.0-only
/* Recognises a picture's format by its content, and calls the reader for it. */
#include <ctype.h>
#include <string.h>

#include "input/input.h"
#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

#define CONVERT	"give a PNG, GIF, netpbm or text picture: 'ffmpeg -i FILE new.png' converts most"

/* Fails if @blob is in a common format that scdctl does not read. */
static bool check_unsupported_formats(const struct blob *blob)
{
	static const struct {
		const char *magic, *name;
	} others[] = {
		{ "\xff\xd8\xff", "JPEG" }, { "BM", "BMP" }, { "RIFF", "WebP" }, { "II*", "TIFF" },
		{ "MM", "TIFF" }, { "#define", "XBM" }, { "/* XPM", "XPM" }, { "<", "SVG or HTML" },
		{ "\x89PNG", "damaged PNG" }, { "GIF8", "damaged GIF" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (blob_starts_with(blob, others[i].magic))
			return report_error("%s is a %s file; " CONVERT, blob->name,
					    others[i].name);
	return true;
}

/* Detects ASCII text that was saved as UTF-16 without a byte-order mark. */
static bool is_utf16_without_bom(const struct blob *blob)
{
	bool big_endian = !blob->bytes[0];

	for (size_t i = 0; i < blob->size; i += 2) {
		int low = blob->bytes[i + big_endian], high = blob->bytes[i + !big_endian];

		if (high || !(isprint(low) || isspace(low)))
			return false;
	}
	return true;
}

/*
 * Returns true if @blob has control characters and so is not text. UTF-16 without a byte-order mark
 * counts as text, because recode_blob() has a better error message for it.
 */
static bool is_binary(const struct blob *blob)
{
	if (has_byte_order_mark(blob) || is_plain_netpbm(blob) || is_utf16_without_bom(blob))
		return false;
	for (size_t i = 0; i < blob->size; i++)
		if (iscntrl(blob->bytes[i]) && !isspace(blob->bytes[i]))
			return true;
	return false;
}

static bool read_any_format(struct picture *picture, struct blob *blob)
{
	if (is_png(blob))
		return read_png(picture, blob);
	if (is_gif(blob))
		return read_gif(picture, blob);
	if (is_binary_netpbm(blob))
		return read_netpbm(picture, blob);

	if (!check_unsupported_formats(blob))
		return false;
	if (is_binary(blob))
		return report_error("%s is in no format that scdctl knows; " CONVERT, blob->name);
	if (!recode_blob(blob, INVALID_FAILS))
		return false;
	if (is_binary_netpbm(blob))
		return report_error("%s is a binary netpbm file that was saved as text; %s",
				    blob->name, "make it again");
	if (is_plain_netpbm(blob))
		return read_netpbm(picture, blob);
	return picture_parse_text(picture, blob->name, (const char *)blob->bytes);
}

bool picture_parse(struct picture *picture, struct blob *blob)
{
	picture->dots.lit = NULL;
	if (read_any_format(picture, blob))
		return true;
	free(picture->dots.lit);
	picture->dots.lit = NULL;
	return false;
}

bool picture_load(struct picture *picture, const char *path)
{
	struct blob blob;
	bool ok;

	if (!blob_load(&blob, path, MAX_PICTURE_MIB))
		return false;
	ok = picture_parse(picture, &blob);
	free(blob.bytes);
	return ok;
}
