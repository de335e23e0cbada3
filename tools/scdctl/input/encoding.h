/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_INPUT_ENCODING_H
#define SCDCTL_INPUT_ENCODING_H

#include "input/input.h"

#define CHUNK_SIZE	4096
#define RECODED_SIZE(size)	(4 * (size) + 8)

#define DAMAGE		0x1a	/* ASCII's substitute character */

struct recoder {
	const char *name;
	const struct encoding *encoding;	/* NULL until the first bytes tell */
	const struct encoding *fallback;	/* for input that has no mark and is not UTF-8 */
	bool marks_damage;			/* with DAMAGE, and without a warning */
	bool forgives;				/* leaves out what a file is refused for */
};

/*
 * Input with a byte-order mark comes out as UTF-8 without one, and so does input in the
 * locale's own encoding. Any other passes as it is.
 */
struct text_input {
	struct input raw;
	off_t start;		/* of a file */
	struct recoder recoder;
	bool ended;
	char bytes[CHUNK_SIZE];	/* read, but not yet recoded */
	size_t size;
	char text[RECODED_SIZE(CHUNK_SIZE)];
	size_t len;
};

struct text_input text_input_open(const char *path);
/* Puts what has arrived in @input->text, or returns false at the end. */
bool text_input_next(struct text_input *input);
/* For a file. */
void text_input_rewind(struct text_input *input);

/* Converts from the locale's encoding, unless @argument is UTF-8. The caller owns the result. */
char *recode_argument(const char *argument);

bool has_byte_order_mark(const struct blob *blob);
/* Converts by the byte-order mark, and makes every line end '\n'. */
void recode_blob(struct blob *blob);
/* The same, but a NUL or a sequence that is not valid becomes DAMAGE instead of an error. */
void recode_damaged_blob(struct blob *blob);

#endif
