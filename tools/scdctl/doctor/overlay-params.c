// SPDX-License-Identifier: GPL-2.0-only
/* Parses and checks our overlays' parameters, since the firmware silently ignores a wrong one. */
#include <stdio.h>
#include <string.h>

#include "doctor/config.h"
#include "doctor/device-tree.h"
#include "doctor/overlay-params.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define NUMBER		"0|[1-9][0-9]*|0[0-7]+|0[xX][0-9a-fA-F]+"
#define BUS		"spi[0-6]-[01]|spi[12]-2"

#define DEFAULT_LOAD_PIN	22

/*
 * The parameters in dts/README. Any model is accepted here: an unknown one disables its node, which
 * check_overlay() then reports.
 */
static const struct parameter {
	const char *name;
	const char *values;	/* a regular expression */
	const char *meaning;	/* the same in words, for messages */
	bool gpios_only;
} parameters[] = {
	{ "model", ".+", "a part number", false },
	{ "speed", NUMBER, "a number of Hz", false },
	{ "reset_pin", NUMBER, "a GPIO's number", false },
	{ "rotate", "0|180", "0 or 180", false },
	{ "brightness", "[0-7]", "0 to 7", false },
	{ "label", ".+", "a name", false },
	{ "max_dots", NUMBER, "a number", false },
	{ "retain", "|[01]|on|off|y|yes|n|no|true|false", "on or off", false },
	{ "sdclk_pin", NUMBER, "a GPIO's number", true },
	{ "data_pin", NUMBER, "a GPIO's number", true },
	{ "load_pin", NUMBER, "a GPIO's number", true },
	{ "load2_pin", NUMBER, "a GPIO's number", true },
	{ "load3_pin", NUMBER, "a GPIO's number", true },
	{ "load4_pin", NUMBER, "a GPIO's number", true },
};

static bool overlay_has(const struct overlay_params *params, const struct parameter *parameter)
{
	return params->on_gpios || !parameter->gpios_only;
}

static const struct parameter *find_parameter(const struct overlay_params *params, const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		if (overlay_has(params, &parameters[i]) && !strcmp(parameters[i].name, name))
			return &parameters[i];
	return NULL;
}

/*
 * Reports an unknown parameter. On the dtoverlay line that is a failure. On a dtparam line it is
 * only a warning, and this returns true, since it may be meant for another Pi's base device tree.
 */
static bool report_unknown(const struct overlay_params *params, const struct config_line *line,
			   const char *name)
{
	bool own_line = line == params->line;
	const char *names[ARRAY_SIZE(parameters) + 2] = { "spiN-M" };
	size_t count = !params->on_gpios;
	char *list;

	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		if (overlay_has(params, &parameters[i]))
			names[count++] = parameters[i].name;
	list = join((char *const *)names, ' ');

	if (own_line)
		report(FAILED, "the overlay has no parameter '%s'", name);
	else
		report(WARNED, "neither the overlay nor this Pi has a parameter '%s'", name);
	quote_line(line);
	report(ADVICE, "The overlay has: %s", list);
	free(list);
	return !own_line;
}

/* Does @word, the text between two commas, have a blank that should have been a comma? */
static bool lacks_comma(const struct overlay_params *params, const struct config_line *line,
			const char *word)
{
	const char *start = word + strspn(word, " \t");
	char *name = format("%.*s", (int)strcspn(start, "= \t"), start);
	bool ours = line == params->line || find_parameter(params, name) || matches(name, BUS);

	free(name);
	/* A label may contain blanks, unless it ends in one or a parameter follows one. */
	if (after(word, "label="))
		return matches(word, ".*[ \t](.*=.*|retain|" BUS ")?");
	return ours && strpbrk(word, " \t");
}

static bool report_space(const struct config_line *line)
{
	report(FAILED, "a space stands where a comma should");
	quote_line(line);
	return report(ADVICE, "Put a comma, and no space, before each parameter.");
}

static bool parse_parameter(struct overlay_params *params, const struct config_line *line,
			    char *word)
{
	const char *name, *value;
	const struct parameter *parameter;

	if (lacks_comma(params, line, word))
		return report_space(line);

	name = strsep(&word, "=");
	value = word ?: "";
	parameter = find_parameter(params, name);
	if (!params->on_gpios && matches(name, BUS))
		return sscanf(name, "spi%u-%u", &params->bus, &params->select) == 2;
	/* The base device tree lists its own parameters in __overrides__. */
	if (!parameter)
		return exists(DEVICE_TREE "/__overrides__", name) ||
		       report_unknown(params, line, name);

	if (!matches(value, parameter->values)) {
		report(FAILED, "%s takes %s, not '%s'", name, parameter->meaning, value);
		return quote_line(line);
	}
	/* load_pin is for the first module, and loadN_pin for module N. */
	if (matches(name, "load[2-4]?_pin"))
		params->load_pins[name[4] == '_' ? 0 : name[4] - '1'] = strtol(value, NULL, 0);
	return true;
}

static bool parse_parameter_list(struct overlay_params *params, const struct config_line *line,
				 const char *text)
{
	char *copy = format("%s", text), *rest = copy, *word;
	bool good = !line->truncated;

	if (line->truncated) {
		report(FAILED, "the firmware cuts lines at %d characters", MAX_CONFIG_LINE);
		quote_line(line);
		report(ADVICE, "Move parameters to a dtparam= line below it.");
	}
	while (good && (word = strsep(&rest, ",")))
		good = !*word || parse_parameter(params, line, word);
	free(copy);
	return good;
}

bool parse_overlay_params(const struct config_line *line, struct overlay_params *params)
{
	const char *rest = after(line_dtoverlay(line), "scdisplay");
	bool on_gpios = after(rest, "-gpio");

	*params = (struct overlay_params){
		.line = line,
		.on_gpios = on_gpios,
		.load_pins = { on_gpios ? DEFAULT_LOAD_PIN : -1, -1, -1, -1 },
	};
	rest += strcspn(rest, ",: \t");
	if (!parse_parameter_list(params, line, rest + (*rest == ':')))
		return false;

	/* The firmware offers dtparam lines to this overlay first, up to the next dtoverlay. */
	while ((line = line->next) && !line_dtoverlay(line))
		if (line_dtparam(line) && !parse_parameter_list(params, line, line_dtparam(line)))
			return false;
	return true;
}
