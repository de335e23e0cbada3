/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_UNICODE_H
#define SCDISPLAY_UNICODE_H

#include <linux/types.h>

/* True for combining marks and invisible characters, the byte-order mark among them. */
bool scdisplay_is_zero_width(u32 codepoint);

/* True for all that is neither a control, a surrogate, zero-width nor beyond Unicode. */
bool scdisplay_takes_cell(u32 codepoint);

/* True for digits, spaces, punctuation and the blocks that bar graphs are drawn with. */
bool scdisplay_is_filler(u32 codepoint);

/* True for the blocks of symbols and pictographs, which have all emoji that can be joined. */
bool scdisplay_is_emoji(u32 codepoint);

/* The precomposed form of @base followed by @mark, or 0. */
u32 scdisplay_compose(u32 base, u32 mark);

/* The next best character to show, or 0. Asking again for each answer ends in 0. */
u32 scdisplay_look_alike(u32 codepoint);

#endif
