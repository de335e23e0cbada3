// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the INI files: the settings and the pages. It uses no INI library, because it must report
 * every bad line, and keep a ';' in a command or between quotes.
 */
#include <stdarg.h>
#include <string.h>

#include "input/conf.h"
#include "input/input.h"
#include "lib/util.h"

#define COMMENT		"#;"
#define QUOTES		"\"'"
#define MAX_CONF_MIB	1
#define MAX_LINE	4096	/* bytes */

bool conf_error(struct conf *conf, unsigned int line, const char *fmt, ...)
{
	va_list args;
	char *message;

	va_start(args, fmt);
	message = vformat(fmt, args);
	va_end(args);
	warning("%s:%u: %s", conf->name, line, message);
	free(message);
	conf->has_errors = true;
	return false;
}

/*
 * Returns the size in bytes of the blank at @text, or 0. Text copied from the web has no-break
 * spaces, and files that were concatenated have a byte-order mark in the middle.
 */
static size_t blank_size(const char *text)
{
	static const char *const blanks[] = { " ", "\t", "\f", "\v", "\u00a0", "\ufeff" };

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

/* Returns the size of @text up to the end of its last character that is not a blank. */
static size_t trimmed_size(const char *text)
{
	size_t len = 0;

	for (const char *at = text; *at; at = skip_blanks(at + 1))
		len = at + 1 - text;
	return len;
}

char *conf_trim(const char *text)
{
	size_t len;

	text = skip_blanks(text);
	len = trimmed_size(text);
	/* Remove the quotes only if there is no other of the same kind between them. */
	if (len >= 2 && strchr(QUOTES, text[0]) && strchr(text + 1, text[0]) == text + len - 1)
		return format("%.*s", (int)len - 2, text + 1);
	return format("%.*s", (int)len, text);
}

/* Returns the first of @stops in @text, a ';' that follows white space, or else the end. */
static const char *find_stop_or_comment(const char *text, const char *stops)
{
	const char *at = text;

	while (!strchr(stops, *at) && !(*at == ';' && at > text && isspace((unsigned char)at[-1])))
		at++;
	return at;
}

char *conf_trim_between(const char *start, const char *end)
{
	char *text = format("%.*s", (int)(end - start), start), *trimmed = conf_trim(text);

	free(text);
	return trimmed;
}

/* Returns the end of the value that starts at @text. A quoted value may contain a ';' or a '#'. */
static const char *find_value_end(const char *text)
{
	const char *start = skip_blanks(text);
	const char *quote = *start && strchr(QUOTES, *start) ? strchr(start + 1, *start) : NULL;

	if (quote && (!quote[1] || blank_size(quote + 1)) &&
	    strchr(COMMENT, *skip_blanks(quote + 1)))
		return quote + 1;
	return find_stop_or_comment(text, "");
}

/* Returns true for a section heading, even one that lacks one of its brackets. */
static bool is_heading(const char *text)
{
	return *text == '[' || text[strcspn(text, "]=:")] == ']';
}

/* Frees @bytes, and returns them converted from the locale's encoding. */
static char *recode_or_warn(struct conf *conf, char *bytes, unsigned int line)
{
	char *text = recode_text(bytes, conf->name);

	free(bytes);
	if (!conf->has_guessed_encoding && !is_utf8(text)) {
		conf->has_guessed_encoding = true;
		warning("%s:%u: the text is not UTF-8, so it is read as Windows-1252: '%s'; %s",
			conf->name, line, text, "save the file as UTF-8");
	}
	return text;
}

/* Returns the name of the section, which @conf owns, or NULL if the heading is malformed. */
static const char *read_heading(struct conf *conf, const char *text, unsigned int line)
{
	const char *end = find_stop_or_comment(text, "]");
	char *label = *text == '[' && *end == ']' ? conf_trim_between(text + 1, end) : NULL;

	if (!label || !*label) {
		free(label);
		conf_error(conf, line, "section left out; write [NAME]");
		return NULL;
	}
	if (!strchr(COMMENT, *skip_blanks(end + 1)))
		conf_error(conf, line, "left out what follows ']'; put it on the next line");
	conf->sections[conf->section_count] = recode_or_warn(conf, label, line);
	return conf->sections[conf->section_count++];
}

/* Parses NAME = VALUE. The caller frees the entry, even after a failure. */
static bool read_entry(struct conf *conf, const char *text, struct entry *entry)
{
	const char *equals = find_stop_or_comment(text, "=:"), *start;

	if (strchr(text, ASCII_SUB))
		return conf_error(conf, entry->line, "the line has NUL bytes or is damaged; %s",
				  "type it again, and save the file as UTF-8");
	if (strlen(text) > MAX_LINE)
		return conf_error(conf, entry->line, "the line is over %d bytes; shorten it",
				  MAX_LINE);
	if (*equals != '=' && *equals != ':')
		return conf_error(conf, entry->line, "'%s' has no '='; write NAME = VALUE", text);

	start = skip_blanks(equals + 1);
	entry->name = conf_trim_between(text, equals);
	entry->value = conf_trim_between(equals + 1, find_value_end(equals + 1));
	entry->verbatim = format("%.*s", (int)trimmed_size(start), start);
	return true;
}

bool conf_check_quotes(struct conf *conf, const struct entry *entry)
{
	if (*entry->verbatim == '"' && matches(entry->value, "\"[^\"]*") &&
	    strchr(entry->verbatim + 1, '"'))
		return conf_error(conf, entry->line, "%s has no closing quote; %s", entry->value,
				  "' ;' starts a comment unless the whole value is quoted");
	return true;
}

void conf_cut_comment(struct entry *entry, const char *start)
{
	char *whole = entry->value, *comment = strstr(whole, start);

	if (comment) {
		entry->value = conf_trim_between(whole, comment);
		free(whole);
	}
}

char **conf_split(char *text)
{
	char **words = allocate(strlen(text) + 1, sizeof(*words)), *out = text;
	size_t count = 0;

	while (*(text += strspn(text, " \t"))) {
		words[count++] = out;
		while (!strchr(" \t", *text)) {
			char *close = strchr(QUOTES, *text) ? strchr(text + 1, *text) : NULL;
			size_t len = close ? close - text - 1 : 1;

			memmove(out, close ? text + 1 : text, len);
			out += len;
			text = (close ?: text) + 1;
		}
		/* Step over the blank first, since the word's end may take its place. */
		if (*text)
			text++;
		*out++ = '\0';
	}
	return words;
}

void conf_recode(struct conf *conf, struct entry *entry)
{
	entry->value = recode_or_warn(conf, entry->value, entry->line);
}

static void free_entry(struct entry *entry)
{
	free(entry->name);
	free(entry->value);
	free(entry->verbatim);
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
		if (section && !strcasecmp(section, "all"))
			entry.section = NULL;
		/* The entries of a bad section are checked too, so that all errors are reported. */
		if (read_entry(conf, text, &entry) && (!accept || accept(conf, &entry)) &&
		    !in_bad_section)
			conf->entries[conf->count++] = entry;
		else
			free_entry(&entry);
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
	for (size_t i = 0; i < conf->count; i++)
		free_entry(&conf->entries[i]);
	for (size_t i = 0; i < conf->section_count; i++)
		free(conf->sections[i]);
	free(conf->entries);
	free(conf->sections);
}
