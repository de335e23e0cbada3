// SPDX-License-Identifier: GPL-2.0-only
/* An INI file, through inih. That tells only of its first bad line, so it gets one at a time. */
#include <ini.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "input/conf.h"
#include "input/encoding.h"
#include "input/input.h"
#include "input/wide.h"
#include "lib/util.h"

#define MAX_CONF_MIB	1
/* In bytes. inih would cut what is much longer, without a word. */
#define MAX_LINE	190
#define MAX_SECTION	48

bool conf_fault(struct conf *conf, unsigned int line, const char *fmt, ...)
{
	char text[BUFSIZ], *safe;
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);
	safe = printable(text);
	warnx("%s:%u: %s", conf->name, line, safe);
	free(safe);
	conf->has_faults = true;
	return false;
}

/* The bytes of the blank at @text, or 0. Text that is copied from the web has no-break spaces. */
static size_t blank_size(const char *text)
{
	return after(text, "\u00a0") ? 2 : *text == ' ' || *text == '\t';
}

/* A copy without the blanks around it, or the quotes within those. */
static char *trim(const char *text)
{
	size_t len = 0;

	while (blank_size(text))
		text += blank_size(text);
	for (size_t i = 0; text[i]; i += blank_size(text + i) ?: 1)
		if (!blank_size(text + i))
			len = i + 1;
	if (len >= 2 && strchr("\"'", text[0]) && strchr(text + 1, text[0]) == text + len - 1)
		return format("%.*s", (int)len - 2, text + 1);
	return format("%.*s", (int)len, text);
}

static int note_entry(void *entry, const char *section, const char *name, const char *value)
{
	((struct entry *)entry)->name = trim(name);
	((struct entry *)entry)->value = trim(value ?: "");
	return true;
}

static int note_section(void *entry, const char *section, const char *name, const char *value)
{
	((struct entry *)entry)->section = trim(section);
	return *((struct entry *)entry)->section && strlen(section) <= MAX_SECTION;
}

/* inih names a section only along with an entry in it. */
static bool read_section(struct conf *conf, const char *text, struct entry *entry)
{
	char *with_entry = format("%.*s\nname=value", MAX_LINE, text);
	bool valid = !ini_parse_string(with_entry, note_section, entry);

	free(with_entry);
	if (!valid)
		conf_fault(conf, entry->line, "section left out; write [LABEL], of 1 to %d bytes",
			   MAX_SECTION);
	return valid;
}

static bool read_entry(struct conf *conf, const char *text, struct entry *entry)
{
	if (strlen(text) > MAX_LINE)
		return conf_fault(conf, entry->line, "the line is over %d bytes; shorten it",
				  MAX_LINE);
	entry->name = NULL;
	if (ini_parse_string(text, note_entry, entry))
		return conf_fault(conf, entry->line, "'%s' has no '='; write NAME = VALUE", text);
	if (entry->name && *entry->value == '"' && !strchr(entry->value + 1, '"'))
		return conf_fault(conf, entry->line, "%s has no closing quote; %s", entry->value,
				  "add one, or remove a ' ;', which starts a comment");
	return entry->name;
}

void conf_load(struct conf *conf, const char *path,
	       bool (*accept)(struct conf *conf, struct entry *entry))
{
	struct blob blob = input_load_or_empty(path, MAX_CONF_MIB);
	bool is_section_sound = true;
	struct entry entry = {};
	char *rest, *text;

	recode_blob(&blob);
	*conf = (struct conf){
		.name = blob.name,
		.entries = allocate(blob.size / strlen("=\n") + 1, sizeof(entry)),
	};
	for (rest = (char *)blob.bytes; (text = strsep(&rest, "\n"));) {
		entry.line++;
		text += strspn(text, " \t");
		if (*text == '[')
			is_section_sound = read_section(conf, text, &entry);
		else if (!strchr("#;", *text) && read_entry(conf, text, &entry) &&
			 accept(conf, &entry) && is_section_sound)
			conf->entries[conf->count++] = entry;
	}
	free(blob.bytes);
}
