/* SPDX-License-Identifier: GPL-2.0-only */
/* A display as its user meets it: the device, the attributes and the LED. */
#ifndef SELFTESTS_DISPLAY_H
#define SELFTESTS_DISPLAY_H

#include <sys/ioctl.h>
#include <linux/scdisplay.h>

#include "files.h"

#define SCD_MAX_FRAME	(16 * 8 * 5 / 8 * 7)

struct scd {
	/* From scd_start(). The geometry is the model's, not the driver's. */
	char node[64];		/* scd558x_spi */
	char model[128];	/* the model's directory in debugfs */
	char id[96];		/* the display's name on its bus: spi0.0 */
	char device[160];	/* /sys/bus/spi/devices/spi0.0 */
	char driver[64];	/* /sys/bus/spi/drivers/scdisplay */
	bool spi;
	int modules, chars, width, height, stride, frame_size;
	int dot_limit;		/* of one module, at 100 % */

	/* From scd_probe(). */
	char name[32];		/* scdisplay1 */
	char dev[64];		/* /dev/scdisplay1 */
	char attrs[64];		/* /sys/class/misc/scdisplay1 */
	char led[80];		/* /sys/class/leds/scdisplay1::backlight */
};

static inline int scd_open(const struct scd *d, int flags)
{
	return scd_open_in("/dev", d->name, flags);
}

/* Opens the device for reading and writing, in raw mode. */
static inline int scd_open_raw(const struct scd *d)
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

/* printf TEXT > /dev/scdisplay */
static inline int scd_print(const struct scd *d, const char *text)
{
	return scd_write_file("/dev", d->name, text);
}

/* Sends one frame in raw mode. */
static inline int scd_show(const struct scd *d, const __u8 *frame)
{
	return scd_write_and_close(scd_open_raw(d), frame, d->frame_size);
}

static inline int scd_set(const struct scd *d, const char *attribute, const char *value)
{
	return scd_write_file(d->attrs, attribute, value);
}

/* An attribute without its last newline. */
static inline char *scd_get(const struct scd *d, const char *attribute)
{
	return scd_read_line(d->attrs, attribute);
}

static inline long scd_get_number(const struct scd *d, const char *attribute)
{
	const char *text = scd_get(d, attribute);
	char *end;
	long number = strtol(text, &end, 10);

	return end == text || *end ? -EINVAL : number;
}

/* May return before the display has changed: follow it with SCD_POLL(). */
static inline int scd_set_brightness(const struct scd *d, int level)
{
	char text[16];

	snprintf(text, sizeof(text), "%d", level);
	return scd_write_file(d->led, "brightness", text);
}

static inline bool scd_frame_dot(const struct scd *d, const __u8 *frame, int x, int y)
{
	return frame[y * d->stride + x / 8] & (0x80 >> (x % 8));
}

static inline void scd_frame_light(const struct scd *d, __u8 *frame, int x, int y)
{
	frame[y * d->stride + x / 8] |= 0x80 >> (x % 8);
}

/* Row @y of character @n in a frame, bit 4 the leftmost dot, as the datasheets print it. */
static inline int scd_frame_row(const struct scd *d, const __u8 *frame, int n, int y)
{
	int dots = 0;

	for (int x = 0; x < 5; x++)
		dots = dots << 1 | scd_frame_dot(d, frame, n * 5 + x, y);
	return dots;
}

/* Replaces character @n of a frame by such rows. */
static inline void scd_frame_put(const struct scd *d, __u8 *frame, int n, const __u8 *rows)
{
	for (int y = 0; y < d->height; y++) {
		for (int x = n * 5; x < n * 5 + 5; x++) {
			frame[y * d->stride + x / 8] &= ~(0x80 >> (x % 8));
			if (rows[y] & (0x10 >> (x % 5)))
				scd_frame_light(d, frame, x, y);
		}
	}
}

#endif
