/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of a Raspberry Pi's config.txt, and whether the firmware applies each on this board. */
#ifndef SCDCTL_DOCTOR_CONFIG_H
#define SCDCTL_DOCTOR_CONFIG_H

#include "lib/util.h"

/* The firmware ignores the rest of a longer line. */
#define MAX_CONFIG_LINE	98

/* Debian generates config.txt, and appends this file of the user's own lines. */
#define DEBIAN_DIR	"/etc/default"
#define DEBIAN_FILE	"raspi-firmware-custom"

/* The order matters: the lowest of several answers is their logical AND. */
enum answer { NO, MAYBE, YES };

/*
 * Whether the firmware applies a line. Unless that is YES, @filter is the conditional filter, such
 * as "[pi4]", that is responsible.
 */
struct condition {
	enum answer holds;
	const char *filter;
};

struct config_line {
	struct config_line *next;
	char *file;
	unsigned int number;
	char *raw;		/* as written, without surrounding blanks */
	char *text;		/* the same, without its comment and cut to length */
	bool truncated;		/* text was lost to MAX_CONFIG_LINE */
	struct condition condition;
};

struct config {
	const char *dir;	/* the boot partition, or NULL */
	int error;		/* the errno from reading config.txt; 0 if it is absent */
	bool generated;		/* Debian generates it, so the user must edit DEBIAN_FILE */
	struct config_line *lines;	/* in order, with those of included files */
	const char *last_filter;	/* the filter in force at the end, or NULL */
};

/* Finds the boot partition, and parses its config.txt if there is one. */
void read_config(struct config *config);

/*
 * Parses @text as the config.txt of the boot partition @dir, and prints nothing. If @dir is NULL,
 * include lines are not followed. @config keeps a pointer to @dir, but none to @text.
 */
void parse_config(struct config *config, const char *dir, const char *text);

void free_config(struct config *config);

/*
 * Returns whether a model filter, such as "[pi4]", matches this board. The answer is MAYBE for an
 * unknown filter, or a board that is not a Raspberry Pi.
 */
enum answer board_is(const char *filter);

/*
 * Return what follows dtoverlay= or dtparam=, or their long forms. They return NULL for any other
 * line, and for one that this Pi is sure to skip.
 */
const char *line_dtoverlay(const struct config_line *line);
const char *line_dtparam(const struct config_line *line);

/* Does @line load an overlay whose name starts with "scdisplay"? The rest may be misspelt. */
bool line_is_ours(const struct config_line *line);

/* Returns the path at which the firmware looks for overlay @name. The caller frees it. */
char *overlay_path(const struct config *config, const char *name);

/* These print advice and return false, so that a failing check can return their result. */
bool quote_line(const struct config_line *line);
bool advise_on_editing(const struct config *config);

#endif
