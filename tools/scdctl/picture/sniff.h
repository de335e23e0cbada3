/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_PICTURE_SNIFF_H
#define SCDCTL_PICTURE_SNIFF_H

#include "input/input.h"

enum sniffed { RAW_FRAMES, GIF_FILE, STILL_FILE };

/*
 * Tells what @input holds, and leaves in @start what it had to read. That is one frame of
 * @frame_size, unless it begins like a GIF; a GIF is read whole. The caller frees the bytes.
 */
enum sniffed sniff(const struct input *input, size_t frame_size, struct blob *start);

#endif
