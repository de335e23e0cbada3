/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_FAMILY_H
#define SCDISPLAY_FAMILY_H

#include <linux/types.h>

#define SCDISPLAY_MAX_LEVEL	7

/* Which rows follow a character's address. */
enum scdisplay_rows {
	SCDISPLAY_ROWS_NUMBERED,	/* any, since each carries its number */
	SCDISPLAY_ROWS_LEADING,		/* from the top, as far as needed */
	SCDISPLAY_ROWS_ALL,		/* from the top, all of them */
};

struct scdisplay_family {
	enum scdisplay_rows rows;
	u16 max_lit_dots;	/* on one module at 100 %, in air up to 40 C */
	u8 chips;		/* each drives an equal run of characters, and shares that limit */
	u8 chars;
	u8 height;
	bool stacked;		/* the characters run from the top down */
	u8 address;		/* selects character 0 */
	u8 full_brightness;
	u8 power_down;		/* or 0 % duty, where that is all there is */
	/* Zero where the family has none. */
	u8 lamp_test;
	u8 low_current;
	u8 prescaler;
	bool has_reset;
	bool has_clock;		/* pins for an external multiplex clock */
	bool has_vll;
};

extern const struct scdisplay_family scdisplay_scd5510x;
extern const struct scdisplay_family scdisplay_scd558x;
extern const struct scdisplay_family scdisplay_scf574x;
extern const struct scdisplay_family scdisplay_sce578x;
extern const struct scdisplay_family scdisplay_sda5708;
extern const struct scdisplay_family scdisplay_scdv554x;
extern const struct scdisplay_family scdisplay_scdq554x;

#endif
