/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading, scaling and writing pictures. A function that returns false for an error has printed
 * the message and freed what it allocated.
 */
#ifndef SCDCTL_PICTURE_PICTURE_H
#define SCDCTL_PICTURE_PICTURE_H

#include <stdio.h>

#include "display/frame.h"
#include "input/input.h"

#define DEFAULT_THRESHOLD	50
#define MAX_SCALE		64

/* Limits on input. The largest picture that 'scdctl show' can save must be within them. */
#define MAX_PICTURE_MIB		32
#define MAX_PICTURE_SIDE	65535
#define MAX_PICTURE_MEGAPIXELS	32

/* A bitmap of any size, stored row by row. Its owner frees @lit. */
struct dots {
	unsigned int width;
	unsigned int height;
	bool *lit;
};

static inline size_t dots_count(const struct dots *dots)
{
	return (size_t)dots->width * dots->height;
}

static inline bool *dots_row(const struct dots *dots, unsigned int y)
{
	return dots->lit + (size_t)y * dots->width;
}

/*
 * Copies @dots, from column @left on, into @frame, which must be blank and at least as high.
 * They are centred in each direction in which they are smaller than the frame.
 */
void dots_draw(const struct dots *dots, unsigned int left, struct frame *frame);

/* Statistics on the lightness of some opaque pixels, in per cent of white. */
struct lightness {
	double darkest, lightest, sum;
	size_t count;
};

/* A picture read from a file. The caller sets the first three members, the reader the others. */
struct picture {
	bool invert;		/* light the light pixels instead of the dark ones */
	double threshold;	/* per cent of white, below which a pixel is dark */
	/* If not 0, text may be a number for each row, and blank rows below these are dropped. */
	unsigned int glyph_height;

	const char *name;	/* for messages */
	struct dots dots;	/* one for each pixel */
	struct lightness dark, light;	/* of the pixels on each side of the threshold */
	size_t transparent;		/* pixels, of the first frame */
	bool has_more_frames;
};

/*
 * These read the first frame of a PNG, GIF, netpbm or text picture. After success, the caller
 * frees @picture->dots.lit. picture_parse() may replace the bytes of @blob.
 */
bool picture_load(struct picture *picture, const char *path);
bool picture_parse(struct picture *picture, struct blob *blob);
/* The same for a text picture only: UTF-8, with a line per row and a character per dot. */
bool picture_parse_text(struct picture *picture, const char *name, const char *text);
/* Returns true if @text could be a row of a text picture. */
bool has_only_dots(const char *text);
/* Returns true if @text has a glyph's rows as numbers, rather than as dots. */
bool is_number_list(const char *text);

/* If the threshold has hidden all or most of the drawing, suggests options that would show it. */
void picture_warn_if_uniform(const struct picture *picture);

/* What to do with a picture whose size is not the display's. */
struct scaling {
	bool fit;		/* scale a larger picture down, and accept a smaller one */
	bool scroll;		/* accept any width, and a smaller height */
	const char *remedy;	/* advice to print if the size is wrong and neither is set */
};

/*
 * Scales @picture for a display of @frame's size. The result is wider than the frame only with
 * @scaling->scroll. After success, the caller frees @out->lit.
 */
bool picture_scale(const struct picture *picture, const struct frame *frame,
		   const struct scaling *scaling, struct dots *out);

struct animation_frame {
	struct frame frame;
	double seconds;
};

struct animation {
	struct animation_frame *frames;
	size_t count;
};

/*
 * Decodes every frame of a GIF to the size of @blank, with the threshold and inversion that
 * @picture gives. After success, the caller frees @animation->frames.
 */
bool animation_parse_gif(struct animation *animation, const struct blob *blob,
			 struct picture picture, const struct frame *blank,
			 const struct scaling *scaling);

enum input_format { INPUT_ERROR, INPUT_RAW_FRAMES, INPUT_GIF, INPUT_STILL_PICTURE };

/*
 * Detects the format of @input. A pipe cannot be rewound, so the bytes that this reads are returned
 * in @start: one raw frame of @frame_size, more if they begin like a GIF, or the whole of a GIF.
 * The caller frees @start->bytes, even after INPUT_ERROR.
 */
enum input_format detect_input_format(struct input *input, size_t frame_size, struct blob *start);

/* A frame to be saved. Each dot becomes @scale x @scale pixels, black if lit unless @invert. */
struct snapshot {
	struct frame frame;
	unsigned int scale;
	bool invert;
};

/* The caller checks ferror(). Only write_png() also reports errors itself. */
bool write_png(const struct snapshot *snapshot, FILE *file);
void write_pbm(const struct snapshot *snapshot, FILE *file);
void write_text_picture(const struct snapshot *snapshot, FILE *file);

/* Returns true if standard output is a terminal that takes escape sequences. */
bool is_smart_terminal(void);

/*
 * Erases the last @old_lines lines of the terminal, and draws @frame in the colour of the part
 * @model. Returns the number of lines drawn, to pass as @old_lines next time.
 */
unsigned int terminal_draw(const struct frame *frame, const char *model, bool stacked,
			   unsigned int old_lines);

#endif
