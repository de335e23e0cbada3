// SPDX-License-Identifier: GPL-2.0-only
/* Turns the sections of the pages file into pages. */
#include <libgen.h>
#include <string.h>

#include "display/clock-face.h"
#include "input/conf.h"
#include "lib/options.h"
#include "lib/util.h"
#include "pages/config.h"
#include "pages/keys.h"

#define COMMAND_PERIOD	60	/* the default of 'every' for a command, in seconds */
#define FILE_PERIOD	1	/* the same for a file or an address */

static const struct page default_page = {
	.seconds = 5,
	.timeout = 10,
	.scale = 1,
	.range.max = 100,
	.decimals = NOT_GIVEN,
};

/* The entries under one heading. */
struct section {
	struct entry *first, *end;
};

static bool is_called(const struct entry *entry, const char *name)
{
	return !strcasecmp(entry->name, name);
}

/* Cuts a comment off a text that has no quotes. A '#' within it, as in "Room #5", stays. */
static bool read_text(struct conf *conf, struct entry *entry)
{
	if (*entry->verbatim == *entry->value) {
		conf_cut_comment(entry, " # ");
		conf_cut_comment(entry, "\t#");
	}
	if (!is_called(entry, "file"))
		conf_recode(conf, entry);
	return conf_check_quotes(conf, entry);
}

static bool check_clock_format(struct conf *conf, const struct entry *entry)
{
	char *text = format_time(entry->value, 0, true);
	bool is_usable = text;

	free(text);
	return is_usable || conf_error(conf, entry->line, "'%s' gives no text, or too much; %s",
				       entry->value, "try %H:%M");
}

/* Returns true for the likes of "uptime -p", which the shell would take for one program's name. */
static bool is_quoted_command(const struct entry *entry)
{
	return *entry->verbatim != *entry->value && matches(entry->value, "[^/$ ]+ .*");
}

static bool read_source(struct conf *conf, struct entry *entry, struct page *page)
{
	static const char *const default_words[] = { "", "any", "on", "true", "yes", NULL };

	page->kind = find_source_kind(entry->name);
	if (page->kind == SOURCE_COMMAND || page->kind == SOURCE_FOLLOW) {
		page->argument = is_quoted_command(entry) ? entry->value : entry->verbatim;
	} else {
		if (!read_text(conf, entry))
			return false;
		page->argument = entry->value;
	}

	switch (page->kind) {
	case SOURCE_TEXT:
		return true;
	case SOURCE_CLOCK:
	case SOURCE_ADDRESS:
		if (find_word(default_words, entry->value) >= 0)
			page->argument = NULL;
		return !page->argument || page->kind == SOURCE_ADDRESS ||
		       check_clock_format(conf, entry);
	default:
		return *page->argument || conf_error(conf, entry->line, "%s is empty; name one",
						     entry->name);
	}
}

/* Returns the section's source line, or NULL. Of two with the same name, the later counts. */
static struct entry *find_source(struct conf *conf, struct section section)
{
	struct entry *source = NULL;

	for (struct entry *entry = section.first; entry < section.end; entry++) {
		if (find_source_kind(entry->name) < 0)
			continue;
		if (!source || is_called(entry, source->name))
			source = entry;
		else
			conf_error(conf, entry->line, "this page already shows its %s; %s",
				   source->name, "put a new [heading] before this line");
	}
	if (!source)
		conf_error(conf, section.first->line, "[%s] has nothing to show; %s, %s",
			   section.first->section,
			   "give it one of text, clock, address, file, command and follow",
			   "or write [all] for every page");
	return source;
}

static bool read_format(struct conf *conf, struct entry *entry, const struct page *page)
{
	if (!read_text(conf, entry))
		return false;
	if (is_called(entry, "short") && page->kind == SOURCE_CLOCK)
		return check_clock_format(conf, entry);
	if (is_called(entry, "short") && page->kind == SOURCE_TEXT)
		return true;
	return strstr(entry->value, PLACEHOLDER) ||
	       conf_error(conf, entry->line, "'%s' has no " PLACEHOLDER "; %s", entry->value,
			  "write that where the value goes");
}

/* Returns @text with @pattern in place of each placeholder, as one format for strftime(). */
static char *wrap_clock_format(const char *text, const char *pattern)
{
	char *escaped = replace(text, "%", "%%");
	char *whole = replace(escaped, PLACEHOLDER, pattern + (*pattern == '+'));
	/* format_time() removes one leading '+', so this keeps any that the text starts with. */
	char *result = format("+%s", whole);

	free(escaped);
	free(whole);
	return result;
}

static void read_formats(struct conf *conf, struct section section, struct page *page)
{
	const char *text = PLACEHOLDER;
	size_t count = 0;

	for (struct entry *entry = section.first; entry < section.end; entry++)
		if (is_called(entry, "format") && read_format(conf, entry, page))
			text = entry->value;

	if (page->kind != SOURCE_CLOCK) {
		page->formats[count++] = format("%s", text);
	} else if (page->argument) {
		page->formats[count++] = wrap_clock_format(text, page->argument);
	} else {
		page->formats[count++] = wrap_clock_format(text, LONG_TIME_FORMAT);
		page->formats[count++] = wrap_clock_format(text, SHORT_TIME_FORMAT);
	}

	for (struct entry *entry = section.first; entry < section.end; entry++) {
		if (!is_called(entry, "short") || !read_format(conf, entry, page))
			continue;
		if (count < MAX_FORMATS)
			page->formats[count++] = format("%s", entry->value);
		else
			conf_error(conf, entry->line, "a page has %d formats at most; remove some",
				   MAX_FORMATS);
	}
}

static void check_range(struct conf *conf, struct section section, struct page *page)
{
	const struct entry *last = section.end - 1;

	if (page->range.min < page->range.max)
		return;
	while (!is_called(last, "min") && !is_called(last, "max"))
		last--;
	conf_error(conf, last->line, "min is %g and max is %g; make max the greater",
		   page->range.min, page->range.max);
	page->range = default_page.range;
}

/* @page starts with the defaults. Returns false if the section gives no page. */
static bool read_page(struct conf *conf, struct section section, struct page *page)
{
	struct entry *source = find_source(conf, section);
	bool is_usable = source && read_source(conf, source, page);

	for (struct entry *entry = section.first; entry < section.end; entry++)
		store_page_key(conf, entry, page, is_usable);
	if (!is_usable)
		return false;

	page->name = source->section;
	if (!page->every)
		page->every = page->kind == SOURCE_COMMAND ? COMMAND_PERIOD : FILE_PERIOD;
	check_range(conf, section, page);
	read_formats(conf, section, page);
	return true;
}

static void add_page(struct pages_config *config, struct section section, struct page page)
{
	if (config->count == MAX_PAGES)
		conf_error(&config->conf, section.first->line, "there are over %d pages; %s",
			   MAX_PAGES, "remove some");
	else if (read_page(&config->conf, section, &page))
		config->pages[config->count++] = page;
}

void pages_config_build(struct pages_config *config)
{
	struct conf *conf = &config->conf;
	struct entry *end = conf->entries + conf->count;
	struct page defaults = default_page;
	char *path = format("%s", conf->name);

	config->dir = format("%s", dirname(path));
	free(path);
	config->pages = allocate(MIN(conf->section_count, MAX_PAGES) + 1, sizeof(*config->pages));
	config->count = 0;
	config->night = (struct night_hours){ .level = 1 };

	defaults.dir = config->dir;
	for (struct entry *entry = conf->entries; entry < end; entry++)
		if (!entry->section)
			store_common_key(conf, entry, &defaults, &config->night);

	for (struct section section = { .first = conf->entries }; section.first < end;) {
		section.end = section.first + 1;
		while (section.end < end && section.end->section == section.first->section)
			section.end++;
		if (section.first->section)
			add_page(config, section, defaults);
		section.first = section.end;
	}
}

void pages_config_free(struct pages_config *config)
{
	for (size_t i = 0; i < config->count; i++)
		for (char **text = config->pages[i].formats; *text; text++)
			free(*text);
	free(config->pages);
	free(config->dir);
	conf_free(&config->conf);
}
