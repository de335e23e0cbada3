// SPDX-License-Identifier: GPL-2.0-only
/* The settings that 'scdctl set' and the settings file can change. */
#include <stdint.h>
#include <string.h>

#include "display/display.h"
#include "display/frame.h"
#include "display/line.h"
#include "display/setting.h"
#include "lib/number.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define MIN_REFRESH_MS	100

static bool write_brightness(struct display *display, const char *value)
{
	return attr_set_text(display->led, "brightness", value);
}

static bool write_framebuffer(struct display *display, const char *value)
{
	struct frame frame = display_blank_frame(display);

	for (size_t i = 0; i < frame_size(&frame); i++) {
		char digits[3] = { value[2 * i], value[2 * i + 1] };

		frame.bytes[i] = strtoul(digits, NULL, 16);
	}
	return display_write_frame(display, &frame);
}

static bool check_framebuffer(const struct display *display, const char *value)
{
	size_t digits = 2 * display->info.stride * display->info.height;

	if (strlen(value) != digits)
		return report_error("a frame of %s has %zu hexadecimal digits, not %zu; %s",
				    display->path, digits, strlen(value),
				    "give that many, or use 'scdctl image'");
	return true;
}

static bool check_message(const struct display *display, const char *value)
{
	return line_replace(&(struct line){ .source = "the message" }, value);
}

/* A sign is refused, since 'scdctl brightness +1' means a step. */
static bool read_level(const char *text, double *level)
{
	return *text != '+' && *text != '-' && parse_brightness(text, level);
}

static bool read_flag(const char *text, double *number)
{
	bool is_on = false, valid = parse_flag(text, &is_on);

	*number = is_on;
	return valid;
}

static bool read_rotation(const char *text, double *degrees)
{
	*degrees = atoi(text);
	return matches(text, "(0|180) *(°|deg|degrees)?");
}

/* Without a unit, only digits are taken, since "1,000" and "1.000" may each mean a thousand. */
static bool read_milliseconds(const char *text, double *ms)
{
	double seconds;

	if (matches(text, "[0-9]+"))
		return parse_number(text, 0, UINT32_MAX, ms);
	if (!matches(text, "[0-9]+ *m(s|illi).*|[0-9.,]+ *([shd]|min).*|off|never") ||
	    !parse_period(text, &seconds) || seconds > UINT32_MAX / 1000.0)
		return false;
	/* Round to the nearest, but not to 0, which means never. */
	*ms = MAX((unsigned int)(seconds * 1000 + 0.5), seconds > 0);
	return true;
}

static bool read_refresh_period(const char *text, double *ms)
{
	return read_milliseconds(text, ms) && (!*ms || *ms >= MIN_REFRESH_MS);
}

const struct setting settings[] = {
	{ "brightness", .read = read_level, .hint = "0 (off) to 7, or a percentage",
	  .write = write_brightness },
	{ "peak_current", "full|low", .hint = "full or low" },
	{ "rotation", .read = read_rotation, .hint = "0 or 180" },
	{ "scroll_mode", "char|dot", .hint = "char or dot" },
	{ "scroll_step_ms", .read = read_milliseconds,
	  .hint = "whole milliseconds, a time like 0.3s, or 0 to stop" },
	{ "scroll_pause_ms", .read = read_milliseconds,
	  .hint = "whole milliseconds, or a time like 2s" },
	{ "refresh_ms", .read = read_refresh_period,
	  .hint = "100 or more milliseconds, a time like 1min, or 0 for never" },
	{ "lamp_test", .read = read_flag, .hint = "0 or 1, or off or on" },
	{ "message", .write = display_write_line, .check = check_message },
	{ "framebuffer", "([0-9a-f]{2})+", .hint = "a raw frame in hexadecimal",
	  .write = write_framebuffer, .check = check_framebuffer },
	{}
};

const struct setting *find_setting(const char *name)
{
	const struct setting *setting = settings;

	while (setting->name && !is_same_name(setting->name, name))
		setting++;
	return setting->name ? setting : NULL;
}

bool setting_is_text(const struct setting *setting)
{
	return !setting->pattern && !setting->read;
}

char *normalise_value(const struct setting *setting, const char *text)
{
	char *lower = lower_case(text), *value = NULL;
	double number;

	if (setting_is_text(setting))
		value = format("%s", text);
	else if (setting->pattern && matches(lower, setting->pattern))
		value = format("%s", lower);
	else if (setting->read && setting->read(lower, &number))
		value = format("%u", (unsigned int)number);
	free(lower);
	return value;
}

bool display_has_setting(const struct display *display, const struct setting *setting)
{
	return setting->write || exists(display->attrs, setting->name);
}

bool check_setting(const struct display *display, const struct setting *setting, const char *value)
{
	if (!display_has_setting(display, setting))
		return report_error("%s (%s) has no %s; leave it out", display->path,
				    display->info.model, setting->name);
	return !setting->check || setting->check(display, value);
}

bool write_setting(struct display *display, const struct setting *setting, const char *value)
{
	if (setting->write)
		return setting->write(display, value);
	return attr_set_text(display->attrs, setting->name, value);
}
