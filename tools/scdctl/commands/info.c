// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>

#include "commands/commands.h"
#include "display/display.h"
#include "input/input.h"
#include "lib/sysfs.h"
#include "lib/util.h"

static struct {
	bool json;
} options;

static void put_key(const char *key)
{
	static int printed;

	if (options.json)
		printf("%s\n  \"%s\": ", printed++ ? "," : "{", key);
	else
		printf("%s:%*s", key, 17 - (int)strlen(key), "");
}

static void put_number(const char *key, unsigned int value)
{
	put_key(key);
	printf(options.json ? "%u" : "%u\n", value);
}

static void put_json_string(const char *text)
{
	putchar('"');
	for (; *text; text++) {
		if (*text == '"' || *text == '\\')
			printf("\\%c", *text);
		else
			putchar(*text);
	}
	putchar('"');
}

/* @text is NULL for what this display does not have. */
static void put_text(const char *key, const char *text)
{
	char *safe = text ? printable(text) : NULL;

	put_key(key);
	if (!options.json)
		puts(safe ?: "-");
	else if (safe)
		put_json_string(safe);
	else
		fputs("null", stdout);
	free(safe);
}

static void put_text_attr(const struct display *display, const char *name)
{
	char *text = sysfs_read(display->attrs, name);

	put_text(name, text && *text ? text : NULL);
	free(text);
}

/* For an attribute that an older driver lacks. After an upgrade, that one runs until a reboot. */
static void put_optional_number(const struct display *display, const char *name)
{
	char *text = sysfs_read(display->attrs, name);

	if (text)
		put_number(name, strtoul(text, NULL, 10));
	else
		put_text(name, NULL);
	free(text);
}

static int run(const struct args *args)
{
	static const char *const numbers[] = {
		"brightness_limit", "rotation", "lamp_test", "refresh_ms", "scroll_step_ms",
	};
	struct display *display = display_open(args->device, O_RDONLY);
	const struct scdisplay_info *info = &display->info;

	put_text("device", display->path);
	put_text_attr(display, "label");
	put_text("model", info->model);
	put_number("modules", info->modules);
	put_number("chars", info->chars);
	put_number("stacked", display->stacked);
	put_number("width", info->width);
	put_number("height", info->height);
	put_number("stride", info->stride);
	put_number("brightness", attr_number(display->led, "brightness"));
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		put_number(numbers[i], attr_number(display->attrs, numbers[i]));
	put_text_attr(display, "scroll_mode");
	put_optional_number(display, "scroll_pause_ms");
	put_optional_number(display, "scroll_count");
	put_text_attr(display, "peak_current");
	put_number("covered", !!(display_status(display) & SCDISPLAY_STATUS_COVERED));
	put_text("text", display_read_line(display));
	if (options.json)
		puts("\n}");
	return EXIT_SUCCESS;
}

const struct command info_command = {
	.name = "info",
	.summary = "Print the part, its size, its settings and its text",
	.options = {
		{ 'j', "json", NULL, "print one JSON object", .flag = &options.json },
	},
	.run = run,
};
