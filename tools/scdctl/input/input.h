/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Files, pipes and strings from the user. A function that returns false or NULL for an error has
 * printed the message and released what it acquired.
 */
#ifndef SCDCTL_INPUT_INPUT_H
#define SCDCTL_INPUT_INPUT_H

#include <sys/types.h>
#include <wchar.h>

#include "lib/util.h"

/* file.c */

struct input {
	const char *name;	/* for messages */
	int fd;
	bool is_file;		/* a regular file, whose data is all there and can be read again */
	off_t size;		/* of a regular file */
	bool failed;		/* an error has been reported, and has ended the input */
};

/* The contents of a file. Whoever holds the blob frees @bytes. */
struct blob {
	const char *name;	/* for messages */
	unsigned char *bytes;	/* followed by a NUL */
	size_t size;
};

/* A @path of NULL or "-" is standard input, which input_close() leaves open. */
bool input_open(struct input *input, const char *path);
void input_close(struct input *input);

/* Like read(2). Returns 0 at the end, and after an error, which sets @input->failed. */
size_t input_read(struct input *input, void *buffer, size_t size);
/*
 * Appends to @blob, whose bytes may be NULL, until it has @size. Memory grows with what arrives.
 * Returns false, without a message, if the input ends first.
 */
bool blob_read_up_to(struct blob *blob, struct input *input, size_t size);

/* These read a whole file of at most @max_mib. The first also refuses an empty one. */
bool blob_load(struct blob *blob, const char *path, unsigned int max_mib);
bool blob_load_or_empty(struct blob *blob, const char *path, unsigned int max_mib);
/* Tests for a magic number. @prefix is a string, so it cannot hold a NUL. */
bool blob_starts_with(const struct blob *blob, const char *prefix);

/* encoding.c */

#define CHUNK_SIZE		4096
#define RECODED_SIZE(size)	(4 * (size) + 8)	/* room for @size bytes as UTF-8 */
#define ASCII_SUB		0x1a			/* the "substitute" control character */

/* What to do with a NUL, or with a sequence that is not valid in the input's encoding. */
enum on_invalid {
	INVALID_FAILS,
	INVALID_IS_SKIPPED,	/* with a warning */
	INVALID_BECOMES_SUB,	/* ASCII_SUB, without a warning */
};

/* The state of a conversion to UTF-8. */
struct recoder {
	const char *name;
	const struct encoding *encoding;	/* NULL until the first bytes have been seen */
	const struct encoding *fallback;	/* if there is no BOM and it is not UTF-8 */
	enum on_invalid on_invalid;
};

/*
 * Text that is read in chunks. It is converted to UTF-8 if it starts with a byte-order mark,
 * which is removed, or if it is in the locale's encoding. Any other text is left as it is.
 */
struct text_input {
	struct input raw;
	off_t start;		/* the offset at which a regular file was opened */
	struct recoder recoder;
	bool ended;
	char bytes[CHUNK_SIZE];	/* read, but not yet converted */
	size_t size;
	char text[RECODED_SIZE(CHUNK_SIZE)];
	size_t len;
};

/* The caller closes @input->raw. */
bool text_input_open(struct text_input *input, const char *path);
/*
 * Puts the next chunk in @input->text. Returns false at the end, and after an error, which sets
 * @input->raw.failed.
 */
bool text_input_next(struct text_input *input);
/* Goes back to the offset at which a regular file was opened. */
bool text_input_rewind(struct text_input *input);

/* Converts from the locale's encoding, unless @argument is UTF-8. The caller frees the result. */
char *recode_argument(const char *argument);
/* The same for @text from the file @name, but it only warns of what it cannot convert. */
char *recode_text(const char *text, const char *name);

bool has_byte_order_mark(const struct blob *blob);
/*
 * Converts @blob to UTF-8 if it starts with a byte-order mark, which is removed, and turns every
 * line end into '\n'. This frees and replaces @blob->bytes.
 */
bool recode_blob(struct blob *blob, enum on_invalid on_invalid);

/* codepoint.c */

/* Returns the UTF-8 character at *@text and advances past it, or returns -1. */
int utf8_decode(const char **text);
bool is_utf8(const char *text);
/* Like utf8_decode(), for a character that is written as itself, as U+2665 or as 0x2665. */
int parse_codepoint(const char **text);

/* @list has ranges of characters, as in "A-Z,U+0400-U+04FF". check_ranges() reports bad syntax. */
bool check_ranges(const char *list);
bool in_ranges(const char *list, int codepoint);

/* wide.c. The caller frees the strings that these return. */

/* Decodes as the driver does: as UTF-8, and as Windows-1252 where that is not valid. */
wchar_t *to_wide(const char *text);
/* Encodes as UTF-8. */
char *from_wide(const wchar_t *wide);

/* Compares without regard to case, in all of Unicode if the system has the locale C.UTF-8. */
bool equal_ignoring_case(const char *one, const char *other);

#endif
