// SPDX-License-Identifier: GPL-2.0-only
/* PBM, plain (P1) and binary (P4). */
#include <ctype.h>
#include <string.h>

#include "display/frame.h"
#include "input/input.h"
#include "lib/util.h"
#include "picture/pbm.h"
#include "picture/picture.h"

static const char *skip_comment(const char *at)
{
	return *at == '#' ? at + strcspn(at, "\r\n") : at;
}

static const char *skip_blanks(const char *at)
{
	while (isspace((unsigned char)*(at = skip_comment(at))))
		at++;
	return at;
}

static unsigned long read_size(const struct blob *blob, const char **at)
{
	const char *start = skip_blanks(*at);
	char *end;
	unsigned long size = strtoul(start, &end, 10);

	if (!isdigit((unsigned char)*start) ||
	    (*end && *end != '#' && !isspace((unsigned char)*end)))
		fail("%s has a damaged PBM header; it must start like 'P1 40 5'", blob->name);
	*at = end;
	return size;
}

static void read_plain(struct picture *picture, const char *name, const char *at)
{
	unsigned int width = picture->frame.width, pixels = width * picture->frame.height;
	unsigned int count = 0;

	/* Another picture may follow, of which netpbm's tools also take the first. */
	for (at = skip_blanks(at); *at && strncmp(at, "P1", 2); at = skip_blanks(at + 1), count++) {
		if (*at != '0' && *at != '1')
			fail("%s: pixel %u is neither 0 nor 1; correct it", name, count + 1);
		if (count < pixels)
			picture_put(picture, count % width, count / width, *at == '1');
	}
	if (count != pixels)
		fail("%s has %u pixels, but its header says %u; correct it or copy it again", name,
		     count, pixels);
}

/* The raster is followed by nothing, by a line end or by another picture. */
static bool raster_fits(const char *at, const char *end, size_t size)
{
	if (end - at < (ptrdiff_t)size)
		return false;
	at += size;
	at += strspn(at, "\r\n");
	return at == end || !strncmp(at, "P4", 2);
}

static void read_binary(struct picture *picture, const struct blob *blob, const char *at)
{
	const char *start = (const char *)blob->bytes, *end = start + blob->size;
	struct frame raster = picture->frame;
	size_t size = frame_size(&raster);

	/* One blank ends the header, but a Windows program may have written CR LF. */
	at = skip_comment(at);
	if (!strncmp(at, "\r\n", 2) && raster_fits(at + 2, end, size))
		at++;
	if (at < end)
		at++;

	if (!raster_fits(at, end, size))
		fail("%s has %td bytes of pixels, but its header says %zu; copy it again",
		     blob->name, end - at, size);
	memcpy(raster.bytes, at, size);
	for (unsigned int y = 0; y < raster.height; y++)
		for (unsigned int x = 0; x < raster.width; x++)
			picture_put(picture, x, y, frame_dot(&raster, x, y));
}

void read_pbm(struct picture *picture, const struct blob *blob)
{
	const char *at = (const char *)blob->bytes + strlen("P1");
	unsigned long width = read_size(blob, &at);
	unsigned long height = read_size(blob, &at);

	picture_check_size(picture, blob->name, width, height);
	if (blob->bytes[1] == '1')
		read_plain(picture, blob->name, at);
	else
		read_binary(picture, blob, at);
}

void write_pbm(const struct snapshot *snapshot, FILE *file)
{
	unsigned int height = snapshot->frame.height * snapshot->scale;
	unsigned char row[MAX_ROW_BYTES];

	fprintf(file, "P4\n%u %u\n", snapshot->frame.width * snapshot->scale, height);
	for (unsigned int y = 0; y < height; y++)
		fwrite(row, 1, snapshot_row(snapshot, y, row), file);
}
