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

struct report {
	bool json;
	int fields;	/* printed so far */
};

static void put_key(struct report *report, const char *key)
{
	if (report->json)
		printf("%s\n  \"%s\": ", report->fields++ ? "," : "{", key);
	else
		printf("%s:%*s", key, 17 - (int)strlen(key), "");
}

static void put_number(struct report *report, const char *key, unsigned int value)
{
	put_key(report, key);
	printf(report->json ? "%u" : "%u\n", value);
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
static void put_text(struct report *report, const char *key, const char *text)
{
	char *safe = text ? printable(text) : NULL;

	put_key(report, key);
	if (!report->json)
		puts(safe ?: "-");
	else if (safe)
		put_json_string(safe);
	else
		fputs("null", stdout);
	free(safe);
}

static void put_text_attr(struct report *report, const struct display *display, const char *name)
{
	char *text = sysfs_read(display->attrs, name);

	put_text(report, name, text && *text ? text : NULL);
	free(text);
}

/* For an attribute that an older driver lacks. After an upgrade, that one runs until a reboot. */
static void put_optional_number(struct report *report, const struct display *display,
				const char *name)
{
	char *text = sysfs_read(display->attrs, name);

	if (text)
		put_number(report, name, strtoul(text, NULL, 10));
	else
		put_text(report, name, NULL);
	free(text);
}

static int run(const struct args *args)
{
	static const char *const numbers[] = {
		"brightness_limit", "rotation", "lamp_test", "refresh_ms", "scroll_step_ms",
	};
	struct display *display = display_open(args->device, O_RDONLY);
	struct report report = { .json = options.json };
	const struct scdisplay_info *info = &display->info;

	put_text(&report, "device", display->path);
	put_text_attr(&report, display, "label");
	put_text(&report, "model", info->model);
	put_number(&report, "modules", info->modules);
	put_number(&report, "chars", info->chars);
	put_number(&report, "stacked", display->stacked);
	put_number(&report, "width", info->width);
	put_number(&report, "height", info->height);
	put_number(&report, "stride", info->stride);
	put_number(&report, "brightness", attr_number(display->led, "brightness"));
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		put_number(&report, numbers[i], attr_number(display->attrs, numbers[i]));
	put_text_attr(&report, display, "scroll_mode");
	put_optional_number(&report, display, "scroll_pause_ms");
	put_optional_number(&report, display, "scroll_count");
	put_text_attr(&report, display, "peak_current");
	put_text(&report, "text", display_read_line(display));
	if (report.json)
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
