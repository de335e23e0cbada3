/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_SETTINGS_H
#define SCDISPLAY_SETTINGS_H

#include <linux/types.h>

struct scdisplay_family;

/* What users can set. While a display runs, nothing else changes them. */
enum scdisplay_setting {
	SCDISPLAY_BRIGHTNESS,
	SCDISPLAY_STEP_MS,
	SCDISPLAY_PAUSE_MS,
	SCDISPLAY_BY_DOT,
	SCDISPLAY_ROTATED,
	SCDISPLAY_LOW_CURRENT,
	SCDISPLAY_REFRESH_MS,
	SCDISPLAY_SETTINGS
};

/* What is fixed for as long as a display is bound. */
struct scdisplay_config {
	const struct scdisplay_family *family;
	const char *model;
	const char *label;
	unsigned int modules;
	u32 max_lit_dots;
};

#endif
