/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_INPUT_ENCODING_H
#define SCDCTL_INPUT_ENCODING_H

#include "input/input.h"

#define CHUNK_SIZE	4096
#define RECODED_SIZE(size)	(2 * (size) + 8)

struct recoder {
	const char *name;
	const struct encoding *encoding;	/* NULL until the first bytes tell */
};

/* Input with a byte-order mark comes out as UTF-8 without one. Any other passes as it is. */
struct text_input {
	struct input raw;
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

/* The same for a whole file, whose line ends also become '\n'. */
void recode_blob(struct blob *blob);

#endif
