// SPDX-License-Identifier: GPL-2.0-only
#include <libgen.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands/apply.h"
#include "commands/font.h"
#include "commands/glyph.h"
#include "commands/text.h"
#include "display/display.h"
#include "display/lookup.h"
#include "display/setting.h"
#include "input/conf.h"
#include "input/input.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define USUAL_FILE	"/etc/scdisplay.conf"

struct job {
	struct conf conf;
	struct args args;	/* -d and -w, for the commands that do the work */
	struct display *display;
};

/* Puts the words of @text in @words, which has room for them, and returns how many. */
static int split(char *text, char **words)
{
	int count = 0;

	while ((words[count] = strtok(count ? NULL : text, " \t")))
		count++;
	return count;
}

/* The file's name, which may have spaces, and then options as on the command line. */
static int load_font(struct job *job, const struct entry *entry, struct args *args)
{
	char **words = allocate(strlen(entry->value) + 2, sizeof(*words));
	char *options = strstr(entry->value, " --") ?: strstr(entry->value, "\t--");

	if (options) {
		parse_args(&font_command, 1 + split(format("%s", options), words + 1), words, args);
		*options = '\0';
	}
	if (args->count)
		fail("'%s' is no option; write them like --range=0-9", args->operand[0]);
	args->option['d'] = job->args.option['d'];
	args->option['R'] = *entry->value ? NULL : "";
	args->count = !!*entry->value;
	args->operand[0] = conf_trim(entry->value);
	return font_command.run(args);
}

static int define_glyph(struct job *job, const struct entry *entry, struct args *args)
{
	args->count = split(entry->value, args->operand);
	if (args->count < 2)
		fail("a glyph needs a character, and then rows or a file; see 'man scdctl'");
	return glyph_command.run(args);
}

static int greet(struct job *job, const struct entry *entry, struct args *args)
{
	args->operand[args->count++] = entry->value;
	args->is_literal = true;
	return text_command.run(args);
}

static int change_setting(struct job *job, const struct entry *entry, struct args *args)
{
	const struct setting *setting = find_setting(entry->name);

	/* What is for all displays is for those that have it. */
	if (!entry->section && !display_has_setting(job->display, setting))
		return EXIT_SUCCESS;
	check_setting(job->display, setting, entry->value);
	write_setting(job->display, setting, entry->value);
	return EXIT_SUCCESS;
}

/* In a process of its own, whose messages name the line and whose failure ends nothing else. */
static bool attempt(struct job *job, const struct entry *entry,
		    int (*action)(struct job *job, const struct entry *entry, struct args *args))
{
	struct args args = job->args;
	pid_t pid = fork();
	int status;

	if (!pid) {
		program_invocation_short_name = format("scdctl: %s:%u", job->conf.name,
						       entry->line);
		args.operand = allocate(strlen(entry->value) + 2, sizeof(*args.operand));
		if (chdir(dirname(format("%s", job->conf.name))))
			fail_errno("cannot enter the file's directory");
		exit(action(job, entry, &args));
	}
	if (pid < 0 || waitpid(pid, &status, 0) < 0)
		return conf_error(&job->conf, entry->line, "cannot start a process: %m");
	if (WIFSIGNALED(status))
		return conf_error(&job->conf, entry->line, "%s", strsignal(WTERMSIG(status)));
	job->conf.has_errors |= status;
	return !status;
}

static bool names_display(const char *section, const char *dir)
{
	char *label = read_label(dir);
	bool named = same_but_for_case(section, label) ||
		     !strcasecmp(section, strrchr(dir, '/') + 1);

	free(label);
	return named;
}

/* Fills @found with this display's lines for @name: those for all first. Returns how many. */
static size_t find_entries(const struct job *job, const char *name, const struct entry **found)
{
	const struct entry *entries = job->conf.entries;
	size_t count = 0;

	for (size_t i = 0; i < job->conf.count; i++)
		if (!entries[i].section && !strcasecmp(entries[i].name, name))
			found[count++] = &entries[i];
	for (size_t i = 0; i < job->conf.count; i++)
		if (entries[i].section && !strcasecmp(entries[i].name, name) &&
		    names_display(entries[i].section, job->display->attrs))
			found[count++] = &entries[i];
	return count;
}

static void apply_to(struct job *job, const char *display)
{
	const struct entry **found = allocate(job->conf.count + 1, sizeof(*found));
	size_t count;

	job->args.option['d'] = display;
	job->display = display_open(&job->args, O_WRONLY);

	for (const struct setting *setting = settings; setting->name; setting++) {
		count = find_entries(job, setting->name, found);
		if (count)
			attempt(job, found[count - 1], change_setting);
	}

	/* The last font that loads, and all glyphs on top of it. */
	count = find_entries(job, "font", found);
	while (count && !attempt(job, found[count - 1], load_font))
		count--;
	count = find_entries(job, "glyph", found);
	for (size_t i = 0; i < count; i++)
		attempt(job, found[i], define_glyph);

	count = find_entries(job, "greeting", found);
	if (count)
		attempt(job, found[count - 1], greet);
	free(found);
}

static void apply_to_all(struct job *job)
{
	const char *last = NULL;
	glob_t all;

	if (!find_paths(DISPLAYS, &all))
		fail_no_display("");
	for (size_t i = 0; i < job->conf.count; i++) {
		const char *section = job->conf.entries[i].section;
		bool is_there = !section || section == last;

		for (size_t n = 0; n < all.gl_pathc && !is_there; n++)
			is_there = names_display(section, all.gl_pathv[n]);
		if (!is_there)
			warnx("%s:%u: no display is called '%s' at present", job->conf.name,
			      job->conf.entries[i].line, printable(section));
		last = section;
	}
	for (size_t n = 0; n < all.gl_pathc; n++)
		apply_to(job, strrchr(all.gl_pathv[n], '/') + 1);
	globfree(&all);
}

/* What is wrong on any display is reported whichever section it is in. */
static bool accept_entry(struct conf *conf, struct entry *entry)
{
	const struct setting *setting = find_setting(entry->name);
	char *comment = strchr(entry->value, '#');

	if (entry->section && !strcasecmp(entry->section, "all"))
		entry->section = NULL;
	if (!setting)
		return !strcasecmp(entry->name, "font") || !strcasecmp(entry->name, "glyph") ||
		       !strcasecmp(entry->name, "greeting") ||
		       conf_error(conf, entry->line, "there is no setting '%s'; see 'man scdctl'",
				  entry->name);

	free(entry->name);
	entry->name = format("%s", setting->name);
	if (setting->pattern && comment) {
		char *whole = entry->value;

		*comment = '\0';
		entry->value = conf_trim(whole);
		free(whole);
	}
	return setting_takes(setting, entry->value) ||
	       conf_error(conf, entry->line, "%s cannot be '%s'; give %s", setting->name,
			  entry->value, setting->hint);
}

static int run(const struct args *args)
{
	static struct job job;

	if (!args->count && access(USUAL_FILE, F_OK) && errno == ENOENT)
		return EXIT_SUCCESS;

	if (!conf_load(&job.conf, args->operand[0] ?: USUAL_FILE, accept_entry))
		return EXIT_FAILURE;
	job.args.option['w'] = args->option['w'];
	/* By name, because a relative path would not outlast the change of directory. */
	if (args->option['d'])
		apply_to(&job, lookup_display(args->option['d']) ?: args->option['d']);
	else
		apply_to_all(&job);
	conf_free(&job.conf);
	return job.conf.has_errors ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command apply_command = {
	.name = "apply",
	.operands = "[FILE]",
	.summary = "Apply the saved settings",
	.details = "FILE is " USUAL_FILE " by default, which is also applied whenever a\n"
		   "display appears. Without -d, apply it to every display. It looks like this:\n\n"
		   "  brightness = 3\n"
		   "  greeting = Hello\n"
		   "  [kitchen]\n"
		   "  font = /usr/share/fonts/X11/misc/5x7.pcf.gz --range=0-9\n"
		   "  glyph = U+2665 .#.#. ##### ##### .###. ..#..",
	.options = {
		{ 'w', "wait", NULL, "return when the greeting has been seen" },
	},
	.max_operands = 1,
	.run = run,
};
