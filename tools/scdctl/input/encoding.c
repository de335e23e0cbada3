// SPDX-License-Identifier: GPL-2.0-only
/*
 * Converts text to UTF-8: from UTF-16 or UTF-32, as Windows and some editors save it, and from
 * the encoding of a locale that does not use UTF-8.
 */
#include <iconv.h>
#include <langinfo.h>
#include <locale.h>
#include <string.h>
#include <unistd.h>

#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

struct encoding {
	const char *name;
	const char *for_iconv;	/* NULL if the bytes are copied unchecked */
	size_t unit;		/* bytes in a code unit */
	const char *bom;	/* the byte-order mark */
	size_t bom_size;
};

/* The first match wins, so a BOM must come before any shorter one that it starts with. */
static const struct encoding encodings[] = {
	{ "UTF-32", "UTF-32LE", 4, "\xff\xfe\0\0", 4 },
	{ "UTF-32", "UTF-32BE", 4, "\0\0\xfe\xff", 4 },
	{ "UTF-16", "UTF-16LE", 2, "\xff\xfe", 2 },
	{ "UTF-16", "UTF-16BE", 2, "\xfe\xff", 2 },
	{ "UTF-8", NULL, 1, "\xef\xbb\xbf", 3 },
	{ "UTF-8", NULL, 1, "", 0 },
};

/* Text without a BOM is checked as UTF-8. The first invalid sequence selects the fallback. */
static const struct encoding likely_utf8 = { "UTF-8", "UTF-8", 1, "", 0 };

/* Returns the locale's encoding, or NULL if the driver reads it: UTF-8, ASCII or Latin-1. */
static const struct encoding *locale_encoding(void)
{
	static struct encoding encoding = { .unit = 1 };

	if (!encoding.name) {
		locale_t locale = newlocale(LC_CTYPE_MASK, "", NULL);

		encoding.name = format("%s", locale ? nl_langinfo_l(CODESET, locale) : "UTF-8");
		if (!matches(encoding.name, "UTF-8|ANSI_X3.*|ASCII|ISO-8859-1"))
			encoding.for_iconv = encoding.name;
		if (locale)
			freelocale(locale);
	}
	return encoding.for_iconv ? &encoding : NULL;
}

/* Finds the encoding by the byte-order mark. Returns NULL if that needs more bytes. */
static const struct encoding *detect_bom(const char *bytes, size_t size, bool at_end)
{
	for (const struct encoding *encoding = encodings;; encoding++) {
		if (memcmp(bytes, encoding->bom, MIN(size, encoding->bom_size)))
			continue;
		if (size >= encoding->bom_size)
			return encoding;
		if (!at_end)
			return NULL;
	}
}

bool has_byte_order_mark(const struct blob *blob)
{
	return detect_bom((const char *)blob->bytes, blob->size, true)->bom_size;
}

enum conversion { CONVERTED, INVALID_SEQUENCE, NO_CONVERTER };

/*
 * Converts the @left bytes at @in as far as they are valid, and advances @in and @out. An
 * incomplete sequence at the end is left for the next call, or is invalid if @at_end.
 */
static enum conversion to_utf8(const struct encoding *encoding, char **in, size_t *left,
			       bool at_end, char **out)
{
	size_t room = RECODED_SIZE(*left);
	iconv_t converter;
	bool valid;

	if (!encoding->for_iconv) {
		*out = mempcpy(*out, *in, *left);
		*left = 0;
		return CONVERTED;
	}

	converter = iconv_open("UTF-8", encoding->for_iconv);
	if (converter == (iconv_t)-1) {
		warning("this system cannot convert %s: %m; save the text as UTF-8",
			encoding->name);
		return NO_CONVERTER;
	}
	valid = iconv(converter, in, left, out, &room) != (size_t)-1 ||
		(errno == EINVAL && !at_end);
	/* Flush the converter, which may be holding a letter back in case an accent follows. */
	iconv(converter, NULL, NULL, out, &room);
	iconv_close(converter);
	return valid ? CONVERTED : INVALID_SEQUENCE;
}

/* Steps over one invalid code unit, or fails, as @recoder->on_invalid says. */
static bool handle_invalid(const struct recoder *recoder, char **in, size_t *left, char **out)
{
	size_t unit = MIN(recoder->encoding->unit, *left);

	if (recoder->on_invalid == INVALID_FAILS)
		return report_error("%s is damaged or cut short %s; save it again, best as UTF-8",
				    recoder->name, recoder->encoding->name);
	if (recoder->on_invalid == INVALID_BECOMES_SUB)
		*(*out)++ = ASCII_SUB;
	else
		warn_rarely("%s is not all valid %s; left out what is not", recoder->name,
			    recoder->encoding->name);
	*in += unit;
	*left -= unit;
	return true;
}

/* Replaces or removes each NUL, or fails, as @recoder->on_invalid says. */
static bool handle_nuls(const struct recoder *recoder, char *text, size_t *len)
{
	size_t kept = 0;

	if (!memchr(text, '\0', *len))
		return true;
	if (recoder->on_invalid == INVALID_FAILS)
		return report_error("%s has NUL bytes: %s; %s", recoder->name,
				    "it is binary, or UTF-16 without a byte-order mark",
				    "save it as UTF-8, or use 'iconv -f UTF-16LE -t UTF-8'");
	if (recoder->on_invalid == INVALID_IS_SKIPPED)
		warn_rarely("%s has NUL bytes; left them out", recoder->name);
	for (size_t i = 0; i < *len; i++) {
		if (text[i])
			text[kept++] = text[i];
		else if (recoder->on_invalid == INVALID_BECOMES_SUB)
			text[kept++] = ASCII_SUB;
	}
	*len = kept;
	return true;
}

/*
 * Converts @bytes into @text, which has room for RECODED_SIZE(*@size), and sets its length @len.
 * Bytes that cannot be converted until more have arrived are left in @bytes and @size.
 */
static bool recode(struct recoder *recoder, char *bytes, size_t *size, bool at_end, char *text,
		   size_t *len)
{
	char *in = bytes, *out = text;
	enum conversion result;
	size_t left = *size;

	*len = 0;
	if (!recoder->encoding) {
		recoder->encoding = detect_bom(bytes, left, at_end);
		if (!recoder->encoding)
			return true;
		in += recoder->encoding->bom_size;
		left -= recoder->encoding->bom_size;
		if (in == bytes && recoder->fallback)
			recoder->encoding = &likely_utf8;
	}

	while ((result = to_utf8(recoder->encoding, &in, &left, at_end, &out)) != CONVERTED) {
		if (result == NO_CONVERTER)
			return false;
		if (recoder->encoding == &likely_utf8) {
			recoder->encoding = recoder->fallback;
			return recode(recoder, bytes, size, at_end, text, len);
		}
		if (!handle_invalid(recoder, &in, &left, &out))
			return false;
	}
	memmove(bytes, in, left);
	*size = left;
	*len = out - text;
	return handle_nuls(recoder, text, len);
}

/* Resets the conversion, to read @raw from its current offset. */
static void text_input_start(struct text_input *input, struct input raw)
{
	*input = (struct text_input){
		.raw = raw,
		.start = raw.is_file ? lseek(raw.fd, 0, SEEK_CUR) : 0,
		.recoder = {
			.name = raw.name,
			.fallback = locale_encoding(),
			.on_invalid = raw.is_file ? INVALID_FAILS : INVALID_IS_SKIPPED,
		},
	};
}

bool text_input_open(struct text_input *input, const char *path)
{
	struct input raw;

	if (!input_open(&raw, path))
		return false;
	text_input_start(input, raw);
	return true;
}

bool text_input_rewind(struct text_input *input)
{
	if (lseek(input->raw.fd, input->start, SEEK_SET) < 0)
		return report_error("cannot read %s again: %m", input->raw.name);
	text_input_start(input, input->raw);
	return true;
}

bool text_input_next(struct text_input *input)
{
	size_t got;

	if (input->ended)
		return false;
	got = input_read(&input->raw, input->bytes + input->size, CHUNK_SIZE - input->size);
	if (input->raw.failed)
		return false;
	input->size += got;
	input->ended = !got;
	input->raw.failed = !recode(&input->recoder, input->bytes, &input->size, input->ended,
				    input->text, &input->len);
	return !input->raw.failed;
}

static char *recode_string(const char *string, const char *name, enum on_invalid on_invalid)
{
	struct recoder recoder = {
		.name = name,
		.encoding = &likely_utf8,
		.fallback = locale_encoding(),
		.on_invalid = on_invalid,
	};
	char *bytes = format("%s", string), *text;
	size_t len, size = strlen(bytes);

	if (!recoder.fallback)
		return bytes;
	text = allocate(RECODED_SIZE(size), 1);
	if (recode(&recoder, bytes, &size, true, text, &len)) {
		text[len] = '\0';
	} else {
		free(text);
		text = NULL;
	}
	free(bytes);
	return text;
}

char *recode_argument(const char *argument)
{
	return recode_string(argument, "an argument", INVALID_FAILS);
}

char *recode_text(const char *text, const char *name)
{
	return recode_string(text, name, INVALID_IS_SKIPPED) ?: format("%s", text);
}

bool recode_blob(struct blob *blob, enum on_invalid on_invalid)
{
	struct recoder recoder = { .name = blob->name, .on_invalid = on_invalid };
	char *text = allocate(RECODED_SIZE(blob->size), 1);
	size_t len;

	if (!recode(&recoder, (char *)blob->bytes, &blob->size, true, text, &len)) {
		free(text);
		return false;
	}

	/* Turn CR LF and CR into LF. */
	blob->size = 0;
	for (size_t i = 0; i < len; i++)
		if (text[i] != '\r' || text[i + 1] != '\n')
			text[blob->size++] = text[i] == '\r' ? '\n' : text[i];
	text[blob->size] = '\0';
	free(blob->bytes);
	blob->bytes = (unsigned char *)text;
	return true;
}
