/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_CONFIG_H
#define SCDCTL_DOCTOR_CONFIG_H

#include "lib/util.h"

#define MAX_CONFIG_LINE	98
#define DEBIAN_DIR	"/etc/default"
#define DEBIAN_FILE	"raspi-firmware-custom"

enum answer { NO, MAYBE, YES };

/* Whether the firmware reads what follows, and the filter that rules it out or leaves it open. */
struct condition {
	enum answer holds;
	const char *filter;
};

struct config_line {
	struct config_line *next;
	char *file;
	unsigned int number;
	char *raw;	/* as it stands, less the blanks around it */
	char *text;	/* what the firmware overlay_accepts of that */
	bool truncated;
	struct condition condition;
};

struct config {
	const char *dir;	/* the boot partition, or NULL */
	int error;		/* why config.txt cannot be read, or 0 */
	bool generated;		/* by Debian, from DEBIAN_FILE */
	struct config_line *lines;
	const char *last_filter;	/* still in force at the end, or NULL */
};

/* Finds the boot partition, and parses its config.txt if there is one. */
void read_config(struct config *config);

/*
 * Parses @text as the config.txt of the boot partition @dir, and prints nothing. If @dir is NULL,
 * include lines are not followed. @config keeps a pointer to @dir, but none to @text.
 */
void parse_config(struct config *config, const char *dir, const char *text);

void free_config(struct config *config);

/* Does a model filter of config.txt, such as "[pi4]", pass on this board? */
enum answer board_is(const char *filter);

/* What follows dtoverlay= or dtparam= on a line that this Pi may read, or NULL. */
const char *line_dtoverlay(const struct config_line *line);
const char *line_dtparam(const struct config_line *line);

/* Does that overlay's name start as ours do? It may still be misspelt. */
bool line_is_ours(const struct config_line *line);

/* Where the firmware looks for an overlay, for the caller to free. */
char *overlay_path(const struct config *config, const char *name);

/* Advice, so these return false. */
bool quote_line(const struct config_line *line);
bool advise_on_editing(const struct config *config);

#endif
