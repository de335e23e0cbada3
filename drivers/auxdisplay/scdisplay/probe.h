/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_PROBE_H
#define SCDISPLAY_PROBE_H

#include <linux/pm.h>

struct device;
struct scdisplay_transport;

extern const struct dev_pm_ops scdisplay_pm_ops;

int scdisplay_probe(struct device *dev, struct scdisplay_transport *transport);
void scdisplay_shutdown(struct device *dev);

#endif
