/* SPDX-License-Identifier: GPL-2.0-only */
/* Frames to send, and the check that one has arrived. */
#ifndef SELFTESTS_PATTERNS_H
#define SELFTESTS_PATTERNS_H

#include "model.h"

#define EXPECT_PICTURE(d, frame, view) do {			\
	const struct scd *d_ = (d);				\
								\
	EXPECT_STREQ(scd_picture(d_, frame), view(d_));		\
} while (0)

#define EXPECT_SHOWS(d, frame)	EXPECT_PICTURE(d, frame, scd_dots)
#define EXPECT_STORES(d, frame)	EXPECT_PICTURE(d, frame, scd_ram)

/* Lights about a quarter of the dots, which nearly always suits 100 %. */
void scd_speckle(const struct scd *d, __u8 *frame, unsigned int seed);

int scd_show_speckle(const struct scd *d, __u8 *frame, unsigned int seed);
int scd_module_dots(const struct scd *d);

/* The dots that one of a module's ICs drives. */
int scd_ic_dots(const struct scd *d);

/* Adds the first @count dots of an IC, column by column. @ic counts across all modules. */
void scd_fill_ic(const struct scd *d, __u8 *frame, int ic, int count);

/* Adds @count dots to @module, shared evenly between its ICs. */
void scd_fill(const struct scd *d, __u8 *frame, int module, int count);

/* Shows @count dots on the last module, and nothing else. */
int scd_show_dots(const struct scd *d, int count);

/* The same frame upside down. */
void scd_turn(const struct scd *d, const __u8 *frame, __u8 *turned);

/* Replaces character @n by the D of the datasheets' Table 1. */
void scd_put_d(const struct scd *d, __u8 *frame, int n);

/* The picture of what the framebuffer attribute holds. */
const char *scd_framebuffer(const struct scd *d);

#endif
