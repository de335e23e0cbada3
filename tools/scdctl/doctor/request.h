/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_REQUEST_H
#define SCDCTL_DOCTOR_REQUEST_H

#include "doctor/config.h"

#define MAX_LOADS	4

/* What a dtoverlay line and the dtparam lines below it ask for. */
struct request {
	const struct config_line *line;
	bool on_gpios;
	unsigned int bus, select;	/* on SPI */
	long load_pins[MAX_LOADS];	/* on GPIOs; negative if not used */
};

/* Reports a fault and returns false, unless the firmware would take it all. */
bool read_request(const struct config_line *line, struct request *request);

#endif
