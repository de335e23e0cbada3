/* SPDX-License-Identifier: GPL-2.0-only */
/* Brightness levels, as the model sees them. */
#ifndef SELFTESTS_LEVELS_H
#define SELFTESTS_LEVELS_H

#include "board.h"

#define SCD_DEFAULT_LEVEL	6
#define SCD_MAX_LEVEL		7

/* In thousandths. */
int scd_level_duty(int level);

/* The most dots that a module may light at a level above 0, if its ICs share them evenly. */
int scd_level_dots(const struct scd *d, int level);

/* The control word for a level, at full peak current and without the prescaler. */
int scd_level_word(const struct scd *d, int level);

bool scd_is_control_word(__u8 byte);

/* The level of the whole display, or -1 if its modules differ. */
int scd_level(const struct scd *d);

/*
 * Sets the brightness and lets the LED core's work run. Polling cannot tell when
 * that has happened if the dot limit leaves the level as it was. Not for parallel
 * tests: only where guest time counts instructions does a sleep outlast the work.
 */
int scd_ask_level(const struct scd *d, int level);

/* A fixture's set-up: level 7, and no periodic repaint. */
int scd_bind_at_full_brightness(struct scd *d, const char *node);

/* The display is at @level, and brightness_limit says that it may be no brighter. */
#define EXPECT_LIMITED(d, level) do {					\
	typeof(d) d_ = (d);						\
	int level_ = (level);						\
									\
	EXPECT_EQ(level_, scd_level(d_));				\
	EXPECT_EQ(level_, scd_get_number(d_, "brightness_limit"));	\
} while (0)

/* Blinks with the kernel's timer trigger. */
int scd_blink(const struct scd *d, const char *on_ms, const char *off_ms);

/* How often @byte went to any module since the mark. */
int scd_count_sent(const struct scd *d, __u8 byte);

#endif
