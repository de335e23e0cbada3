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
	char part[16];		/* scd5583a */
	char model[128];	/* the model's directory in debugfs */
	char id[96];		/* the display's name on its bus: spi0.0 */
	char device[160];	/* /sys/bus/spi/devices/spi0.0 */
	char driver[64];	/* /sys/bus/spi/drivers/scdisplay */
	bool spi;
	int modules, chars, width, height, stride, frame_size;
	int dot_limit;		/* of one module, at 100 % */
	int ics;		/* in one module, which share that limit equally */

	/* From scd_probe(). */
	char name[32];		/* scdisplay1 */
	char dev[64];		/* /dev/scdisplay1 */
	char attrs[64];		/* /sys/class/misc/scdisplay1 */
	char led[80];		/* /sys/class/leds/scdisplay1::backlight */
};

/* Does the name of its part begin with @stem? */
bool scd_is(const struct scd *d, const char *stem);

int scd_open(const struct scd *d, int flags);

/* Opens the device for reading and writing, in raw mode. */
int scd_open_raw(const struct scd *d);

/* printf TEXT > /dev/scdisplay */
int scd_print(const struct scd *d, const char *text);

/* Sends one frame in raw mode. */
int scd_show(const struct scd *d, const __u8 *frame);

int scd_set(const struct scd *d, const char *attribute, const char *value);

/* An attribute without its last newline. */
char *scd_get(const struct scd *d, const char *attribute);

long scd_get_number(const struct scd *d, const char *attribute);

/* May return before the display has changed: follow it with SCD_POLL(). */
int scd_set_brightness(const struct scd *d, int level);

bool scd_frame_dot(const struct scd *d, const __u8 *frame, int x, int y);
void scd_frame_light(const struct scd *d, __u8 *frame, int x, int y);

/* Row @y of character @n in a frame, bit 4 the leftmost dot, as the datasheets print it. */
int scd_frame_row(const struct scd *d, const __u8 *frame, int n, int y);

/* Replaces character @n of a frame by such rows. */
void scd_frame_put(const struct scd *d, __u8 *frame, int n, const __u8 *rows);

#endif
