// SPDX-License-Identifier: GPL-2.0-only
/* Dots on a terminal. */
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display/frame.h"
#include "lib/util.h"
#include "picture/terminal.h"

bool is_smart_terminal(void)
{
	return isatty(STDOUT_FILENO) && strcmp(getenv("TERM") ?: "", "dumb");
}

/* By the last digit of the part number, from the 256-colour palette. 8 is the SDA5708's green. */
static int part_colour(const char *model)
{
	static const int colours[10] = { 160, 226, 202, 40, 46, 214, 196, [8] = 40 };
	int digit = 0;

	for (; *model; model++)
		if (*model >= '0' && *model <= '9')
			digit = *model - '0';
	return colours[digit] ?: colours[0];
}

/* Whole characters, with a space between them; or one, if they are stacked and the stack fits. */
static unsigned int dots_per_line(const struct frame *frame, bool stacked)
{
	unsigned int stack_lines = frame->width / SCDISPLAY_CHAR_WIDTH * (frame->height + 1);
	struct winsize size = {};

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	if (stacked && stack_lines <= (size.ws_row ?: 24U))
		return SCDISPLAY_CHAR_WIDTH;
	return MAX(((size.ws_col ?: 80) + 1) / (SCDISPLAY_CHAR_WIDTH + 1), 1) *
	       SCDISPLAY_CHAR_WIDTH;
}

static void draw_dot(bool lit, int colour)
{
	bool utf8 = !strcmp(nl_langinfo(CODESET), "UTF-8");
	const char *dot = lit ? (utf8 ? "●" : "#") : (utf8 ? "·" : ".");

	if (*(getenv("NO_COLOR") ?: ""))
		fputs(dot, stdout);
	else
		printf("\033[38;5;%dm%s\033[m", lit ? colour : 240, dot);
}

void terminal_draw(const struct frame *frame, const char *model, bool stacked)
{
	unsigned int band = dots_per_line(frame, stacked);
	int colour = part_colour(model);
	static unsigned int lines;

	if (lines)
		printf("\r\033[%uA\033[J", lines);
	else
		setlocale(LC_CTYPE, "");

	/* A display wider than the terminal goes on in further bands. */
	lines = 0;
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
}
