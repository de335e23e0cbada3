// SPDX-License-Identifier: GPL-2.0-only
/* Reads BDF and PCF fonts through FreeType. */
#include <iconv.h>
#include <string.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H
#include FT_GZIP_H
#include FT_SYSTEM_H

#include "font/font.h"
#include "input/input.h"
#include "lib/util.h"

/* From the driver */
#include "text/unicode.h"

#define MAX_FONT_MIB	16
#define PCF_MAGIC	"\1fcp"
#define GZIP_MAGIC	"\x1f\x8b"
#define NO_CONVERTER	((iconv_t)-1)

/* The resources needed to read a font. font_parse() releases them. */
struct reader {
	FT_Library library;
	FT_Face face;
	FT_Bitmap grey;		/* the current glyph, with a byte for each pixel */
	iconv_t converter;	/* NO_CONVERTER if the font's codes are Unicode */
};

static void *gzip_alloc(FT_Memory memory, long size)
{
	return malloc(size);
}

static void gzip_free(FT_Memory memory, void *block)
{
	free(block);
}

/*
 * Replaces the bytes of @blob with their decompressed form. FreeType can read a gzipped PCF itself,
 * but it sets no limit on the size, and starts again for each backward seek.
 */
static bool gunzip(struct blob *blob)
{
	struct FT_MemoryRec_ memory = { .alloc = gzip_alloc, .free = gzip_free };

	/* FreeType needs room for all of it at once, so try again with more until it fits. */
	for (FT_ULong room = 1 << 20; room <= MAX_FONT_MIB << 20; room *= 4) {
		unsigned char *bytes = allocate(room + 1, 1);
		FT_ULong size = room;

		if (!FT_Gzip_Uncompress(&memory, bytes, &size, blob->bytes, blob->size)) {
			free(blob->bytes);
			blob->bytes = bytes;
			blob->size = size;
			return true;
		}
		free(bytes);
	}
	return report_error("%s is damaged, or unpacks to over %d MiB; check it with 'gzip -tv'",
			    blob->name, MAX_FONT_MIB);
}

static bool report_damaged(const struct font *font)
{
	return report_error("%s is a damaged or incomplete font; %s", font->name,
			    "copy it again, or check it with bdftopcf");
}

static bool open_face(struct reader *reader, struct font *font, const struct blob *blob)
{
	if (FT_Init_FreeType(&reader->library))
		return report_error("cannot start FreeType; install it again");
	if (FT_New_Memory_Face(reader->library, blob->bytes, blob->size, 0, &reader->face) ||
	    FT_Select_Size(reader->face, 0) || !reader->face->num_charmaps ||
	    FT_Set_Charmap(reader->face, reader->face->charmaps[0]))
		return report_damaged(font);
	/* The metrics are in 64ths of a pixel. */
	font->ascent = reader->face->size->metrics.ascender / 64;
	font->descent = -reader->face->size->metrics.descender / 64;
	return true;
}

/* Writes iconv's name for the encoding that the font declares, or else "unicode". */
static void get_declared_encoding(FT_Face face, char *name, size_t size)
{
	const char *registry, *encoding;

	if (face->charmap->encoding == FT_ENCODING_UNICODE ||
	    FT_Get_BDF_Charset_ID(face, &encoding, &registry) || !registry || !encoding)
		snprintf(name, size, "unicode");
	else if (!strcasecmp(registry, "microsoft"))
		snprintf(name, size, "%s", encoding);
	else
		snprintf(name, size, "%s-%s", registry, encoding);
}

/* Prepares to convert the font's codes to Unicode, from @encoding or else the declared one. */
static bool open_converter(struct reader *reader, const struct font *font, const char *encoding)
{
	char declared[64];

	if (!encoding) {
		get_declared_encoding(reader->face, declared, sizeof(declared));
		encoding = declared;
	}
	if (!strcasecmp(encoding, "unicode"))
		return true;
	reader->converter = iconv_open("UCS-4", encoding);
	if (reader->converter != NO_CONVERTER)
		return true;
	return report_error("%s: the encoding '%s' is unknown; %s", font->name, encoding,
			    "give --encoding=unicode, or one of 'iconv -l'");
}

/* Converts @code from the font's encoding. Returns 0 if that has no such character. */
static __u32 to_unicode(const struct reader *reader, FT_ULong code)
{
	char bytes[2] = { code >> 8, code };
	size_t in_left = code > 0xff ? 2 : 1, out_left = sizeof(__u32);
	char *in = bytes + sizeof(bytes) - in_left;
	unsigned char wide[sizeof(__u32)] = {};
	char *out = (char *)wide;

	if (reader->converter == NO_CONVERTER)
		return code;
	if (code > 0xffff)
		return 0;
	iconv(reader->converter, &in, &in_left, &out, &out_left);
	/* Flush the converter, which may be holding a letter back in case an accent follows. */
	iconv(reader->converter, NULL, NULL, &out, &out_left);
	return in_left ? 0 : wide[1] << 16 | wide[2] << 8 | wide[3];
}

/* Reads FreeType's glyph @index into the next free element of @font->glyphs. */
static bool read_glyph(struct reader *reader, struct font *font, FT_UInt index, __u32 codepoint)
{
	struct font_glyph *glyph = &font->glyphs[font->count];
	FT_GlyphSlot slot = reader->face->glyph;
	FT_Bitmap *grey = &reader->grey;

	if (FT_Load_Glyph(reader->face, index, FT_LOAD_DEFAULT))
		return report_damaged(font);
	if (slot->bitmap.width > 2 * GLYPH_REACH || slot->bitmap.rows > 2 * GLYPH_REACH)
		return report_error("%s: U+%04X is %ux%u dots, far too large; %s",
				    font->name, codepoint, slot->bitmap.width, slot->bitmap.rows,
				    "choose a smaller font");
	/* FreeType accepts a BDF glyph that has a size but no BITMAP, and crashes converting it. */
	if (slot->bitmap.width && slot->bitmap.rows && !slot->bitmap.buffer)
		return report_error("%s: U+%04X has no BITMAP line; add one, with the glyph's rows",
				    font->name, codepoint);
	if (FT_Bitmap_Convert(reader->library, &slot->bitmap, grey, 1))
		return report_damaged(font);

	glyph->codepoint = codepoint;
	for (int row = 0; row < (int)grey->rows; row++) {
		for (int column = 0; column < (int)grey->width; column++) {
			int x = slot->bitmap_left + column, y = row - slot->bitmap_top;

			if (grey->buffer[row * grey->pitch + column] < grey->num_grays / 2)
				continue;
			if (abs(x) >= GLYPH_REACH || abs(y) >= GLYPH_REACH)
				return report_error("%s: U+%04X lies far outside a cell; %s",
						    font->name, codepoint, "choose a smaller font");
			glyph->dots[GLYPH_REACH + y] |= 1ULL << (GLYPH_REACH + x);
		}
	}
	return true;
}

static bool read_glyphs(struct reader *reader, struct font *font, const char *ranges)
{
	FT_UInt index;

	for (FT_ULong code = FT_Get_First_Char(reader->face, &index); index;
	     code = FT_Get_Next_Char(reader->face, code, &index)) {
		__u32 codepoint = to_unicode(reader, code);

		if (!scdisplay_takes_cell(codepoint) || (ranges && !in_ranges(ranges, codepoint)))
			continue;
		/* Glyphs beyond the limit are only counted, for the message. */
		if (font->count < SCDISPLAY_MAX_GLYPHS &&
		    !read_glyph(reader, font, index, codepoint))
			return false;
		font->count++;
	}
	if (font->count > SCDISPLAY_MAX_GLYPHS)
		return report_error("%s has %zu glyphs to load, but there is room for %d; %s",
				    font->name, font->count, SCDISPLAY_MAX_GLYPHS,
				    "choose some, like --range=U+20-U+17F");
	if (!font->count && ranges)
		return report_error("%s has no printable character in that range; widen --range",
				    font->name);
	if (!font->count)
		return report_error("%s has no printable character; choose another font",
				    font->name);
	return true;
}

struct font *font_parse(struct blob *blob, const char *ranges, const char *encoding)
{
	struct reader reader = { .converter = NO_CONVERTER };
	struct font *font;

	if (blob_starts_with(blob, GZIP_MAGIC) && !gunzip(blob))
		return NULL;
	if (!blob_starts_with(blob, PCF_MAGIC) && !prepare_bdf(blob))
		return NULL;

	font = allocate(1, sizeof(*font));
	font->name = blob->name;
	if (!open_face(&reader, font, blob) || !open_converter(&reader, font, encoding) ||
	    !read_glyphs(&reader, font, ranges)) {
		free(font);
		font = NULL;
	}

	if (reader.converter != NO_CONVERTER)
		iconv_close(reader.converter);
	if (reader.library) {
		FT_Bitmap_Done(reader.library, &reader.grey);
		FT_Done_FreeType(reader.library);
	}
	return font;
}

struct font *font_load(const char *path, const char *ranges, const char *encoding)
{
	struct font *font;
	struct blob blob;

	if (!blob_load(&blob, path, MAX_FONT_MIB))
		return NULL;
	font = font_parse(&blob, ranges, encoding);
	free(blob.bytes);
	return font;
}
