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
	case ENOSPC:
		return "the display's glyph table is full: empty it with 'scdctl glyph --reset'";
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
		warnx("cannot %s %s: %s; %s", verb, path, strerror(errno), remedy(errno));
	return ok;
}

void display_query(struct display *display)
{
	int ret = ioctl(display->fd, SCDISPLAY_IOC_GET_INFO, &display->info);

	exit_unless(check(!ret, "query", display->path));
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
	display_query(display);
	/* An older driver has no such attribute, and supports no stacked parts. */
	if (exists(display->attrs, "stacked"))
		display->stacked = attr_number(display->attrs, "stacked");
	if (display->info.width > MAX_WIDTH || display->info.height > SCDISPLAY_MAX_HEIGHT)
		fail("%s is larger than any display this scdctl knows; update it", display->path);
	return display;
}

void display_close(struct display *display)
{
	close(display->fd);
	free(display->path);
	free(display->attrs);
	free(display->led);
	free(display);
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
	if (display_write_quietly(display, mode, bytes, size))
		return true;
	exit_unless(check(errno != ENODEV, "write to", display->path));
	warn_rarely("cannot write to %s: %m; %s", display->path, remedy(errno));
	return false;
}

bool display_write(struct display *display, __u32 mode, const void *bytes, size_t size)
{
	return check(display_write_quietly(display, mode, bytes, size), "write to", display->path);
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
	return check(!ioctl(display->fd, SCDISPLAY_IOC_SET_GLYPH, glyph), "add a glyph to",
		     display->path);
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

char *attr_text(const char *dir, const char *name)
{
	char *text = sysfs_read(dir, name);

	if (!text)
		fail("cannot read %s/%s: %s; %s", dir, name, strerror(errno), remedy(errno));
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
		return report_error("cannot set %s/%s: %m; %s", dir, name, remedy(errno));
	return true;
}

bool attr_set_number(const char *dir, const char *name, int value)
{
	char *text = format("%d", value);
	bool ok = attr_set_text(dir, name, text);

	free(text);
	return ok;
}
