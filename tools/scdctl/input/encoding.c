// SPDX-License-Identifier: GPL-2.0-only
/* Text as editors and Windows save it, and as programs write it in an older locale. */
#include <iconv.h>
#include <langinfo.h>
#include <locale.h>
#include <string.h>
#include <unistd.h>

#include "input/encoding.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

struct encoding {
	const char *name;
	const char *for_iconv;	/* NULL if it passes as it is, valid or not */
	size_t unit;
	const char *mark;
	size_t mark_size;
};

/* A mark that starts with another comes before it. */
static const struct encoding encodings[] = {
	{ "UTF-32", "UTF-32LE", 4, "\xff\xfe\0\0", 4 },
	{ "UTF-32", "UTF-32BE", 4, "\0\0\xfe\xff", 4 },
	{ "UTF-16", "UTF-16LE", 2, "\xff\xfe", 2 },
	{ "UTF-16", "UTF-16BE", 2, "\xfe\xff", 2 },
	{ "UTF-8", NULL, 1, "\xef\xbb\xbf", 3 },
	{ "UTF-8", NULL, 1, "", 0 },
};

/* Until it proves to be something else. */
static const struct encoding likely_utf8 = { "UTF-8", "UTF-8", 1, "", 0 };

/* NULL where the driver's own rule will do: UTF-8, or else Windows-1252. */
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

bool has_byte_order_mark(const struct blob *blob)
{
	return detect((const char *)blob->bytes, blob->size, true)->mark_size;
}

/* Returns false at a sequence that is not valid. One that more input may complete stays in @in. */
static bool to_utf8(const struct encoding *encoding, char **in, size_t *left, bool at_end,
		    char **out)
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
	valid = iconv(converter, in, left, out, &room) != (size_t)-1 ||
		(errno == EINVAL && !at_end);
	/* Some converters hold a letter back in case an accent follows. */
	iconv(converter, NULL, NULL, out, &room);
	iconv_close(converter);
	return valid;
}

static void skip_damage(const struct recoder *recoder, char **in, size_t *left, char **out)
{
	size_t unit = MIN(recoder->encoding->unit, *left);

	if (recoder->marks_damage)
		*(*out)++ = DAMAGE;
	else if (recoder->forgives)
		warn_rarely("%s is not all valid %s; left out what is not", recoder->name,
			    recoder->encoding->name);
	else
		fail("%s is damaged or cut short %s; save it again, best as UTF-8", recoder->name,
		     recoder->encoding->name);
	*in += unit;
	*left -= unit;
}

/* Returns the new length. */
static size_t drop_nuls(const struct recoder *recoder, char *text, size_t len)
{
	size_t kept = 0;

	for (size_t i = 0; i < len && recoder->marks_damage; i++)
		text[i] = text[i] ?: DAMAGE;
	if (!memchr(text, '\0', len))
		return len;
	if (!recoder->forgives)
		fail("%s has NUL bytes: it is binary, or UTF-16 without a byte-order mark; %s",
		     recoder->name, "save it as UTF-8, or use 'iconv -f UTF-16LE -t UTF-8'");
	warn_rarely("%s has NUL bytes; left them out", recoder->name);
	for (size_t i = 0; i < len; i++)
		if (text[i])
			text[kept++] = text[i];
	return kept;
}

/* Returns the length of @text. What has to wait for more input is left in @bytes and @size. */
static size_t recode(struct recoder *recoder, char *bytes, size_t *size, bool at_end, char *text)
{
	char *in = bytes, *out = text;
	size_t left = *size;

	if (!recoder->encoding) {
		recoder->encoding = detect(bytes, left, at_end);
		if (!recoder->encoding)
			return 0;
		in += recoder->encoding->mark_size;
		left -= recoder->encoding->mark_size;
		if (in == bytes && recoder->fallback)
			recoder->encoding = &likely_utf8;
	}

	while (!to_utf8(recoder->encoding, &in, &left, at_end, &out)) {
		if (recoder->encoding == &likely_utf8) {
			recoder->encoding = recoder->fallback;
			return recode(recoder, bytes, size, at_end, text);
		}
		skip_damage(recoder, &in, &left, &out);
	}
	memmove(bytes, in, left);
	*size = left;
	return drop_nuls(recoder, text, out - text);
}

static struct text_input text_input_start(struct input raw)
{
	return (struct text_input){
		.raw = raw,
		.start = raw.is_file ? lseek(raw.fd, 0, SEEK_CUR) : 0,
		.recoder = {
			.name = raw.name,
			.fallback = locale_encoding(),
			.forgives = !raw.is_file,
		},
	};
}

struct text_input text_input_open(const char *path)
{
	return text_input_start(input_open(path));
}

void text_input_rewind(struct text_input *input)
{
	if (lseek(input->raw.fd, input->start, SEEK_SET) < 0)
		fail_errno("cannot read %s again", input->raw.name);
	*input = text_input_start(input->raw);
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

char *recode_argument(const char *argument)
{
	struct recoder recoder = { .name = "an argument", .fallback = locale_encoding() };
	char *bytes = format("%s", argument), *text;
	size_t size = strlen(bytes);

	if (!recoder.fallback)
		return bytes;
	recoder.encoding = &likely_utf8;
	text = allocate(RECODED_SIZE(size), 1);
	text[recode(&recoder, bytes, &size, true, text)] = '\0';
	free(bytes);
	return text;
}

static void recode_whole(struct blob *blob, bool marks_damage)
{
	struct recoder recoder = { .name = blob->name, .marks_damage = marks_damage };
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

void recode_blob(struct blob *blob)
{
	recode_whole(blob, false);
}

void recode_damaged_blob(struct blob *blob)
{
	recode_whole(blob, true);
}
