// SPDX-License-Identifier: GPL-2.0-only
/* Wraps the driver's device file and attributes, and adds a remedy to each error message. */
#include <errno.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display/display.h"
#include "display/frame.h"
#include "display/lookup.h"
#include "lib/pace.h"
#include "lib/sysfs.h"
#include "lib/util.h"

static const char *remedy(int error)
{
	switch (error) {
	case EACCES:
	case EPERM:
		return "join group video ('sudo adduser $USER video') and log in again";
	case ENODEV:
		return "the display was removed: run 'scdctl doctor'";
	case EIO:
	case ETIMEDOUT:
		return "the bus failed: see 'sudo dmesg'; the driver keeps trying";
	default:
		return "run 'scdctl doctor'";
	}
}

/* Returns @ok. If that is false, first prints the error in errno. */
static bool check(bool ok, const char *verb, const char *path)
{
	if (!ok)
		warning("cannot %s %s: %s; %s", verb, path, strerror(errno), remedy(errno));
	return ok;
}

/* Prints the error in errno once a minute at most, or exits if the display has been removed. */
static void warn_of_failed_write(const char *path)
{
	exit_unless(check(errno != ENODEV, "write to", path));
	warn_rarely("cannot write to %s: %m; %s", path, remedy(errno));
}

struct display *display_open(const char *wanted, int access)
{
	struct display *display = allocate(1, sizeof(*display));
	char *name;

	if (!wanted)
		wanted = "scdisplay";
	name = lookup_display(wanted);
	if (!name)
		fail_no_display(wanted);
	display->path = format("/dev/%s", name);
	display->attrs = format(MISC_CLASS "/%s", name);
	display->led = format(LED_DIR, name);
	free(name);

	if (is_stray_file(display->path))
		fail("%s is an ordinary file, not the device; run 'scdctl doctor'", display->path);
	display->fd = open(display->path, access);
	exit_unless(check(display->fd >= 0, "open", display->path));
	exit_unless(check(!ioctl(display->fd, SCDISPLAY_IOC_GET_INFO, &display->info), "query",
			  display->path));
	/* An older driver has no such attribute, and supports no stacked parts. */
	if (exists(display->attrs, "stacked"))
		display->stacked = attr_number(display->attrs, "stacked");
	if (display->info.width > MAX_WIDTH || display->info.height > SCDISPLAY_MAX_HEIGHT)
		fail("%s is larger than any display this scdctl knows; update it", display->path);
	return display;
}

struct display *display_reopen(const struct display *display)
{
	/* Exit if the display is gone, since another one may have got its name. */
	display_status(display);
	return display_open(display->path, O_WRONLY);
}

bool display_take_layer(struct display *display, const struct scdisplay_layer_config *config)
{
	if (!ioctl(display->fd, SCDISPLAY_IOC_SET_LAYER, config)) {
		display->layer = *config;
		return true;
	}
	exit_unless(check(errno == EBUSY, "take a layer of", display->path));
	warn_rarely("all %d layers of %s are in use; end some of the programs that have it open",
		    SCDISPLAY_MAX_LAYERS, display->path);
	return false;
}

void display_close(struct display *display)
{
	close(display->fd);
	free(display->path);
	free(display->attrs);
	free(display->led);
	free(display);
}

bool display_check_driver(const struct display *display)
{
	__u32 status;

	if (!ioctl(display->fd, SCDISPLAY_IOC_GET_STATUS, &status) || errno != ENOTTY)
		return true;
	return report_error("the running driver is too old for this command; reboot");
}

__u32 display_status(const struct display *display)
{
	__u32 status = 0;
	int ret = ioctl(display->fd, SCDISPLAY_IOC_GET_STATUS, &status);

	exit_unless(check(!ret || errno == ENOTTY, "query", display->path));
	return status;
}

bool display_wait(const struct display *display, short events, int fd, double deadline)
{
	struct pollfd watched[] = {
		{ .fd = display->fd, .events = events },
		{ .fd = fd, .events = POLLIN },
	};

	wait_for_events(watched, ARRAY_SIZE(watched), deadline);
	/* The display has been removed, so this prints the error and exits. */
	if (watched[0].revents & POLLHUP)
		display_status(display);
	return watched[1].revents;
}

void display_set_yield(struct display *display, bool yields)
{
	__u32 value = yields;

	if (display->yields == yields)
		return;
	display->yields = yields;
	if (ioctl(display->fd, SCDISPLAY_IOC_SET_YIELD, &value) && errno == ENOTTY)
		warn_rarely("the running driver is too old to stand aside for the lock; reboot");
}

void display_set_layer_brightness(struct display *display, unsigned int level)
{
	display->layer.brightness = level;
	if (ioctl(display->fd, SCDISPLAY_IOC_SET_LAYER, &display->layer))
		warn_of_failed_write(display->path);
}

static bool set_mode(struct display *display, __u32 mode)
{
	if (display->mode != mode && ioctl(display->fd, SCDISPLAY_IOC_SET_MODE, &mode))
		return false;
	display->mode = mode;
	return true;
}

bool display_write_quietly(struct display *display, __u32 mode, const void *bytes, size_t size)
{
	return set_mode(display, mode) && write(display->fd, bytes, size) == (ssize_t)size;
}

bool display_write_or_warn(struct display *display, __u32 mode, const void *bytes, size_t size)
{
	bool ok = display_write_quietly(display, mode, bytes, size);

	if (!ok && errno != EAGAIN)
		warn_of_failed_write(display->path);
	return ok;
}

bool display_write(struct display *display, __u32 mode, const void *bytes, size_t size)
{
	bool ok = display_write_quietly(display, mode, bytes, size);

	check(ok || errno == EAGAIN, "write to", display->path);
	return ok;
}

bool display_write_line(struct display *display, const char *text)
{
	char *line = format("%s\n", *text ? text : "\f");
	bool ok = display_write(display, SCDISPLAY_MODE_TEXT, line, strlen(line));

	free(line);
	return ok;
}

static size_t read_all(struct display *display, __u32 mode, void *bytes, size_t size)
{
	ssize_t got = set_mode(display, mode) ? pread(display->fd, bytes, size, 0) : -1;

	exit_unless(check(got > 0, "read", display->path));
	return got;
}

const char *display_read_line(struct display *display)
{
	static char text[4 * SCDISPLAY_MAX_LINE + 2];
	size_t size = read_all(display, SCDISPLAY_MODE_TEXT, text, sizeof(text) - 1);

	text[size - 1] = '\0';	/* in place of the newline */
	return text;
}

struct frame display_blank_frame(const struct display *display)
{
	return (struct frame){ .width = display->info.width, .height = display->info.height };
}

bool display_write_frame(struct display *display, const struct frame *frame)
{
	return display_write(display, SCDISPLAY_MODE_RAW, frame->bytes, frame_size(frame));
}

struct frame display_read_frame(struct display *display)
{
	struct frame frame = display_blank_frame(display);

	read_all(display, SCDISPLAY_MODE_RAW, frame.bytes, frame_size(&frame));
	return frame;
}

bool display_set_glyph(struct display *display, const struct scdisplay_glyph *glyph)
{
	bool ok = !ioctl(display->fd, SCDISPLAY_IOC_SET_GLYPH, glyph);

	if (ok || errno != ENOSPC)
		return check(ok, "add a glyph to", display->path);
	/* A settings file may go on with thousands more. */
	warn_rarely("the glyph table of %s is full, so no other character gets one; %s",
		    display->path, "empty it with 'scdctl glyph --reset'");
	return false;
}

bool display_reset_glyphs(struct display *display)
{
	return check(!ioctl(display->fd, SCDISPLAY_IOC_RESET_GLYPHS), "reset", display->path);
}

bool led_has_trigger(const char *led)
{
	char *triggers = sysfs_read(led, "trigger");
	bool has_one = triggers && !strstr(triggers, "[none]");

	free(triggers);
	return has_one;
}

/* A display's attributes go before its open files learn that it has been removed. */
static const char *attr_remedy(int error)
{
	return remedy(error == ENOENT ? ENODEV : error);
}

char *attr_text(const char *dir, const char *name)
{
	char *text = sysfs_read(dir, name);

	if (!text)
		fail("cannot read %s/%s: %s; %s", dir, name, strerror(errno), attr_remedy(errno));
	return text;
}

unsigned int attr_number(const char *dir, const char *name)
{
	char *text = attr_text(dir, name);
	unsigned int value = strtoul(text, NULL, 10);

	free(text);
	return value;
}

bool attr_set_text(const char *dir, const char *name, const char *value)
{
	if (!sysfs_write(dir, name, value))
		return report_error("cannot set %s/%s: %m; %s", dir, name, attr_remedy(errno));
	return true;
}

bool attr_set_number(const char *dir, const char *name, int value)
{
	char *text = format("%d", value);
	bool ok = attr_set_text(dir, name, text);

	free(text);
	return ok;
}
