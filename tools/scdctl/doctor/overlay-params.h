/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_OVERLAY_PARAMS_H
#define SCDCTL_DOCTOR_OVERLAY_PARAMS_H

#include "doctor/config.h"

#define MAX_LOADS	4

/* What a dtoverlay line and the dtparam lines below it ask for. */
struct overlay_params {
	const struct config_line *line;
	bool on_gpios;
	unsigned int bus, select;	/* on SPI */
	long load_pins[MAX_LOADS];	/* on GPIOs; negative if not used */
};

/* Reports a fault and returns false, unless the firmware would take it all. */
bool parse_overlay_params(const struct config_line *line, struct overlay_params *params);

#endif
