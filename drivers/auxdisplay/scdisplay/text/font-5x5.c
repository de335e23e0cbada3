// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 5x5 font. Characters that the SCD5510xA datasheet draws have the datasheet's
 * shape, and D is that of its worked example. The rest are drawn to match.
 */

#include <linux/kernel.h>

#include "text/font-strip.h"

static const struct scdisplay_strip strips[] = {
	/* ASCII */
	{ { ' ',    '!',    '"',    '#',    '$',    '%',    '&',    '\'' }, {
	  { _____,  __X__,  _X_X_,  _X_X_,  _XXXX,  XX__X,  _X___,  _XX__ },
	  { _____,  __X__,  _X_X_,  XXXXX,  X_X__,  XX_X_,  X_X__,  _XX__ },
	  { _____,  __X__,  _____,  _X_X_,  _XXX_,  __X__,  _XX_X,  __X__ },
	  { _____,  _____,  _____,  XXXXX,  __X_X,  _X_XX,  X__X_,  _X___ },
	  { _____,  __X__,  _____,  _X_X_,  XXXX_,  X__XX,  _XX_X,  _____ } } },

	{ { '(',    ')',    '*',    '+',    ',',    '-',    '.',    '/' }, {
	  { ___X_,  _X___,  X_X_X,  __X__,  _____,  _____,  _____,  ____X },
	  { __X__,  __X__,  _XXX_,  __X__,  _XX__,  _____,  _____,  ___X_ },
	  { __X__,  __X__,  XXXXX,  XXXXX,  _XX__,  XXXXX,  _____,  __X__ },
	  { __X__,  __X__,  _XXX_,  __X__,  __X__,  _____,  _XX__,  _X___ },
	  { ___X_,  _X___,  X_X_X,  __X__,  _X___,  _____,  _XX__,  X____ } } },

	{ { '0',    '1',    '2',    '3',    '4',    '5',    '6',    '7' }, {
	  { _XXX_,  __X__,  XXXX_,  XXXX_,  __XX_,  XXXXX,  __XX_,  XXXXX },
	  { X__XX,  _XX__,  ____X,  ____X,  _X_X_,  X____,  _X___,  ___X_ },
	  { X_X_X,  __X__,  __XX_,  _XXX_,  XXXXX,  XXXX_,  XXXX_,  __X__ },
	  { XX__X,  __X__,  _X___,  ____X,  ___X_,  ____X,  X___X,  _X___ },
	  { _XXX_,  _XXX_,  XXXXX,  XXXX_,  ___X_,  XXXX_,  _XXX_,  _X___ } } },

	{ { '8',    '9',    ':',    ';',    '<',    '=',    '>',    '?' }, {
	  { _XXX_,  _XXX_,  _XX__,  _XX__,  ___X_,  _____,  _X___,  _XXX_ },
	  { X___X,  X___X,  _XX__,  _____,  __X__,  XXXXX,  __X__,  X___X },
	  { _XXX_,  _XXXX,  _____,  _XX__,  _X___,  _____,  ___X_,  ___X_ },
	  { X___X,  ___X_,  _XX__,  __X__,  __X__,  XXXXX,  __X__,  __X__ },
	  { _XXX_,  _XX__,  _XX__,  _X___,  ___X_,  _____,  _X___,  _X___ } } },

	{ { '@',    'A',    'B',    'C',    'D',    'E',    'F',    'G' }, {
	  { _XXX_,  __X__,  XXXX_,  _XXXX,  XXXX_,  XXXXX,  XXXXX,  _XXXX },
	  { X_X_X,  _X_X_,  _X__X,  X____,  X___X,  X____,  X____,  X____ },
	  { X_XXX,  XXXXX,  _XXX_,  X____,  X___X,  XXXX_,  XXXX_,  X__XX },
	  { X____,  X___X,  _X__X,  X____,  X___X,  X____,  X____,  X___X },
	  { _XXX_,  X___X,  XXXX_,  _XXXX,  XXXX_,  XXXXX,  X____,  _XXXX } } },

	{ { 'H',    'I',    'J',    'K',    'L',    'M',    'N',    'O' }, {
	  { X___X,  _XXX_,  ____X,  X__XX,  X____,  X___X,  X___X,  _XXX_ },
	  { X___X,  __X__,  ____X,  X_X__,  X____,  XX_XX,  XX__X,  X___X },
	  { XXXXX,  __X__,  ____X,  XX___,  X____,  X_X_X,  X_X_X,  X___X },
	  { X___X,  __X__,  X___X,  X_X__,  X____,  X___X,  X__XX,  X___X },
	  { X___X,  _XXX_,  _XXX_,  X__XX,  XXXXX,  X___X,  X___X,  _XXX_ } } },

	{ { 'P',    'Q',    'R',    'S',    'T',    'U',    'V',    'W' }, {
	  { XXXX_,  _XX__,  XXXX_,  _XXXX,  XXXXX,  X___X,  X___X,  X___X },
	  { X___X,  X__X_,  X___X,  X____,  __X__,  X___X,  X___X,  X___X },
	  { XXXX_,  X_XX_,  XXXX_,  _XXX_,  __X__,  X___X,  X___X,  X_X_X },
	  { X____,  X__X_,  X_X__,  ____X,  __X__,  X___X,  _X_X_,  XX_XX },
	  { X____,  _XX_X,  X__X_,  XXXX_,  __X__,  _XXX_,  __X__,  X___X } } },

	{ { 'X',    'Y',    'Z',    '[',    '\\',   ']',    '^',    '_' }, {
	  { X___X,  X___X,  XXXXX,  __XXX,  X____,  XXX__,  __X__,  _____ },
	  { _X_X_,  _X_X_,  ___X_,  __X__,  _X___,  __X__,  _X_X_,  _____ },
	  { __X__,  __X__,  __X__,  __X__,  __X__,  __X__,  X___X,  _____ },
	  { _X_X_,  __X__,  _X___,  __X__,  ___X_,  __X__,  _____,  _____ },
	  { X___X,  __X__,  XXXXX,  __XXX,  ____X,  XXX__,  _____,  XXXXX } } },

	{ { '`',    'a',    'b',    'c',    'd',    'e',    'f',    'g' }, {
	  { _XX__,  _____,  X____,  _____,  ____X,  _____,  __X__,  _____ },
	  { _XX__,  _XXX_,  X____,  _XXXX,  ____X,  _XXX_,  _X_X_,  _XXXX },
	  { _X___,  X__X_,  XXXX_,  X____,  _XXXX,  XXXXX,  _X___,  X____ },
	  { __X__,  X__X_,  X___X,  X____,  X___X,  X____,  XXX__,  X__XX },
	  { _____,  _XX_X,  XXXX_,  _XXXX,  _XXXX,  _XXX_,  _X___,  _XXXX } } },

	{ { 'h',    'i',    'j',    'k',    'l',    'm',    'n',    'o' }, {
	  { X____,  __X__,  _____,  X____,  _XX__,  _____,  _____,  _____ },
	  { X____,  _____,  __XX_,  X____,  __X__,  _X_X_,  X_XX_,  _XXX_ },
	  { X_XX_,  _XX__,  ___X_,  X_XX_,  __X__,  X_X_X,  XX__X,  X___X },
	  { XX__X,  __X__,  X__X_,  XX___,  __X__,  X___X,  X___X,  X___X },
	  { X___X,  _XXX_,  _XX__,  X_XX_,  _XXX_,  X___X,  X___X,  _XXX_ } } },

	{ { 'p',    'q',    'r',    's',    't',    'u',    'v',    'w' }, {
	  { _____,  _____,  _____,  _____,  _X___,  _____,  _____,  _____ },
	  { XXXX_,  _XXXX,  X__XX,  ___XX,  XXX__,  X__X_,  X___X,  X___X },
	  { X___X,  X___X,  X_X__,  __X__,  _X___,  X__X_,  X___X,  X_X_X },
	  { XXXX_,  _XXXX,  XX___,  ___X_,  _X_X_,  X__X_,  _X_X_,  XX_XX },
	  { X____,  ____X,  X____,  _XX__,  __X__,  _XX_X,  __X__,  X___X } } },

	{ { 'x',    'y',    'z',    '{',    '|',    '}',    '~',    0 }, {
	  { _____,  _____,  _____,  __XX_,  __X__,  _XX__,  _X___,  _____ },
	  { X__X_,  X___X,  XXXX_,  __X__,  __X__,  __X__,  X_X_X,  _____ },
	  { _XX__,  _X_X_,  __X__,  _X___,  _____,  ___X_,  ___X_,  _____ },
	  { _XX__,  __X__,  _X___,  __X__,  __X__,  __X__,  _____,  _____ },
	  { X__X_,  XX___,  XXXX_,  __XX_,  __X__,  _XX__,  _____,  _____ } } },

	/* Latin */
	/*    ¡       ¢       £       ¤       ¥       §       ¨       © */
	{ { 0x00a1, 0x00a2, 0x00a3, 0x00a4, 0x00a5, 0x00a7, 0x00a8, 0x00a9 }, {
	  { __X__,  __X__,  __XX_,  X___X,  X___X,  __XXX,  _X_X_,  _XXX_ },
	  { _____,  _XXXX,  _X__X,  _XXX_,  _X_X_,  _XX__,  _____,  X_XXX },
	  { __X__,  X_X__,  XXX__,  _X_X_,  __X__,  _X_X_,  _____,  XX__X },
	  { __X__,  _XXXX,  _X___,  _XXX_,  _XXX_,  __XX_,  _____,  X_XXX },
	  { __X__,  __X__,  XXXXX,  X___X,  __X__,  XXX__,  _____,  _XXX_ } } },

	/*    ª       «       ¬       ®       ¯       °       ±       ² */
	{ { 0x00aa, 0x00ab, 0x00ac, 0x00ae, 0x00af, 0x00b0, 0x00b1, 0x00b2 }, {
	  { _XX__,  __X_X,  _____,  _XXX_,  XXXXX,  XXX__,  __X__,  XX___ },
	  { X_X__,  _X_X_,  XXXXX,  XXX_X,  _____,  X_X__,  _XXX_,  __X__ },
	  { _XXX_,  X_X__,  ____X,  XX_XX,  _____,  XXX__,  __X__,  _X___ },
	  { _____,  _X_X_,  ____X,  X_X_X,  _____,  _____,  _____,  XXX__ },
	  { XXXX_,  __X_X,  _____,  _XXX_,  _____,  _____,  _XXX_,  _____ } } },

	/*    ³       ´       ¶       ·       ¸       ¹       º       » */
	{ { 0x00b3, 0x00b4, 0x00b6, 0x00b7, 0x00b8, 0x00b9, 0x00ba, 0x00bb }, {
	  { XXX__,  ___X_,  _XXXX,  _____,  _____,  _X___,  _XX__,  X_X__ },
	  { _X___,  __X__,  XXX_X,  _____,  _____,  XX___,  X__X_,  _X_X_ },
	  { __X__,  _____,  _XX_X,  __X__,  _____,  _X___,  _XX__,  __X_X },
	  { XX___,  _____,  __X_X,  _____,  __X__,  XXX__,  _____,  _X_X_ },
	  { _____,  _____,  __X_X,  _____,  _XX__,  _____,  XXXX_,  X_X__ } } },

	/*    ¼       ½       ¾       ¿       À       Á       Â       Ã */
	{ { 0x00bc, 0x00bd, 0x00be, 0x00bf, 0x00c0, 0x00c1, 0x00c2, 0x00c3 }, {
	  { X____,  X____,  XX___,  __X__,  _X___,  ___X_,  _XXX_,  XXXXX },
	  { X____,  X_XX_,  _X___,  __X__,  _XXX_,  _XXX_,  _____,  _____ },
	  { X_X_X,  X___X,  X_X_X,  _X___,  X___X,  X___X,  _XXX_,  _XXX_ },
	  { __XXX,  ___X_,  __XXX,  X___X,  XXXXX,  XXXXX,  XXXXX,  XXXXX },
	  { ____X,  __XXX,  ____X,  _XXX_,  X___X,  X___X,  X___X,  X___X } } },

	/*    Ä       Å       Æ       Ç       È       É       Ê       Ë */
	{ { 0x00c4, 0x00c5, 0x00c6, 0x00c7, 0x00c8, 0x00c9, 0x00ca, 0x00cb }, {
	  { _X_X_,  __X__,  _XXXX,  _XXXX,  XX___,  ___XX,  __X__,  _X_X_ },
	  { _XXX_,  _XXX_,  X_X__,  X____,  XXXXX,  XXXXX,  XXXXX,  XXXXX },
	  { X___X,  X___X,  XXXXX,  X____,  XXX__,  XXX__,  XXX__,  XXX__ },
	  { XXXXX,  XXXXX,  X_X__,  _XXXX,  X____,  X____,  X____,  X____ },
	  { X___X,  X___X,  X_XXX,  __X__,  XXXXX,  XXXXX,  XXXXX,  XXXXX } } },

	/*    Ì       Í       Î       Ï       Ð       Ñ       Ò       Ó */
	{ { 0x00cc, 0x00cd, 0x00ce, 0x00cf, 0x00d0, 0x00d1, 0x00d2, 0x00d3 }, {
	  { _X___,  ___X_,  __X__,  _X_X_,  XXXX_,  XXXXX,  _X___,  ___X_ },
	  { __X__,  __X__,  _X_X_,  _____,  _X__X,  _____,  _XXX_,  _XXX_ },
	  { _XXX_,  _XXX_,  _XXX_,  _XXX_,  XXX_X,  XX__X,  X___X,  X___X },
	  { __X__,  __X__,  __X__,  __X__,  _X__X,  X_X_X,  X___X,  X___X },
	  { _XXX_,  _XXX_,  _XXX_,  _XXX_,  XXXX_,  X__XX,  _XXX_,  _XXX_ } } },

	/*    Ô       Õ       Ö       ×       Ø       Ù       Ú       Û */
	{ { 0x00d4, 0x00d5, 0x00d6, 0x00d7, 0x00d8, 0x00d9, 0x00da, 0x00db }, {
	  { __X__,  XXXXX,  X___X,  _____,  _XXXX,  _X___,  ___X_,  _XXX_ },
	  { _XXX_,  _XXX_,  _XXX_,  _X_X_,  X__XX,  X_X_X,  X_X_X,  _____ },
	  { X___X,  X___X,  X___X,  __X__,  X_X_X,  X___X,  X___X,  X___X },
	  { X___X,  X___X,  X___X,  _X_X_,  XX__X,  X___X,  X___X,  X___X },
	  { _XXX_,  _XXX_,  _XXX_,  _____,  XXXX_,  _XXX_,  _XXX_,  _XXX_ } } },

	/*    Ü       Ý       Þ       ß       à       á       â       ã */
	{ { 0x00dc, 0x00dd, 0x00de, 0x00df, 0x00e0, 0x00e1, 0x00e2, 0x00e3 }, {
	  { X___X,  ___X_,  X____,  _XXX_,  _X___,  ___X_,  __X__,  XXXX_ },
	  { _____,  X_X_X,  XXXX_,  X__X_,  __X__,  __X__,  _X_X_,  _____ },
	  { X___X,  _X_X_,  X___X,  X_X__,  _XXX_,  _XXX_,  _XXX_,  _XXX_ },
	  { X___X,  __X__,  XXXX_,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_ },
	  { _XXX_,  __X__,  X____,  X_XX_,  _XXXX,  _XXXX,  _XXXX,  _XXXX } } },

	/*    ä       å       æ       ç       è       é       ê       ë */
	{ { 0x00e4, 0x00e5, 0x00e6, 0x00e7, 0x00e8, 0x00e9, 0x00ea, 0x00eb }, {
	  { _X_X_,  __X__,  XXXX_,  _XXXX,  XX___,  ___XX,  __X__,  X___X },
	  { _____,  _____,  __X_X,  X____,  _XXX_,  _XXX_,  _XXX_,  _XXX_ },
	  { _XXX_,  _XXX_,  _XXXX,  _XXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX },
	  { X__X_,  X__X_,  X_X__,  __X__,  X____,  X____,  X____,  X____ },
	  { _XXXX,  _XXXX,  _XXXX,  XX___,  _XXX_,  _XXX_,  _XXX_,  _XXX_ } } },

	/*    ì       í       î       ï       ð       ñ       ò       ó */
	{ { 0x00ec, 0x00ed, 0x00ee, 0x00ef, 0x00f0, 0x00f1, 0x00f2, 0x00f3 }, {
	  { _X___,  ___X_,  __X__,  _X_X_,  _XX__,  XXXXX,  _X___,  ___X_ },
	  { __X__,  __X__,  _X_X_,  _____,  ___X_,  _____,  __X__,  __X__ },
	  { _XX__,  _XX__,  _XX__,  _XX__,  _XXXX,  X_XX_,  _XXX_,  _XXX_ },
	  { __X__,  __X__,  __X__,  __X__,  X___X,  XX__X,  X___X,  X___X },
	  { _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  X___X,  _XXX_,  _XXX_ } } },

	/*    ô       õ       ö       ÷       ø       ù       ú       û */
	{ { 0x00f4, 0x00f5, 0x00f6, 0x00f7, 0x00f8, 0x00f9, 0x00fa, 0x00fb }, {
	  { __X__,  XXXXX,  _X_X_,  __X__,  ____X,  _X___,  ___X_,  __X__ },
	  { _X_X_,  _____,  _____,  _____,  _XXX_,  __X__,  __X__,  _X_X_ },
	  { _XXX_,  _XXX_,  _XXX_,  XXXXX,  X_X_X,  X___X,  X___X,  X___X },
	  { X___X,  X___X,  X___X,  _____,  _XXX_,  X___X,  X___X,  X___X },
	  { _XXX_,  _XXX_,  _XXX_,  __X__,  X____,  _XXX_,  _XXX_,  _XXX_ } } },

	/*    ü       ý       þ       ÿ       Œ       œ       ƒ */
	{ { 0x00fc, 0x00fd, 0x00fe, 0x00ff, 0x0152, 0x0153, 0x0192, 0 }, {
	  { _X_X_,  ___X_,  X____,  _X_X_,  _XXXX,  _____,  ___XX,  _____ },
	  { _____,  X_X_X,  XXX__,  _____,  X_X__,  _X_X_,  __X__,  _____ },
	  { X___X,  _X_X_,  X__X_,  _X_X_,  X_XXX,  XXXXX,  _XXX_,  _____ },
	  { X___X,  __X__,  XXX__,  __X__,  X_X__,  X_X__,  __X__,  _____ },
	  { _XXX_,  XX___,  X____,  XX___,  _XXXX,  _X_XX,  XX___,  _____ } } },

	/* Greek */
	/*    Γ       Δ       Θ       Λ       Ξ       Π       Σ       Φ */
	{ { 0x0393, 0x0394, 0x0398, 0x039b, 0x039e, 0x03a0, 0x03a3, 0x03a6 }, {
	  { XXXXX,  _____,  _XXX_,  __X__,  XXXXX,  XXXXX,  XXXXX,  __X__ },
	  { X____,  __X__,  X___X,  _X_X_,  _____,  X___X,  _X___,  _XXX_ },
	  { X____,  _X_X_,  X_X_X,  _X_X_,  _XXX_,  X___X,  __X__,  X_X_X },
	  { X____,  X___X,  X___X,  X___X,  _____,  X___X,  _X___,  _XXX_ },
	  { X____,  XXXXX,  _XXX_,  X___X,  XXXXX,  X___X,  XXXXX,  __X__ } } },

	/*    Ψ       Ω       α       β       γ       δ       ε       ζ */
	{ { 0x03a8, 0x03a9, 0x03b1, 0x03b2, 0x03b3, 0x03b4, 0x03b5, 0x03b6 }, {
	  { X_X_X,  _XXX_,  _XX_X,  _XX__,  _____,  _XXX_,  _XXX_,  XXXX_ },
	  { X_X_X,  X___X,  X__X_,  X__X_,  XX__X,  __X__,  X____,  _X___ },
	  { _XXX_,  X___X,  X__X_,  X_XX_,  _X_X_,  _XXX_,  _XX__,  X____ },
	  { __X__,  _X_X_,  X__X_,  X___X,  __X__,  X___X,  X____,  _XX__ },
	  { __X__,  XX_XX,  _XX_X,  X_XX_,  __X__,  _XXX_,  _XXX_,  __XX_ } } },

	/*    η       θ       ι       κ       λ       μ       ν       ξ */
	{ { 0x03b7, 0x03b8, 0x03b9, 0x03ba, 0x03bb, 0x03bc, 0x03bd, 0x03be }, {
	  { X____,  _XXX_,  _____,  _____,  X____,  _X__X,  _____,  _XXX_ },
	  { XXX__,  X___X,  _X___,  X__X_,  _X___,  _X__X,  X__X_,  _XX__ },
	  { X__X_,  XXXXX,  _X___,  XXX__,  __X__,  _X__X,  X__X_,  X____ },
	  { X__X_,  X___X,  _X___,  X_X__,  _X_X_,  _XXX_,  X_X__,  _XXX_ },
	  { ____X,  _XXX_,  __XX_,  X__X_,  X___X,  X____,  XX___,  ___XX } } },

	/*    π       ρ       ς       σ       τ       υ       φ       χ */
	{ { 0x03c0, 0x03c1, 0x03c2, 0x03c3, 0x03c4, 0x03c5, 0x03c6, 0x03c7 }, {
	  { ____X,  __XX_,  _XXX_,  _XXXX,  ____X,  _____,  ___X_,  XX__X },
	  { _XXX_,  _X__X,  X____,  X__X_,  _XXX_,  XX__X,  X_X_X,  _X_X_ },
	  { XX_X_,  _X__X,  _XX__,  X__X_,  X_X__,  _X__X,  X_X_X,  __X__ },
	  { _X_X_,  _XXX_,  ___X_,  X__X_,  __X__,  _X__X,  _XXX_,  _X_X_ },
	  { _X_X_,  _X___,  __X__,  _XX__,  __X__,  __XX_,  __X__,  X__XX } } },

	/*    ψ       ω */
	{ { 0x03c8, 0x03c9, 0,      0,      0,      0,      0,      0 }, {
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { X_X_X,  _X_X_,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { X_X_X,  X___X,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { _XXX_,  X_X_X,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { __X__,  _X_X_,  _____,  _____,  _____,  _____,  _____,  _____ } } },

	/* Cyrillic */
	/*    Ђ       Є       Љ       Њ       Ћ       Џ       Б       Д */
	{ { 0x0402, 0x0404, 0x0409, 0x040a, 0x040b, 0x040f, 0x0411, 0x0414 }, {
	  { XXX__,  _XXXX,  _XX__,  X_X__,  XXX__,  X___X,  XXXXX,  __XX_ },
	  { _X___,  X____,  X_X__,  X_X__,  _X___,  X___X,  X____,  _X_X_ },
	  { _XXX_,  XXXX_,  X_XX_,  XXXX_,  _XXX_,  X___X,  XXXX_,  _X_X_ },
	  { _X__X,  X____,  X_X_X,  X_X_X,  _X__X,  XXXXX,  X___X,  XXXXX },
	  { _X_XX,  _XXXX,  X_XX_,  X_XX_,  _X__X,  __X__,  XXXX_,  X___X } } },

	/*    Ж       З       И       Й       Л       У       Ц       Ч */
	{ { 0x0416, 0x0417, 0x0418, 0x0419, 0x041b, 0x0423, 0x0426, 0x0427 }, {
	  { X_X_X,  XXXX_,  X___X,  __X__,  __XXX,  X___X,  X__X_,  X___X },
	  { X_X_X,  ____X,  X__XX,  X___X,  _X__X,  X___X,  X__X_,  X___X },
	  { _XXX_,  __XX_,  X_X_X,  X__XX,  _X__X,  _XXXX,  X__X_,  _XXXX },
	  { X_X_X,  ____X,  XX__X,  X_X_X,  _X__X,  ____X,  XXXXX,  ____X },
	  { X_X_X,  XXXX_,  X___X,  XX__X,  X___X,  XXXX_,  ____X,  ____X } } },

	/*    Ш       Щ       Ъ       Ы       Ь       Э       Ю       Я */
	{ { 0x0428, 0x0429, 0x042a, 0x042b, 0x042c, 0x042d, 0x042e, 0x042f }, {
	  { X_X_X,  X_X_X,  XX___,  X___X,  X____,  XXXX_,  X__X_,  _XXXX },
	  { X_X_X,  X_X_X,  _X___,  X___X,  X____,  ____X,  X_X_X,  X___X },
	  { X_X_X,  X_X_X,  _XXX_,  XXX_X,  XXXX_,  _XXXX,  XXX_X,  _XXXX },
	  { X_X_X,  XXXXX,  _X__X,  X__XX,  X___X,  ____X,  X_X_X,  _X__X },
	  { XXXXX,  ____X,  _XXX_,  XXX_X,  XXXX_,  XXXX_,  X__X_,  X___X } } },

	/* Symbols */
	/*    ฿       †       ‡       •       …       ‰       ₩       ₪ */
	{ { 0x0e3f, 0x2020, 0x2021, 0x2022, 0x2026, 0x2030, 0x20a9, 0x20aa }, {
	  { XXXX_,  __X__,  _XXX_,  _____,  _____,  X__X_,  X___X,  XXX_X },
	  { X_X_X,  _XXX_,  __X__,  _XXX_,  _____,  X_X__,  XXXXX,  X_X_X },
	  { XXXX_,  __X__,  _XXX_,  _XXX_,  _____,  _X___,  X_X_X,  X_X_X },
	  { X_X_X,  __X__,  __X__,  _XXX_,  _____,  X____,  X_X_X,  X_X_X },
	  { XXXX_,  __X__,  __X__,  _____,  X_X_X,  X_X_X,  _X_X_,  X_XXX } } },

	/*    €       ₴       ₸       ₹       ₺       ₽       ℃       ℉ */
	{ { 0x20ac, 0x20b4, 0x20b8, 0x20b9, 0x20ba, 0x20bd, 0x2103, 0x2109 }, {
	  { __XXX,  _XXX_,  XXXXX,  XXXXX,  _X___,  _XXX_,  X____,  X____ },
	  { _X___,  ___X_,  _____,  ___X_,  _XXX_,  _X__X,  X__XX,  X_XXX },
	  { XXXX_,  XXXXX,  XXXXX,  XXXXX,  XX___,  _XXX_,  __X__,  __X__ },
	  { _X___,  _X___,  __X__,  _X___,  _X__X,  XXX__,  __X__,  __XX_ },
	  { __XXX,  _XXX_,  __X__,  __XX_,  _XXX_,  _X___,  ___XX,  __X__ } } },

	/*    №       ™       ←       ↑       →       ↓       ↔       ↕ */
	{ { 0x2116, 0x2122, 0x2190, 0x2191, 0x2192, 0x2193, 0x2194, 0x2195 }, {
	  { X__X_,  XXX__,  __X__,  __X__,  __X__,  __X__,  _____,  __X__ },
	  { XX_X_,  _X___,  _X___,  _XXX_,  ___X_,  __X__,  _X_X_,  _XXX_ },
	  { X_XX_,  XX_XX,  XXXXX,  X_X_X,  XXXXX,  X_X_X,  XXXXX,  __X__ },
	  { X____,  X_X_X,  _X___,  __X__,  ___X_,  _XXX_,  _X_X_,  _XXX_ },
	  { X__XX,  X___X,  __X__,  __X__,  __X__,  __X__,  _____,  __X__ } } },

	/*    ↖       ↗       ↘       ↙       ↵       ↺       ↻       ⇈ */
	{ { 0x2196, 0x2197, 0x2198, 0x2199, 0x21b5, 0x21ba, 0x21bb, 0x21c8 }, {
	  { XXXX_,  _XXXX,  X____,  ____X,  ____X,  X_XX_,  _XX_X,  __X__ },
	  { XX___,  ___XX,  _X__X,  X__X_,  __X_X,  XX__X,  X__XX,  _X_X_ },
	  { X_X__,  __X_X,  __X_X,  X_X__,  _X__X,  XXX_X,  X_XXX,  X_X_X },
	  { X__X_,  _X__X,  ___XX,  XX___,  XXXXX,  ____X,  X____,  _X_X_ },
	  { ____X,  X____,  _XXXX,  XXXX_,  _X___,  _XXX_,  _XXX_,  X___X } } },

	/*    ⇊       √       ∞       ≈       ≠       ≤       ≥       ⊞ */
	{ { 0x21ca, 0x221a, 0x221e, 0x2248, 0x2260, 0x2264, 0x2265, 0x229e }, {
	  { X___X,  _XXXX,  _____,  _XX_X,  ___X_,  __XX_,  _XX__,  XXXXX },
	  { _X_X_,  _X___,  _X_X_,  X_XX_,  XXXXX,  XX___,  ___XX,  X_X_X },
	  { X_X_X,  _X___,  X_X_X,  _____,  __X__,  __XX_,  _XX__,  XXXXX },
	  { _X_X_,  XX___,  _X_X_,  _XX_X,  XXXXX,  _____,  _____,  X_X_X },
	  { __X__,  _X___,  _____,  X_XX_,  _X___,  XXXX_,  _XXXX,  XXXXX } } },

	/*    ⌛      ⏏       ⏭       ⏮       ⏴       ⏵       ⏸       ⏹ */
	{ { 0x231b, 0x23cf, 0x23ed, 0x23ee, 0x23f4, 0x23f5, 0x23f8, 0x23f9 }, {
	  { XXXXX,  __X__,  X___X,  X___X,  ___X_,  _X___,  XX_XX,  _____ },
	  { _X_X_,  _XXX_,  XX__X,  X__XX,  __XX_,  _XX__,  XX_XX,  XXXX_ },
	  { __X__,  XXXXX,  XXX_X,  X_XXX,  _XXX_,  _XXX_,  XX_XX,  XXXX_ },
	  { _XXX_,  _____,  XX__X,  X__XX,  __XX_,  _XX__,  XX_XX,  XXXX_ },
	  { XXXXX,  XXXXX,  X___X,  X___X,  ___X_,  _X___,  XX_XX,  XXXX_ } } },

	/*    ⏻       ▀       ▁       ▂       ▃       ▄       ▅       ▆ */
	{ { 0x23fb, 0x2580, 0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586 }, {
	  { __X__,  XXXXX,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { X_X_X,  XXXXX,  _____,  _____,  _____,  _____,  _____,  XXXXX },
	  { X_X_X,  _____,  _____,  _____,  _____,  _____,  XXXXX,  XXXXX },
	  { X___X,  _____,  _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX },
	  { _XXX_,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX } } },

	/*    ▇       █       ▉       ▊       ▋       ▌       ▍       ▎ */
	{ { 0x2587, 0x2588, 0x2589, 0x258a, 0x258b, 0x258c, 0x258d, 0x258e }, {
	  { _____,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XX___,  XX___,  X____ } } },

	/*    ▏       ▐       ░       ▒       ▓       ▔       ▕       ▖ */
	{ { 0x258f, 0x2590, 0x2591, 0x2592, 0x2593, 0x2594, 0x2595, 0x2596 }, {
	  { X____,  ___XX,  X___X,  X_X_X,  _XXX_,  XXXXX,  ____X,  _____ },
	  { X____,  ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X,  _____ },
	  { X____,  ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X,  _____ },
	  { X____,  ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X,  XX___ },
	  { X____,  ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X,  XX___ } } },

	/*    ▗       ▘       ▙       ▚       ▛       ▜       ▝       ▞ */
	{ { 0x2597, 0x2598, 0x2599, 0x259a, 0x259b, 0x259c, 0x259d, 0x259e }, {
	  { _____,  XX___,  XX___,  XX___,  XXXXX,  XXXXX,  ___XX,  ___XX },
	  { _____,  XX___,  XX___,  XX___,  XXXXX,  XXXXX,  ___XX,  ___XX },
	  { _____,  _____,  XX___,  _____,  XX___,  ___XX,  _____,  _____ },
	  { ___XX,  _____,  XXXXX,  ___XX,  XX___,  ___XX,  _____,  XX___ },
	  { ___XX,  _____,  XXXXX,  ___XX,  XX___,  ___XX,  _____,  XX___ } } },

	/*    ▟       ■       □       ▬       ▮       ▲       ▶       ▼ */
	{ { 0x259f, 0x25a0, 0x25a1, 0x25ac, 0x25ae, 0x25b2, 0x25b6, 0x25bc }, {
	  { ___XX,  XXXXX,  XXXXX,  _____,  _XXX_,  _____,  _XX__,  _____ },
	  { ___XX,  XXXXX,  X___X,  XXXXX,  _XXX_,  __X__,  _XXX_,  XXXXX },
	  { ___XX,  XXXXX,  X___X,  XXXXX,  _XXX_,  _XXX_,  _XXXX,  _XXX_ },
	  { XXXXX,  XXXXX,  X___X,  XXXXX,  _XXX_,  XXXXX,  _XXX_,  __X__ },
	  { XXXXX,  XXXXX,  XXXXX,  _____,  _XXX_,  _____,  _XX__,  _____ } } },

	/*    ◀       ◆       ○       ●       ◐       ◑       ◒       ◓ */
	{ { 0x25c0, 0x25c6, 0x25cb, 0x25cf, 0x25d0, 0x25d1, 0x25d2, 0x25d3 }, {
	  { __XX_,  __X__,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_ },
	  { _XXX_,  _XXX_,  X___X,  XXXXX,  XXX_X,  X_XXX,  X___X,  XXXXX },
	  { XXXX_,  XXXXX,  X___X,  XXXXX,  XXX_X,  X_XXX,  XXXXX,  XXXXX },
	  { _XXX_,  _XXX_,  X___X,  XXXXX,  XXX_X,  X_XXX,  XXXXX,  X___X },
	  { __XX_,  _____,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_ } } },

	/*    ☀       ☁       ☂       ★       ☆       ☎       ☹       ☺ */
	{ { 0x2600, 0x2601, 0x2602, 0x2605, 0x2606, 0x260e, 0x2639, 0x263a }, {
	  { X_X_X,  _____,  _XXX_,  __X__,  __X__,  _XXX_,  _X_X_,  _X_X_ },
	  { _XXX_,  _XX__,  XXXXX,  XXXXX,  XX_XX,  XX_XX,  _X_X_,  _X_X_ },
	  { XX_XX,  XXXX_,  __X__,  _XXX_,  _X_X_,  _____,  _____,  _____ },
	  { _XXX_,  XXXXX,  __X__,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  X___X },
	  { X_X_X,  _____,  _XX__,  XX_XX,  X___X,  XXXXX,  X___X,  _XXX_ } } },

	/*    ☾       ♥       ♪       ⚠       ⚡      ⛔      ✉       ✓ */
	{ { 0x263e, 0x2665, 0x266a, 0x26a0, 0x26a1, 0x26d4, 0x2709, 0x2713 }, {
	  { _XX__,  _X_X_,  _X___,  __X__,  ___X_,  _XXX_,  XXXXX,  _____ },
	  { XX___,  XXXXX,  _XX__,  _X_X_,  __X__,  XXXXX,  XX_XX,  ____X },
	  { XX___,  XXXXX,  _X_X_,  _X_X_,  _XXX_,  X___X,  X_X_X,  ___X_ },
	  { XXX_X,  _XXX_,  XX___,  XXXXX,  __X__,  XXXXX,  X___X,  X_X__ },
	  { _XXX_,  __X__,  XX___,  XX_XX,  _X___,  _XXX_,  XXXXX,  _X___ } } },

	/*    ❄       ➡       ⬅       ⬆       ⬇       ⭕ */
	{ { 0x2744, 0x27a1, 0x2b05, 0x2b06, 0x2b07, 0x2b55, 0,      0 }, {
	  { _X_X_,  __X__,  __X__,  _____,  _____,  _XXX_,  _____,  _____ },
	  { XX_XX,  XXXX_,  _XXXX,  __X__,  _XXX_,  XXXXX,  _____,  _____ },
	  { __X__,  XXXXX,  XXXXX,  _XXX_,  XXXXX,  XX_XX,  _____,  _____ },
	  { XX_XX,  XXXX_,  _XXXX,  XXXXX,  _XXX_,  XXXXX,  _____,  _____ },
	  { _X_X_,  __X__,  __X__,  _XXX_,  __X__,  _XXX_,  _____,  _____ } } },

	/* Japanese */
	/*    、      。      「      」      ゛      ゜      ア      イ */
	{ { 0x3001, 0x3002, 0x300c, 0x300d, 0x309b, 0x309c, 0x30a2, 0x30a4 }, {
	  { _____,  _____,  _XXX_,  _____,  X_X__,  XXX__,  XXXXX,  ____X },
	  { _____,  _____,  _X___,  ___X_,  X_X__,  X_X__,  ____X,  ___X_ },
	  { _____,  XXX__,  _X___,  ___X_,  _____,  XXX__,  __XX_,  __XX_ },
	  { X____,  X_X__,  _X___,  ___X_,  _____,  _____,  __X__,  _X_X_ },
	  { _X___,  XXX__,  _____,  _XXX_,  _____,  _____,  _X___,  ___X_ } } },

	/*    ウ      エ      オ      カ      キ      ク      ケ      コ */
	{ { 0x30a6, 0x30a8, 0x30aa, 0x30ab, 0x30ad, 0x30af, 0x30b1, 0x30b3 }, {
	  { __X__,  _____,  ___X_,  _X___,  __X__,  _XXXX,  _X___,  _XXXX },
	  { XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  _X__X,  _XXXX,  ____X },
	  { X___X,  __X__,  __XX_,  _X__X,  __X__,  X___X,  X__X_,  ____X },
	  { ____X,  __X__,  _X_X_,  _X__X,  XXXXX,  ___X_,  ___X_,  ____X },
	  { __XX_,  XXXXX,  X__X_,  X__X_,  __X__,  _XX__,  ___X_,  XXXXX } } },

	/*    サ      シ      ス      セ      ソ      タ      チ      ッ */
	{ { 0x30b5, 0x30b7, 0x30b9, 0x30bb, 0x30bd, 0x30bf, 0x30c1, 0x30c3 }, {
	  { _X_X_,  XX__X,  XXXX_,  _X___,  X___X,  _XXXX,  ____X,  _____ },
	  { XXXXX,  ____X,  ___X_,  XXXXX,  X___X,  _X__X,  XXXX_,  _____ },
	  { _X_X_,  XX__X,  __X__,  _X__X,  _X__X,  X_X_X,  ___X_,  X_X_X },
	  { ___X_,  ___X_,  _X_X_,  _X___,  ___X_,  ___XX,  XXXXX,  X_X_X },
	  { _XX__,  XXX__,  X___X,  __XXX,  _XX__,  _XX__,  __XX_,  ___X_ } } },

	/*    ツ      テ      ト      ナ      ニ      ヌ      ネ      ノ */
	{ { 0x30c4, 0x30c6, 0x30c8, 0x30ca, 0x30cb, 0x30cc, 0x30cd, 0x30ce }, {
	  { X_X_X,  _XXX_,  _X___,  __X__,  _XXX_,  XXXXX,  __X__,  __X__ },
	  { X_X_X,  _____,  _X___,  XXXXX,  _____,  ____X,  XXXX_,  __X__ },
	  { X_X_X,  XXXXX,  _XX__,  __X__,  _____,  _X_X_,  __X__,  __X__ },
	  { ___X_,  __X__,  _X_X_,  __X__,  _____,  __X__,  _XXX_,  _X___ },
	  { _XX__,  XX___,  X____,  XX___,  XXXXX,  XX_X_,  X_X_X,  X____ } } },

	/*    ハ      ヒ      フ      ヘ      ホ      マ      ミ      ム */
	{ { 0x30cf, 0x30d2, 0x30d5, 0x30d8, 0x30db, 0x30de, 0x30df, 0x30e0 }, {
	  { __X__,  X____,  XXXXX,  _____,  __X__,  XXXXX,  _XXX_,  __X__ },
	  { ___X_,  XXXXX,  ____X,  _X___,  XXXXX,  ____X,  _____,  _X___ },
	  { X___X,  X____,  ____X,  X_X__,  __X__,  _X_X_,  _XXX_,  X___X },
	  { X___X,  X____,  ___X_,  ___X_,  X_X_X,  __X__,  _____,  XXXXX },
	  { X___X,  _XXXX,  _XX__,  ____X,  X_X_X,  ___X_,  _XXXX,  ____X } } },

	/*    メ      モ      ャ      ヤ      ュ      ユ      ョ      ヨ */
	{ { 0x30e1, 0x30e2, 0x30e3, 0x30e4, 0x30e5, 0x30e6, 0x30e7, 0x30e8 }, {
	  { ____X,  XXXXX,  _____,  _X___,  _____,  XXXX_,  _____,  XXXXX },
	  { ____X,  _X___,  _X___,  XXXXX,  _____,  ___X_,  _XXX_,  ____X },
	  { _X_X_,  XXXXX,  XXXX_,  _X__X,  _XX__,  ___X_,  __XX_,  XXXXX },
	  { __X__,  _X___,  _X_X_,  _X_X_,  __X__,  ___X_,  ___X_,  ____X },
	  { _X_X_,  __XXX,  _X___,  _X___,  XXXX_,  XXXXX,  _XXX_,  XXXXX } } },

	/*    ラ      リ      ル      レ      ロ      ワ      ヲ      ン */
	{ { 0x30e9, 0x30ea, 0x30eb, 0x30ec, 0x30ed, 0x30ef, 0x30f2, 0x30f3 }, {
	  { _XXX_,  X__X_,  __X__,  X____,  _____,  XXXXX,  XXXXX,  XX___ },
	  { _____,  X__X_,  X_X__,  X____,  XXXXX,  X___X,  ____X,  ____X },
	  { XXXXX,  X__X_,  X_X__,  X___X,  X___X,  ____X,  XXXXX,  ____X },
	  { ____X,  __X__,  X_X_X,  X__X_,  X___X,  ___X_,  ___X_,  ___X_ },
	  { _XXX_,  _X___,  X_XX_,  XXX__,  XXXXX,  _XX__,  __X__,  XXX__ } } },

	/*    ・      ー */
	{ { 0x30fb, 0x30fc, 0,      0,      0,      0,      0,      0 }, {
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { _XX__,  X____,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { _XX__,  _XXXX,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ } } },

	/* Emoji */
	/*    🌡        🏠       👤       💡       💧       📅       📶       🔈 */
	{ { 0x1f321, 0x1f3e0, 0x1f464, 0x1f4a1, 0x1f4a7, 0x1f4c5, 0x1f4f6, 0x1f508 }, {
	  { __X__,   __X__,   _XXX_,   _XXX_,   __X__,   _X_X_,   ____X,   ___X_ },
	  { __X__,   _XXX_,   _XXX_,   X___X,   _XXX_,   XXXXX,   ____X,   __XX_ },
	  { __X__,   XXXXX,   __X__,   X___X,   XXXXX,   X___X,   __X_X,   XXXX_ },
	  { _XXX_,   XX_XX,   XXXXX,   _XXX_,   XXXXX,   X___X,   X_X_X,   __XX_ },
	  { _XXX_,   XX_XX,   XXXXX,   __X__,   _XXX_,   XXXXX,   X_X_X,   ___X_ } } },

	/*    🔊       🔋       🔌       🔑       🔒       🔓       🔔       🔥 */
	{ { 0x1f50a, 0x1f50b, 0x1f50c, 0x1f511, 0x1f512, 0x1f513, 0x1f514, 0x1f525 }, {
	  { __X_X,   __X__,   _X_X_,   _____,   _XXX_,   _XXX_,   __X__,   __X__ },
	  { _XX__,   _XXX_,   _X_X_,   XXX__,   _X_X_,   _X___,   _XXX_,   X_XX_ },
	  { XXX_X,   _XXX_,   XXXXX,   X_XXX,   XXXXX,   XXXXX,   _XXX_,   XXXXX },
	  { _XX__,   _XXX_,   _XXX_,   XXX_X,   XX_XX,   XX_XX,   XXXXX,   XX_XX },
	  { __X_X,   _XXX_,   __X__,   _____,   XXXXX,   XXXXX,   __X__,   _XXX_ } } },

	/*    🕒       🖥        🪫 */
	{ { 0x1f552, 0x1f5a5, 0x1faab, 0,       0,       0,       0,       0 }, {
	  { _XXX_,   XXXXX,   __X__,   _____,   _____,   _____,   _____,   _____ },
	  { X_X_X,   X___X,   _XXX_,   _____,   _____,   _____,   _____,   _____ },
	  { X_XXX,   XXXXX,   _X_X_,   _____,   _____,   _____,   _____,   _____ },
	  { X___X,   __X__,   _X_X_,   _____,   _____,   _____,   _____,   _____ },
	  { _XXX_,   _XXX_,   _XXX_,   _____,   _____,   _____,   _____,   _____ } } },
};

/* Many Cyrillic small letters do not fit in five rows. All show as capitals, to look uniform. */
static const struct scdisplay_fold folds[] = {
	{ 0x0430, 0x044f, 0x0410 },	/* а to я */
	{ 0x0450, 0x045f, 0x0400 },	/* ѐ to џ */
	{ 0x0491, 0x0491, 0x0490 },	/* ґ */
};

const struct scdisplay_font scdisplay_font_5x5 = {
	.strips = strips,
	.count = ARRAY_SIZE(strips),
	.folds = folds,
	.fold_count = ARRAY_SIZE(folds),
};
