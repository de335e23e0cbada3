// SPDX-License-Identifier: GPL-2.0-only
/* BDF and PCF fonts, through FreeType. */
#include <iconv.h>
#include <string.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H
#include FT_GZIP_H
#include FT_SYSTEM_H

#include "font/bdf.h"
#include "font/font.h"
#include "font/load.h"
#include "input/codepoint.h"
#include "input/input.h"
#include "lib/util.h"

/* The driver's */
#include "text/unicode.h"

#define MAX_FONT_MIB	16
#define PCF_MAGIC	"\1fcp"
#define GZIP_MAGIC	"\x1f\x8b"

struct source {
	FT_Library library;
	FT_Face face;
	const char *encoding;	/* NULL if the font's codes are Unicode */
	iconv_t converter;
};

static void *gzip_alloc(FT_Memory memory, long size)
{
	return malloc(size);
}

static void gzip_free(FT_Memory memory, void *block)
{
	free(block);
}

/* FreeType would unpack a PCF itself, but without a limit and once for each seek. */
static void unpack(struct blob *blob)
{
	struct FT_MemoryRec_ memory = { .alloc = gzip_alloc, .free = gzip_free };
	FT_ULong size = MAX_FONT_MIB << 20;
	unsigned char *bytes = allocate(size + 1, 1);

	if (FT_Gzip_Uncompress(&memory, bytes, &size, blob->bytes, blob->size))
		fail("%s is damaged, or unpacks to over %d MiB; check it with 'gzip -tv'",
		     blob->name, MAX_FONT_MIB);
	free(blob->bytes);
	blob->bytes = bytes;
	blob->size = size;
}

[[gnu::noreturn]]
static void fail_damaged(const struct font *font)
{
	fail("%s is a damaged or incomplete font; copy it again, or check it with bdftopcf",
	     font->name);
}

/* The name that iconv has for what the font declares. */
static const char *declared_encoding(FT_Face face)
{
	const char *registry, *encoding;
	static char name[64];

	if (face->charmap->encoding == FT_ENCODING_UNICODE ||
	    FT_Get_BDF_Charset_ID(face, &encoding, &registry) || !registry || !encoding)
		return NULL;
	if (!strcasecmp(registry, "microsoft"))
		snprintf(name, sizeof(name), "%s", encoding);
	else
		snprintf(name, sizeof(name), "%s-%s", registry, encoding);
	return name;
}

static void choose_encoding(struct source *source, const char *name, const char *encoding)
{
	source->encoding = encoding ?: declared_encoding(source->face);
	if (source->encoding && !strcasecmp(source->encoding, "unicode"))
		source->encoding = NULL;
	if (!source->encoding)
		return;
	source->converter = iconv_open("UCS-4", source->encoding);
	if (source->converter == (iconv_t)-1)
		fail("%s: the encoding '%s' is unknown; give --encoding=unicode, or one of %s",
		     name, source->encoding, "'iconv -l'");
}

/* 0 if the encoding has no such character. */
static __u32 to_unicode(const struct source *source, FT_ULong code)
{
	char bytes[2] = { code >> 8, code };
	size_t in_left = code > 0xff ? 2 : 1, out_left = sizeof(__u32);
	char *in = bytes + sizeof(bytes) - in_left;
	unsigned char wide[sizeof(__u32)] = {};
	char *out = (char *)wide;

	if (!source->encoding)
		return code;
	if (code > 0xffff)
		return 0;
	iconv(source->converter, &in, &in_left, &out, &out_left);
	/* Some converters hold a letter back in case an accent follows. */
	iconv(source->converter, NULL, NULL, &out, &out_left);
	return in_left ? 0 : wide[1] << 16 | wide[2] << 8 | wide[3];
}

static void read_glyph(const struct source *source, struct font *font, FT_UInt index,
		       __u32 codepoint)
{
	struct font_glyph *glyph = &font->glyphs[font->count];
	FT_GlyphSlot slot = source->face->glyph;
	FT_Bitmap grey = {};

	if (FT_Load_Glyph(source->face, index, FT_LOAD_DEFAULT))
		fail_damaged(font);
	if (slot->bitmap.width > 2 * GLYPH_REACH || slot->bitmap.rows > 2 * GLYPH_REACH)
		fail("%s: U+%04X is %ux%u dots, far too large; choose a smaller font", font->name,
		     codepoint, slot->bitmap.width, slot->bitmap.rows);
	if (FT_Bitmap_Convert(source->library, &slot->bitmap, &grey, 1))
		fail_damaged(font);

	glyph->codepoint = codepoint;
	for (int row = 0; row < (int)grey.rows; row++) {
		for (int column = 0; column < (int)grey.width; column++) {
			int x = slot->bitmap_left + column, y = row - slot->bitmap_top;

			if (grey.buffer[row * grey.pitch + column] < grey.num_grays / 2)
				continue;
			if (abs(x) >= GLYPH_REACH || abs(y) >= GLYPH_REACH)
				fail("%s: U+%04X lies far outside a cell; choose a smaller font",
				     font->name, codepoint);
			glyph->dots[GLYPH_REACH + y] |= 1ULL << (GLYPH_REACH + x);
		}
	}
	FT_Bitmap_Done(source->library, &grey);
}

static void read_glyphs(const struct source *source, struct font *font, const char *ranges)
{
	FT_UInt index;

	for (FT_ULong code = FT_Get_First_Char(source->face, &index); index;
	     code = FT_Get_Next_Char(source->face, code, &index)) {
		__u32 codepoint = to_unicode(source, code);

		if (!scdisplay_takes_cell(codepoint) || (ranges && !in_ranges(ranges, codepoint)))
			continue;
		if (font->count < SCDISPLAY_MAX_GLYPHS)
			read_glyph(source, font, index, codepoint);
		font->count++;
	}
	if (font->count > SCDISPLAY_MAX_GLYPHS)
		fail("%s has %zu glyphs to load, but there is room for %d; %s", font->name,
		     font->count, SCDISPLAY_MAX_GLYPHS, "choose some, like --range=U+20-U+17F");
	if (!font->count)
		fail("%s has no printable character%s", font->name,
		     ranges ? " in that range; widen --range" : "; choose another font");
}

void font_load(struct font *font, const char *path, const char *ranges, const char *encoding)
{
	struct blob blob = input_load(path, MAX_FONT_MIB);
	struct source source;

	font->name = blob.name;
	if (!memcmp(blob.bytes, GZIP_MAGIC, strlen(GZIP_MAGIC)))
		unpack(&blob);
	if (memcmp(blob.bytes, PCF_MAGIC, strlen(PCF_MAGIC)))
		prepare_bdf(&blob);

	if (FT_Init_FreeType(&source.library))
		fail("cannot start FreeType; install it again");
	if (FT_New_Memory_Face(source.library, blob.bytes, blob.size, 0, &source.face) ||
	    FT_Select_Size(source.face, 0) || !source.face->num_charmaps ||
	    FT_Set_Charmap(source.face, source.face->charmaps[0]))
		fail_damaged(font);
	font->ascent = source.face->size->metrics.ascender / 64;
	font->descent = -source.face->size->metrics.descender / 64;

	choose_encoding(&source, font->name, encoding);
	read_glyphs(&source, font, ranges);

	if (source.encoding)
		iconv_close(source.converter);
	FT_Done_FreeType(source.library);
	free(blob.bytes);
}
