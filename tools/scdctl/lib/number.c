// SPDX-License-Identifier: GPL-2.0-only
/* Reads numbers as people and programs write them. Nothing here prints an error. */
#include <math.h>
#include <string.h>

#include "lib/number.h"
#include "lib/util.h"

bool parse_number(const char *text, double min, double max, double *value)
{
	char *number = format("%s", text), *comma = strchr(number, ','), *end;
	bool valid;

	if (comma)
		*comma = '.';
	*value = strtod(number, &end);
	valid = end != number && !*end && !number[strspn(number, "+-.0123456789eE")];
	free(number);
	return valid && *value >= min && *value <= max;
}

bool parse_whole(const char *text, int min, int max, int *value)
{
	double number;

	if (!parse_number(text, min, max, &number) || number != (int)number)
		return false;
	*value = number;
	return true;
}

/* Reads the number that @text starts with. Returns what follows it, or NULL. */
static const char *parse_before_unit(const char *text, double *value)
{
	size_t len = strspn(text, "+-.,0123456789eE");
	char *number;
	bool valid;

	while (len && !isdigit((unsigned char)text[len - 1]))
		len--;
	number = format("%.*s", (int)len, text);
	valid = parse_number(number, -MAX_QUANTITY, MAX_QUANTITY, value);
	free(number);
	return valid ? text + len : NULL;
}

bool parse_quantity(const char *text, double *value)
{
	const char *unit = parse_before_unit(text + strspn(text, " \t"), value);

	/* Refuse the likes of 12:30, 3/4 and 0x1f. */
	return unit && !(*unit && strchr(":/x", *unit) && isdigit((unsigned char)unit[1]));
}

bool parse_percentage(const char *text, double *percent)
{
	char *number = format("%s", text + strspn(text, " \t"));
	size_t len = strlen(number);
	bool valid;

	while (len && strchr(" \t\r\n%", number[len - 1]))
		number[--len] = '\0';
	valid = parse_number(number, -INFINITY, INFINITY, percent);
	free(number);
	return valid;
}

bool parse_brightness(const char *text, double *level)
{
	/* The share of time for which each level lights a dot, from level 1 on. */
	static const double duty[MAX_BRIGHTNESS] = { 6.6, 13, 20, 27, 40, 53, 100 };
	double percent;

	*level = 0;
	if (!strcasecmp(text, "off"))
		return true;
	if (!strchr(text, '%'))
		return parse_number(text, 0, MAX_BRIGHTNESS, level) && *level == (int)*level;
	if (!isdigit((unsigned char)*text) || !parse_percentage(text, &percent) || percent > 100)
		return false;

	*level = percent > 0;
	for (size_t i = 1; i < ARRAY_SIZE(duty); i++)
		*level += percent > (duty[i - 1] + duty[i]) / 2;
	return true;
}

bool parse_duration(const char *text, double *seconds)
{
	static const struct {
		const char *pattern;
		double seconds;
	} units[] = {
		{ "( *(s|secs?|seconds?))?", 1 },
		{ " *(ms|msecs?|milliseconds?)", 0.001 },
		{ " *(m|mins?|minutes?)", 60 },
		{ " *(h|hrs?|hours?)", 60 * 60 },
		{ " *(d|days?)", 24 * 60 * 60 },
	};
	char *lower = lower_case(text);
	const char *unit = parse_before_unit(lower, seconds);
	double factor = 0;

	for (size_t i = 0; unit && !factor && i < ARRAY_SIZE(units); i++)
		if (matches(unit, units[i].pattern))
			factor = units[i].seconds;
	free(lower);
	if (factor)
		*seconds *= factor;
	return factor;
}

bool parse_period(const char *text, double *seconds)
{
	*seconds = 0;
	return !strcasecmp(text, "off") || !strcasecmp(text, "never") ||
	       parse_duration(text, seconds);
}

bool parse_flag(const char *text, bool *value)
{
	static const char *const words[] = {
		"no", "yes", "off", "on", "false", "true", "0", "1", NULL
	};
	int index = find_word(words, text);

	if (index >= 0)
		*value = index % 2;
	return index >= 0;
}
