// SPDX-License-Identifier: GPL-2.0-only
/* Draws a frame on the terminal, for 'scdctl show'. */
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display/frame.h"
#include "lib/util.h"
#include "picture/picture.h"

#define DARK_GREY	240	/* in the 256-colour palette */

bool is_smart_terminal(void)
{
	return isatty(STDOUT_FILENO) && strcmp(getenv("TERM") ?: "", "dumb");
}

/*
 * Returns the colour of a part's LEDs in the terminal's 256-colour palette. The last digit of the
 * part number gives the colour. Only the SDA5708 ends in 8, and it is green.
 */
static int part_colour(const char *model)
{
	static const int colours[10] = { 160, 226, 202, 40, 46, 214, 196, [8] = 40 };
	int digit = 0;

	for (; *model; model++)
		if (*model >= '0' && *model <= '9')
			digit = *model - '0';
	if (!colours[digit])
		return colours[0];
	return colours[digit];
}

/*
 * Returns how many columns of dots to draw on one line: those of as many whole characters as fit,
 * with a space between them. Stacked characters are drawn one below another, if all of them fit.
 */
static unsigned int dots_per_line(const struct frame *frame, bool stacked)
{
	unsigned int stack_lines = frame->width / SCDISPLAY_CHAR_WIDTH * (frame->height + 1);
	unsigned int rows, columns, chars;
	struct winsize size = {};

	/* Assume 80x24 if the terminal does not give its size. */
	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	rows = size.ws_row ?: 24;
	columns = size.ws_col ?: 80;
	if (stacked && stack_lines <= rows)
		return SCDISPLAY_CHAR_WIDTH;
	chars = (columns + 1) / (SCDISPLAY_CHAR_WIDTH + 1);
	return MAX(chars, 1) * SCDISPLAY_CHAR_WIDTH;
}

static void draw_dot(bool lit, int colour)
{
	const char *no_colour = getenv("NO_COLOR"), *dot = lit ? "#" : ".";

	if (!strcmp(nl_langinfo(CODESET), "UTF-8"))
		dot = lit ? "●" : "·";
	if (no_colour && *no_colour)
		fputs(dot, stdout);
	else
		printf("\033[38;5;%dm%s\033[m", lit ? colour : DARK_GREY, dot);
}

unsigned int terminal_draw(const struct frame *frame, const char *model, bool stacked,
			   unsigned int old_lines)
{
	unsigned int band = dots_per_line(frame, stacked);
	int colour = part_colour(model);
	unsigned int lines = 0;

	/* Erase the last drawing. Before the first, load the locale, which draw_dot() needs. */
	if (old_lines)
		printf("\r\033[%uA\033[J", old_lines);
	else
		setlocale(LC_CTYPE, "");

	/* A display wider than the terminal is wrapped into several bands. */
	for (unsigned int left = 0; left < frame->width; left += band) {
		if (left) {
			putchar('\n');
			lines++;
		}
		for (unsigned int y = 0; y < frame->height; y++, lines++) {
			for (unsigned int x = left; x < MIN(left + band, frame->width); x++) {
				if (x > left && x % SCDISPLAY_CHAR_WIDTH == 0)
					putchar(' ');
				draw_dot(frame_dot(frame, x, y), colour);
			}
			putchar('\n');
		}
	}
	return lines;
}
