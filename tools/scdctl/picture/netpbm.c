// SPDX-License-Identifier: GPL-2.0-only
/*
 * PBM, PGM, PPM and PAM, through libnetpbm. It takes any character for the end of a number,
 * a CR LF for the start of the pixels and no notice of what follows them, so those are
 * looked at here.
 */
#include <ctype.h>
#include <netpbm/pam.h>
#include <string.h>

#include "input/input.h"
#include "lib/util.h"
#include "picture/formats.h"
#include "picture/picture.h"

#define MAX_DEPTH	4

/* The library's handler of errors takes no argument for it. */
static const struct blob *reading;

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

static const char *kind_of(const struct blob *blob)
{
	static const char *const kinds[] = { "PBM", "PGM", "PPM", "PBM", "PGM", "PPM", "PAM" };

	return kinds[blob->bytes[1] - '1'];
}

/* The message may run to several sentences, and may quote the file. */
static void report_damaged(const char *message)
{
	int len = 0;

	while (isprint((unsigned char)message[len]) && !after(message + len, ". ") &&
	       strcmp(message + len, "."))
		len++;
	warnx("%s is a damaged %s file (%.*s); correct it or copy it again", reading->name,
	      kind_of(reading), len, message);
}

/* Skips comments too. The blanks that the library does not know become spaces. */
static char *skip_blanks(char *at)
{
	for (;; at++) {
		if (*at == '#')
			at += strcspn(at, "\r\n");
		if (!isspace((unsigned char)*at))
			return at;
		if (*at == '\f' || *at == '\v')
			*at = ' ';
	}
}

static bool check_header(struct blob *blob)
{
	int numbers = strcmp(kind_of(blob), "PBM") ? 3 : 2;
	char *at = (char *)blob->bytes + strlen("P1");

	for (int i = 0; i < numbers; i++) {
		char *start = skip_blanks(at);

		at = start + strspn(start, "0123456789");
		if (at == start || (*at && *at != '#' && !isspace((unsigned char)*at)))
			return report_error("%s has a damaged %s header; %s '%.2s 40 5%s'",
					    blob->name, kind_of(blob), "it must start like",
					    blob->bytes, numbers == 3 ? " 255" : "");
	}
	return true;
}

/* The library needs a blank after the last number, too. recode_blob() leaves room for it. */
static void tidy_plain(struct blob *blob)
{
	for (char *at = (char *)blob->bytes; *(at = skip_blanks(at)); at++)
		;
	blob->bytes[blob->size++] = '\n';
	blob->bytes[blob->size] = '\0';
}

/* The raster is followed by nothing, by a line end or by another picture. */
static bool raster_fits(const char *at, const char *end, size_t size)
{
	if (end - at < (ptrdiff_t)size)
		return false;
	at += size;
	at += strspn(at, "\r\n");
	return at == end || has_magic(at, '1', '7');
}

static bool find_raster(const struct pam *pam, const struct blob *blob)
{
	const char *start = (const char *)blob->bytes, *end = start + blob->size;
	const char *at = start + ftell(pam->file);
	size_t size = pam->width * pam->depth * pam->bytes_per_sample;

	size = pam->height * (pam->format == RPBM_FORMAT ? (size + 7) / 8 : size);
	/* One blank ends the header, but a Windows program may have written CR LF. */
	if (after(at - 1, "\r\n") && raster_fits(at + 1, end, size))
		getc(pam->file);
	else if (!raster_fits(at, end, size))
		return report_error("%s has %td bytes of pixels, but its header says %zu; %s",
				    blob->name, end - at, size, "copy it again");
	return true;
}

static bool check_planes(const struct pam *pam, const char *name)
{
	if (pam->depth > MAX_DEPTH ||
	    !matches(pam->tuple_type, "((BLACKANDWHITE|GRAYSCALE|RGB)(_ALPHA)?)?"))
		return report_error("%s is a PAM file that is neither grey nor RGB; %s", name,
				    "save it as one of those");
	return true;
}

static void read_raster(struct picture *picture, const struct pam *pam, tuple *row)
{
	/* Without a tuple type, as from pamstack, the depth has to tell. */
	bool typed = *pam->tuple_type;
	bool rgb = pam->depth >= 3 && (!typed || after(pam->tuple_type, "RGB"));
	unsigned int colours = rgb ? 3 : 1;
	bool alpha = pam->depth > colours && (!typed || strstr(pam->tuple_type, "_ALPHA"));

	for (int y = 0; y < pam->height; y++) {
		pnm_readpamrow(pam, row);
		for (int x = 0; x < pam->width; x++) {
			struct colour colour = {
				.red = row[x][0],
				.green = row[x][rgb ? PAM_GRN_PLANE : 0],
				.blue = row[x][rgb ? PAM_BLU_PLANE : 0],
				.alpha = alpha ? row[x][colours] : pam->maxval,
			};

			picture_paint(picture, x, y, colour, pam->maxval);
		}
	}
}

static bool decode(struct picture *picture, struct blob *blob, FILE *file, tuple **row)
{
	static jmp_buf on_error;
	struct pam pam;
	char *rest;

	reading = blob;
	pm_init("scdctl", 0);
	pm_setusererrormsgfn(report_damaged);
	if (setjmp(on_error))
		return false;
	pm_setjmpbuf(&on_error);
	pnm_readpaminit(file, &pam, PAM_STRUCT_SIZE(tuple_type));
	if (!check_planes(&pam, blob->name) ||
	    !picture_begin(picture, blob->name, pam.width, pam.height) ||
	    (is_binary_netpbm(blob) && !find_raster(&pam, blob)))
		return false;
	*row = pnm_allocpamrow(&pam);
	read_raster(picture, &pam, *row);

	rest = skip_blanks((char *)blob->bytes + ftell(file));
	picture->has_more_frames = has_magic(rest, '1', '7');
	if (*rest && !picture->has_more_frames)
		return report_error("%s has more than the %zu pixels of its header; %s", blob->name,
				    dots_count(&picture->dots), "correct it or copy it again");
	return true;
}

bool read_netpbm(struct picture *picture, struct blob *blob)
{
	tuple *row = NULL;
	FILE *file;
	bool ok;

	if (strcmp(kind_of(blob), "PAM") && !check_header(blob))
		return false;
	if (is_plain_netpbm(blob))
		tidy_plain(blob);
	file = fmemopen(blob->bytes, blob->size, "r");
	if (!file)
		return report_error("cannot read %s: %m", blob->name);
	ok = decode(picture, blob, file, &row);
	pnm_freepamrow(row);
	fclose(file);
	return ok;
}

void write_pbm(const struct snapshot *snapshot, FILE *file)
{
	unsigned int height = snapshot->frame.height * snapshot->scale;
	unsigned char row[MAX_ROW_BYTES];

	fprintf(file, "P4\n%u %u\n", snapshot->frame.width * snapshot->scale, height);
	for (unsigned int y = 0; y < height; y++)
		fwrite(row, 1, snapshot_row(snapshot, y, row), file);
}
