/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_FAMILY_H
#define SCDISPLAY_FAMILY_H

#include <linux/types.h>

#define SCDISPLAY_MAX_LEVEL	7

/* Which rows of dots must be sent after a character's address. */
enum scdisplay_rows {
	SCDISPLAY_ROWS_NUMBERED,	/* only those that change: each byte has its row number */
	SCDISPLAY_ROWS_LEADING,		/* from the top down to the last one that changes */
	SCDISPLAY_ROWS_ALL,		/* all of them, from the top */
};

/* Parts that have the same geometry and protocol. Counts are for one module. */
struct scdisplay_family {
	enum scdisplay_rows rows;
	u16 max_lit_dots;	/* the dot limit at full brightness, in air up to 40 C */
	u8 chips;		/* each drives an equal share of the characters and of that limit */
	u8 chars;
	u8 height;		/* rows of dots */
	bool stacked;		/* the characters run from the top down */
	u8 address;		/* the byte that selects character 0 */

	/* Control words */
	u8 full_brightness;
	u8 power_down;		/* on parts without a power-down mode, 0 % duty */
	u8 lamp_test;		/* 0 if the family has none */

	/* Bits of the control word, or 0 if the family lacks them */
	u8 low_current;
	u8 prescaler;

	/* Optional pins */
	bool has_reset;
	bool has_clock;		/* an input for an external multiplex clock */
	bool has_vll;		/* a separate supply for the LEDs */
};

/* What the device tree says about a display. It does not change while the display is bound. */
struct scdisplay_config {
	const struct scdisplay_family *family;
	const char *model;
	const char *label;
	unsigned int modules;
	u32 max_lit_dots;	/* the family's, unless the device tree overrides it */
};

extern const struct scdisplay_family scdisplay_scd5510x;
extern const struct scdisplay_family scdisplay_scd558x;
extern const struct scdisplay_family scdisplay_scf574x;
extern const struct scdisplay_family scdisplay_sce578x;
extern const struct scdisplay_family scdisplay_sda5708;
extern const struct scdisplay_family scdisplay_scdv554x;
extern const struct scdisplay_family scdisplay_scdq554x;

#endif
