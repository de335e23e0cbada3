// SPDX-License-Identifier: GPL-2.0-only
#include <libgen.h>
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "display/display.h"
#include "display/lookup.h"
#include "display/setting.h"
#include "input/conf.h"
#include "input/input.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define DEFAULT_FILE	"/etc/scdisplay.conf"
#define USE_ALL		"write [all] for every display"

static struct {
	bool wait;
} options;

static bool apply_setting(struct display *display, const struct entry *entry)
{
	const struct setting *setting = find_setting(entry->name);

	/* A line for all displays is no error on a part that lacks the setting. */
	if (!entry->section && !display_has_setting(display, setting))
		return true;
	return check_setting(display, setting, entry->value) &&
	       write_setting(display, setting, entry->value);
}

/* Applies one line of the file. Returns false, and sets @conf->has_errors, if that fails. */
static bool apply_entry(struct conf *conf, struct display *display, const struct entry *entry)
{
	char *program = program_invocation_short_name;
	char *file = printable(conf->name);
	char *prefix = format("%s: %s:%u", program, file, entry->line);
	bool ok;

	/* warning() and getopt start each message with this name, so add the line's number. */
	program_invocation_short_name = prefix;
	if (!strcasecmp(entry->name, "font"))
		ok = apply_font(display, entry->value);
	else if (!strcasecmp(entry->name, "glyph"))
		ok = apply_glyph(display, entry->value);
	else if (!strcasecmp(entry->name, "greeting"))
		ok = apply_greeting(display, entry->value, options.wait);
	else
		ok = apply_setting(display, entry);
	program_invocation_short_name = program;

	free(prefix);
	free(file);
	conf->has_errors |= !ok;
	return ok;
}

/* Sets @is_own for each entry under the label or the name of the display at @dir in sysfs. */
static void mark_own_entries(const struct conf *conf, const char *dir, bool *is_own)
{
	char *label = read_label(dir);

	for (size_t i = 0; i < conf->count; i++) {
		const char *section = conf->entries[i].section;

		is_own[i] |= section && (equal_ignoring_case(section, label) ||
					 !strcasecmp(section, strrchr(dir, '/') + 1));
	}
	free(label);
}

/*
 * Fills @found with the entries called @name that apply to a display, and returns their number.
 * Those for all displays come first, so that the last one has the highest precedence.
 */
static size_t find_entries(const struct conf *conf, const bool *is_own, const char *name,
			   const struct entry **found)
{
	const struct entry *entries = conf->entries;
	size_t count = 0;

	for (size_t i = 0; i < conf->count; i++)
		if (!entries[i].section && !strcasecmp(entries[i].name, name))
			found[count++] = &entries[i];
	for (size_t i = 0; i < conf->count; i++)
		if (is_own[i] && !strcasecmp(entries[i].name, name))
			found[count++] = &entries[i];
	return count;
}

static void apply_to(struct conf *conf, const char *wanted)
{
	const struct entry **found = allocate(conf->count + 1, sizeof(*found));
	bool *is_own = allocate(conf->count + 1, sizeof(*is_own));
	struct display *display = display_open(wanted, O_WRONLY);
	size_t count;

	mark_own_entries(conf, display->attrs, is_own);
	for (const struct setting *setting = settings; setting->name; setting++) {
		count = find_entries(conf, is_own, setting->name, found);
		if (count)
			apply_entry(conf, display, found[count - 1]);
	}

	/* Load the last font, or if that fails the one before it. Then add all glyphs. */
	count = find_entries(conf, is_own, "font", found);
	while (count && !apply_entry(conf, display, found[count - 1]))
		count--;
	count = find_entries(conf, is_own, "glyph", found);
	for (size_t i = 0; i < count; i++)
		apply_entry(conf, display, found[i]);

	count = find_entries(conf, is_own, "greeting", found);
	if (count)
		apply_entry(conf, display, found[count - 1]);
	display_close(display);
	free(is_own);
	free(found);
}

/*
 * Reports, once for each heading, a section that names none of @displays. A name that other INI
 * files use for [all] is an error. Any other gets a warning, and only if @warns.
 */
static void check_sections(struct conf *conf, const glob_t *displays, bool warns)
{
	static const char *const generic[] = {
		"common", "default", "defaults", "general", "global", "settings", NULL
	};
	bool *is_used = allocate(conf->count + 1, sizeof(*is_used));
	const char *previous = NULL;

	for (size_t n = 0; n < displays->gl_pathc; n++)
		mark_own_entries(conf, displays->gl_pathv[n], is_used);
	for (size_t i = 0; i < conf->count; previous = conf->entries[i++].section) {
		const struct entry *entry = &conf->entries[i];

		if (!entry->section || entry->section == previous || is_used[i])
			continue;
		if (find_word(generic, entry->section) >= 0)
			conf_error(conf, entry->line, "no display is called '%s'; " USE_ALL,
				   entry->section);
		else if (warns)
			warning("%s:%u: no display is called '%s' at present; " USE_ALL, conf->name,
				entry->line, entry->section);
	}
	free(is_used);
}

/* Applies the file to the display @name, or to all if that is NULL. */
static void apply_conf(struct conf *conf, const char *name)
{
	glob_t displays;

	if (!find_paths(DISPLAYS, &displays))
		fail_no_display("");
	check_sections(conf, &displays, !name);
	if (name) {
		apply_to(conf, name);
	} else {
		for (size_t n = 0; n < displays.gl_pathc; n++)
			apply_to(conf, strrchr(displays.gl_pathv[n], '/') + 1);
	}
	globfree(&displays);
}

/*
 * Looks again at a glyph line whose value is one word. Its rows may have been taken for a comment
 * after a quoted character, or be set apart by no-break spaces.
 */
static void find_glyph_rows(struct entry *entry)
{
	if (strpbrk(entry->value, " \t"))
		return;
	free(entry->value);
	entry->value = replace(entry->verbatim, "\u00a0", " ");
	conf_cut_comment(entry, " ;");
	conf_cut_comment(entry, "\t;");
}

/* Checks a line's name and the form of its value, whether or not its display is present. */
static bool accept_entry(struct conf *conf, struct entry *entry)
{
	const struct setting *setting = find_setting(entry->name);
	char *value;

	if (!conf_check_quotes(conf, entry))
		return false;
	if (!strcasecmp(entry->name, "font"))
		return true;
	if (!strcasecmp(entry->name, "glyph")) {
		find_glyph_rows(entry);
		return true;
	}
	if (!strcasecmp(entry->name, "greeting")) {
		conf_recode(conf, entry);
		return true;
	}
	if (!setting)
		return conf_error(conf, entry->line, "there is no setting '%s'; see 'man scdctl'",
				  entry->name);

	free(entry->name);
	entry->name = format("%s", setting->name);
	/* A '#' starts a comment, except in free text. */
	if (setting_is_text(setting))
		conf_recode(conf, entry);
	else
		conf_cut_comment(entry, "#");
	value = normalise_value(setting, entry->value);
	if (!value)
		return conf_error(conf, entry->line, "%s cannot be '%s'; give %s", setting->name,
				  entry->value, setting->hint);
	free(entry->value);
	entry->value = value;
	return true;
}

static int run(const struct args *args)
{
	const char *wanted = args->device;
	char *name = NULL, *path;
	struct conf conf;

	if (!args->count && access(DEFAULT_FILE, F_OK) && errno == ENOENT)
		return EXIT_SUCCESS;
	if (!conf_load(&conf, args->operand[0] ?: DEFAULT_FILE, accept_entry))
		return EXIT_FAILURE;

	/* Paths in the file are relative to its directory. Resolve -d before going there. */
	if (wanted)
		name = lookup_display(wanted);
	if (wanted && !name)
		fail_no_display(wanted);
	path = format("%s", conf.name);
	if (chdir(dirname(path)))
		fail_errno("cannot enter the directory of %s", conf.name);
	free(path);

	apply_conf(&conf, name);
	free(name);
	conf_free(&conf);
	return conf.has_errors ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command apply_command = {
	.name = "apply",
	.operands = "[FILE]",
	.summary = "Apply the saved settings",
	.details = "FILE is " DEFAULT_FILE " by default, which is also applied whenever a\n"
		   "display appears. Without -d, apply it to every display. It looks like this:\n\n"
		   "  brightness = 3\n"
		   "  greeting = Hello\n"
		   "  [kitchen]\n"
		   "  font = /usr/share/fonts/X11/misc/5x7.pcf.gz --range=0-9\n"
		   "  glyph = U+2665 .#.#. ##### ##### .###. ..#..",
	.options = {
		{ 'w', "wait", NULL, "return when the greeting has been seen",
		  .flag = &options.wait },
	},
	.max_operands = 1,
	.run = run,
};
