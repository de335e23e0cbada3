// SPDX-License-Identifier: GPL-2.0-only
/* Covers the display with a line until it has been seen:  cover /dev/scdisplay 'Door open' */
#include <err.h>
#include <fcntl.h>
#include <linux/scdisplay.h>
#include <poll.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	const struct scdisplay_layer_config layer = {
		.priority = 200,
		.flags = SCDISPLAY_LAYER_BRIGHTNESS,
		.brightness = 3,
	};
	struct pollfd display = { .events = POLLPRI };
	__u32 status;

	if (argc != 3)
		errx(2, "usage: cover DEVICE TEXT");

	display.fd = open(argv[1], O_WRONLY);
	if (display.fd < 0 || ioctl(display.fd, SCDISPLAY_IOC_SET_LAYER, &layer) ||
	    dprintf(display.fd, "%s\n", argv[2]) < 0)
		err(1, "%s", argv[1]);

	/* A line that cannot scroll is never seen to its end, so do not wait for that one. */
	for (;;) {
		if (ioctl(display.fd, SCDISPLAY_IOC_GET_STATUS, &status))
			err(1, "%s", argv[1]);
		if (status & (SCDISPLAY_STATUS_SEEN | SCDISPLAY_STATUS_STALLED))
			break;
		poll(&display, 1, -1);
	}

	/* Leave time to read the end. Exiting closes the file, which takes the layer down. */
	sleep(1);
	return 0;
}
