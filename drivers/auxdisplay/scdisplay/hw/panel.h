/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_PANEL_H
#define SCDISPLAY_PANEL_H

#include <linux/types.h>

struct clk;
struct device;
struct gpio_desc;
struct regulator;
struct scdisplay_family;
struct scdisplay_transport;

/* The modules of one display, and what they were last sent. */
struct scdisplay_panel {
	struct device *dev;
	const struct scdisplay_family *family;
	struct scdisplay_transport *transport;
	struct gpio_desc *reset;
	struct regulator *vll;
	struct clk *clock;
	bool clock_runs;
	u8 prescaler;	/* the control word's prescaler bit if the clock needs it, else 0 */

	bool in_sync;	/* the modules are known to have @control and @frame */
	u8 control;
	u64 frame[];
};

struct scdisplay_panel *scdisplay_panel_create(struct device *dev,
					       const struct scdisplay_family *family,
					       struct scdisplay_transport *transport);
int scdisplay_panel_power_leds(struct scdisplay_panel *panel);
int scdisplay_panel_show(struct scdisplay_panel *panel, const u64 *frame, u8 control);
int scdisplay_panel_repaint(struct scdisplay_panel *panel);
void scdisplay_panel_force_off(struct scdisplay_panel *panel);

#endif
