// SPDX-License-Identifier: GPL-2.0-only
/*
 * Parses config.txt by the rules of a Raspberry Pi's firmware. tools/install/boot-config.sh does
 * the same for the installer, which cannot rely on scdctl.
 */
#include <errno.h>
#include <string.h>

#include "doctor/config.h"
#include "doctor/device-tree.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define BLANKS		" \t\r"
#define MAX_FILES	64	/* stops files that include each other */
#define BRAND		"Raspberry Pi "
#define CM0		"Compute Module 0.*"	/* it also reads the sections of a Zero 2 W */

/*
 * The kinds of conditional filter. A filter replaces the last one of its kind, and a line applies
 * only if all kinds hold. INCLUDE is the condition under which the current file was included.
 */
enum kind { INCLUDE, NEVER, MODEL, OTHER, KINDS };

struct reader {
	struct config *config;
	struct config_line **tail;
	unsigned int includes;
	struct condition conditions[KINDS];
};

/* Each model filter, and a pattern for the device tree models it matches, without BRAND. */
static const struct {
	const char *filter;
	const char *model;
} filters[] = {
	{ "[pi0]",	"Zero.*|" CM0 },
	{ "[pi0w]",	"Zero (2 )?W.*|" CM0 },
	{ "[pi02]",	"Zero 2.*|" CM0 },
	{ "[pi1]",	"Model.*|Compute Module( Rev.*)?" },
	{ "[pi2]",	"2.*" },
	{ "[pi3]",	"(Compute Module )?3.*" },
	{ "[pi3+]",	"(Compute Module )?3.*(Plus|\\+).*" },
	{ "[pi4]",	"(Compute Module )?4.*" },
	{ "[pi400]",	"400.*" },
	{ "[pi5]",	"(Compute Module )?5.*" },
	{ "[pi500]",	"500.*" },
	{ "[cm0]",	CM0 },
	{ "[cm1]",	"Compute Module( Rev.*)?" },
	{ "[cm3]",	"Compute Module 3( Rev.*)?" },
	{ "[cm3+]",	"Compute Module 3 Plus.*" },
	{ "[cm4]",	"Compute Module 4( .*)?" },
	{ "[cm4s]",	"Compute Module 4S.*" },
	{ "[cm5]",	"Compute Module 5.*" },
};

enum answer board_is(const char *filter)
{
	char *model = sysfs_read(DEVICE_TREE, "model");
	const char *name = model ? after(model, BRAND) : NULL;
	enum answer answer = MAYBE;

	for (size_t i = 0; name && i < ARRAY_SIZE(filters); i++)
		if (!strcmp(filter, filters[i].filter))
			answer = matches(name, filters[i].model) ? YES : NO;
	free(model);
	return answer;
}

static void apply_filter(struct reader *reader, const char *filter)
{
	struct condition *conditions = reader->conditions;

	reader->config->last_filter = filter;
	if (!strcmp(filter, "[all]")) {
		reader->config->last_filter = NULL;
		for (enum kind kind = NEVER; kind < KINDS; kind++)
			conditions[kind] = (struct condition){ YES, NULL };
	} else if (!strcmp(filter, "[none]") || !strcmp(filter, "[tryboot]")) {
		conditions[NEVER] = (struct condition){ NO, filter };
	} else if (matches(filter, ".(pi|cm|board-type=).*")) {
		conditions[MODEL] = (struct condition){ board_is(filter), filter };
	} else {
		/* We do not evaluate a test of a serial number, GPIO, monitor or expression. */
		conditions[OTHER] = (struct condition){ MAYBE, filter };
	}
}

static struct condition weakest_condition(const struct reader *reader)
{
	struct condition weakest = { YES, NULL };

	for (enum kind kind = 0; kind < KINDS; kind++)
		if (reader->conditions[kind].holds < weakest.holds)
			weakest = reader->conditions[kind];
	return weakest;
}

/* Returns a copy of the first @len bytes of @text, without blanks at either end. */
static char *trimmed(const char *text, size_t len)
{
	size_t start = strspn(text, BLANKS);

	while (len > start && strchr(BLANKS, text[len - 1]))
		len--;
	return format("%.*s", (int)(len - MIN(start, len)), text + start);
}

static struct config_line *add_line(struct reader *reader, const char *file, unsigned int number,
				    const char *text)
{
	struct config_line *line = allocate(1, sizeof(*line));
	size_t len = strcspn(text, "#");

	*line = (struct config_line){
		.file = format("%s", file),
		.number = number,
		.raw = trimmed(text, strlen(text)),
		.text = trimmed(text, MIN(len, MAX_CONFIG_LINE)),
		.truncated = len > MAX_CONFIG_LINE &&
		       MAX_CONFIG_LINE + strspn(text + MAX_CONFIG_LINE, BLANKS) < len,
		.condition = weakest_condition(reader),
	};
	*reader->tail = line;
	reader->tail = &line->next;
	return line;
}

static void parse_file(struct reader *reader, const char *name, const char *content);

/* The included lines are subject to the condition of the include line, even after an [all]. */
static void include_file(struct reader *reader, const struct config_line *line)
{
	struct condition outer = reader->conditions[INCLUDE];
	const char *name = line->text + strlen("include");
	char *content;

	if (!reader->config->dir || ++reader->includes >= MAX_FILES)
		return;
	name += strspn(name, BLANKS);
	content = sysfs_read(reader->config->dir, name);
	if (!content)
		return;

	reader->conditions[INCLUDE] = line->condition;
	parse_file(reader, name, content);
	reader->conditions[INCLUDE] = outer;
	free(content);
}

static void parse_file(struct reader *reader, const char *name, const char *content)
{
	char *path = format("%s/%s", reader->config->dir ?: ".", name);
	char *copy = format("%s", content), *rest = copy, *text;

	for (unsigned int number = 1; (text = strsep(&rest, "\n")); number++) {
		const struct config_line *line = add_line(reader, path, number, text);

		if (matches(line->text, "\\[.*]"))
			apply_filter(reader, line->text);
		else if (matches(line->text, "include[ \t].*") && line->condition.holds != NO)
			include_file(reader, line);
	}
	free(copy);
	free(path);
}

void parse_config(struct config *config, const char *dir, const char *text)
{
	struct reader reader = { .config = config, .tail = &config->lines };

	*config = (struct config){ .dir = dir, .generated = strstr(text, DEBIAN_FILE) };
	for (enum kind kind = 0; kind < KINDS; kind++)
		reader.conditions[kind] = (struct condition){ YES, NULL };
	parse_file(&reader, "config.txt", text);
}

void free_config(struct config *config)
{
	struct config_line *next;

	for (struct config_line *line = config->lines; line; line = next) {
		next = line->next;
		free(line->file);
		free(line->raw);
		free(line->text);
		free(line);
	}
	*config = (struct config){};
}

/* Returns where the boot partition is mounted, or NULL. */
static const char *find_boot(void)
{
	if (exists("/boot/firmware", "config.txt") || exists("/boot/firmware", "overlays"))
		return "/boot/firmware";
	/* Newer systems keep a stub /boot/config.txt that only points to /boot/firmware. */
	if (exists("/boot", "overlays") ||
	    (exists("/boot", "config.txt") && !exists("/boot", "firmware")))
		return "/boot";
	return NULL;
}

void read_config(struct config *config)
{
	const char *dir = find_boot();
	char *text;

	*config = (struct config){ .dir = dir };
	if (!dir)
		return;

	text = sysfs_read(dir, "config.txt");
	if (text)
		parse_config(config, dir, text);
	else if (errno != ENOENT)
		config->error = errno;
	free(text);
}

static const char *line_value(const struct config_line *line, const char *key)
{
	const char *rest = after(line->text, key);

	return rest && line->condition.holds != NO ? after(rest, "=") : NULL;
}

const char *line_dtoverlay(const struct config_line *line)
{
	const char *value = line_value(line, "dtoverlay");

	return value ? value : line_value(line, "device_tree_overlay");
}

const char *line_dtparam(const struct config_line *line)
{
	const char *value = line_value(line, "dtparam");

	return value ? value : line_value(line, "device_tree_param");
}

bool line_is_ours(const struct config_line *line)
{
	return after(line_dtoverlay(line) ?: "", "scdisplay");
}

/* Returns the last value of @key that is sure to apply on this Pi, or else @fallback. */
static const char *last_value(const struct config *config, const char *key, const char *fallback)
{
	const char *value = fallback;

	for (const struct config_line *line = config->lines; line; line = line->next)
		if (line->condition.holds == YES)
			value = line_value(line, key) ?: value;
	return value;
}

char *overlay_path(const struct config *config, const char *name)
{
	bool upstream = !strcmp(last_value(config, "upstream_kernel", "0"), "1");
	const char *os = last_value(config, "os_prefix", upstream ? "upstream/" : "");
	const char *overlays = last_value(config, "overlay_prefix", "overlays/");
	char *readme = format("%s%sREADME", os, overlays);

	/* Without this README, the firmware ignores os_prefix and uses the shared overlays. */
	if (!exists(config->dir, readme))
		os = "";
	free(readme);
	return format("%s/%s%s%s.dtbo", config->dir, os, overlays, name);
}

bool quote_line(const struct config_line *line)
{
	return report(ADVICE, "Line %u of %s is: %s", line->number, line->file, line->raw);
}

bool advise_on_editing(const struct config *config)
{
	if (!config->generated)
		return report(ADVICE, "Then reboot.");
	report(ADVICE, "Debian overwrites config.txt, so edit " DEBIAN_DIR "/" DEBIAN_FILE ".");
	return report(ADVICE, "Then run 'sudo update-initramfs -u', and reboot.");
}
