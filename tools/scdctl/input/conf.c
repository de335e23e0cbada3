// SPDX-License-Identifier: GPL-2.0-only
/* An INI file, through inih. That tells only of its first bad line, so it gets one at a time. */
#include <ini.h>
#include <stdarg.h>
#include <string.h>

#include "input/conf.h"
#include "input/encoding.h"
#include "input/input.h"
#include "input/wide.h"
#include "lib/util.h"

#define COMMENT		"#;"
#define MAX_CONF_MIB	1
/* In bytes. inih would cut what is much longer, without a word. */
#define MAX_LINE	190
#define MAX_SECTION	48

bool conf_fault(struct conf *conf, unsigned int line, const char *fmt, ...)
{
	va_list args;
	char *safe;

	va_start(args, fmt);
	safe = vformat_printable(fmt, args);
	va_end(args);
	warnx("%s:%u: %s", conf->name, line, safe);
	free(safe);
	conf->has_faults = true;
	return false;
}

/*
 * The bytes of the blank at @text, or 0. What is copied from the web has no-break spaces,
 * and files that were joined have a byte-order mark in the middle.
 */
static size_t blank_size(const char *text)
{
	const char *rest = after(text, " ") ?: after(text, "\t") ?: after(text, "\u00a0") ?:
			   after(text, "\ufeff") ?: text;

	return rest - text;
}

static const char *skip_blanks(const char *text)
{
	while (blank_size(text))
		text += blank_size(text);
	return text;
}

char *conf_trim(const char *text)
{
	size_t len = 0;

	text = skip_blanks(text);
	for (size_t i = 0; text[i]; i += blank_size(text + i) ?: 1)
		if (!blank_size(text + i))
			len = i + 1;
	if (len >= 2 && strchr("\"'", text[0]) && strchr(text + 1, text[0]) == text + len - 1)
		return format("%.*s", (int)len - 2, text + 1);
	return format("%.*s", (int)len, text);
}

static int note_entry(void *entry, const char *section, const char *name, const char *value)
{
	((struct entry *)entry)->name = conf_trim(name);
	((struct entry *)entry)->value = conf_trim(value ?: "");
	return true;
}

static int note_section(void *entry, const char *section, const char *name, const char *value)
{
	((struct entry *)entry)->section = conf_trim(section);
	return *((struct entry *)entry)->section && strlen(section) <= MAX_SECTION;
}

/* Also a heading that has lost a bracket. */
static bool is_heading(const char *text)
{
	return *text == '[' || text[strcspn(text, "]=:")] == ']';
}

/* inih names a section only along with an entry in it, and overlooks what follows the ']'. */
static bool read_section(struct conf *conf, const char *text, struct entry *entry)
{
	char *with_entry = format("%.*s\nname=value", MAX_LINE, text);
	bool valid = *text == '[' && !ini_parse_string(with_entry, note_section, entry);

	free(with_entry);
	if (!valid)
		return conf_fault(conf, entry->line, "section left out; write [LABEL], of %d %s",
				  MAX_SECTION, "bytes at most");
	if (!strchr(COMMENT, *skip_blanks(strchr(text, ']') + 1)))
		conf_fault(conf, entry->line, "left out what follows ']'; put it on the next line");
	return true;
}

static bool read_entry(struct conf *conf, const char *text, struct entry *entry)
{
	if (strchr(text, DAMAGE))
		return conf_fault(conf, entry->line, "the line has NUL bytes or is damaged; %s",
				  "type it again, and save the file as UTF-8");
	if (strlen(text) > MAX_LINE)
		return conf_fault(conf, entry->line, "the line is over %d bytes; shorten it",
				  MAX_LINE);
	entry->name = NULL;
	if (ini_parse_string(text, note_entry, entry))
		return conf_fault(conf, entry->line, "'%s' has no '='; write NAME = VALUE", text);
	if (entry->name && matches(entry->value, "\"[^\"]*") && matches(text, ".*;.*\".*"))
		return conf_fault(conf, entry->line, "%s has no closing quote; %s", entry->value,
				  "a ';' after a space starts a comment");
	return entry->name;
}

void conf_load(struct conf *conf, const char *path,
	       bool (*accept)(struct conf *conf, struct entry *entry))
{
	struct blob blob = input_load_or_empty(path, MAX_CONF_MIB);
	bool is_section_sound = true;
	struct entry entry = {};
	const char *text;
	char *rest;

	recode_damaged_blob(&blob);
	*conf = (struct conf){
		.name = blob.name,
		.entries = allocate(blob.size / strlen("=\n") + 1, sizeof(entry)),
	};
	for (rest = (char *)blob.bytes; (text = strsep(&rest, "\n"));) {
		entry.line++;
		text = skip_blanks(text);
		if (strchr(COMMENT, *text))
			continue;
		if (is_heading(text))
			is_section_sound = read_section(conf, text, &entry);
		else if (read_entry(conf, text, &entry) && accept(conf, &entry) && is_section_sound)
			conf->entries[conf->count++] = entry;
	}
	free(blob.bytes);
}
