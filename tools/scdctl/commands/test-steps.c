// SPDX-License-Identifier: GPL-2.0-only
/* What 'scdctl test' shows, and what each outcome says about the wiring or the datasheets. */
#include "commands/test-steps.h"
#include "display/display.h"
#include "display/frame.h"

/* Lights the same rows of every character: bit y of @rows is row y. */
static void draw_rows(struct display *display, unsigned int rows)
{
	struct frame frame = display_blank_frame(display);

	for (unsigned int y = 0; y < frame.height; y++)
		for (unsigned int x = 0; x < frame.width && (rows >> y & 1); x++)
			frame_light(&frame, x, y);
	exit_unless(display_write_frame(display, &frame));
}

static double addresses(struct display *display, unsigned int n)
{
	char text[MAX_WIDTH / SCDISPLAY_CHAR_WIDTH + 1] = "";

	if (n > display->info.chars)
		return 0;
	for (unsigned int i = 0; i <= n && i < display->info.chars; i++)
		text[i] = '0' + i % 10;
	exit_unless(display_write_line(display, text));
	return n < display->info.chars ? 0.3 : 1.5;
}

static double rows(struct display *display, unsigned int n)
{
	if (n == display->info.height)
		return 0;
	draw_rows(display, 1 << n);
	return 0.6;
}

static double columns(struct display *display, unsigned int n)
{
	struct frame frame = display_blank_frame(display);

	if (n == SCDISPLAY_CHAR_WIDTH)
		return 0;
	for (unsigned int x = n; x < frame.width; x += SCDISPLAY_CHAR_WIDTH)
		frame_light_column(&frame, x);
	exit_unless(display_write_frame(display, &frame));
	return 0.6;
}

static double partial(struct display *display, unsigned int n)
{
	if (n == 6)
		return 0;
	draw_rows(display, 1 << (display->info.height - 1) | (n % 2) << 1);
	return 0.5;
}

static double clear(struct display *display, unsigned int n)
{
	if (n == 4)
		return 0;
	exit_unless(display_write_line(display, n % 2 ? "" : "CLR"));
	return 0.8;
}

/* It shows only one digit, so that the default dot limit allows full brightness. */
static double brightness(struct display *display, unsigned int n)
{
	unsigned int level = (n + 1) % (MAX_BRIGHTNESS + 1);

	if (n > MAX_BRIGHTNESS)
		return 0;
	exit_unless(display_write_line(display, (char[]){ '0' + level, '\0' }));
	exit_unless(attr_set_number(display->led, "brightness", level));
	return 1;
}

static double peak(struct display *display, unsigned int n)
{
	if (n == 4)
		return 0;
	exit_unless(display_write_line(display, n % 2 ? "LOW" : "FULL"));
	exit_unless(attr_set_text(display->attrs, "peak_current", n % 2 ? "low" : "full"));
	return 1;
}

static double lamp(struct display *display, unsigned int n)
{
	if (n == 3)
		return 0;
	exit_unless(display_write_line(display, "LAMP"));
	exit_unless(attr_set_number(display->attrs, "lamp_test", n == 1));
	return 2;
}

const struct step steps[STEP_COUNT + 1] = {
	{
		.name = "addresses",
		.draw = addresses,
		.expect = "0123... fills the display from the left, or a stack from the top.",
		.otherwise =
			"Dark: check the supplies, and that any RST and CLKSEL pins are high.\n"
			"Random dots that stay: nothing arrives; check LOAD, SDCLK and DATA.\n"
			"Dots that change at random: add a level shifter, or lower speed=.\n"
			"Upside down: add rotate=180 to the dtoverlay line.\n"
			"Modules out of order: swap their LOADs.\n"
			"Wrong shapes, or digits missing at the end: model= is another family.\n"
			"An SCDQ554x whose digits lie on their side, or come in reverse order:\n"
			"  its layout is not the one presumed. Please report it.\n"
			"An SCD5510x that is dark, or shows all in one place, but passes 'lamp':\n"
			"  it takes address A0, not B0. Please report it, with its date code.",
	}, {
		.name = "rows",
		.draw = rows,
		.expect = "In every character, one row moves from the top to the bottom.",
		.otherwise =
			"It moves up: add rotate=180 to the dtoverlay line.\n"
			"It jumps about or skips rows: model= is another family.\n"
			"The same gap each time: a dead dot, if 'lamp' has it too.",
	}, {
		.name = "columns",
		.draw = columns,
		.expect = "In every character, one column moves from left to right.",
		.otherwise =
			"It moves left: add rotate=180 to the dtoverlay line.\n"
			"Two columns, or one too far: bits slip; shorten the wires, or lower speed=.",
	}, {
		.name = "partial",
		.draw = partial,
		.expect = "The second row blinks, and the bottom row stays lit.",
		.otherwise =
			"The bottom row blinks or goes out, or other rows light: this part needs\n"
			"  every row of a character each time. Please report it.",
	}, {
		.name = "clear",
		.draw = clear,
		.expect = "CLR and a dark display take turns, with no flash.",
		.otherwise =
			"CLR stays: the clear command, C0, is not taken. Please report it.\n"
			"CLR comes back brighter or not at all: the control word that follows C0\n"
			"  is lost. Please report it.",
	}, {
		.name = "brightness",
		.draw = brightness,
		.expect = "1 to 7, each brighter than the last, then dark.",
		.otherwise =
			"3 is no brighter than 2: the word for 20 % is not F4 (E4 on 5x7 parts).\n"
			"  Please report it.\n"
			"0 shows: the word for off is not taken; model= is another family.\n"
			"The Pi restarts, or dots flicker near 7: the 5 V supply is too weak.",
	}, {
		.name = "peak",
		.draw = peak,
		.needs_peak_current = true,
		.expect = "FULL is clearly brighter than LOW.",
		.otherwise =
			"LOW is brighter: bit 3 set means full current on this part. Please\n"
			"  report it; until then set peak_current to low for full.\n"
			"No difference: this part ignores the bit. Please report it.",
	}, {
		.name = "lamp",
		.draw = lamp,
		.heats_the_part = true,
		.expect = "LAMP, every dot for two seconds, then LAMP as bright as before.",
		.otherwise =
			"Single dots stay dark: they are dead.\n"
			"An SCD5510x, SCD558x or SCDV554x keeps LAMP or goes dark:\n"
			"  its lamp test is F9, not F8. Please report it.\n"
			"The Pi restarts, or random dots follow: the 5 V supply is too weak.",
	},
	{}
};
