// SPDX-License-Identifier: GPL-2.0-only
#include "text.h"

const struct datasheet *text_datasheet(const struct scd *d)
{
	static struct datasheet sheets[2];
	struct datasheet *sheet = &sheets[d->height == 7];
	char line[128], *at;
	int count = 0;
	FILE *file;

	if (sheet->names[0])
		return sheet;
	snprintf(line, sizeof(line), "/data/datasheet-5x%d.txt", d->height);
	file = fopen(line, "r");
	if (!file)
		abort();
	while (fgets(line, sizeof(line), file)) {
		if (line[0] != 'U')
			continue;
		sheet->names[count] = strtol(line + 2, &at, 16);
		for (int y = 0; y < d->height; y++)
			sheet->glyphs[count].rows[y] = strtol(at, &at, 16);
		count++;
	}
	fclose(file);
	return sheet;
}

const char *text_utf8(const wchar_t *text, size_t count)
{
	static const __u8 lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	char *utf8 = scd_string(), *at = utf8;

	for (; count && *text; count--, text++) {
		int more = (*text >= 0x80) + (*text >= 0x800) + (*text >= 0x10000);

		*at++ = lead[more] | *text >> (6 * more);
		while (more--)
			*at++ = 0x80 | (*text >> (6 * more) & 0x3f);
	}
	*at = '\0';
	return utf8;
}

const char *text_read(const struct scd *d)
{
	return scd_read_text("/dev", d->name);
}

int text_capture(const struct scd *d, const wchar_t *text, struct glyph *glyphs)
{
	int count = wcslen(text);
	__u8 frame[SCD_MAX_FRAME];

	memset(glyphs, 0, count * sizeof(*glyphs));
	for (int i = 0; i < count; i++) {
		if (i % d->chars == 0) {
			int ret = scd_print(d, text_utf8(text + i, d->chars));

			if (ret)
				return ret;
			scd_frame(d, frame);
		}
		for (int y = 0; y < d->height; y++)
			glyphs[i].rows[y] = scd_frame_row(d, frame, i % d->chars, y);
	}
	return 0;
}

struct scdisplay_glyph text_make_glyph(const struct scd *d, __u32 codepoint,
				       const struct glyph *shape)
{
	struct scdisplay_glyph glyph = { .codepoint = codepoint };

	memcpy(glyph.rows, shape->rows, d->height);
	return glyph;
}

int text_set_glyph(const struct scd *d, __u32 codepoint, const struct glyph *shape)
{
	struct scdisplay_glyph glyph = text_make_glyph(d, codepoint, shape);
	int fd = scd_open(d, O_WRONLY);
	int ret = ioctl(fd, SCDISPLAY_IOC_SET_GLYPH, &glyph) ? -errno : 0;

	close(fd);
	return ret;
}

bool text_same_glyph(const struct glyph *a, const struct glyph *b)
{
	return !memcmp(a, b, sizeof(*a));
}

/*
 * The picture of as much of @text as fits, drawn from the datasheet. For a character that is
 * not there, this shows it alone on the display to learn its dots.
 */
static const char *text_picture(const struct scd *d, const wchar_t *text)
{
	const struct datasheet *sheet = text_datasheet(d);
	__u8 frame[SCD_MAX_FRAME] = {};

	for (int n = 0; n < d->chars && text[n]; n++) {
		const wchar_t *name = wcschr(sheet->names, text[n]);
		const wchar_t alone[] = { text[n], 0 };
		struct glyph glyph = {};

		if (name)
			glyph = sheet->glyphs[name - sheet->names];
		else if (text[n] != ' ' && text_capture(d, alone, &glyph))
			return "<no glyph>";
		scd_frame_put(d, frame, n, glyph.rows);
	}
	return scd_picture(d, frame);
}

bool text_differs(const char *what, const char *want, const char *got)
{
	if (!strcmp(want, got))
		return false;
	for (int i = 0; i < 2; i++) {
		fprintf(stderr, "# %s, %s: ", what, i ? "seen" : "expected");
		for (const char *at = i ? got : want; *at; at++)
			fputc(*at == '\n' ? '/' : *at, stderr);
		fputc('\n', stderr);
	}
	return true;
}

bool text_shows(const struct scd *d, const wchar_t *text)
{
	char dots[SCD_STRING_SIZE], line[SCD_STRING_SIZE];

	snprintf(line, sizeof(line), "%s\n", text_utf8(text, -1));
	if (text_differs("read", line, text_read(d)))
		return false;
	snprintf(dots, sizeof(dots), "%s", scd_dots(d));
	return !text_differs("dots", text_picture(d, text), dots);
}

int text_write(int fd, const char *text)
{
	ssize_t done = write(fd, text, strlen(text));

	if (done < 0)
		return -errno;
	return (size_t)done == strlen(text) ? 0 : -ENODATA;
}

int text_send(const struct scd *d, const char *bytes, size_t size, size_t piece)
{
	int fd = scd_open(d, O_WRONLY);

	for (; size > piece; bytes += piece, size -= piece)
		if (write(fd, bytes, piece) != (ssize_t)piece)
			return -errno;
	return scd_write_and_close(fd, bytes, size);
}

int text_bind(struct scd *d, const char *node)
{
	return scd_bind(d, node) ?: scd_set(d, "scroll_step_ms", "0");
}
