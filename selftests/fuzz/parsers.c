// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer targets for scdctl's own parsers, and the rules that their results must follow.
 * The variable FUZZ_TARGET selects one.
 */
#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "doctor/config.h"
#include "doctor/overlay-params.h"
#include "font/font.h"
#include "input/conf.h"
#include "input/input.h"
#include "lib/util.h"
#include "lib/wall-clock.h"
#include "pages/config.h"
#include "pages/view.h"
#include "picture/picture.h"

/* Scaling a larger picture takes long, and runs no other code. */
#define MAX_SCALED_DOTS	10000

/* The number of error messages for the current input. */
static unsigned int messages;

/* The linker's --wrap sends scdctl's calls of warnx(), sysfs_read() and exists() to these three. */
void __wrap_warnx(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	assert(vasprintf(&text, fmt, args) > 0);
	va_end(args);
	fprintf(stderr, "%s\n", text);

	/* A message must not pass a file's C0 or C1 control characters on to the terminal. */
	for (const unsigned char *at = (unsigned char *)text; *at; at++)
		assert(!iscntrl(*at) && !(at[0] == 0xc2 && at[1] >= 0x80 && at[1] < 0xa0));
	/* This one is only a warning. */
	messages += !matches(text, "input:[0-9]+: the text is not UTF-8.*");
	free(text);
}

/* The parser of config.txt sees the device tree of a Pi 4, whatever the host is. */
char *__wrap_sysfs_read(const char *dir, const char *name)
{
	assert(!strcmp(name, "model"));
	return format("Raspberry Pi 4 Model B Rev 1.4");
}

bool __wrap_exists(const char *dir, const char *name)
{
	return !strcmp(name, "spi");
}

static void check_picture(const struct picture *picture)
{
	struct frame frame = { .width = 20, .height = 7 };
	const struct dots *dots = &picture->dots;
	struct scaling scaling = { .fit = true };
	struct dots scaled;

	assert(dots->width && dots->width <= MAX_PICTURE_SIDE);
	assert(dots->height && dots->height <= MAX_PICTURE_SIDE);
	if (dots_count(dots) > MAX_SCALED_DOTS)
		return;
	assert(picture_scale(picture, &frame, &scaling, &scaled));
	assert(scaled.width <= frame.width && scaled.height <= frame.height);
	free(scaled.lit);
}

static void fuzz_netpbm(struct blob *blob)
{
	struct picture picture = { .threshold = DEFAULT_THRESHOLD };
	bool ok = picture_parse(&picture, blob);
	size_t painted = picture.dark.count + picture.light.count;

	assert(messages == !ok);
	if (!ok)
		return;
	check_picture(&picture);
	/* No sample is over maxval, and each pixel is painted once. */
	assert(picture.light.lightest <= 100);
	if (painted && !picture.has_more_frames)
		assert(painted + picture.transparent == dots_count(&picture.dots));
	free(picture.dots.lit);
}

static void check_text_picture(const struct blob *blob, unsigned int glyph_height)
{
	struct picture picture = { .glyph_height = glyph_height };
	struct picture inverse = { .glyph_height = glyph_height, .invert = true };
	const char *text = (const char *)blob->bytes;
	bool ok;

	messages = 0;
	ok = picture_parse_text(&picture, blob->name, text);
	assert(messages == !ok);
	if (!ok)
		return;
	check_picture(&picture);

	/* A dot that the parser left out would be unlit in both. */
	assert(picture_parse_text(&inverse, blob->name, text));
	for (size_t i = 0; i < dots_count(&picture.dots); i++)
		assert(picture.dots.lit[i] != inverse.dots.lit[i]);
	free(picture.dots.lit);
	free(inverse.dots.lit);
}

static void fuzz_text_picture(struct blob *blob)
{
	check_text_picture(blob, 0);
	check_text_picture(blob, 5);
}

static void fuzz_bdf(struct blob *blob)
{
	static struct scdisplay_glyph glyphs[SCDISPLAY_MAX_GLYPHS];
	struct font *font = font_parse(blob, NULL, NULL);

	assert(messages == !font);
	if (!font)
		return;
	assert(font->count && font->count <= SCDISPLAY_MAX_GLYPHS);
	assert(font_fit(font, 5, false, glyphs) == !messages);
	assert(font_fit(font, 7, true, glyphs));
	for (size_t i = 0; i < font->count; i++) {
		assert(glyphs[i].codepoint >= ' ' && glyphs[i].codepoint <= 0x10ffff);
		for (int y = 0; y < 7; y++)
			assert(glyphs[i].rows[y] < BIT(SCDISPLAY_CHAR_WIDTH));
	}
	free(font);
}

static bool accept_entry(struct conf *conf, struct entry *entry)
{
	if (!*entry->value)
		return conf_error(conf, entry->line, "%s has no value", entry->name);
	return true;
}

static void fuzz_settings(struct blob *blob)
{
	unsigned int last_line = 0;
	struct conf conf;

	assert(conf_parse(&conf, blob, accept_entry));
	assert(conf.has_errors == !!messages);
	for (size_t i = 0; i < conf.count; i++) {
		const struct entry *entry = &conf.entries[i];

		assert(entry->line > last_line);
		last_line = entry->line;
		assert(!entry->section || *entry->section);
		assert(*entry->value && !strpbrk(entry->value, "\r\n"));
		assert(memmem(blob->bytes, blob->size, entry->name, strlen(entry->name)));
		assert(memmem(blob->bytes, blob->size, entry->value, strlen(entry->value)));
	}
	conf_free(&conf);
}

/* Draws the page on the smallest display, with its argument for a value. No source is run. */
static void check_page(const struct page *page)
{
	struct display display = { .info = { .chars = 4, .width = 20, .height = 7 } };
	struct source *source = source_new(page);
	struct content content = {};

	assert(page->seconds >= 0.1 && page->every >= 0.1 && page->timeout >= 0.1);
	assert(page->expire >= 0 && page->range.min < page->range.max);
	assert(page->formats[0] && !page->formats[MAX_FORMATS]);
	assert(page->argument || page->kind == SOURCE_ADDRESS || page->kind == SOURCE_CLOCK);

	source->value = format("%s", page->argument ?: "");
	assert(draw_page(source, &display, DAY, &content) > DAY);
	assert(content.size && content.size <= sizeof(content.bytes));
	source_free(source);
}

static void fuzz_pages(struct blob *blob)
{
	struct pages_config config;
	const struct night_hours *night = &config.night;

	assert(conf_parse(&config.conf, blob, NULL));
	pages_config_build(&config);
	assert(config.conf.has_errors == !!messages);
	assert(night->start >= 0 && night->start < 24 * 60);
	assert(night->end >= 0 && night->end < 24 * 60);
	assert(night->level >= 0 && night->level <= MAX_BRIGHTNESS);
	for (size_t i = 0; i < config.count; i++)
		check_page(&config.pages[i]);
	pages_config_free(&config);
}

static void fuzz_config_txt(struct blob *blob)
{
	unsigned int number = 0;
	struct config config;

	parse_config(&config, NULL, (const char *)blob->bytes);
	for (const struct config_line *line = config.lines; line; line = line->next) {
		struct overlay_params params;

		number++;
		assert(line->number == number);
		assert(strlen(line->text) <= MAX_CONFIG_LINE && !strchr(line->text, '#'));
		assert(after(line->raw, line->text));
		assert(line->condition.holds == YES || line->condition.filter[0] == '[');
		if (!line_is_ours(line) || !parse_overlay_params(line, &params))
			continue;
		assert(!line->truncated && line->condition.holds != NO);
		assert(params.bus <= 6 && params.select <= 2);
		assert(params.on_gpios == (params.load_pins[0] >= 0));
	}
	free_config(&config);
}

static const struct target {
	const char *name;
	void (*run)(struct blob *blob);
} targets[] = {
	{ "netpbm", fuzz_netpbm },
	{ "text-picture", fuzz_text_picture },
	{ "bdf", fuzz_bdf },
	{ "settings", fuzz_settings },
	{ "pages", fuzz_pages },
	{ "config-txt", fuzz_config_txt },
};

static const struct target *find_target(const char *name)
{
	for (size_t i = 0; name && i < ARRAY_SIZE(targets); i++)
		if (!strcmp(targets[i].name, name))
			return &targets[i];
	fail("FUZZ_TARGET names no target");
}

int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *data, size_t size)
{
	struct blob blob = { .name = "input", .bytes = allocate(size + 1, 1), .size = size };
	static const struct target *target;

	if (!target)
		target = find_target(getenv("FUZZ_TARGET"));
	memcpy(blob.bytes, data, size);
	messages = 0;
	target->run(&blob);
	free(blob.bytes);
	return 0;
}
