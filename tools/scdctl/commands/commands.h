/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_COMMANDS_COMMANDS_H
#define SCDCTL_COMMANDS_COMMANDS_H

#include "display/display.h"
#include "lib/number.h"
#include "lib/options.h"

/* The environment variable that stands in for a missing -d. */
#define DEVICE_VARIABLE	"SCDCTL_DEVICE"

/* Each is defined in the file of its name, and listed in main.c. */
extern const struct command address_command;
extern const struct command alert_command;
extern const struct command apply_command;
extern const struct command bar_command;
extern const struct command brightness_command;
extern const struct command clear_command;
extern const struct command clock_command;
extern const struct command doctor_command;
extern const struct command font_command;
extern const struct command glyph_command;
extern const struct command graph_command;
extern const struct command image_command;
extern const struct command info_command;
extern const struct command pages_command;
extern const struct command play_command;
extern const struct command set_command;
extern const struct command show_command;
extern const struct command test_command;
extern const struct command text_command;

/*
 * The work of 'font', 'glyph' and 'text', for the lines of a settings file. @value is what
 * follows the '='. They return false after printing an error.
 */
bool apply_font(struct display *display, const char *value);
bool apply_glyph(struct display *display, const char *value);
/* With @wait, returns when the text has been seen. */
bool apply_greeting(struct display *display, const char *value, bool wait);

/* The end of the table's row for an option that is a time. */
#define SECONDS_IN(field)	.number = (field), .max = MAX_SECONDS, .parse = parse_duration

/* Options that several commands have. @field receives the value. */
#define ALIGN_OPTION(field)	{ 'a', "align", "WHERE", "left, center or right (default: left)", \
				  .choice = (field), .choices = alignment_names }
#define EXPIRE_OPTION(field)	{ 'e', "expire", "SECONDS", \
				  "show dashes once the last value is that old", \
				  .number = (field), .max = MAX_SECONDS, .parse = parse_period }
#define ONCE_OPTION(field)	{ 'o', "once", NULL, "show it, leave it there and exit", \
				  .flag = (field) }
#define THRESHOLD_OPTION(field)	{ 't', "threshold", "PERCENT", \
				  "dark is below this lightness (default: 50)", \
				  .number = (field), .max = 100, .parse = parse_percentage }

#endif
