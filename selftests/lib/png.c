// SPDX-License-Identifier: GPL-2.0-only
#include <endian.h>
#include <string.h>

#include "png.h"

static void png_add(struct png *png, const void *bytes, size_t size)
{
	memcpy(png->bytes + png->size, bytes, size);
	png->size += size;
}

static void png_add32(struct png *png, __u32 value)
{
	png_add(png, &(__u32){ htobe32(value) }, 4);
}

static void png_chunk(struct png *png, const char *type, const void *data, size_t size)
{
	__u32 crc = ~0U;

	png_add32(png, size);
	png_add(png, type, 4);
	png_add(png, data, size);
	for (size_t i = png->size - size - 4; i < png->size; i++) {
		crc ^= png->bytes[i];
		for (int bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
	}
	png_add32(png, ~crc);
}

static void png_row(struct png *raw, const struct png_kind *kind, const char *row, int first,
		    int step, int width)
{
	static const int channels[] = { 1, 0, 3, 1, 2, 0, 4 };
	size_t at = 8 * (raw->size + 1);

	for (int x = first; x < width; x += step) {
		const __u16 *samples = row[x] == '#' ? kind->ink : kind->paper;

		for (int i = 0; i < channels[kind->colour]; i++)
			for (int bit = kind->depth - 1; bit >= 0; bit--, at++)
				raw->bytes[at / 8] |= (samples[i] >> bit & 1) << (7 - at % 8);
	}
	raw->size = (at + 7) / 8;
}

/* A zlib stream of one stored block. */
static void png_data(struct png *png, const struct png *raw)
{
	struct png stream = { { 0x78, 0x01, 0x01 }, 3 };
	__u32 low = 1, high = 0;

	png_add(&stream, (__u16[]){ htole16(raw->size), htole16(~raw->size) }, 4);
	png_add(&stream, raw->bytes, raw->size);
	for (size_t i = 0; i < raw->size; i++) {
		low = (low + raw->bytes[i]) % 65521;
		high = (high + low) % 65521;
	}
	png_add32(&stream, high << 16 | low);
	png_chunk(png, "IDAT", stream.bytes, stream.size);
}

struct png png_make(const struct png_kind *kind, const char *picture)
{
	/* First x, first y and their steps: for a plain file, and for Adam7's passes. */
	static const int passes[][4] = {
		{ 0, 0, 1, 1 }, { 0, 0, 8, 8 }, { 4, 0, 8, 8 }, { 0, 4, 4, 8 }, { 2, 0, 4, 4 },
		{ 0, 2, 2, 4 }, { 1, 0, 2, 2 }, { 0, 1, 1, 2 },
	};
	int width = strcspn(picture, "\n"), height = strlen(picture) / (width + 1);
	struct png png = { "\x89PNG\r\n\x1a\n", 8 }, header = {}, raw = {};

	png_add32(&header, width);
	png_add32(&header, height);
	png_add(&header, (__u8[]){ kind->depth, kind->colour, 0, 0, kind->interlaced }, 5);
	png_chunk(&png, "IHDR", header.bytes, header.size);
	if (kind->frames)
		png_chunk(&png, "acTL", (__u32[]){ htobe32(kind->frames), 0 }, 8);
	if (kind->palette)
		png_chunk(&png, "PLTE", kind->palette, 6);
	if (kind->transparency)
		png_chunk(&png, "tRNS", kind->transparency, kind->transparency_size);

	for (int i = kind->interlaced; i < (kind->interlaced ? 8 : 1); i++)
		for (int y = passes[i][1]; y < height; y += passes[i][3])
			png_row(&raw, kind, picture + y * (width + 1), passes[i][0], passes[i][2],
				width);
	png_data(&png, &raw);
	png_chunk(&png, "IEND", "", 0);
	return png;
}

void png_write_surplus(FILE *file, int kib)
{
	/*
	 * Deflate's fixed codes, from the lowest bit: a last block, the literal 0, and then "repeat
	 * 258 bytes" in 13 bits. Eight of those fill 13 bytes, so the bytes repeat too.
	 */
	static const __u8 first[] = { 0x78, 0x01, 0x63 };
	static const __u8 repeats[] = { 0x18, 0x05, 0xa3, 0x60, 0x14, 0x8c, 0x82, 0x51, 0x30, 0x0a,
					0x46, 0xc1, 0x28 };
	struct png start = { "\x89PNG\r\n\x1a\n", 8 }, data = {}, chunk = {};

	png_chunk(&start, "IHDR", "\0\0\0\x14\0\0\0\7\1\0\0\0", 13);
	png_chunk(&start, "IDAT", first, sizeof(first));
	fwrite(start.bytes, 1, start.size, file);
	while (data.size < 1024)
		png_add(&data, repeats, sizeof(repeats));
	png_chunk(&chunk, "IDAT", data.bytes, data.size);
	while (kib--)
		fwrite(chunk.bytes, 1, chunk.size, file);
}
