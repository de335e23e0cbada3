// SPDX-License-Identifier: GPL-2.0-only
/* The driver's interface, with its errors explained. */
#include <errno.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display/display.h"
#include "display/frame.h"
#include "display/lookup.h"
#include "lib/options.h"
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
	case ENOSPC:
		return "the display's glyph table is full: empty it with 'scdctl glyph --reset'";
	case EIO:
	case ETIMEDOUT:
		return "the bus failed: see 'sudo dmesg'; the driver keeps trying";
	default:
		return "run 'scdctl doctor'";
	}
}

static void check(bool ok, const char *verb, const char *path)
{
	if (!ok)
		fail("cannot %s %s: %s; %s", verb, path, strerror(errno), remedy(errno));
}

struct display *display_open(const struct args *args, int access)
{
	const char *wanted = args->option['d'] ?: "scdisplay";
	char *name = lookup_display(wanted);
	static struct display display;

	if (!name)
		fail_no_display(wanted);
	display.path = format("/dev/%s", name);
	display.attrs = format(MISC_CLASS "/%s", name);
	display.led = format(LED_DIR, name);
	free(name);

	if (is_stray_file(display.path))
		fail("%s is an ordinary file, not the device; run 'scdctl doctor'", display.path);
	display.fd = open(display.path, access);
	check(display.fd >= 0, "open", display.path);
	display_query(&display);
	/* An older driver has neither the attribute nor such parts. */
	display.stacked = exists(display.attrs, "stacked") && attr_number(display.attrs, "stacked");
	if (display.info.width > MAX_WIDTH || display.info.height > SCDISPLAY_MAX_HEIGHT)
		fail("%s is larger than any display this scdctl knows; update it", display.path);
	return &display;
}

void display_query(struct display *display)
{
	check(!ioctl(display->fd, SCDISPLAY_IOC_GET_INFO, &display->info), "query", display->path);
}

static bool set_mode(struct display *display, __u32 mode)
{
	if (display->mode != mode && ioctl(display->fd, SCDISPLAY_IOC_SET_MODE, &mode))
		return false;
	display->mode = mode;
	return true;
}

bool display_send(struct display *display, __u32 mode, const void *bytes, size_t size)
{
	return set_mode(display, mode) && write(display->fd, bytes, size) == (ssize_t)size;
}

bool display_survive(const struct display *display, bool sent)
{
	check(sent || errno != ENODEV, "write to", display->path);
	if (!sent)
		warn_rarely("cannot write to %s: %m; %s", display->path, remedy(errno));
	return sent;
}

void display_write(struct display *display, __u32 mode, const void *bytes, size_t size)
{
	check(display_send(display, mode, bytes, size), "write to", display->path);
}

void display_write_line(struct display *display, const char *text)
{
	char *line = format("%s\n", *text ? text : "\f");

	display_write(display, SCDISPLAY_MODE_TEXT, line, strlen(line));
	free(line);
}

static size_t read_all(struct display *display, __u32 mode, void *bytes, size_t size)
{
	ssize_t got = set_mode(display, mode) ? pread(display->fd, bytes, size, 0) : -1;

	check(got > 0, "read", display->path);
	return got;
}

const char *display_read_line(struct display *display)
{
	static char text[4 * SCDISPLAY_MAX_LINE + 2];

	text[read_all(display, SCDISPLAY_MODE_TEXT, text, sizeof(text) - 1) - 1] = '\0';
	return text;
}

struct frame display_blank_frame(const struct display *display)
{
	return (struct frame){ .width = display->info.width, .height = display->info.height };
}

void display_write_frame(struct display *display, const struct frame *frame)
{
	display_write(display, SCDISPLAY_MODE_RAW, frame->bytes, frame_size(frame));
}

struct frame display_read_frame(struct display *display)
{
	struct frame frame = display_blank_frame(display);

	read_all(display, SCDISPLAY_MODE_RAW, frame.bytes, frame_size(&frame));
	return frame;
}

void display_set_glyph(struct display *display, const struct scdisplay_glyph *glyph)
{
	check(!ioctl(display->fd, SCDISPLAY_IOC_SET_GLYPH, glyph), "add a glyph to", display->path);
}

void display_reset_glyphs(struct display *display)
{
	check(!ioctl(display->fd, SCDISPLAY_IOC_RESET_GLYPHS), "reset", display->path);
}

bool led_has_trigger(const char *led)
{
	char *triggers = sysfs_read(led, "trigger");
	bool has_one = triggers && !strstr(triggers, "[none]");

	free(triggers);
	return has_one;
}

char *attr_text(const char *dir, const char *name)
{
	char *text = sysfs_read(dir, name);

	if (!text)
		fail("cannot read %s/%s: %s; %s", dir, name, strerror(errno), remedy(errno));
	return text;
}

int attr_number(const char *dir, const char *name)
{
	char *text = attr_text(dir, name);
	int value = atoi(text);

	free(text);
	return value;
}

void attr_set_text(const char *dir, const char *name, const char *value)
{
	if (!sysfs_write(dir, name, value))
		fail("cannot set %s/%s: %s; %s", dir, name, strerror(errno), remedy(errno));
}

void attr_set_number(const char *dir, const char *name, int value)
{
	char *text = format("%d", value);

	attr_set_text(dir, name, text);
	free(text);
}
