// SPDX-License-Identifier: GPL-2.0-only
#include "patterns.h"

void scd_speckle(const struct scd *d, __u8 *frame, unsigned int seed)
{
	memset(frame, 0, d->frame_size);
	for (int y = 0; y < d->height; y++)
		for (int x = 0; x < d->width; x++)
			if (rand_r(&seed) % 4 == 0)
				scd_frame_light(d, frame, x, y);
}

int scd_show_speckle(const struct scd *d, __u8 *frame, unsigned int seed)
{
	scd_speckle(d, frame, seed);
	return scd_show(d, frame);
}

int scd_module_dots(const struct scd *d)
{
	return d->width / d->modules * d->height;
}

int scd_ic_dots(const struct scd *d)
{
	return scd_module_dots(d) / d->ics;
}

void scd_fill_ic(const struct scd *d, __u8 *frame, int ic, int count)
{
	int left = ic * scd_ic_dots(d) / d->height;

	for (int i = 0; i < count; i++)
		scd_frame_light(d, frame, left + i / d->height, i % d->height);
}

void scd_fill(const struct scd *d, __u8 *frame, int module, int count)
{
	for (int ic = 0; ic < d->ics; ic++)
		scd_fill_ic(d, frame, module * d->ics + ic, (count + ic) / d->ics);
}

int scd_show_dots(const struct scd *d, int count)
{
	__u8 frame[SCD_MAX_FRAME] = {};

	scd_fill(d, frame, d->modules - 1, count);
	return scd_show(d, frame);
}

void scd_turn(const struct scd *d, const __u8 *frame, __u8 *turned)
{
	memset(turned, 0, d->frame_size);
	for (int y = 0; y < d->height; y++)
		for (int x = 0; x < d->width; x++)
			if (scd_frame_dot(d, frame, x, y))
				scd_frame_light(d, turned, d->width - 1 - x, d->height - 1 - y);
}

void scd_put_d(const struct scd *d, __u8 *frame, int n)
{
	static const __u8 small[7] = { 0x1e, 0x11, 0x11, 0x11, 0x1e };
	static const __u8 tall[7] = { 0x1e, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1e };

	scd_frame_put(d, frame, n, d->height == 5 ? small : tall);
}

const char *scd_framebuffer(const struct scd *d)
{
	__u8 frame[SCD_MAX_FRAME + 1];

	if (scd_read_file(d->attrs, "framebuffer", frame, sizeof(frame)) != d->frame_size)
		return "<no whole frame>";
	return scd_picture(d, frame);
}
