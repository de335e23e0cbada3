/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_PROTOCOL_H
#define SCDISPLAY_PROTOCOL_H

#include <linux/types.h>

/* The longest plan: a clear, a control word and 8 characters of 7 rows. */
#define SCDISPLAY_MAX_PLAN	66

struct scdisplay_family;

/* The dots and the control word of one module, or of all modules of a display. */
struct scdisplay_state {
	const u64 *cells;
	u8 control;
};

/* The bytes to send to one module. */
struct scdisplay_plan {
	unsigned int count;
	u8 bytes[SCDISPLAY_MAX_PLAN];
};

u8 scdisplay_control_word(const struct scdisplay_family *family, unsigned int level, u8 flags);
bool scdisplay_control_dims(const struct scdisplay_family *family, u8 from, u8 to);

void scdisplay_plan_change(struct scdisplay_plan *plan, const struct scdisplay_family *family,
			   const struct scdisplay_state *from, const struct scdisplay_state *to);
void scdisplay_plan_restart(struct scdisplay_plan *plan, const struct scdisplay_family *family,
			    const struct scdisplay_state *to);
void scdisplay_plan_repaint(struct scdisplay_plan *plan, const struct scdisplay_family *family,
			    const struct scdisplay_state *state);

#endif
