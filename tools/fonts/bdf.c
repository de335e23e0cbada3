// SPDX-License-Identifier: GPL-2.0-only
/*
 * bdf 5|7: print the driver's font of that height as a BDF file. It is linked with the driver's
 * own lookup, so the file has look-alikes and Braille patterns as the display shows them.
 */
#include <stdio.h>

#include "hw/frame.h"
#include "text/font.h"
#include "text/unicode.h"

#define LAST_CODEPOINT	0x10ffff

/* Returns false for a character that takes no cell, or that shows as the box. */
static bool find_glyph(unsigned int height, u32 codepoint, u64 *cell)
{
	u32 shown = codepoint;

	if (!scdisplay_takes_cell(codepoint))
		return false;
	while (!scdisplay_font_find(height, shown, cell))
		shown = scdisplay_font_fallback(height, shown);
	return shown != SCDISPLAY_FONT_BOX || codepoint == SCDISPLAY_FONT_BOX;
}

/* At 72 dots an inch, a font's size in points is its height in dots. */
static void print_header(unsigned int height, unsigned int count)
{
	printf("STARTFONT 2.1\n"
	       "COMMENT A font of the scdisplay driver, under the licence GPL-2.0-only.\n"
	       "FONT -misc-scdisplay-medium-r-normal--%1$u-%1$u0-72-72-c-50-iso10646-1\n"
	       "SIZE %1$u 72 72\n"
	       "FONTBOUNDINGBOX 5 %1$u 0 0\n"
	       "STARTPROPERTIES 11\n"
	       "FAMILY_NAME \"scdisplay\"\n"
	       "PIXEL_SIZE %1$u\n"
	       "POINT_SIZE %1$u0\n"
	       "RESOLUTION_X 72\n"
	       "RESOLUTION_Y 72\n"
	       "SPACING \"C\"\n"
	       "CHARSET_REGISTRY \"ISO10646\"\n"
	       "CHARSET_ENCODING \"1\"\n"
	       "FONT_ASCENT %1$u\n"
	       "FONT_DESCENT 0\n"
	       "DEFAULT_CHAR %2$u\n"
	       "ENDPROPERTIES\n"
	       "CHARS %3$u\n", height, SCDISPLAY_FONT_BOX, count);
}

static void print_glyph(unsigned int height, u32 codepoint, u64 cell)
{
	printf("STARTCHAR u%04X\nENCODING %u\nSWIDTH %u 0\nDWIDTH 5 0\nBBX 5 %u 0 0\nBITMAP\n",
	       codepoint, codepoint, 1000 * SCDISPLAY_CHAR_WIDTH / height, height);
	for (unsigned int row = 0; row < height; row++)
		printf("%02X\n", scdisplay_cell_row(cell, row) << (8 - SCDISPLAY_CHAR_WIDTH));
	puts("ENDCHAR");
}

int main(int argc, char **argv)
{
	unsigned int height = argc == 2 ? atoi(argv[1]) : 0, count = 0;
	u64 cell;

	if (height != 5 && height != 7) {
		fprintf(stderr, "usage: %s 5|7\n", argv[0]);
		return EXIT_FAILURE;
	}

	for (u32 codepoint = 0; codepoint <= LAST_CODEPOINT; codepoint++)
		count += find_glyph(height, codepoint, &cell);
	print_header(height, count);
	for (u32 codepoint = 0; codepoint <= LAST_CODEPOINT; codepoint++)
		if (find_glyph(height, codepoint, &cell))
			print_glyph(height, codepoint, cell);
	puts("ENDFONT");

	return fflush(stdout) || ferror(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
