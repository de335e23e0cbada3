// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 5x5 font. Every character that the SCD5510xA datasheet draws has that
 * shape, with the D of its worked example; the rest are drawn to match.
 */

#include <linux/kernel.h>
#include <linux/types.h>

#include "font.h"
#include "font-strip.h"

#define HEIGHT 5

#define STRIP(a, b, c, d, e, f, g, h, \
	      a0, b0, c0, d0, e0, f0, g0, h0, \
	      a1, b1, c1, d1, e1, f1, g1, h1, \
	      a2, b2, c2, d2, e2, f2, g2, h2, \
	      a3, b3, c3, d3, e3, f3, g3, h3, \
	      a4, b4, c4, d4, e4, f4, g4, h4) \
	{ { a, b, c, d, e, f, g, h }, { \
		{ a0, a1, a2, a3, a4 }, \
		{ b0, b1, b2, b3, b4 }, \
		{ c0, c1, c2, c3, c4 }, \
		{ d0, d1, d2, d3, d4 }, \
		{ e0, e1, e2, e3, e4 }, \
		{ f0, f1, f2, f3, f4 }, \
		{ g0, g1, g2, g3, g4 }, \
		{ h0, h1, h2, h3, h4 }, \
	} }

static const struct {
	u16 codepoints[STRIP_GLYPHS];
	u8 rows[STRIP_GLYPHS][HEIGHT];
} strips[] = {
	/* ASCII */
	STRIP(' ',    '!',    '"',    '#',    '$',    '%',    '&',    '\'',
	      _____,  __X__,  _X_X_,  _X_X_,  _XXXX,  XX__X,  _X___,  _XX__,
	      _____,  __X__,  _X_X_,  XXXXX,  X_X__,  XX_X_,  X_X__,  _XX__,
	      _____,  __X__,  _____,  _X_X_,  _XXX_,  __X__,  _XX_X,  __X__,
	      _____,  _____,  _____,  XXXXX,  __X_X,  _X_XX,  X__X_,  _X___,
	      _____,  __X__,  _____,  _X_X_,  XXXX_,  X__XX,  _XX_X,  _____),

	STRIP('(',    ')',    '*',    '+',    ',',    '-',    '.',    '/',
	      ___X_,  _X___,  X_X_X,  __X__,  _____,  _____,  _____,  ____X,
	      __X__,  __X__,  _XXX_,  __X__,  _XX__,  _____,  _____,  ___X_,
	      __X__,  __X__,  XXXXX,  XXXXX,  _XX__,  XXXXX,  _____,  __X__,
	      __X__,  __X__,  _XXX_,  __X__,  __X__,  _____,  _XX__,  _X___,
	      ___X_,  _X___,  X_X_X,  __X__,  _X___,  _____,  _XX__,  X____),

	STRIP('0',    '1',    '2',    '3',    '4',    '5',    '6',    '7',
	      _XXX_,  __X__,  XXXX_,  XXXX_,  __XX_,  XXXXX,  __XX_,  XXXXX,
	      X__XX,  _XX__,  ____X,  ____X,  _X_X_,  X____,  _X___,  ___X_,
	      X_X_X,  __X__,  __XX_,  _XXX_,  XXXXX,  XXXX_,  XXXX_,  __X__,
	      XX__X,  __X__,  _X___,  ____X,  ___X_,  ____X,  X___X,  _X___,
	      _XXX_,  _XXX_,  XXXXX,  XXXX_,  ___X_,  XXXX_,  _XXX_,  _X___),

	STRIP('8',    '9',    ':',    ';',    '<',    '=',    '>',    '?',
	      _XXX_,  _XXX_,  _XX__,  _XX__,  ___X_,  _____,  _X___,  _XXX_,
	      X___X,  X___X,  _XX__,  _____,  __X__,  XXXXX,  __X__,  X___X,
	      _XXX_,  _XXXX,  _____,  _XX__,  _X___,  _____,  ___X_,  ___X_,
	      X___X,  ___X_,  _XX__,  __X__,  __X__,  XXXXX,  __X__,  __X__,
	      _XXX_,  _XX__,  _XX__,  _X___,  ___X_,  _____,  _X___,  _X___),

	STRIP('@',    'A',    'B',    'C',    'D',    'E',    'F',    'G',
	      _XXX_,  __X__,  XXXX_,  _XXXX,  XXXX_,  XXXXX,  XXXXX,  _XXXX,
	      X_X_X,  _X_X_,  _X__X,  X____,  X___X,  X____,  X____,  X____,
	      X_XXX,  XXXXX,  _XXX_,  X____,  X___X,  XXXX_,  XXXX_,  X__XX,
	      X____,  X___X,  _X__X,  X____,  X___X,  X____,  X____,  X___X,
	      _XXX_,  X___X,  XXXX_,  _XXXX,  XXXX_,  XXXXX,  X____,  _XXXX),

	STRIP('H',    'I',    'J',    'K',    'L',    'M',    'N',    'O',
	      X___X,  _XXX_,  ____X,  X__XX,  X____,  X___X,  X___X,  _XXX_,
	      X___X,  __X__,  ____X,  X_X__,  X____,  XX_XX,  XX__X,  X___X,
	      XXXXX,  __X__,  ____X,  XX___,  X____,  X_X_X,  X_X_X,  X___X,
	      X___X,  __X__,  X___X,  X_X__,  X____,  X___X,  X__XX,  X___X,
	      X___X,  _XXX_,  _XXX_,  X__XX,  XXXXX,  X___X,  X___X,  _XXX_),

	STRIP('P',    'Q',    'R',    'S',    'T',    'U',    'V',    'W',
	      XXXX_,  _XX__,  XXXX_,  _XXXX,  XXXXX,  X___X,  X___X,  X___X,
	      X___X,  X__X_,  X___X,  X____,  __X__,  X___X,  X___X,  X___X,
	      XXXX_,  X_XX_,  XXXX_,  _XXX_,  __X__,  X___X,  X___X,  X_X_X,
	      X____,  X__X_,  X_X__,  ____X,  __X__,  X___X,  _X_X_,  XX_XX,
	      X____,  _XX_X,  X__X_,  XXXX_,  __X__,  _XXX_,  __X__,  X___X),

	STRIP('X',    'Y',    'Z',    '[',    '\\',   ']',    '^',    '_',
	      X___X,  X___X,  XXXXX,  __XXX,  X____,  XXX__,  __X__,  _____,
	      _X_X_,  _X_X_,  ___X_,  __X__,  _X___,  __X__,  _X_X_,  _____,
	      __X__,  __X__,  __X__,  __X__,  __X__,  __X__,  X___X,  _____,
	      _X_X_,  __X__,  _X___,  __X__,  ___X_,  __X__,  _____,  _____,
	      X___X,  __X__,  XXXXX,  __XXX,  ____X,  XXX__,  _____,  XXXXX),

	STRIP('`',    'a',    'b',    'c',    'd',    'e',    'f',    'g',
	      _XX__,  _____,  X____,  _____,  ____X,  _____,  __X__,  _____,
	      _XX__,  _XXX_,  X____,  _XXXX,  ____X,  _XXX_,  _X_X_,  _XXXX,
	      _X___,  X__X_,  XXXX_,  X____,  _XXXX,  XXXXX,  _X___,  X____,
	      __X__,  X__X_,  X___X,  X____,  X___X,  X____,  XXX__,  X__XX,
	      _____,  _XX_X,  XXXX_,  _XXXX,  _XXXX,  _XXX_,  _X___,  _XXXX),

	STRIP('h',    'i',    'j',    'k',    'l',    'm',    'n',    'o',
	      X____,  __X__,  _____,  X____,  _XX__,  _____,  _____,  _____,
	      X____,  _____,  __XX_,  X____,  __X__,  _X_X_,  X_XX_,  _XXX_,
	      X_XX_,  _XX__,  ___X_,  X_XX_,  __X__,  X_X_X,  XX__X,  X___X,
	      XX__X,  __X__,  X__X_,  XX___,  __X__,  X___X,  X___X,  X___X,
	      X___X,  _XXX_,  _XX__,  X_XX_,  _XXX_,  X___X,  X___X,  _XXX_),

	STRIP('p',    'q',    'r',    's',    't',    'u',    'v',    'w',
	      _____,  _____,  _____,  _____,  _X___,  _____,  _____,  _____,
	      XXXX_,  _XXXX,  X__XX,  ___XX,  XXX__,  X__X_,  X___X,  X___X,
	      X___X,  X___X,  X_X__,  __X__,  _X___,  X__X_,  X___X,  X_X_X,
	      XXXX_,  _XXXX,  XX___,  ___X_,  _X_X_,  X__X_,  _X_X_,  XX_XX,
	      X____,  ____X,  X____,  _XX__,  __X__,  _XX_X,  __X__,  X___X),

	STRIP('x',    'y',    'z',    '{',    '|',    '}',    '~',    0,
	      _____,  _____,  _____,  __XX_,  __X__,  _XX__,  _X___,  _____,
	      X__X_,  X___X,  XXXX_,  __X__,  __X__,  __X__,  X_X_X,  _____,
	      _XX__,  _X_X_,  __X__,  _X___,  _____,  ___X_,  ___X_,  _____,
	      _XX__,  __X__,  _X___,  __X__,  __X__,  __X__,  _____,  _____,
	      X__X_,  XX___,  XXXX_,  __XX_,  __X__,  _XX__,  _____,  _____),

	/* Latin */
	/*      £       ¥       °       ²       ³       ¿       Ä       Æ */
	STRIP(0x00a3, 0x00a5, 0x00b0, 0x00b2, 0x00b3, 0x00bf, 0x00c4, 0x00c6,
	      __XX_,  X___X,  XXX__,  XX___,  XXX__,  __X__,  _X_X_,  _XXXX,
	      _X__X,  _X_X_,  X_X__,  __X__,  _X___,  __X__,  _XXX_,  X_X__,
	      XXX__,  __X__,  XXX__,  _X___,  __X__,  _X___,  X___X,  XXXXX,
	      _X___,  _XXX_,  _____,  XXX__,  XX___,  X___X,  XXXXX,  X_X__,
	      XXXXX,  __X__,  _____,  _____,  _____,  _XXX_,  X___X,  X_XXX),

	/*      Ñ       Ø       à       æ       í       ñ       ô       ù */
	STRIP(0x00d1, 0x00d8, 0x00e0, 0x00e6, 0x00ed, 0x00f1, 0x00f4, 0x00f9,
	      XXXXX,  _XXXX,  _X___,  XXXX_,  ___X_,  XXXXX,  __X__,  _X___,
	      _____,  X__XX,  __X__,  __X_X,  __X__,  _____,  _X_X_,  __X__,
	      XX__X,  X_X_X,  _XXX_,  _XXXX,  _XX__,  X_XX_,  _XXX_,  X___X,
	      X_X_X,  XX__X,  X__X_,  X_X__,  __X__,  XX__X,  X___X,  X___X,
	      X__XX,  XXXX_,  _XXXX,  _XXXX,  _XXX_,  X___X,  _XXX_,  _XXX_),

	/*      ú       û       Œ       œ */
	STRIP(0x00fa, 0x00fb, 0x0152, 0x0153, 0,      0,      0,      0,
	      ___X_,  __X__,  _XXXX,  _____,  _____,  _____,  _____,  _____,
	      __X__,  _X_X_,  X_X__,  _X_X_,  _____,  _____,  _____,  _____,
	      X___X,  X___X,  X_XXX,  XXXXX,  _____,  _____,  _____,  _____,
	      X___X,  X___X,  X_X__,  X_X__,  _____,  _____,  _____,  _____,
	      _XXX_,  _XXX_,  _XXXX,  _X_XX,  _____,  _____,  _____,  _____),

	/* Greek */
	/*      Δ       Σ       Φ       Ω       α       β       δ       η */
	STRIP(0x0394, 0x03a3, 0x03a6, 0x03a9, 0x03b1, 0x03b2, 0x03b4, 0x03b7,
	      _____,  XXXXX,  __X__,  _XXX_,  _XX_X,  _XX__,  _XXX_,  X____,
	      __X__,  _X___,  _XXX_,  X___X,  X__X_,  X__X_,  __X__,  XXX__,
	      _X_X_,  __X__,  X_X_X,  X___X,  X__X_,  X_XX_,  _XXX_,  X__X_,
	      X___X,  _X___,  _XXX_,  _X_X_,  X__X_,  X___X,  X___X,  X__X_,
	      XXXXX,  XXXXX,  __X__,  XX_XX,  _XX_X,  X_XX_,  _XXX_,  ____X),

	/*      θ       λ       μ       π       σ       τ */
	STRIP(0x03b8, 0x03bb, 0x03bc, 0x03c0, 0x03c3, 0x03c4, 0,      0,
	      _XXX_,  X____,  _X__X,  ____X,  _XXXX,  ____X,  _____,  _____,
	      X___X,  _X___,  _X__X,  _XXX_,  X__X_,  _XXX_,  _____,  _____,
	      XXXXX,  __X__,  _X__X,  XX_X_,  X__X_,  X_X__,  _____,  _____,
	      X___X,  _X_X_,  _XXX_,  _X_X_,  X__X_,  __X__,  _____,  _____,
	      _XXX_,  X___X,  X____,  _X_X_,  _XX__,  __X__,  _____,  _____),

	/* Symbols */
	/*      ←       ↑       →       ↓       √       ▒       □       ◀ */
	STRIP(0x2190, 0x2191, 0x2192, 0x2193, 0x221a, 0x2592, 0x25a1, 0x25c0,
	      __X__,  __X__,  __X__,  __X__,  _XXXX,  X_X_X,  XXXXX,  __XX_,
	      _X___,  _XXX_,  ___X_,  __X__,  _X___,  _X_X_,  X___X,  _XXX_,
	      XXXXX,  X_X_X,  XXXXX,  X_X_X,  _X___,  X_X_X,  X___X,  XXXX_,
	      _X___,  __X__,  ___X_,  _XXX_,  XX___,  _X_X_,  X___X,  _XXX_,
	      __X__,  __X__,  __X__,  __X__,  _X___,  X_X_X,  XXXXX,  __XX_),

	/*      ◆ */
	STRIP(0x25c6, 0,      0,      0,      0,      0,      0,      0,
	      __X__,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _XXX_,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      XXXXX,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _XXX_,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/* Japanese */
	/*      ア      イ      ウ      エ      オ      カ      キ      ク */
	STRIP(0x30a2, 0x30a4, 0x30a6, 0x30a8, 0x30aa, 0x30ab, 0x30ad, 0x30af,
	      XXXXX,  ____X,  __X__,  _____,  ___X_,  _X___,  __X__,  _XXXX,
	      ____X,  ___X_,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  _X__X,
	      __XX_,  __XX_,  X___X,  __X__,  __XX_,  _X__X,  __X__,  X___X,
	      __X__,  _X_X_,  ____X,  __X__,  _X_X_,  _X__X,  XXXXX,  ___X_,
	      _X___,  ___X_,  __XX_,  XXXXX,  X__X_,  X__X_,  __X__,  _XX__),

	/*      ケ      コ      サ      シ      タ      チ      ツ      テ */
	STRIP(0x30b1, 0x30b3, 0x30b5, 0x30b7, 0x30bf, 0x30c1, 0x30c4, 0x30c6,
	      _X___,  _XXXX,  _X_X_,  XX__X,  _XXXX,  ____X,  X_X_X,  _XXX_,
	      _XXXX,  ____X,  XXXXX,  ____X,  _X__X,  XXXX_,  X_X_X,  _____,
	      X__X_,  ____X,  _X_X_,  XX__X,  X_X_X,  ___X_,  X_X_X,  XXXXX,
	      ___X_,  ____X,  ___X_,  ___X_,  ___XX,  XXXXX,  ___X_,  __X__,
	      ___X_,  XXXXX,  _XX__,  XXX__,  _XX__,  __XX_,  _XX__,  XX___),

	/*      ト      ナ      ニ      ヌ      ネ      ノ      ハ      ヒ */
	STRIP(0x30c8, 0x30ca, 0x30cb, 0x30cc, 0x30cd, 0x30ce, 0x30cf, 0x30d2,
	      _X___,  __X__,  _XXX_,  XXXXX,  __X__,  __X__,  __X__,  X____,
	      _X___,  XXXXX,  _____,  ____X,  XXXX_,  __X__,  ___X_,  XXXXX,
	      _XX__,  __X__,  _____,  _X_X_,  __X__,  __X__,  X___X,  X____,
	      _X_X_,  __X__,  _____,  __X__,  _XXX_,  _X___,  X___X,  X____,
	      X____,  XX___,  XXXXX,  XX_X_,  X_X_X,  X____,  X___X,  _XXXX),

	/*      フ      ミ      ム      メ      モ      ヤ      ユ      ヨ */
	STRIP(0x30d5, 0x30df, 0x30e0, 0x30e1, 0x30e2, 0x30e4, 0x30e6, 0x30e8,
	      XXXXX,  _XXX_,  __X__,  ____X,  XXXXX,  _X___,  XXXX_,  XXXXX,
	      ____X,  _____,  _X___,  ____X,  _X___,  XXXXX,  ___X_,  ____X,
	      ____X,  _XXX_,  X___X,  _X_X_,  XXXXX,  _X__X,  ___X_,  XXXXX,
	      ___X_,  _____,  XXXXX,  __X__,  _X___,  _X_X_,  ___X_,  ____X,
	      _XX__,  _XXXX,  ____X,  _X_X_,  __XXX,  _X___,  XXXXX,  XXXXX),

	/*      ラ      リ      ル      ヲ */
	STRIP(0x30e9, 0x30ea, 0x30eb, 0x30f2, 0,      0,      0,      0,
	      _XXX_,  X__X_,  __X__,  XXXXX,  _____,  _____,  _____,  _____,
	      _____,  X__X_,  X_X__,  ____X,  _____,  _____,  _____,  _____,
	      XXXXX,  X__X_,  X_X__,  XXXXX,  _____,  _____,  _____,  _____,
	      ____X,  __X__,  X_X_X,  ___X_,  _____,  _____,  _____,  _____,
	      _XXX_,  _X___,  X_XX_,  __X__,  _____,  _____,  _____,  _____),
};

const struct scdisplay_font scdisplay_font_5x5 = {
	.strips = strips,
	.count = ARRAY_SIZE(strips),
	.height = HEIGHT,
};
