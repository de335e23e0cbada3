// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the netpbm formats, and writes raw PBM.
 *
 *   Plain  Raw  Format  Header                  Samples in a pixel
 *   P1     P4   PBM     width, height           one bit, which is 1 for black
 *   P2     P5   PGM     width, height, maxval   grey
 *   P3     P6   PPM     width, height, maxval   red, green, blue
 *          P7   PAM     lines of KEYWORD VALUE  as DEPTH and TUPLTYPE say
 *
 * A sample runs from 0, for black, to maxval. A plain file has the samples in decimal. A raw one
 * has a byte for each, or two in big-endian order if maxval is over 255. Raw PBM packs 8 pixels
 * into a byte, and pads each row to whole bytes. Further images may follow the first.
 */
#include <ctype.h>
#include <stdint.h>
#include <string.h>

#include "input/input.h"
#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

#define MAX_DEPTH	4
#define MAX_PAM_LINE	255
#define BLANKS		" \t\n\v\f\r"

enum variant { PBM, PGM, PPM, PAM };

/* The numbers in a header. Only PAM gives the depth, and PBM has no maxval either. */
enum field { WIDTH, HEIGHT, MAXVAL, DEPTH, FIELDS };

static const char *const variant_names[] = { "PBM", "PGM", "PPM", "PAM" };
static const char *const field_names[FIELDS] = { "WIDTH", "HEIGHT", "MAXVAL", "DEPTH" };

struct tuple_type {
	const char *name;
	unsigned int colours;	/* samples before the alpha */
	bool alpha;		/* the next sample is alpha, if the depth leaves one */
	unsigned int min_depth;
	bool one_bit;		/* maxval must be 1 */
};

static const struct tuple_type tuple_types[] = {
	{ "BLACKANDWHITE",	 .colours = 1, .min_depth = 1, .one_bit = true },
	{ "BLACKANDWHITE_ALPHA", .colours = 1, .min_depth = 1, .alpha = true },
	{ "GRAYSCALE",		 .colours = 1, .min_depth = 1 },
	{ "GRAYSCALE_ALPHA",	 .colours = 1, .min_depth = 2, .alpha = true },
	{ "RGB",		 .colours = 3, .min_depth = 3 },
	{ "RGB_ALPHA",		 .colours = 3, .min_depth = 4, .alpha = true },
};

struct reader {
	const char *name;
	const char *at, *end;	/* the bytes not yet read; *end is a NUL */
	enum variant variant;
	bool plain;
	uint32_t header[FIELDS];
	bool has_type;			/* the PAM header has a TUPLTYPE line */
	const struct tuple_type *type;	/* NULL if it has none, or names an unknown type */
};

static bool has_magic(const char *at, char first, char last)
{
	return at[0] == 'P' && at[1] >= first && at[1] <= last;
}

bool is_plain_netpbm(const struct blob *blob)
{
	return has_magic((const char *)blob->bytes, '1', '3');
}

bool is_binary_netpbm(const struct blob *blob)
{
	return has_magic((const char *)blob->bytes, '4', '7');
}

[[gnu::format(printf, 2, 3)]]
static bool report_damaged(const struct reader *reader, const char *fmt, ...)
{
	va_list args;
	char *cause;

	va_start(args, fmt);
	cause = vformat(fmt, args);
	va_end(args);
	warning("%s is a damaged %s file (%s); correct it or copy it again", reader->name,
		variant_names[reader->variant], cause);
	free(cause);
	return false;
}

/* Skips white space and comments. */
static const char *skip_blanks(const char *at)
{
	at += strspn(at, BLANKS);
	while (*at == '#') {
		at += strcspn(at, "\r\n");
		at += strspn(at, BLANKS);
	}
	return at;
}

/* Skips the one byte that ends a number, or a comment there and its line end. */
static void skip_separator(struct reader *reader)
{
	if (*reader->at == '#')
		while (reader->at < reader->end && *reader->at != '\n' && *reader->at != '\r')
			reader->at++;
	if (reader->at < reader->end)
		reader->at++;
}

/* Reads the digits at the current position. A number that is too large becomes UINT32_MAX. */
static uint32_t read_decimal(struct reader *reader)
{
	uint64_t value = 0;

	for (; isdigit((unsigned char)*reader->at); reader->at++)
		value = MIN(10 * value + (*reader->at - '0'), UINT32_MAX);
	return value;
}

/* Reads the header of a PBM, PGM or PPM file. */
static bool read_pnm_header(struct reader *reader)
{
	enum field last = reader->variant == PBM ? HEIGHT : MAXVAL;
	const char *magic = reader->at;

	reader->at += strlen("P1");
	reader->header[MAXVAL] = 1;
	reader->header[DEPTH] = reader->variant == PPM ? 3 : 1;
	for (enum field field = WIDTH; field <= last; field++) {
		const char *start = skip_blanks(reader->at);

		reader->at = start;
		reader->header[field] = read_decimal(reader);
		if (reader->at == start || !strchr(BLANKS "#", *reader->at))
			return report_error("%s has a damaged %s header; %s '%.2s 40 5%s'",
					    reader->name, variant_names[reader->variant],
					    "it must start like", magic,
					    last == MAXVAL ? " 255" : "");
		if (reader->header[field] == UINT32_MAX)
			return report_damaged(reader, "%s is too large", field_names[field]);
	}
	skip_separator(reader);
	return true;
}

/*
 * Copies the next line to @line, without the blanks at its end. As in netpbm's own programs, byte
 * number MAX_PAM_LINE ends a line even if it is not a line feed.
 */
static void read_pam_line(struct reader *reader, char line[MAX_PAM_LINE])
{
	size_t len = 0;

	while (reader->at < reader->end) {
		char byte = *reader->at++;

		if (byte == '\n' || len == MAX_PAM_LINE - 1)
			break;
		line[len++] = byte;
	}
	len = strnlen(line, len);
	while (len && isspace((unsigned char)line[len - 1]))
		len--;
	line[len] = '\0';
}

static bool parse_pam_number(struct reader *reader, enum field field, const char *value)
{
	char *end;
	long long number = strtoll(value, &end, 10);

	if (!*value || *end || number < 0 || number > UINT32_MAX)
		return report_damaged(reader, "%s cannot be '%.20s'", field_names[field], value);
	reader->header[field] = number;
	return true;
}

static bool parse_tuple_type(struct reader *reader, const char *value)
{
	if (!*value)
		return report_damaged(reader, "TUPLTYPE is empty");
	/* Several lines make one name of several words, and no known type has such a name. */
	reader->type = NULL;
	for (size_t i = 0; !reader->has_type && i < ARRAY_SIZE(tuple_types); i++)
		if (!strcmp(value, tuple_types[i].name))
			reader->type = &tuple_types[i];
	reader->has_type = true;
	return true;
}

/* Sets *@is_last if @line ends the header. */
static bool parse_pam_line(struct reader *reader, char *line, bool *is_last)
{
	char *rest = line + strspn(line, BLANKS);
	const char *keyword = strsep(&rest, BLANKS);
	const char *value = rest ? rest + strspn(rest, BLANKS) : "";

	*is_last = !strcmp(keyword, "ENDHDR");
	if (*is_last || !*line || *line == '#')
		return true;
	if (after(keyword, "TUPLTYPE"))
		return parse_tuple_type(reader, value);
	for (enum field field = 0; field < FIELDS; field++)
		if (!strcmp(keyword, field_names[field]))
			return parse_pam_number(reader, field, value);
	return report_damaged(reader, "'%.20s' is not a keyword of the header", keyword);
}

static bool read_pam_header(struct reader *reader)
{
	char line[MAX_PAM_LINE];
	bool ended = false;

	/* The rest of the magic number's line is ignored. */
	while (reader->at < reader->end && *reader->at != '\n')
		reader->at++;
	while (!ended) {
		if (reader->at == reader->end)
			return report_damaged(reader, "the header has no ENDHDR line");
		read_pam_line(reader, line);
		if (!parse_pam_line(reader, line, &ended))
			return false;
	}
	return true;
}

static bool check_header(const struct reader *reader)
{
	const struct tuple_type *type = reader->type;
	const uint32_t *header = reader->header;

	for (enum field field = 0; field < FIELDS; field++)
		if (!header[field])
			return report_damaged(reader, "%s is missing or 0", field_names[field]);
	if (header[MAXVAL] > UINT16_MAX)
		return report_damaged(reader, "MAXVAL is over %d", UINT16_MAX);
	if (type && type->one_bit && header[MAXVAL] != 1)
		return report_damaged(reader, "%s needs MAXVAL 1", type->name);
	if (type && header[DEPTH] < type->min_depth)
		return report_damaged(reader, "%s needs DEPTH %u", type->name, type->min_depth);
	if (header[DEPTH] > MAX_DEPTH || (reader->has_type && !type))
		return report_error("%s is a PAM file that is neither grey nor RGB; %s",
				    reader->name, "save it as one of those");
	return true;
}

static size_t raw_sample_size(const struct reader *reader)
{
	return reader->header[MAXVAL] > UINT8_MAX ? 2 : 1;
}

static size_t raw_row_size(const struct reader *reader)
{
	if (reader->variant == PBM)
		return (reader->header[WIDTH] + 7) / 8;
	return reader->header[WIDTH] * reader->header[DEPTH] * raw_sample_size(reader);
}

/* Returns true if @at has @size bytes, and after them only line ends or another image. */
static bool raster_fits(const char *at, const char *end, size_t size)
{
	if ((size_t)(end - at) < size)
		return false;
	at += size;
	at += strspn(at, "\r\n");
	return at == end || has_magic(at, '1', '7');
}

/* Moves to the first pixel of a raw file, and checks that all of them are there. */
static bool find_raw_raster(struct reader *reader)
{
	size_t size = reader->header[HEIGHT] * raw_row_size(reader);

	/* One blank ends the header, but a Windows program may have written CR LF. */
	if (after(reader->at - 1, "\r\n") && raster_fits(reader->at + 1, reader->end, size))
		reader->at++;
	else if (!raster_fits(reader->at, reader->end, size))
		return report_error("%s has %td bytes of pixels, but its header says %zu; %s",
				    reader->name, reader->end - reader->at, size, "copy it again");
	return true;
}

/* Returns the next sample, which is in column @x. find_raw_raster() has checked that it exists. */
static uint32_t read_raw_sample(struct reader *reader, unsigned int x)
{
	const unsigned char *bytes = (const unsigned char *)reader->at;

	if (reader->variant == PBM) {
		if (x % 8 == 7 || x == reader->header[WIDTH] - 1)
			reader->at++;
		return !(bytes[0] & (0x80 >> x % 8));
	}
	reader->at += raw_sample_size(reader);
	return raw_sample_size(reader) == 2 ? bytes[0] << 8 | bytes[1] : bytes[0];
}

static bool read_plain_sample(struct reader *reader, uint32_t *sample)
{
	reader->at = skip_blanks(reader->at);
	if (reader->at == reader->end)
		return report_damaged(reader, "cut short");

	/* The pixels of a PBM are single digits, which need nothing between them. */
	if (reader->variant == PBM) {
		if (*reader->at != '0' && *reader->at != '1')
			return report_damaged(reader, "a pixel is neither 0 nor 1");
		*sample = *reader->at++ == '0';
		return true;
	}

	if (!isdigit((unsigned char)*reader->at))
		return report_damaged(reader, "a sample is not a number");
	*sample = read_decimal(reader);
	/* Any byte may end a sample, so a list with commas is read too. */
	skip_separator(reader);
	return true;
}

static bool read_tuple(struct reader *reader, unsigned int x, uint32_t tuple[MAX_DEPTH])
{
	for (unsigned int i = 0; i < reader->header[DEPTH]; i++) {
		if (!reader->plain)
			tuple[i] = read_raw_sample(reader, x);
		else if (!read_plain_sample(reader, &tuple[i]))
			return false;
		if (tuple[i] > reader->header[MAXVAL])
			return report_damaged(reader, "a sample is over MAXVAL, which is %u",
					      reader->header[MAXVAL]);
	}
	return true;
}

static bool read_raster(struct reader *reader, struct picture *picture)
{
	unsigned int depth = reader->header[DEPTH], maxval = reader->header[MAXVAL];
	/* Without a tuple type, the depth says which samples there are. */
	unsigned int colours = depth >= 3 ? 3 : 1;
	bool alpha = depth > colours;

	if (reader->type) {
		colours = reader->type->colours;
		alpha = reader->type->alpha && depth > colours;
	}

	for (unsigned int y = 0; y < picture->dots.height; y++) {
		for (unsigned int x = 0; x < picture->dots.width; x++) {
			uint32_t tuple[MAX_DEPTH] = {};
			struct colour colour;

			if (!read_tuple(reader, x, tuple))
				return false;
			colour.red = tuple[0];
			colour.green = tuple[colours == 3 ? 1 : 0];
			colour.blue = tuple[colours == 3 ? 2 : 0];
			colour.alpha = alpha ? tuple[colours] : maxval;
			picture_paint(picture, x, y, colour, maxval);
		}
	}
	return true;
}

bool read_netpbm(struct picture *picture, const struct blob *blob)
{
	struct reader reader = {
		.name = blob->name,
		.at = (const char *)blob->bytes,
		.end = (const char *)blob->bytes + blob->size,
		.variant = blob->bytes[1] == '7' ? PAM : (blob->bytes[1] - '1') % 3,
		.plain = is_plain_netpbm(blob),
	};
	const char *rest;
	bool ok;

	if (reader.variant == PAM)
		ok = read_pam_header(&reader);
	else
		ok = read_pnm_header(&reader);
	if (!ok || !check_header(&reader))
		return false;
	if (!picture_begin(picture, blob->name, reader.header[WIDTH], reader.header[HEIGHT]))
		return false;
	if (!reader.plain && !find_raw_raster(&reader))
		return false;
	if (!read_raster(&reader, picture))
		return false;

	rest = skip_blanks(reader.at);
	picture->has_more_frames = has_magic(rest, '1', '7');
	if (*rest && !picture->has_more_frames)
		return report_error("%s has more than the %zu pixels of its header; %s", blob->name,
				    dots_count(&picture->dots), "correct it or copy it again");
	return true;
}

void write_pbm(const struct snapshot *snapshot, FILE *file)
{
	unsigned int height = snapshot->frame.height * snapshot->scale;
	unsigned char row[MAX_ROW_BYTES];

	fprintf(file, "P4\n%u %u\n", snapshot->frame.width * snapshot->scale, height);
	for (unsigned int y = 0; y < height; y++)
		fwrite(row, 1, snapshot_row(snapshot, y, row), file);
}
