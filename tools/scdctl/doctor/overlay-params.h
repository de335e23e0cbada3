/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters that config.txt gives to one of our overlays. */
#ifndef SCDCTL_DOCTOR_OVERLAY_PARAMS_H
#define SCDCTL_DOCTOR_OVERLAY_PARAMS_H

#include "doctor/config.h"

#define MAX_LOADS	4

/* The wiring that a dtoverlay line and the dtparam lines below it ask for. */
struct overlay_params {
	const struct config_line *line;
	bool on_gpios;			/* the overlay is scdisplay-gpio */
	unsigned int bus, select;	/* on SPI: N and M of spiN-M */
	long load_pins[MAX_LOADS];	/* on GPIOs; negative if not used */
};

/*
 * Parses the parameters of @line, for which line_is_ours() must be true, and of the dtparam lines
 * below it. Reports the first bad one and returns false, but an unknown name on a dtparam line is
 * only a warning. There is nothing to free in @params.
 */
bool parse_overlay_params(const struct config_line *line, struct overlay_params *params);

#endif
