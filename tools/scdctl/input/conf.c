// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the settings file, an INI file, through inih. inih reports only the first bad line of its
 * input, so it is given one line at a time.
 */
#include <ini.h>
#include <stdarg.h>
#include <string.h>

#include "input/conf.h"
#include "input/input.h"
#include "lib/util.h"

#define COMMENT		"#;"
#define MAX_CONF_MIB	1
/* In bytes. inih silently truncates lines and section names that are much longer. */
#define MAX_LINE	190
#define MAX_SECTION	48

bool conf_error(struct conf *conf, unsigned int line, const char *fmt, ...)
{
	va_list args;
	char *safe;

	va_start(args, fmt);
	safe = vformat_printable(fmt, args);
	va_end(args);
	warnx("%s:%u: %s", conf->name, line, safe);
	free(safe);
	conf->has_errors = true;
	return false;
}

/*
 * Returns the size in bytes of the blank at @text, or 0. Text copied from the web has no-break
 * spaces, and files that were concatenated have a byte-order mark in the middle.
 */
static size_t blank_size(const char *text)
{
	static const char *const blanks[] = { " ", "\t", "\u00a0", "\ufeff" };

	for (size_t i = 0; i < ARRAY_SIZE(blanks); i++)
		if (after(text, blanks[i]))
			return strlen(blanks[i]);
	return 0;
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
	/* Set @len to the end of the last character that is not a blank. */
	for (const char *at = text; *at; at = skip_blanks(at + 1))
		len = at + 1 - text;
	/* Remove the quotes only if there is no other of the same kind between them. */
	if (len >= 2 && strchr("\"'", text[0]) && strchr(text + 1, text[0]) == text + len - 1)
		return format("%.*s", (int)len - 2, text + 1);
	return format("%.*s", (int)len, text);
}

/* This and store_section() are inih's callbacks. They return 0 for an error. */
static int store_entry(void *user, const char *section, const char *name, const char *value)
{
	struct entry *entry = user;

	entry->name = conf_trim(name);
	entry->value = conf_trim(value ?: "");
	return true;
}

static int store_section(void *user, const char *section, const char *name, const char *value)
{
	char **label = user;

	*label = conf_trim(section);
	return **label && strlen(section) <= MAX_SECTION;
}

/* Returns true for a section heading, even one that lacks one of its brackets. */
static bool is_heading(const char *text)
{
	return *text == '[' || text[strcspn(text, "]=:")] == ']';
}

/* Returns the name of the section, which @conf owns, or NULL if the heading is malformed. */
static const char *read_heading(struct conf *conf, const char *text, unsigned int line)
{
	/* inih passes on a section's name only with an entry, so append a dummy one. */
	char *with_entry = format("%.*s\nname=value", MAX_LINE, text), *label = NULL;
	bool valid = *text == '[' && !ini_parse_string(with_entry, store_section, &label);

	free(with_entry);
	if (!valid) {
		free(label);
		conf_error(conf, line, "section left out; write [LABEL], of %d bytes at most",
			   MAX_SECTION);
		return NULL;
	}
	/* inih silently ignores the rest of the line. */
	if (!strchr(COMMENT, *skip_blanks(strchr(text, ']') + 1)))
		conf_error(conf, line, "left out what follows ']'; put it on the next line");
	conf->sections[conf->section_count++] = label;
	return label;
}

/* Parses NAME = VALUE. The caller frees the entry's name and value, even after a failure. */
static bool read_entry(struct conf *conf, const char *text, struct entry *entry)
{
	if (strchr(text, ASCII_SUB))
		return conf_error(conf, entry->line, "the line has NUL bytes or is damaged; %s",
				  "type it again, and save the file as UTF-8");
	if (strlen(text) > MAX_LINE)
		return conf_error(conf, entry->line, "the line is over %d bytes; shorten it",
				  MAX_LINE);
	if (ini_parse_string(text, store_entry, entry))
		return conf_error(conf, entry->line, "'%s' has no '='; write NAME = VALUE", text);
	/* inih takes " ;" for the start of a comment even inside quotes, which cuts the value. */
	if (entry->name && matches(entry->value, "\"[^\"]*") && matches(text, ".*;.*\".*"))
		return conf_error(conf, entry->line, "%s has no closing quote; %s", entry->value,
				  "a ';' after a space starts a comment");
	return entry->name;
}

bool conf_parse(struct conf *conf, struct blob *blob,
		bool (*accept)(struct conf *conf, struct entry *entry))
{
	const char *text, *section = NULL;
	bool in_bad_section = false;
	unsigned int line = 0;
	char *rest;

	if (!recode_blob(blob, INVALID_BECOMES_SUB))
		return false;
	/* Allocate for the worst case, a file full of the shortest possible lines. */
	*conf = (struct conf){
		.name = blob->name,
		.entries = allocate(blob->size / strlen("=\n") + 1, sizeof(*conf->entries)),
		.sections = allocate(blob->size / strlen("[a]\n") + 1, sizeof(*conf->sections)),
	};
	for (rest = (char *)blob->bytes; (text = strsep(&rest, "\n"));) {
		struct entry entry = { .line = ++line, .section = section };

		text = skip_blanks(text);
		if (!*text || strchr(COMMENT, *text))
			continue;
		if (is_heading(text)) {
			section = read_heading(conf, text, line);
			in_bad_section = !section;
			continue;
		}
		/* The entries of a bad section are checked too, so that all errors are reported. */
		if (read_entry(conf, text, &entry) && accept(conf, &entry) && !in_bad_section) {
			conf->entries[conf->count++] = entry;
		} else {
			free(entry.name);
			free(entry.value);
		}
	}
	return true;
}

bool conf_load(struct conf *conf, const char *path,
	       bool (*accept)(struct conf *conf, struct entry *entry))
{
	struct blob blob;
	bool ok;

	if (!blob_load_or_empty(&blob, path, MAX_CONF_MIB))
		return false;
	ok = conf_parse(conf, &blob, accept);
	free(blob.bytes);
	return ok;
}

void conf_free(struct conf *conf)
{
	for (size_t i = 0; i < conf->count; i++) {
		free(conf->entries[i].name);
		free(conf->entries[i].value);
	}
	for (size_t i = 0; i < conf->section_count; i++)
		free(conf->sections[i]);
	free(conf->entries);
	free(conf->sections);
}
