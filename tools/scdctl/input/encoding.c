// SPDX-License-Identifier: GPL-2.0-only
/* Text as editors and Windows save it. */
#include <iconv.h>
#include <string.h>

#include "input/encoding.h"
#include "input/input.h"
#include "lib/util.h"

struct encoding {
	const char *name;
	const char *for_iconv;	/* NULL if it passes as it is, valid or not */
	const char *mark;
	size_t mark_size;
};

/* A mark that starts with another comes before it. */
static const struct encoding encodings[] = {
	{ "UTF-32", "UTF-32LE", "\xff\xfe\0\0", 4 },
	{ "UTF-32", "UTF-32BE", "\0\0\xfe\xff", 4 },
	{ "UTF-16", "UTF-16LE", "\xff\xfe", 2 },
	{ "UTF-16", "UTF-16BE", "\xfe\xff", 2 },
	{ "UTF-8", NULL, "\xef\xbb\xbf", 3 },
	{ "UTF-8", NULL, "", 0 },
};

/* NULL if it takes more bytes to tell. */
static const struct encoding *detect(const char *bytes, size_t size, bool at_end)
{
	for (const struct encoding *encoding = encodings;; encoding++) {
		if (memcmp(bytes, encoding->mark, MIN(size, encoding->mark_size)))
			continue;
		if (size >= encoding->mark_size)
			return encoding;
		if (!at_end)
			return NULL;
	}
}

/* Returns false at a sequence that is not valid. One that is not complete stays in @in. */
static bool to_utf8(const struct encoding *encoding, char **in, size_t *left, char **out)
{
	size_t room = RECODED_SIZE(*left);
	iconv_t converter;
	bool valid;

	if (!encoding->for_iconv) {
		*out = mempcpy(*out, *in, *left);
		*left = 0;
		return true;
	}

	converter = iconv_open("UTF-8", encoding->for_iconv);
	if (converter == (iconv_t)-1)
		fail("this system cannot convert %s: %m; save the text as UTF-8", encoding->name);
	valid = iconv(converter, in, left, out, &room) != (size_t)-1 || errno == EINVAL;
	iconv_close(converter);
	return valid;
}

/* Returns the length of @text. What has to wait for more input is left in @bytes and @size. */
static size_t recode(struct recoder *recoder, char *bytes, size_t *size, bool at_end, char *text)
{
	char *in = bytes, *out = text;
	bool valid;

	if (!recoder->encoding) {
		recoder->encoding = detect(bytes, *size, at_end);
		if (!recoder->encoding)
			return 0;
		in += recoder->encoding->mark_size;
		*size -= recoder->encoding->mark_size;
	}

	valid = to_utf8(recoder->encoding, &in, size, &out);
	if (memchr(text, '\0', out - text))
		fail("%s has NUL bytes: it is binary, or UTF-16 without a byte-order mark; %s",
		     recoder->name, "save it as UTF-8, or use 'iconv -f UTF-16LE -t UTF-8'");
	if (!valid || (at_end && *size))
		fail("%s is damaged or cut short %s; save it again, best as UTF-8", recoder->name,
		     recoder->encoding->name);
	memmove(bytes, in, *size);
	return out - text;
}

struct text_input text_input_open(const char *path)
{
	struct text_input input = { .raw = input_open(path) };

	input.recoder.name = input.raw.name;
	return input;
}

bool text_input_next(struct text_input *input)
{
	size_t got;

	if (input->ended)
		return false;
	got = input_read(&input->raw, input->bytes + input->size, CHUNK_SIZE - input->size);
	input->size += got;
	input->ended = !got;
	input->len = recode(&input->recoder, input->bytes, &input->size, input->ended, input->text);
	return true;
}

void recode_blob(struct blob *blob)
{
	struct recoder recoder = { .name = blob->name };
	char *text = allocate(RECODED_SIZE(blob->size), 1);
	size_t len = recode(&recoder, (char *)blob->bytes, &blob->size, true, text);

	blob->size = 0;
	for (size_t i = 0; i < len; i++)
		if (text[i] != '\r' || text[i + 1] != '\n')
			text[blob->size++] = text[i] == '\r' ? '\n' : text[i];
	text[blob->size] = '\0';
	free(blob->bytes);
	blob->bytes = (unsigned char *)text;
}
