/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The life of a node of selftests/board/:
 *
 *	scd_start()	a fresh model, with random RAM	\ scd_bind()
 *	scd_probe()	the driver binds		/
 *	scd_unbind()	the driver lets go		\ scd_finish(), which also
 *	scd_stop()	the model goes			/ reports the breaches
 */
#ifndef SELFTESTS_BOARD_H
#define SELFTESTS_BOARD_H

#include "model.h"

#define SCD_MODEL_DRIVER	"/sys/bus/platform/drivers/scdisplay-model"

int scd_stop(const struct scd *d);

/* Fills @d for a model that is already running. */
int scd_attach(struct scd *d, const char *node);

/* The model adds the display's device, which stays unbound. One thread at a time. */
int scd_start(struct scd *d, const char *node);

/* Finds the device, attributes and LED of a display that is bound, however that came about. */
int scd_locate(struct scd *d);

/* Returns probe's own error; a deferral is -EAGAIN. */
int scd_probe(struct scd *d);

int scd_unbind(const struct scd *d);
int scd_bind(struct scd *d, const char *node);

/* Mends the bus, unbinds and stops the model. Returns the breaches: "" if there was none. */
char *scd_finish(const struct scd *d);

#endif
