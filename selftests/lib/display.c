// SPDX-License-Identifier: GPL-2.0-only
#include "display.h"

bool scd_is(const struct scd *d, const char *stem)
{
	return !strncmp(d->part, stem, strlen(stem));
}

int scd_open(const struct scd *d, int flags)
{
	return scd_open_in("/dev", d->name, flags);
}

int scd_open_raw(const struct scd *d)
{
	__u32 mode = SCDISPLAY_MODE_RAW;
	int fd = scd_open(d, O_RDWR);
	int ret;

	if (fd < 0 || !ioctl(fd, SCDISPLAY_IOC_SET_MODE, &mode))
		return fd;
	ret = -errno;
	close(fd);
	return ret;
}

int scd_print(const struct scd *d, const char *text)
{
	return scd_write_file("/dev", d->name, text);
}

int scd_show(const struct scd *d, const __u8 *frame)
{
	return scd_write_and_close(scd_open_raw(d), frame, d->frame_size);
}

int scd_set(const struct scd *d, const char *attribute, const char *value)
{
	return scd_write_file(d->attrs, attribute, value);
}

char *scd_get(const struct scd *d, const char *attribute)
{
	return scd_read_line(d->attrs, attribute);
}

long scd_get_number(const struct scd *d, const char *attribute)
{
	const char *text = scd_get(d, attribute);
	char *end;
	long number = strtol(text, &end, 10);

	return end == text || *end ? -EINVAL : number;
}

int scd_set_brightness(const struct scd *d, int level)
{
	char text[16];

	snprintf(text, sizeof(text), "%d", level);
	return scd_write_file(d->led, "brightness", text);
}

bool scd_frame_dot(const struct scd *d, const __u8 *frame, int x, int y)
{
	return frame[y * d->stride + x / 8] & (0x80 >> (x % 8));
}

void scd_frame_light(const struct scd *d, __u8 *frame, int x, int y)
{
	frame[y * d->stride + x / 8] |= 0x80 >> (x % 8);
}

int scd_frame_row(const struct scd *d, const __u8 *frame, int n, int y)
{
	int dots = 0;

	for (int x = 0; x < 5; x++)
		dots = dots << 1 | scd_frame_dot(d, frame, n * 5 + x, y);
	return dots;
}

void scd_frame_put(const struct scd *d, __u8 *frame, int n, const __u8 *rows)
{
	for (int y = 0; y < d->height; y++) {
		for (int x = n * 5; x < n * 5 + 5; x++) {
			frame[y * d->stride + x / 8] &= ~(0x80 >> (x % 8));
			if (rows[y] & (0x10 >> (x % 5)))
				scd_frame_light(d, frame, x, y);
		}
	}
}
