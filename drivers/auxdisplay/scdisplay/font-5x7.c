// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 5x7 font, drawn after Table 1 and Figure 17 of the SCE578x datasheet.
 */

#include <linux/kernel.h>
#include <linux/types.h>

#include "font.h"
#include "font-strip.h"

#define HEIGHT 7

#define STRIP(a, b, c, d, e, f, g, h, \
	      a0, b0, c0, d0, e0, f0, g0, h0, \
	      a1, b1, c1, d1, e1, f1, g1, h1, \
	      a2, b2, c2, d2, e2, f2, g2, h2, \
	      a3, b3, c3, d3, e3, f3, g3, h3, \
	      a4, b4, c4, d4, e4, f4, g4, h4, \
	      a5, b5, c5, d5, e5, f5, g5, h5, \
	      a6, b6, c6, d6, e6, f6, g6, h6) \
	{ { a, b, c, d, e, f, g, h }, { \
		STRIP_ROW(a0, b0, c0, d0, e0, f0, g0, h0), \
		STRIP_ROW(a1, b1, c1, d1, e1, f1, g1, h1), \
		STRIP_ROW(a2, b2, c2, d2, e2, f2, g2, h2), \
		STRIP_ROW(a3, b3, c3, d3, e3, f3, g3, h3), \
		STRIP_ROW(a4, b4, c4, d4, e4, f4, g4, h4), \
		STRIP_ROW(a5, b5, c5, d5, e5, f5, g5, h5), \
		STRIP_ROW(a6, b6, c6, d6, e6, f6, g6, h6), \
	} }

static const struct {
	u16 codepoints[STRIP_GLYPHS];
	struct strip_row rows[HEIGHT];
} strips[] = {
	/* ASCII */
	STRIP(' ',    '!',    '"',    '#',    '$',    '%',    '&',    '\'',
	      _____,  __X__,  _X_X_,  _X_X_,  __X__,  XX___,  _X___,  _XX__,
	      _____,  __X__,  _X_X_,  _X_X_,  _XXXX,  XX__X,  X_X__,  _XX__,
	      _____,  __X__,  _X_X_,  XXXXX,  X_X__,  ___X_,  X_X__,  __X__,
	      _____,  __X__,  _____,  _X_X_,  _XXX_,  __X__,  _X___,  _X___,
	      _____,  __X__,  _____,  XXXXX,  __X_X,  _X___,  X_X_X,  _____,
	      _____,  _____,  _____,  _X_X_,  XXXX_,  X__XX,  X__X_,  _____,
	      _____,  __X__,  _____,  _X_X_,  __X__,  ___XX,  _XX_X,  _____),

	STRIP('(',    ')',    '*',    '+',    ',',    '-',    '.',    '/',
	      ___X_,  _X___,  _____,  _____,  _____,  _____,  _____,  _____,
	      __X__,  __X__,  _X_X_,  __X__,  _____,  _____,  _____,  ____X,
	      __X__,  __X__,  __X__,  __X__,  _____,  _____,  _____,  ___X_,
	      __X__,  __X__,  XXXXX,  XXXXX,  XX___,  XXXXX,  _____,  __X__,
	      __X__,  __X__,  __X__,  __X__,  XX___,  _____,  _____,  _X___,
	      __X__,  __X__,  _X_X_,  __X__,  _X___,  _____,  _XX__,  X____,
	      ___X_,  _X___,  _____,  _____,  X____,  _____,  _XX__,  _____),

	STRIP('0',    '1',    '2',    '3',    '4',    '5',    '6',    '7',
	      _XXX_,  __X__,  _XXX_,  _XXX_,  ___X_,  XXXXX,  __XX_,  XXXXX,
	      X___X,  _XX__,  X___X,  X___X,  __XX_,  X____,  _X___,  ____X,
	      X__XX,  __X__,  ____X,  ____X,  _X_X_,  XXXX_,  X____,  ___X_,
	      X_X_X,  __X__,  __XX_,  __XX_,  X__X_,  ____X,  XXXX_,  __X__,
	      XX__X,  __X__,  _X___,  ____X,  XXXXX,  ____X,  X___X,  _X___,
	      X___X,  __X__,  X____,  X___X,  ___X_,  ____X,  X___X,  _X___,
	      _XXX_,  _XXX_,  XXXXX,  _XXX_,  ___X_,  XXXX_,  _XXX_,  _X___),

	STRIP('8',    '9',    ':',    ';',    '<',    '=',    '>',    '?',
	      _XXX_,  _XXX_,  _____,  _XX__,  ____X,  _____,  X____,  _XXX_,
	      X___X,  X___X,  _XX__,  _XX__,  ___X_,  _____,  _X___,  X___X,
	      X___X,  X___X,  _XX__,  _____,  __X__,  XXXXX,  __X__,  ____X,
	      _XXX_,  _XXXX,  _____,  _XX__,  _X___,  _____,  ___X_,  ___X_,
	      X___X,  ____X,  _XX__,  _XX__,  __X__,  XXXXX,  __X__,  __X__,
	      X___X,  ___X_,  _XX__,  __X__,  ___X_,  _____,  _X___,  _____,
	      _XXX_,  _XX__,  _____,  _X___,  ____X,  _____,  X____,  __X__),

	STRIP('@',    'A',    'B',    'C',    'D',    'E',    'F',    'G',
	      _XXX_,  _XXX_,  XXXX_,  _XXX_,  XXXX_,  XXXXX,  XXXXX,  _XXX_,
	      X___X,  X___X,  X___X,  X___X,  X___X,  X____,  X____,  X___X,
	      X_XXX,  X___X,  X___X,  X____,  X___X,  X____,  X____,  X____,
	      X_X_X,  XXXXX,  XXXX_,  X____,  X___X,  XXXX_,  XXXX_,  X____,
	      X_XXX,  X___X,  X___X,  X____,  X___X,  X____,  X____,  X__XX,
	      X____,  X___X,  X___X,  X___X,  X___X,  X____,  X____,  X___X,
	      _XXX_,  X___X,  XXXX_,  _XXX_,  XXXX_,  XXXXX,  X____,  _XXX_),

	STRIP('H',    'I',    'J',    'K',    'L',    'M',    'N',    'O',
	      X___X,  _XXX_,  ____X,  X___X,  X____,  X___X,  X___X,  _XXX_,
	      X___X,  __X__,  ____X,  X__X_,  X____,  XX_XX,  X___X,  X___X,
	      X___X,  __X__,  ____X,  X_X__,  X____,  X_X_X,  XX__X,  X___X,
	      XXXXX,  __X__,  ____X,  XX___,  X____,  X_X_X,  X_X_X,  X___X,
	      X___X,  __X__,  ____X,  X_X__,  X____,  X___X,  X__XX,  X___X,
	      X___X,  __X__,  X___X,  X__X_,  X____,  X___X,  X___X,  X___X,
	      X___X,  _XXX_,  _XXX_,  X___X,  XXXXX,  X___X,  X___X,  _XXX_),

	STRIP('P',    'Q',    'R',    'S',    'T',    'U',    'V',    'W',
	      XXXX_,  _XXX_,  XXXX_,  _XXX_,  XXXXX,  X___X,  X___X,  X___X,
	      X___X,  X___X,  X___X,  X___X,  __X__,  X___X,  X___X,  X___X,
	      X___X,  X___X,  X___X,  X____,  __X__,  X___X,  X___X,  X___X,
	      XXXX_,  X___X,  XXXX_,  _XXX_,  __X__,  X___X,  _X_X_,  X_X_X,
	      X____,  X_X_X,  X_X__,  ____X,  __X__,  X___X,  _X_X_,  X_X_X,
	      X____,  X__X_,  X__X_,  X___X,  __X__,  X___X,  __X__,  XX_XX,
	      X____,  _XX_X,  X___X,  _XXX_,  __X__,  _XXX_,  __X__,  X___X),

	STRIP('X',    'Y',    'Z',    '[',    '\\',   ']',    '^',    '_',
	      X___X,  X___X,  XXXXX,  __XXX,  _____,  XXX__,  __X__,  _____,
	      X___X,  X___X,  ____X,  __X__,  X____,  __X__,  _X_X_,  _____,
	      _X_X_,  _X_X_,  ___X_,  __X__,  _X___,  __X__,  X___X,  _____,
	      __X__,  __X__,  __X__,  __X__,  __X__,  __X__,  _____,  _____,
	      _X_X_,  __X__,  _X___,  __X__,  ___X_,  __X__,  _____,  _____,
	      X___X,  __X__,  X____,  __X__,  ____X,  __X__,  _____,  _____,
	      X___X,  __X__,  XXXXX,  __XXX,  _____,  XXX__,  _____,  XXXXX),

	STRIP('`',    'a',    'b',    'c',    'd',    'e',    'f',    'g',
	      _XX__,  _____,  X____,  _____,  ____X,  _____,  __X__,  _____,
	      _XX__,  _____,  X____,  _____,  ____X,  _____,  _X_X_,  _____,
	      _X___,  _XXX_,  X____,  _XXX_,  ____X,  _XXX_,  _X___,  _XXXX,
	      __X__,  X__X_,  X_XX_,  X____,  _XX_X,  X___X,  XXX__,  X___X,
	      _____,  X__X_,  XX__X,  X____,  X__XX,  XXXX_,  _X___,  _XXXX,
	      _____,  X__X_,  X___X,  X___X,  X___X,  X____,  _X___,  ____X,
	      _____,  _XX_X,  XXXX_,  _XXX_,  _XXXX,  _XXX_,  _X___,  __XX_),

	STRIP('h',    'i',    'j',    'k',    'l',    'm',    'n',    'o',
	      X____,  __X__,  ___X_,  X____,  _XX__,  _____,  _____,  _____,
	      X____,  _____,  _____,  X____,  __X__,  _____,  _____,  _____,
	      X_XX_,  _XX__,  __XX_,  X__X_,  __X__,  _X_X_,  X_XX_,  _XXX_,
	      XX__X,  __X__,  ___X_,  X_X__,  __X__,  X_X_X,  XX__X,  X___X,
	      X___X,  __X__,  ___X_,  XX___,  __X__,  X___X,  X___X,  X___X,
	      X___X,  __X__,  X__X_,  X_X__,  __X__,  X___X,  X___X,  X___X,
	      X___X,  _XXX_,  _XX__,  X__X_,  _XXX_,  X___X,  X___X,  _XXX_),

	STRIP('p',    'q',    'r',    's',    't',    'u',    'v',    'w',
	      _____,  _____,  _____,  _____,  _X___,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _X___,  _____,  _____,  _____,
	      XXXX_,  _XXXX,  _X_XX,  _XXX_,  XXX__,  X___X,  X___X,  X___X,
	      X___X,  X___X,  _XX__,  X____,  _X___,  X___X,  X___X,  X___X,
	      XX__X,  X__XX,  _X___,  _XXX_,  _X___,  X___X,  X___X,  X_X_X,
	      X_XX_,  _XX_X,  _X___,  ____X,  _X_X_,  X__XX,  _X_X_,  X_X_X,
	      X____,  ____X,  _X___,  XXXX_,  __X__,  _XX_X,  __X__,  _X_X_),

	STRIP('x',    'y',    'z',    '{',    '|',    '}',    '~',    0,
	      _____,  _____,  _____,  ___X_,  __X__,  _X___,  _____,  _____,
	      _____,  _____,  _____,  __X__,  __X__,  __X__,  _____,  _____,
	      X___X,  X___X,  XXXXX,  __X__,  __X__,  __X__,  _X___,  _____,
	      _X_X_,  _X_X_,  ___X_,  _X___,  _____,  ___X_,  X_X_X,  _____,
	      __X__,  __X__,  __X__,  __X__,  __X__,  __X__,  ___X_,  _____,
	      _X_X_,  __X__,  _X___,  __X__,  __X__,  __X__,  _____,  _____,
	      X___X,  _X___,  XXXXX,  ___X_,  __X__,  _X___,  _____,  _____),

	/* Latin */
	/*      ¡       ¢       £       ¤       ¥       §       ¨       © */
	STRIP(0x00a1, 0x00a2, 0x00a3, 0x00a4, 0x00a5, 0x00a7, 0x00a8, 0x00a9,
	      __X__,  __X__,  __XX_,  _____,  X___X,  __XXX,  _X_X_,  _XXX_,
	      _____,  _XXX_,  _X__X,  X___X,  _X_X_,  _X___,  _____,  X___X,
	      __X__,  X_X_X,  _X___,  _XXX_,  __X__,  _XXX_,  _____,  X_XXX,
	      __X__,  X_X__,  XXX__,  _X_X_,  XXXXX,  X___X,  _____,  XX__X,
	      __X__,  X_X_X,  _X___,  _XXX_,  __X__,  _XXX_,  _____,  X_XXX,
	      __X__,  _XXX_,  _X___,  X___X,  XXXXX,  ___X_,  _____,  X___X,
	      __X__,  __X__,  XXXXX,  _____,  __X__,  XXX__,  _____,  _XXX_),

	/*      ª       «       ¬       ®       ¯       °       ±       ² */
	STRIP(0x00aa, 0x00ab, 0x00ac, 0x00ae, 0x00af, 0x00b0, 0x00b1, 0x00b2,
	      _XXX_,  _____,  _____,  _XXX_,  XXXXX,  _XX__,  __X__,  _XX__,
	      X__X_,  __X_X,  _____,  X___X,  _____,  X__X_,  __X__,  X__X_,
	      X__X_,  _X_X_,  XXXXX,  XXX_X,  _____,  X__X_,  XXXXX,  __X__,
	      _XX_X,  X_X__,  ____X,  XX_XX,  _____,  _XX__,  __X__,  _X___,
	      _____,  _X_X_,  ____X,  X_X_X,  _____,  _____,  __X__,  XXXX_,
	      XXXXX,  __X_X,  _____,  X___X,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _XXX_,  _____,  _____,  XXXXX,  _____),

	/*      ³       ´       ¶       ·       ¸       ¹       º       » */
	STRIP(0x00b3, 0x00b4, 0x00b6, 0x00b7, 0x00b8, 0x00b9, 0x00ba, 0x00bb,
	      XXX__,  ___X_,  _XXXX,  _____,  _____,  _X___,  _XXX_,  _____,
	      ___X_,  __X__,  XXX_X,  _____,  _____,  XX___,  X___X,  X_X__,
	      _XX__,  _____,  XXX_X,  _____,  _____,  _X___,  X___X,  _X_X_,
	      ___X_,  _____,  _XX_X,  __X__,  _____,  _X___,  _XXX_,  __X_X,
	      XXX__,  _____,  __X_X,  _____,  __X__,  XXX__,  _____,  _X_X_,
	      _____,  _____,  __X_X,  _____,  ___X_,  _____,  XXXXX,  X_X__,
	      _____,  _____,  __X_X,  _____,  _XX__,  _____,  _____,  _____),

	/*      ¼       ½       ¾       ¿       À       Á       Â       Ã */
	STRIP(0x00bc, 0x00bd, 0x00be, 0x00bf, 0x00c0, 0x00c1, 0x00c2, 0x00c3,
	      X____,  X____,  XX___,  __X__,  _X___,  ___X_,  __X__,  _XX_X,
	      X____,  X____,  XX___,  _____,  __X__,  __X__,  _X_X_,  X__X_,
	      X____,  X____,  _X___,  __X__,  _XXX_,  _XXX_,  _____,  _____,
	      X__X_,  X_XX_,  XX__X,  _X___,  X___X,  X___X,  _XXX_,  _XXX_,
	      __XX_,  ____X,  ___XX,  X____,  XXXXX,  XXXXX,  X___X,  X___X,
	      _XXXX,  ___X_,  __XXX,  X___X,  X___X,  X___X,  XXXXX,  XXXXX,
	      ___X_,  __XXX,  ____X,  _XXX_,  X___X,  X___X,  X___X,  X___X),

	/*      Ä       Å       Æ       Ç       È       É       Ê       Ë */
	STRIP(0x00c4, 0x00c5, 0x00c6, 0x00c7, 0x00c8, 0x00c9, 0x00ca, 0x00cb,
	      _X_X_,  __X__,  _XXXX,  _XXX_,  _X___,  ___X_,  __X__,  _X_X_,
	      _____,  _X_X_,  X_X__,  X___X,  __X__,  __X__,  _X_X_,  _____,
	      _XXX_,  __X__,  X_X__,  X____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,
	      X___X,  _XXX_,  XXXXX,  X___X,  X____,  X____,  X____,  X____,
	      XXXXX,  X___X,  X_X__,  _XXX_,  XXXX_,  XXXX_,  XXXX_,  XXXX_,
	      X___X,  XXXXX,  X_X__,  __X__,  X____,  X____,  X____,  X____,
	      X___X,  X___X,  X_XXX,  _XX__,  XXXXX,  XXXXX,  XXXXX,  XXXXX),

	/*      Ì       Í       Î       Ï       Ð       Ñ       Ò       Ó */
	STRIP(0x00cc, 0x00cd, 0x00ce, 0x00cf, 0x00d0, 0x00d1, 0x00d2, 0x00d3,
	      _X___,  ___X_,  __X__,  _X_X_,  XXXX_,  XXXXX,  _X___,  ___X_,
	      __X__,  __X__,  _X_X_,  _____,  _X__X,  _____,  __X__,  __X__,
	      _XXX_,  _XXX_,  _____,  _XXX_,  _X__X,  X___X,  _XXX_,  _XXX_,
	      __X__,  __X__,  _XXX_,  __X__,  XXX_X,  XX__X,  X___X,  X___X,
	      __X__,  __X__,  __X__,  __X__,  _X__X,  X_X_X,  X___X,  X___X,
	      __X__,  __X__,  __X__,  __X__,  _X__X,  X__XX,  X___X,  X___X,
	      _XXX_,  _XXX_,  _XXX_,  _XXX_,  XXXX_,  X___X,  _XXX_,  _XXX_),

	/*      Ô       Õ       Ö       ×       Ø       Ù       Ú       Û */
	STRIP(0x00d4, 0x00d5, 0x00d6, 0x00d7, 0x00d8, 0x00d9, 0x00da, 0x00db,
	      __X__,  _XX_X,  X___X,  _____,  _XX_X,  _X___,  ___X_,  __X__,
	      _X_X_,  X__X_,  _XXX_,  X___X,  X__X_,  __X__,  __X__,  _X_X_,
	      _XXX_,  _XXX_,  X___X,  _X_X_,  X__XX,  X___X,  X___X,  _____,
	      X___X,  X___X,  X___X,  __X__,  X_X_X,  X___X,  X___X,  X___X,
	      X___X,  X___X,  X___X,  _X_X_,  XX__X,  X___X,  X___X,  X___X,
	      X___X,  X___X,  X___X,  X___X,  _X__X,  X___X,  X___X,  X___X,
	      _XXX_,  _XXX_,  _XXX_,  _____,  X_XX_,  _XXX_,  _XXX_,  _XXX_),

	/*      Ü       Ý       Þ       ß       à       á       â       ã */
	STRIP(0x00dc, 0x00dd, 0x00de, 0x00df, 0x00e0, 0x00e1, 0x00e2, 0x00e3,
	      _X_X_,  ___X_,  X____,  _XX__,  _X___,  ___X_,  __X__,  _XX_X,
	      _____,  __X__,  XXXX_,  X__X_,  __X__,  __X__,  _X_X_,  X__X_,
	      X___X,  X___X,  X___X,  X__X_,  _____,  _____,  _____,  _____,
	      X___X,  _X_X_,  X___X,  X_X__,  _XXX_,  _XXX_,  _XXX_,  _XXX_,
	      X___X,  __X__,  X___X,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,
	      X___X,  __X__,  XXXX_,  X___X,  X__X_,  X__X_,  X__X_,  X__X_,
	      _XXX_,  __X__,  X____,  X_XX_,  _XX_X,  _XX_X,  _XX_X,  _XX_X),

	/*      ä       å       æ       ç       è       é       ê       ë */
	STRIP(0x00e4, 0x00e5, 0x00e6, 0x00e7, 0x00e8, 0x00e9, 0x00ea, 0x00eb,
	      _X_X_,  __X__,  _____,  _____,  _X___,  ___X_,  __X__,  _X_X_,
	      _____,  _X_X_,  _____,  _XXX_,  __X__,  __X__,  _X_X_,  _____,
	      _XXX_,  __X__,  XX_X_,  X____,  _XXX_,  _XXX_,  _XXX_,  _XXX_,
	      X__X_,  _XXX_,  __X_X,  X___X,  X___X,  X___X,  X___X,  X___X,
	      X__X_,  X__X_,  _XXXX,  _XXX_,  XXXX_,  XXXX_,  XXXX_,  XXXX_,
	      X__X_,  X__X_,  X_X__,  __X__,  X____,  X____,  X____,  X____,
	      _XX_X,  _XX_X,  _X_XX,  _XX__,  _XXX_,  _XXX_,  _XXX_,  _XXX_),

	/*      ì       í       î       ï       ð       ñ       ò       ó */
	STRIP(0x00ec, 0x00ed, 0x00ee, 0x00ef, 0x00f0, 0x00f1, 0x00f2, 0x00f3,
	      _X___,  ___X_,  __X__,  _X_X_,  _X_X_,  XXXXX,  _X___,  ___X_,
	      __X__,  __X__,  _X_X_,  _____,  __X__,  _____,  __X__,  __X__,
	      _____,  _____,  _____,  _XX__,  _X_X_,  X_XX_,  _____,  _____,
	      _XX__,  _XX__,  _XX__,  __X__,  ____X,  XX__X,  _XXX_,  _XXX_,
	      __X__,  __X__,  __X__,  __X__,  _XXXX,  X___X,  X___X,  X___X,
	      __X__,  __X__,  __X__,  __X__,  X___X,  X___X,  X___X,  X___X,
	      _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  X___X,  _XXX_,  _XXX_),

	/*      ô       õ       ö       ÷       ø       ù       ú       û */
	STRIP(0x00f4, 0x00f5, 0x00f6, 0x00f7, 0x00f8, 0x00f9, 0x00fa, 0x00fb,
	      __X__,  _XX_X,  _X_X_,  _____,  _____,  _X___,  ___X_,  __X__,
	      _X_X_,  X__X_,  _____,  __X__,  _____,  __X__,  __X__,  _X_X_,
	      _____,  _____,  _XXX_,  _____,  _XX_X,  _____,  _____,  _____,
	      _XXX_,  _XXX_,  X___X,  XXXXX,  X__X_,  X___X,  X___X,  X___X,
	      X___X,  X___X,  X___X,  _____,  X_X_X,  X___X,  X___X,  X___X,
	      X___X,  X___X,  X___X,  __X__,  _X__X,  X__XX,  X__XX,  X__XX,
	      _XXX_,  _XXX_,  _XXX_,  _____,  X_XX_,  _XX_X,  _XX_X,  _XX_X),

	/*      ü       ý       þ       ÿ       Œ       œ       ƒ */
	STRIP(0x00fc, 0x00fd, 0x00fe, 0x00ff, 0x0152, 0x0153, 0x0192, 0,
	      _X_X_,  ___X_,  X____,  _X_X_,  _XXXX,  _____,  ___XX,  _____,
	      _____,  __X__,  X____,  _____,  X_X__,  _____,  __X__,  _____,
	      X___X,  X___X,  XXXX_,  X___X,  X_X__,  _X_X_,  __X__,  _____,
	      X___X,  _X_X_,  X___X,  _X_X_,  X_XXX,  X_X_X,  _XXX_,  _____,
	      X___X,  __X__,  X___X,  __X__,  X_X__,  X_XXX,  __X__,  _____,
	      X__XX,  __X__,  XXXX_,  __X__,  X_X__,  X_X__,  __X__,  _____,
	      _XX_X,  _X___,  X____,  _X___,  _XXXX,  _X_XX,  XX___,  _____),

	/* Greek */
	/*      Γ       Δ       Θ       Λ       Ξ       Π       Σ       Φ */
	STRIP(0x0393, 0x0394, 0x0398, 0x039b, 0x039e, 0x03a0, 0x03a3, 0x03a6,
	      XXXXX,  __X__,  _XXX_,  __X__,  XXXXX,  XXXXX,  XXXXX,  __X__,
	      X____,  __X__,  X___X,  __X__,  _____,  X___X,  _X___,  _XXX_,
	      X____,  _X_X_,  X___X,  _X_X_,  _____,  X___X,  __X__,  X_X_X,
	      X____,  _X_X_,  X_X_X,  _X_X_,  _XXX_,  X___X,  ___X_,  X_X_X,
	      X____,  X___X,  X___X,  X___X,  _____,  X___X,  __X__,  X_X_X,
	      X____,  X___X,  X___X,  X___X,  _____,  X___X,  _X___,  _XXX_,
	      X____,  XXXXX,  _XXX_,  X___X,  XXXXX,  X___X,  XXXXX,  __X__),

	/*      Ψ       Ω       α       β       γ       δ       ε       ζ */
	STRIP(0x03a8, 0x03a9, 0x03b1, 0x03b2, 0x03b3, 0x03b4, 0x03b5, 0x03b6,
	      X_X_X,  _XXX_,  _____,  _XX__,  _____,  __XX_,  _____,  XXXXX,
	      X_X_X,  X___X,  _____,  X__X_,  _____,  _X___,  _____,  __X__,
	      X_X_X,  X___X,  _XX_X,  X__X_,  XX__X,  __X__,  _XXXX,  _X___,
	      _XXX_,  X___X,  X__X_,  X_XX_,  _X_X_,  _XXX_,  X____,  X____,
	      __X__,  _X_X_,  X__X_,  X___X,  __X__,  X___X,  _XXX_,  X____,
	      __X__,  _X_X_,  X__X_,  X_XX_,  __X__,  X___X,  X____,  _XXX_,
	      __X__,  XX_XX,  _XX_X,  X____,  __X__,  _XXX_,  _XXXX,  ___X_),

	/*      η       θ       ι       κ       λ       μ       ν       ξ */
	STRIP(0x03b7, 0x03b8, 0x03b9, 0x03ba, 0x03bb, 0x03bc, 0x03bd, 0x03be,
	      _____,  _XXX_,  _____,  _____,  _____,  _____,  _____,  _XXX_,
	      _____,  X___X,  _____,  _____,  X____,  _____,  _____,  X____,
	      X_XX_,  X___X,  _X___,  X__X_,  _X___,  _X__X,  X___X,  _XX__,
	      XX__X,  XXXXX,  _X___,  X_X__,  __X__,  _X__X,  X___X,  X____,
	      X___X,  X___X,  _X___,  XX___,  _X_X_,  _X__X,  X__X_,  X____,
	      X___X,  X___X,  _X__X,  X_X__,  X___X,  _XXX_,  X_X__,  _XXX_,
	      ____X,  _XXX_,  __XX_,  X__X_,  X___X,  X____,  XX___,  ___X_),

	/*      π       ρ       ς       σ       τ       υ       φ       χ */
	STRIP(0x03c0, 0x03c1, 0x03c2, 0x03c3, 0x03c4, 0x03c5, 0x03c6, 0x03c7,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      ____X,  _____,  _____,  _____,  ____X,  _____,  _____,  _____,
	      _XXX_,  _XXX_,  _XXXX,  _XXXX,  _XXX_,  XX__X,  X__X_,  XX__X,
	      XX_X_,  X___X,  X____,  X__X_,  X_X__,  _X__X,  X_X_X,  _X_X_,
	      _X_X_,  X___X,  _XXX_,  X__X_,  __X__,  _X__X,  X_X_X,  __X__,
	      _X_X_,  XXXX_,  ____X,  X__X_,  __X__,  _X__X,  _XXX_,  _X_X_,
	      _X_X_,  X____,  __XX_,  _XX__,  __X__,  __XX_,  __X__,  X__XX),

	/*      ψ       ω */
	STRIP(0x03c8, 0x03c9, 0,      0,      0,      0,      0,      0,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      __X__,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      X_X_X,  _X_X_,  _____,  _____,  _____,  _____,  _____,  _____,
	      X_X_X,  X___X,  _____,  _____,  _____,  _____,  _____,  _____,
	      X_X_X,  X_X_X,  _____,  _____,  _____,  _____,  _____,  _____,
	      _XXX_,  X_X_X,  _____,  _____,  _____,  _____,  _____,  _____,
	      __X__,  _X_X_,  _____,  _____,  _____,  _____,  _____,  _____),

	/* Cyrillic */
	/*      Ђ       Є       Љ       Њ       Ћ       Џ       Б       Д */
	STRIP(0x0402, 0x0404, 0x0409, 0x040a, 0x040b, 0x040f, 0x0411, 0x0414,
	      XXXX_,  _XXX_,  _XX__,  X_X__,  XXXX_,  X___X,  XXXXX,  __XX_,
	      _X___,  X___X,  X_X__,  X_X__,  _X___,  X___X,  X____,  _X_X_,
	      _X___,  X____,  X_X__,  X_X__,  _X___,  X___X,  X____,  _X_X_,
	      _XXX_,  XXX__,  X_XX_,  XXXX_,  _XXX_,  X___X,  XXXX_,  _X_X_,
	      _X__X,  X____,  X_X_X,  X_X_X,  _X__X,  X___X,  X___X,  _X_X_,
	      _X__X,  X___X,  X_X_X,  X_X_X,  _X__X,  XXXXX,  X___X,  XXXXX,
	      _X_XX,  _XXX_,  X_XX_,  X_XX_,  _X__X,  __X__,  XXXX_,  X___X),

	/*      Ж       З       И       Й       Л       У       Ц       Ч */
	STRIP(0x0416, 0x0417, 0x0418, 0x0419, 0x041b, 0x0423, 0x0426, 0x0427,
	      X_X_X,  XXXX_,  X___X,  _X_X_,  __XXX,  X___X,  X__X_,  X___X,
	      X_X_X,  ____X,  X___X,  __X__,  _X__X,  X___X,  X__X_,  X___X,
	      X_X_X,  ____X,  X__XX,  X___X,  _X__X,  X___X,  X__X_,  X___X,
	      _XXX_,  _XXX_,  X_X_X,  X__XX,  _X__X,  _XXXX,  X__X_,  _XXXX,
	      X_X_X,  ____X,  XX__X,  X_X_X,  _X__X,  ____X,  X__X_,  ____X,
	      X_X_X,  ____X,  X___X,  XX__X,  _X__X,  X___X,  XXXXX,  ____X,
	      X_X_X,  XXXX_,  X___X,  X___X,  X___X,  _XXX_,  ____X,  ____X),

	/*      Ш       Щ       Ъ       Ы       Ь       Э       Ю       Я */
	STRIP(0x0428, 0x0429, 0x042a, 0x042b, 0x042c, 0x042d, 0x042e, 0x042f,
	      X_X_X,  X_X_X,  XX___,  X___X,  X____,  _XXX_,  X__X_,  _XXXX,
	      X_X_X,  X_X_X,  _X___,  X___X,  X____,  X___X,  X_X_X,  X___X,
	      X_X_X,  X_X_X,  _X___,  X___X,  X____,  ____X,  X_X_X,  X___X,
	      X_X_X,  X_X_X,  _XXX_,  XX__X,  XXXX_,  __XXX,  XXX_X,  _XXXX,
	      X_X_X,  X_X_X,  _X__X,  X_X_X,  X___X,  ____X,  X_X_X,  __X_X,
	      X_X_X,  XXXXX,  _X__X,  X_X_X,  X___X,  X___X,  X_X_X,  _X__X,
	      XXXXX,  ____X,  _XXX_,  XX__X,  XXXX_,  _XXX_,  X__X_,  X___X),

	/*      б       в       г       д       ж       з       и       й */
	STRIP(0x0431, 0x0432, 0x0433, 0x0434, 0x0436, 0x0437, 0x0438, 0x0439,
	      _XXXX,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      X____,  _____,  _____,  _____,  _____,  _____,  _____,  _XXX_,
	      X____,  XXX__,  XXXXX,  __XX_,  X_X_X,  XXXX_,  X___X,  _____,
	      XXXX_,  X__X_,  X____,  _X_X_,  X_X_X,  ____X,  X__XX,  X___X,
	      X___X,  XXX__,  X____,  _X_X_,  _XXX_,  __XX_,  X_X_X,  X__XX,
	      X___X,  X__X_,  X____,  XXXXX,  X_X_X,  ____X,  XX__X,  X_X_X,
	      _XXX_,  XXX__,  X____,  X___X,  X_X_X,  XXXX_,  X___X,  XX__X),

	/*      л       м       н       п       т       ф       ц       ч */
	STRIP(0x043b, 0x043c, 0x043d, 0x043f, 0x0442, 0x0444, 0x0446, 0x0447,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  __X__,  _____,  _____,
	      __XXX,  X___X,  X___X,  XXXXX,  XXXXX,  _XXX_,  X__X_,  X___X,
	      _X__X,  XX_XX,  X___X,  X___X,  __X__,  X_X_X,  X__X_,  X___X,
	      _X__X,  X_X_X,  XXXXX,  X___X,  __X__,  X_X_X,  X__X_,  _XXXX,
	      _X__X,  X___X,  X___X,  X___X,  __X__,  _XXX_,  XXXXX,  ____X,
	      X___X,  X___X,  X___X,  X___X,  __X__,  __X__,  ____X,  ____X),

	/*      ш       щ       ъ       ы       ь       э       ю       я */
	STRIP(0x0448, 0x0449, 0x044a, 0x044b, 0x044c, 0x044d, 0x044e, 0x044f,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      X_X_X,  X_X_X,  XX___,  X___X,  X____,  XXXX_,  X__X_,  _XXXX,
	      X_X_X,  X_X_X,  _X___,  X___X,  X____,  ____X,  X_X_X,  X___X,
	      X_X_X,  X_X_X,  _XXX_,  XX__X,  XXXX_,  _XXXX,  XXX_X,  _XXXX,
	      X_X_X,  XXXXX,  _X__X,  X_X_X,  X___X,  ____X,  X_X_X,  _X__X,
	      XXXXX,  ____X,  _XXX_,  XX__X,  XXXX_,  XXXX_,  X__X_,  X___X),

	/*      є */
	STRIP(0x0454, 0,      0,      0,      0,      0,      0,      0,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _XXXX,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      X____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      XXXX_,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      X____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _XXXX,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/* Symbols */
	/*      †       ‡       •       …       ‰       €       ℃       ™ */
	STRIP(0x2020, 0x2021, 0x2022, 0x2026, 0x2030, 0x20ac, 0x2103, 0x2122,
	      __X__,  __X__,  _____,  _____,  XX__X,  __XXX,  XX___,  XXX__,
	      XXXXX,  XXXXX,  _____,  _____,  XX_X_,  _X___,  XX___,  _X___,
	      __X__,  __X__,  _XXX_,  _____,  __X__,  XXXX_,  ___XX,  _X___,
	      __X__,  __X__,  _XXX_,  _____,  _X___,  _X___,  __X__,  _____,
	      __X__,  __X__,  _XXX_,  _____,  X____,  XXXX_,  __X__,  XX_XX,
	      __X__,  XXXXX,  _____,  _____,  X_X_X,  _X___,  __X__,  X_X_X,
	      __X__,  __X__,  _____,  X_X_X,  X_X_X,  __XXX,  ___XX,  X___X),

	/*      ←       ↑       →       ↓       ↔       ↕       ↖       ↗ */
	STRIP(0x2190, 0x2191, 0x2192, 0x2193, 0x2194, 0x2195, 0x2196, 0x2197,
	      _____,  __X__,  _____,  __X__,  _____,  __X__,  _____,  _____,
	      __X__,  _XXX_,  __X__,  __X__,  _____,  _XXX_,  XXXX_,  _XXXX,
	      _X___,  X_X_X,  ___X_,  __X__,  _X_X_,  X_X_X,  XX___,  ___XX,
	      XXXXX,  __X__,  XXXXX,  __X__,  XXXXX,  __X__,  X_X__,  __X_X,
	      _X___,  __X__,  ___X_,  X_X_X,  _X_X_,  X_X_X,  X__X_,  _X__X,
	      __X__,  __X__,  __X__,  _XXX_,  _____,  _XXX_,  ____X,  X____,
	      _____,  __X__,  _____,  __X__,  _____,  __X__,  _____,  _____),

	/*      ↘       ↙       ↵       √       ∞       ≈       ≠       ≤ */
	STRIP(0x2198, 0x2199, 0x21b5, 0x221a, 0x221e, 0x2248, 0x2260, 0x2264,
	      _____,  _____,  ____X,  _XXXX,  _____,  _____,  ____X,  ___X_,
	      X____,  ____X,  ____X,  _X___,  _____,  _XX_X,  ___X_,  __X__,
	      _X__X,  X__X_,  __X_X,  _X___,  _X_X_,  X_XX_,  XXXXX,  _X___,
	      __X_X,  X_X__,  _X__X,  _X___,  X_X_X,  _____,  __X__,  __X__,
	      ___XX,  XX___,  XXXXX,  _X___,  _X_X_,  _XX_X,  XXXXX,  ___X_,
	      _XXXX,  XXXX_,  _X___,  XX___,  _____,  X_XX_,  _X___,  _____,
	      _____,  _____,  __X__,  _X___,  _____,  _____,  X____,  XXXXX),

	/*      ≥       ⊞       ▀       ▁       ▂       ▃       ▄       ▅ */
	STRIP(0x2265, 0x229e, 0x2580, 0x2581, 0x2582, 0x2583, 0x2584, 0x2585,
	      _X___,  _____,  XXXXX,  _____,  _____,  _____,  _____,  _____,
	      __X__,  XXXXX,  XXXXX,  _____,  _____,  _____,  _____,  _____,
	      ___X_,  X_X_X,  XXXXX,  _____,  _____,  _____,  _____,  _____,
	      __X__,  XXXXX,  _____,  _____,  _____,  _____,  _____,  XXXXX,
	      _X___,  X_X_X,  _____,  _____,  _____,  XXXXX,  XXXXX,  XXXXX,
	      _____,  XXXXX,  _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,
	      XXXXX,  _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX),

	/*      ▆       ▇       █       ▉       ▊       ▋       ▌       ▍ */
	STRIP(0x2586, 0x2587, 0x2588, 0x2589, 0x258a, 0x258b, 0x258c, 0x258d,
	      _____,  _____,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,
	      _____,  XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,
	      XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,
	      XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,
	      XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,
	      XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,
	      XXXXX,  XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___),

	/*      ▎       ▏       ▐       ░       ▒       ▓       ▔       ▕ */
	STRIP(0x258e, 0x258f, 0x2590, 0x2591, 0x2592, 0x2593, 0x2594, 0x2595,
	      X____,  X____,  ___XX,  X___X,  X_X_X,  _XXX_,  XXXXX,  ____X,
	      X____,  X____,  ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X,
	      X____,  X____,  ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X,
	      X____,  X____,  ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X,
	      X____,  X____,  ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X,
	      X____,  X____,  ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X,
	      X____,  X____,  ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X),

	/*      ▖       ▗       ▘       ▙       ▚       ▛       ▜       ▝ */
	STRIP(0x2596, 0x2597, 0x2598, 0x2599, 0x259a, 0x259b, 0x259c, 0x259d,
	      _____,  _____,  XX___,  XX___,  XX___,  XXXXX,  XXXXX,  ___XX,
	      _____,  _____,  XX___,  XX___,  XX___,  XXXXX,  XXXXX,  ___XX,
	      _____,  _____,  XX___,  XX___,  XX___,  XXXXX,  XXXXX,  ___XX,
	      _____,  _____,  _____,  XX___,  _____,  XX___,  ___XX,  _____,
	      XX___,  ___XX,  _____,  XXXXX,  ___XX,  XX___,  ___XX,  _____,
	      XX___,  ___XX,  _____,  XXXXX,  ___XX,  XX___,  ___XX,  _____,
	      XX___,  ___XX,  _____,  XXXXX,  ___XX,  XX___,  ___XX,  _____),

	/*      ▞       ▟       ■       □       ▬       ▮       ▲       ▶ */
	STRIP(0x259e, 0x259f, 0x25a0, 0x25a1, 0x25ac, 0x25ae, 0x25b2, 0x25b6,
	      ___XX,  ___XX,  _____,  _____,  _____,  _XXX_,  _____,  _X___,
	      ___XX,  ___XX,  XXXXX,  XXXXX,  _____,  _XXX_,  __X__,  _XX__,
	      ___XX,  ___XX,  XXXXX,  X___X,  XXXXX,  _XXX_,  __X__,  _XXX_,
	      _____,  ___XX,  XXXXX,  X___X,  XXXXX,  _XXX_,  _XXX_,  _XXXX,
	      XX___,  XXXXX,  XXXXX,  X___X,  XXXXX,  _XXX_,  _XXX_,  _XXX_,
	      XX___,  XXXXX,  XXXXX,  XXXXX,  _____,  _XXX_,  XXXXX,  _XX__,
	      XX___,  XXXXX,  _____,  _____,  _____,  _XXX_,  _____,  _X___),

	/*      ▼       ◀       ◆       ○       ●       ♥       ♪       ✓ */
	STRIP(0x25bc, 0x25c0, 0x25c6, 0x25cb, 0x25cf, 0x2665, 0x266a, 0x2713,
	      _____,  ___X_,  _____,  _____,  _____,  _____,  __X__,  _____,
	      XXXXX,  __XX_,  __X__,  _XXX_,  _XXX_,  _X_X_,  __XX_,  ____X,
	      _XXX_,  _XXX_,  _XXX_,  X___X,  XXXXX,  XXXXX,  __X_X,  ____X,
	      _XXX_,  XXXX_,  XXXXX,  X___X,  XXXXX,  XXXXX,  __X__,  ___X_,
	      __X__,  _XXX_,  _XXX_,  X___X,  XXXXX,  _XXX_,  _XX__,  X_X__,
	      __X__,  __XX_,  __X__,  _XXX_,  _XXX_,  __X__,  XXX__,  _X___,
	      _____,  ___X_,  _____,  _____,  _____,  _____,  XX___,  _____),

	/*      ➡       ⬅       ⬆       ⬇       ⭕ */
	STRIP(0x27a1, 0x2b05, 0x2b06, 0x2b07, 0x2b55, 0,      0,      0,
	      __X__,  __X__,  __X__,  _____,  _____,  _____,  _____,  _____,
	      __XX_,  _XX__,  _XXX_,  _XXX_,  _XXX_,  _____,  _____,  _____,
	      XXXXX,  XXXXX,  XXXXX,  _XXX_,  XXXXX,  _____,  _____,  _____,
	      XXXXX,  XXXXX,  _XXX_,  _XXX_,  XX_XX,  _____,  _____,  _____,
	      XXXXX,  XXXXX,  _XXX_,  XXXXX,  XXXXX,  _____,  _____,  _____,
	      __XX_,  _XX__,  _XXX_,  _XXX_,  _XXX_,  _____,  _____,  _____,
	      __X__,  __X__,  _____,  __X__,  _____,  _____,  _____,  _____),

	/* Japanese */
	/*      、      。      「      」      ゛      ゜      ァ      ア */
	STRIP(0x3001, 0x3002, 0x300c, 0x300d, 0x309b, 0x309c, 0x30a1, 0x30a2,
	      _____,  _____,  __XXX,  _____,  X_X__,  XXX__,  _____,  XXXXX,
	      _____,  _____,  __X__,  _____,  X_X__,  X_X__,  _____,  ____X,
	      _____,  _____,  __X__,  __X__,  X_X__,  XXX__,  XXXX_,  __X_X,
	      _____,  _____,  __X__,  __X__,  _____,  _____,  ___X_,  __XX_,
	      X____,  XXX__,  __X__,  __X__,  _____,  _____,  __X__,  __X__,
	      _X___,  X_X__,  _____,  __X__,  _____,  _____,  _X___,  __X__,
	      __X__,  XXX__,  _____,  XXX__,  _____,  _____,  X____,  _X___),

	/*      ィ      イ      ゥ      ウ      ェ      エ      ォ      オ */
	STRIP(0x30a3, 0x30a4, 0x30a5, 0x30a6, 0x30a7, 0x30a8, 0x30a9, 0x30aa,
	      _____,  ____X,  _____,  __X__,  _____,  _____,  _____,  ___X_,
	      _____,  ___X_,  _____,  XXXXX,  _____,  XXXXX,  _____,  XXXXX,
	      ___X_,  __X__,  __X__,  X___X,  _____,  __X__,  __X__,  ___X_,
	      __X__,  _XX__,  XXXX_,  X___X,  _XXX_,  __X__,  XXXX_,  __XX_,
	      _XX__,  X_X__,  X__X_,  ____X,  __X__,  __X__,  _XX__,  _X_X_,
	      X_X__,  __X__,  ___X_,  ___X_,  __X__,  __X__,  X_X__,  X__X_,
	      __X__,  __X__,  _XX__,  __X__,  XXXXX,  XXXXX,  __X__,  ___X_),

	/*      カ      ガ      キ      ギ      ク      グ      ケ      ゲ */
	STRIP(0x30ab, 0x30ac, 0x30ad, 0x30ae, 0x30af, 0x30b0, 0x30b1, 0x30b2,
	      _X___,  __X_X,  __X__,  __X_X,  _X___,  __X_X,  _X___,  __X_X,
	      XXXXX,  _____,  XXXXX,  _____,  _XXXX,  _____,  _XXXX,  _____,
	      _X__X,  _X___,  __X__,  __X__,  _X__X,  _XXXX,  _X_X_,  _X___,
	      _X__X,  XXXXX,  __X__,  XXXXX,  X___X,  _X__X,  X__X_,  _XXXX,
	      _X__X,  _X__X,  XXXXX,  __X__,  ____X,  X___X,  ___X_,  X__X_,
	      _X__X,  _X__X,  __X__,  XXXXX,  ___X_,  ___X_,  ___X_,  ___X_,
	      X__X_,  X__X_,  __X__,  __X__,  _XX__,  _XX__,  __X__,  ___X_),

	/*      コ      ゴ      サ      ザ      シ      ジ      ス      ズ */
	STRIP(0x30b3, 0x30b4, 0x30b5, 0x30b6, 0x30b7, 0x30b8, 0x30b9, 0x30ba,
	      _____,  __X_X,  _X_X_,  __X_X,  XX___,  __X_X,  _____,  __X_X,
	      XXXXX,  _____,  XXXXX,  _____,  _____,  _____,  XXXXX,  _____,
	      ____X,  _XXXX,  _X_X_,  _X_X_,  XX__X,  XX__X,  ____X,  XXXX_,
	      ____X,  ____X,  _X_X_,  XXXXX,  ____X,  ____X,  ___X_,  ___X_,
	      ____X,  ____X,  ___X_,  _X_X_,  ____X,  XX__X,  __X__,  __X__,
	      ____X,  ____X,  __X__,  ___X_,  ___X_,  ___X_,  _X_X_,  _X_X_,
	      XXXXX,  XXXXX,  _X___,  _XX__,  XXX__,  XXX__,  X___X,  X___X),

	/*      セ      ゼ      ソ      ゾ      タ      ダ      チ      ヂ */
	STRIP(0x30bb, 0x30bc, 0x30bd, 0x30be, 0x30bf, 0x30c0, 0x30c1, 0x30c2,
	      _X___,  __X_X,  X___X,  __X_X,  _X___,  __X_X,  ___X_,  __X_X,
	      _X___,  _____,  X___X,  _____,  _XXXX,  _____,  XXX__,  _____,
	      XXXXX,  _X___,  _X__X,  X___X,  _X__X,  _XXXX,  __X__,  ____X,
	      _X__X,  XXXXX,  ____X,  X___X,  X_X_X,  _X__X,  XXXXX,  XXXX_,
	      _X_X_,  _X__X,  ____X,  _X__X,  ___XX,  X_X_X,  __X__,  ___X_,
	      _X___,  _X___,  ___X_,  ___X_,  ___X_,  ___XX,  __X__,  XXXXX,
	      __XXX,  __XXX,  _XX__,  _XX__,  _XX__,  _XX__,  _X___,  __XX_),

	/*      ッ      ツ      ヅ      テ      デ      ト      ド      ナ */
	STRIP(0x30c3, 0x30c4, 0x30c5, 0x30c6, 0x30c7, 0x30c8, 0x30c9, 0x30ca,
	      _____,  X_X_X,  __X_X,  _XXX_,  __X_X,  _X___,  __X_X,  __X__,
	      _____,  X_X_X,  _____,  _____,  _____,  _X___,  _____,  __X__,
	      _____,  X_X_X,  X_X_X,  XXXXX,  _XXX_,  _X___,  _X___,  XXXXX,
	      X_X_X,  ____X,  X_X_X,  __X__,  _____,  _XX__,  _X___,  __X__,
	      X_X_X,  ____X,  X_X_X,  __X__,  XXXXX,  _X_X_,  _XX__,  __X__,
	      ____X,  ___X_,  ___X_,  __X__,  __X__,  _X___,  _X_X_,  _X___,
	      __XX_,  _XX__,  _XX__,  _X___,  XX___,  _X___,  X____,  X____),

	/*      ニ      ヌ      ネ      ノ      ハ      バ      パ      ヒ */
	STRIP(0x30cb, 0x30cc, 0x30cd, 0x30ce, 0x30cf, 0x30d0, 0x30d1, 0x30d2,
	      _____,  _____,  __X__,  ____X,  _____,  __X_X,  ___XX,  X____,
	      _XXX_,  XXXXX,  XXXXX,  ____X,  _X_X_,  _____,  ___XX,  X____,
	      _____,  ____X,  ___X_,  ____X,  _X_X_,  __X__,  __X__,  X__XX,
	      _____,  _X_X_,  __X__,  ___X_,  _X_X_,  ___X_,  ___X_,  XXX__,
	      _____,  __X__,  _XXX_,  ___X_,  X___X,  X___X,  X___X,  X____,
	      _____,  _X_X_,  X_X_X,  __X__,  X___X,  X___X,  X___X,  X____,
	      XXXXX,  X____,  __X__,  XX___,  X___X,  X___X,  X___X,  _XXXX),

	/*      ビ      ピ      フ      ブ      プ      ヘ      ベ      ペ */
	STRIP(0x30d3, 0x30d4, 0x30d5, 0x30d6, 0x30d7, 0x30d8, 0x30d9, 0x30da,
	      __X_X,  ___XX,  _____,  __X_X,  ___XX,  _____,  __X_X,  ___XX,
	      _____,  ___XX,  XXXXX,  _____,  ___XX,  _X___,  _____,  ___XX,
	      X____,  X____,  ____X,  XXXXX,  XXXXX,  X_X__,  _____,  _____,
	      XXXXX,  XXXXX,  ____X,  ____X,  ____X,  X_X__,  _X___,  _X___,
	      X____,  X____,  ____X,  ____X,  ____X,  ___X_,  X_X__,  X_X__,
	      X____,  X____,  ___X_,  ___X_,  ___X_,  ____X,  ___X_,  ___X_,
	      _XXXX,  _XXXX,  _XX__,  _XX__,  _XX__,  ____X,  ____X,  ____X),

	/*      ホ      ボ      ポ      マ      ミ      ム      メ      モ */
	STRIP(0x30db, 0x30dc, 0x30dd, 0x30de, 0x30df, 0x30e0, 0x30e1, 0x30e2,
	      __X__,  __X_X,  ___XX,  _____,  XXX__,  __X__,  ____X,  XXXXX,
	      XXXXX,  _____,  ___XX,  XXXXX,  ___XX,  __X__,  ____X,  _X___,
	      __X__,  __X__,  __X__,  ____X,  _____,  _X___,  _X_X_,  _X___,
	      __X__,  XXXXX,  XXXXX,  ____X,  _XX__,  _X___,  __X__,  XXXXX,
	      X_X_X,  __X__,  __X__,  _X_X_,  ___X_,  X__X_,  _X_X_,  _X___,
	      X_X_X,  X_X_X,  X_X_X,  __X__,  XX___,  XXXXX,  _X___,  _X___,
	      __X__,  X_X_X,  X_X_X,  ___X_,  __XXX,  ____X,  X____,  __XXX),

	/*      ャ      ヤ      ュ      ユ      ョ      ヨ      ラ      リ */
	STRIP(0x30e3, 0x30e4, 0x30e5, 0x30e6, 0x30e7, 0x30e8, 0x30e9, 0x30ea,
	      _____,  _X___,  _____,  _____,  _____,  XXXXX,  _XXX_,  X__X_,
	      _____,  _X___,  _____,  _XXX_,  _____,  ____X,  _____,  X__X_,
	      _X___,  XXXXX,  _____,  ___X_,  XXXX_,  ____X,  XXXXX,  X__X_,
	      XXXX_,  _X__X,  _XX__,  ___X_,  ___X_,  XXXXX,  ____X,  X__X_,
	      _X_X_,  _X_X_,  __X__,  ___X_,  XXXX_,  ____X,  ____X,  ___X_,
	      _X___,  _X___,  __X__,  ___X_,  ___X_,  ____X,  ___X_,  __X__,
	      _X___,  _X___,  XXXX_,  XXXXX,  XXXX_,  XXXXX,  _XX__,  _X___),

	/*      ル      レ      ロ      ワ      ヲ      ン      ヴ      ・ */
	STRIP(0x30eb, 0x30ec, 0x30ed, 0x30ef, 0x30f2, 0x30f3, 0x30f4, 0x30fb,
	      __X__,  X____,  _____,  XXXXX,  XXXXX,  XX___,  __X_X,  _____,
	      X_X__,  X____,  XXXXX,  X___X,  ____X,  _____,  _____,  _____,
	      X_X__,  X____,  X___X,  X___X,  ____X,  ____X,  __X__,  _____,
	      X_X__,  X___X,  X___X,  ____X,  XXXXX,  ____X,  XXXXX,  _XX__,
	      X_X_X,  X__X_,  X___X,  ____X,  ____X,  ____X,  X___X,  _XX__,
	      X_X_X,  X_X__,  X___X,  ___X_,  ___X_,  ___X_,  ____X,  _____,
	      X_XX_,  XX___,  XXXXX,  _XX__,  _XX__,  XXX__,  __XX_,  _____),

	/*      ー */
	STRIP(0x30fc, 0,      0,      0,      0,      0,      0,      0,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      X____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _XXXX,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),
};

const struct scdisplay_font scdisplay_font_5x7 = {
	.strips = strips,
	.count = ARRAY_SIZE(strips),
	.strip_size = sizeof(*strips),
	.height = HEIGHT,
};
