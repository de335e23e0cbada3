/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_LIB_NUMBER_H
#define SCDCTL_LIB_NUMBER_H

#include <stdbool.h>

#define MAX_BRIGHTNESS	7
#define MAX_QUANTITY	1e18
/* The longest time that an option or a file may give. */
#define MAX_SECONDS	1e6

/* Reads a decimal number with a point or a comma, whatever the locale. */
bool parse_number(const char *text, double min, double max, double *value);
/* The same, without a fraction. On failure it leaves *@value as it is. */
bool parse_whole(const char *text, int min, int max, int *value);

/* Reads the number at the start of @text, which a unit may follow, as in "21.5°C". */
bool parse_quantity(const char *text, double *value);

/* Reads any number, which blanks may surround and a '%' may follow. */
bool parse_percentage(const char *text, double *percent);

/* Reads a level, "off", or a percentage, which gives the nearest level but 0 only for 0 %. */
bool parse_brightness(const char *text, double *level);

/* Reads a time in seconds, or with a unit from "ms" to "days". */
bool parse_duration(const char *text, double *seconds);
/* The same, or "off" or "never" for 0. */
bool parse_period(const char *text, double *seconds);

/* Reads yes or no, on or off, true or false, 1 or 0, in any letter case. */
bool parse_flag(const char *text, bool *value);

#endif
