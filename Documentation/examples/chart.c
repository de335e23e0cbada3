// SPDX-License-Identifier: GPL-2.0-only
/* Draw a bar chart, a column for each percentage: chart /dev/scdisplay 20 60 100 */
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/scdisplay.h>

static void draw_bar(const struct scdisplay_info *info, __u8 *frame, unsigned int x,
		     const char *value)
{
	char *end;
	long percent = strtol(value, &end, 10);
	unsigned int dots, y;

	if (end == value || *end || percent < 0 || percent > 100)
		errx(1, "%s: not a percentage from 0 to 100", value);

	dots = (percent * info->height + 50) / 100;
	for (y = info->height - dots; y < info->height; y++)
		frame[y * info->stride + x / 8] |= 0x80 >> x % 8;
}

int main(int argc, char **argv)
{
	__u32 mode = SCDISPLAY_MODE_RAW;
	struct scdisplay_info info;
	unsigned int bars, x;
	__u8 *frame;
	int fd;

	if (argc < 3)
		errx(2, "usage: chart DEVICE PERCENT...");
	bars = argc - 2;

	fd = open(argv[1], O_WRONLY);
	if (fd < 0 || ioctl(fd, SCDISPLAY_IOC_GET_INFO, &info) ||
	    ioctl(fd, SCDISPLAY_IOC_SET_MODE, &mode))
		err(1, "%s", argv[1]);
	if (bars > info.width)
		errx(1, "%u values, but the display has %u columns", bars, info.width);

	frame = calloc(info.height, info.stride);
	if (!frame)
		err(1, "calloc");
	for (x = 0; x < bars; x++)
		draw_bar(&info, frame, x, argv[x + 2]);

	if (write(fd, frame, info.height * info.stride) < 0)
		err(1, "%s", argv[1]);

	free(frame);
	return close(fd);
}
