// SPDX-License-Identifier: GPL-2.0-only
/* Text as editors and Windows save it. Unlike iconv, this needs no modules at run time. */
#include <string.h>

#include "encoding.h"

struct encoding {
	const char *name;
	const char *mark;
	size_t mark_size;
	size_t unit;
	bool big_endian;
};

/* A mark that starts with another comes before it. */
static const struct encoding encodings[] = {
	{ "UTF-32", "\xff\xfe\0\0", 4, 4, false },
	{ "UTF-32", "\0\0\xfe\xff", 4, 4, true },
	{ "UTF-16", "\xff\xfe", 2, 2, false },
	{ "UTF-16", "\xfe\xff", 2, 2, true },
	{ "UTF-8", "\xef\xbb\xbf", 3, 1, false },
	{ "UTF-8", "", 0, 1, false },
};

size_t utf8_encode(__u32 codepoint, char *out)
{
	static const unsigned char lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	size_t more = (codepoint >= 0x80) + (codepoint >= 0x800) + (codepoint >= 0x10000);

	for (size_t i = more; i; i--, codepoint >>= 6)
		out[i] = 0x80 | (codepoint & 0x3f);
	out[0] = lead[more] | codepoint;
	return more + 1;
}

int utf8_decode(const char **text)
{
	const unsigned char *in = (const unsigned char *)*text;
	size_t more = (in[0] >= 0xc0) + (in[0] >= 0xe0) + (in[0] >= 0xf0);
	__u32 codepoint = in[0] & (0x7f >> more);
	char again[MAX_UTF8];

	for (size_t i = 1; i <= more; i++) {
		if (!in[i])
			return -1;
		codepoint = codepoint << 6 | (in[i] & 0x3f);
	}
	/* Only a well-formed sequence is the encoding of its own value. */
	if (codepoint > MAX_CODEPOINT || utf8_encode(codepoint, again) != more + 1 ||
	    memcmp(again, in, more + 1))
		return -1;
	*text += more + 1;
	return codepoint;
}

static void drop_held(struct recoder *recoder, size_t count)
{
	recoder->count -= count;
	memmove(recoder->held, recoder->held + count, recoder->count);
}

static void detect(struct recoder *recoder, bool at_end)
{
	for (const struct encoding *encoding = encodings; !recoder->encoding; encoding++) {
		if (memcmp(recoder->held, encoding->mark, MIN(recoder->count, encoding->mark_size)))
			continue;
		if (recoder->count >= encoding->mark_size) {
			recoder->encoding = encoding;
			drop_held(recoder, encoding->mark_size);
		} else if (!at_end) {
			return;
		}
	}
}

[[gnu::noreturn]]
static void fail_damaged(const struct recoder *recoder)
{
	fail("%s is damaged or cut short %s; save it again, best as UTF-8", recoder->name,
	     recoder->encoding->name);
}

static size_t recode_unit(struct recoder *recoder, char *out)
{
	const struct encoding *encoding = recoder->encoding;
	__u32 value = 0;
	bool low;

	for (size_t i = 0; i < encoding->unit; i++)
		value = value << 8 |
			recoder->held[encoding->big_endian ? i : encoding->unit - 1 - i];
	drop_held(recoder, encoding->unit);

	if (!value)
		fail("%s has NUL bytes: it is binary, or UTF-16 without a byte-order mark; %s",
		     recoder->name, "save it as UTF-8, or use 'iconv -f UTF-16LE -t UTF-8'");
	if (encoding->unit == 1) {
		*out = value;
		return 1;
	}

	low = (value & ~0x3ff) == 0xdc00;
	if (low != !!recoder->high_surrogate || value > MAX_CODEPOINT)
		fail_damaged(recoder);
	if ((value & ~0x3ff) == 0xd800) {
		recoder->high_surrogate = value;
		return 0;
	}
	if (low)
		value = 0x10000 + ((recoder->high_surrogate & 0x3ff) << 10 | (value & 0x3ff));
	recoder->high_surrogate = 0;
	return utf8_encode(value, out);
}

static size_t recode_held(struct recoder *recoder, char *out, bool at_end)
{
	size_t len = 0;

	detect(recoder, at_end);
	while (recoder->encoding && recoder->count >= recoder->encoding->unit)
		len += recode_unit(recoder, out + len);
	if (at_end && (recoder->count || recoder->high_surrogate))
		fail_damaged(recoder);
	return len;
}

/* A @size of 0 ends the stream. */
static size_t recode(struct recoder *recoder, const unsigned char *in, size_t size, char *out)
{
	size_t len = 0;

	if (!size)
		return recode_held(recoder, out, true);
	for (size_t i = 0; i < size; i++) {
		recoder->held[recoder->count++] = in[i];
		len += recode_held(recoder, out + len, false);
	}
	return len;
}

struct text_input text_input_open(const char *path)
{
	struct text_input input = { .raw = input_open(path) };

	input.recoder.name = input.raw.name;
	return input;
}

bool text_input_next(struct text_input *input)
{
	unsigned char chunk[CHUNK_SIZE];
	size_t size;

	if (input->ended)
		return false;
	size = input_read(&input->raw, chunk, sizeof(chunk));
	input->len = recode(&input->recoder, chunk, size, input->text);
	input->ended = !size;
	return true;
}

void recode_blob(struct blob *blob)
{
	struct recoder recoder = { .name = blob->name };
	char *text = allocate(RECODED_SIZE(blob->size), 1);
	size_t len = recode(&recoder, blob->bytes, blob->size, text);

	len += recode(&recoder, NULL, 0, text + len);
	blob->size = 0;
	for (size_t i = 0; i < len; i++)
		if (text[i] != '\r' || text[i + 1] != '\n')
			text[blob->size++] = text[i] == '\r' ? '\n' : text[i];
	text[blob->size] = '\0';
	free(blob->bytes);
	blob->bytes = (unsigned char *)text;
}
