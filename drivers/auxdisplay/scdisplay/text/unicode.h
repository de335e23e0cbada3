/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_UNICODE_H
#define SCDISPLAY_UNICODE_H

#include <linux/types.h>

/* True for combining marks and invisible characters, the byte-order mark among them. */
bool scdisplay_is_zero_width(u32 codepoint);

/* True for a printable character: not a control, a surrogate, zero-width or beyond Unicode. */
bool scdisplay_takes_cell(u32 codepoint);

/* True for a letter of any script. @codepoint must take a cell. */
bool scdisplay_is_letter(u32 codepoint);

/* True for the Unicode blocks of symbols and pictographs, which hold all joinable emoji. */
bool scdisplay_is_emoji(u32 codepoint);

/* The precomposed form of @base followed by @mark, or 0. */
u32 scdisplay_compose(u32 base, u32 mark);

/* A similar character, such as e for é, or 0. The table has no cycles. */
u32 scdisplay_look_alike(u32 codepoint);

#endif
