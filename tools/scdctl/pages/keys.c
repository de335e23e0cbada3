// SPDX-License-Identifier: GPL-2.0-only
/* The keys of the pages file: where each may stand, and what values it takes. */
#include <string.h>

#include "display/display.h"
#include "display/line.h"
#include "input/conf.h"
#include "lib/number.h"
#include "lib/util.h"
#include "pages/keys.h"
#include "pages/night.h"
#include "pages/page.h"

/* In the order of enum source_kind and enum page_style. */
static const char *const source_names[] = {
	"text", "clock", "address", "file", "command", "follow", NULL
};

static const char *const style_names[] = { "text", "bar", "graph", NULL };

/* Where a key may stand: a bit for each kind of page, and one for the lines above all pages. */
#define COMMON		BIT(SOURCE_FOLLOW + 1)
#define ANY_PAGE	(COMMON - 1)
#define FILE_OR_COMMAND	(BIT(SOURCE_FILE) | BIT(SOURCE_COMMAND))
#define CAN_EXPIRE	(FILE_OR_COMMAND | BIT(SOURCE_FOLLOW))
#define NUMBER_PAGE	(CAN_EXPIRE | BIT(SOURCE_TEXT))

#define SHORTEST_TIME	0.1	/* seconds */
#define MAX_DECIMALS	9

/* Each of these stores @text in @field if it is valid. */

static bool store_time(const char *text, void *field)
{
	double seconds;

	if (!parse_duration(text, &seconds) || seconds < SHORTEST_TIME || seconds > MAX_SECONDS)
		return false;
	*(double *)field = seconds;
	return true;
}

static bool store_time_or_never(const char *text, void *field)
{
	double seconds;

	if (!parse_period(text, &seconds) || seconds)
		return store_time(text, field);
	*(double *)field = 0;
	return true;
}

static bool store_number(const char *text, void *field)
{
	double number;

	if (!parse_number(text, -MAX_QUANTITY, MAX_QUANTITY, &number))
		return false;
	*(double *)field = number;
	return true;
}

/* The end of a bar or a graph, which may have a '%' as its values may. */
static bool store_end(const char *text, void *field)
{
	double number;

	if (!parse_percentage(text, &number) || number < -MAX_QUANTITY || number > MAX_QUANTITY)
		return false;
	*(double *)field = number;
	return true;
}

static bool store_decimals(const char *text, void *field)
{
	return parse_whole(text, 0, MAX_DECIMALS, field);
}

static bool store_level(const char *text, void *field)
{
	double level;

	if (!parse_brightness(text, &level))
		return false;
	*(int *)field = level;
	return true;
}

static bool store_choice(const char *text, const char *const *choices, int *field)
{
	int choice = find_word(choices, text);

	if (choice >= 0)
		*field = choice;
	return choice >= 0;
}

static bool store_style(const char *text, void *field)
{
	return store_choice(text, style_names, field);
}

static bool store_alignment(const char *text, void *field)
{
	return store_choice(text, alignment_names, field);
}

static bool store_flag(const char *text, void *field)
{
	return parse_flag(text, field);
}

static bool store_hours(const char *text, void *field)
{
	return parse_night_hours(text, field);
}

struct key {
	const char *name;
	unsigned long places;
	bool (*store)(const char *text, void *field);
	size_t offset;		/* of the field */
	const char *hint;	/* the valid values, for error messages */
};

#define PAGE(member)	offsetof(struct page, member)
#define TIME_HINT	"0.1 to 1000000 seconds, like 30 or 10min"
#define NUMBER_HINT	"a number, like 20 or -0.5"

static const struct key page_keys[] = {
	{ "seconds", COMMON | ANY_PAGE, store_time, PAGE(seconds), TIME_HINT },
	{ "align", COMMON | ANY_PAGE, store_alignment, PAGE(alignment), "left, center or right" },
	{ "every", COMMON | FILE_OR_COMMAND | BIT(SOURCE_ADDRESS), store_time, PAGE(every),
	  TIME_HINT },
	{ "timeout", COMMON | FILE_OR_COMMAND, store_time, PAGE(timeout), TIME_HINT },
	{ "expire", COMMON | CAN_EXPIRE, store_time_or_never, PAGE(expire),
	  TIME_HINT ", or never" },
	{ "blink", COMMON | BIT(SOURCE_CLOCK), store_flag, PAGE(blink), "yes or no" },
	{ "synced", COMMON | BIT(SOURCE_CLOCK), store_flag, PAGE(synced), "yes or no" },
	{ "scale", NUMBER_PAGE, store_number, PAGE(scale), NUMBER_HINT },
	{ "offset", NUMBER_PAGE, store_number, PAGE(offset), NUMBER_HINT },
	{ "decimals", NUMBER_PAGE, store_decimals, PAGE(decimals), "0 to 9" },
	{ "show", NUMBER_PAGE, store_style, PAGE(style), "text, bar or graph" },
	{ "min", NUMBER_PAGE, store_end, PAGE(range.min), NUMBER_HINT },
	{ "max", NUMBER_PAGE, store_end, PAGE(range.max), NUMBER_HINT },
	{}
};

static const struct key night_keys[] = {
	{ "night", COMMON, store_hours, 0, "two different times of day, like 22:00-07:00" },
	{ "night_brightness", COMMON, store_level, offsetof(struct night_hours, level),
	  "0 (off) to 7, or a percentage" },
	{}
};

static const struct key *find_key(const struct key *key, const char *name)
{
	while (key->name && !is_same_name(key->name, name))
		key++;
	return key->name ? key : NULL;
}

int find_source_kind(const char *name)
{
	return find_word(source_names, name);
}

static bool is_source_or_format(const char *name)
{
	return find_source_kind(name) >= 0 || is_same_name(name, "format") ||
	       is_same_name(name, "short");
}

static void store(struct conf *conf, struct entry *entry, const struct key *key, void *base)
{
	conf_cut_comment(entry, "#");
	if (!key->store(entry->value, (char *)base + key->offset))
		conf_error(conf, entry->line, "%s cannot be '%s'; give %s", key->name, entry->value,
			   key->hint);
}

static void report_unknown(struct conf *conf, const struct entry *entry)
{
	conf_error(conf, entry->line, "there is no key '%s'; see 'man scdctl'", entry->name);
}

void store_page_key(struct conf *conf, struct entry *entry, struct page *page, bool has_kind)
{
	const struct key *key = find_key(page_keys, entry->name);

	if (key && has_kind && !(key->places & BIT(page->kind)))
		conf_error(conf, entry->line, "%s does not go with '%s ='; remove it", key->name,
			   source_names[page->kind]);
	else if (key)
		store(conf, entry, key, page);
	else if (find_key(night_keys, entry->name))
		conf_error(conf, entry->line, "%s is for all pages; %s", entry->name,
			   "move it above the first heading, or under [all]");
	else if (!is_source_or_format(entry->name))
		report_unknown(conf, entry);
}

void store_common_key(struct conf *conf, struct entry *entry, struct page *defaults,
		      struct night_hours *night)
{
	const struct key *key = find_key(page_keys, entry->name);
	const struct key *night_key = find_key(night_keys, entry->name);

	if (night_key)
		store(conf, entry, night_key, night);
	else if (key && key->places & COMMON)
		store(conf, entry, key, defaults);
	else if (key || is_source_or_format(entry->name))
		conf_error(conf, entry->line, "%s is for one page; put a [heading] above it",
			   entry->name);
	else
		report_unknown(conf, entry);
}
