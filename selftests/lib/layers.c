// SPDX-License-Identifier: GPL-2.0-only
#include "layers.h"
#include "stress.h"
#include "text.h"

int layer_set(int fd, __u32 priority, int level, __u32 flags)
{
	struct scdisplay_layer_config config = { .priority = priority, .flags = flags };

	if (level != LED_LEVEL) {
		config.flags |= SCDISPLAY_LAYER_BRIGHTNESS;
		config.brightness = level;
	}
	return stress_result(ioctl(fd, SCDISPLAY_IOC_SET_LAYER, &config));
}

int layer_open(const struct scd *d, __u32 priority, int level, const char *text)
{
	int fd = scd_open(d, O_RDWR | O_CLOEXEC);
	int ret = fd < 0 ? fd : layer_set(fd, priority, level, 0);

	if (!ret && text)
		ret = text_write(fd, text);
	if (!ret)
		return fd;
	close(fd);
	return ret;
}

int file_status(int fd)
{
	__u32 status;

	return ioctl(fd, SCDISPLAY_IOC_GET_STATUS, &status) ? -errno : (int)status;
}

int file_set_yield(int fd, __u32 yields)
{
	return stress_result(ioctl(fd, SCDISPLAY_IOC_SET_YIELD, &yields));
}

int file_events(int fd, short events, int ms)
{
	struct pollfd watched = { .fd = fd, .events = events };

	return poll(&watched, 1, ms) < 0 ? -errno : watched.revents;
}
