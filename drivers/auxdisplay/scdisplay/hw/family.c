// SPDX-License-Identifier: GPL-2.0-only
/*
 * The properties of each family of parts. Documentation/protocol.md explains the values
 * on which the datasheets are wrong or silent, and Documentation/heat.md the dot limits.
 */

#include <linux/bits.h>

#include "hw/family.h"

const struct scdisplay_family scdisplay_scd5510x = {
	.rows = SCDISPLAY_ROWS_NUMBERED,
	.max_lit_dots = 128,
	.chips = 1,
	.chars = 10,
	.height = 5,
	.address = 0xb0,
	.full_brightness = 0xf0,
	.power_down = 0xff,
	.lamp_test = 0xf8,
	.has_reset = true,
	.has_clock = true,
};

const struct scdisplay_family scdisplay_scd558x = {
	.rows = SCDISPLAY_ROWS_NUMBERED,
	.max_lit_dots = 128,
	.chips = 2,
	.chars = 8,
	.height = 5,
	.address = 0xa0,
	.full_brightness = 0xf0,
	.power_down = 0xff,
	.lamp_test = 0xf8,
	.has_reset = true,
	.has_clock = true,
};

const struct scdisplay_family scdisplay_scf574x = {
	.rows = SCDISPLAY_ROWS_ALL,
	.max_lit_dots = 50,
	.chips = 1,
	.chars = 4,
	.height = 7,
	.address = 0xa0,
	.full_brightness = 0xe0,
	.power_down = 0xef,
	.low_current = BIT(3),
	.prescaler = BIT(4),
	.has_reset = true,
	.has_clock = true,
	.has_vll = true,
};

const struct scdisplay_family scdisplay_sce578x = {
	.rows = SCDISPLAY_ROWS_LEADING,
	.max_lit_dots = 125,
	.chips = 2,
	.chars = 8,
	.height = 7,
	.address = 0xa0,
	.full_brightness = 0xe0,
	.power_down = 0xef,
	.low_current = BIT(3),
	.prescaler = BIT(4),
	.has_reset = true,
	.has_clock = true,
	.has_vll = true,
};

const struct scdisplay_family scdisplay_sda5708 = {
	.rows = SCDISPLAY_ROWS_ALL,
	.max_lit_dots = 125,
	.chips = 2,
	.chars = 8,
	.height = 7,
	.address = 0xa0,
	.full_brightness = 0xe0,
	.power_down = 0xe7,
	.low_current = BIT(3),
	.has_reset = true,
};

const struct scdisplay_family scdisplay_scdv554x = {
	.rows = SCDISPLAY_ROWS_NUMBERED,
	.max_lit_dots = 54,
	.chips = 1,
	.chars = 4,
	.height = 5,
	.stacked = true,
	.address = 0xa0,
	.full_brightness = 0xf0,
	.power_down = 0xff,
	.lamp_test = 0xf8,
	.has_reset = true,
	.has_clock = true,
};

const struct scdisplay_family scdisplay_scdq554x = {
	.rows = SCDISPLAY_ROWS_NUMBERED,
	.max_lit_dots = 54,
	.chips = 1,
	.chars = 4,
	.height = 5,
	.address = 0xa0,
	.full_brightness = 0xf0,
	.power_down = 0xff,
};
