// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plans the bytes that take a module from one state to another, as few as possible.
 * A byte is a control word, a clear, a character's address or a row of its dots; see
 * Documentation/protocol.md.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/string.h>

#include "hw/family.h"
#include "hw/frame.h"
#include "hw/protocol.h"

#define SCDISPLAY_CLEAR		0xc0
#define SCDISPLAY_DIMMING	GENMASK(2, 0)	/* 0 is 100 %, 7 is dark */
#define SCDISPLAY_ROW_SHIFT	5

/* The control word for brightness @level, with @flags for low current and the prescaler. */
u8 scdisplay_control_word(const struct scdisplay_family *family, unsigned int level, u8 flags)
{
	if (!level)
		return family->power_down;

	return family->full_brightness | flags | (SCDISPLAY_MAX_LEVEL - level);
}

/* The brightness of the stored dots under a control word. A lamp test hides them, so it is 0. */
static unsigned int scdisplay_control_level(const struct scdisplay_family *family, u8 control)
{
	if (control == family->lamp_test)
		return 0;

	return SCDISPLAY_MAX_LEVEL - (control & SCDISPLAY_DIMMING);
}

/* Whether the stored dots get dimmer when the control word goes from @from to @to. */
bool scdisplay_control_dims(const struct scdisplay_family *family, u8 from, u8 to)
{
	return scdisplay_control_level(family, to) < scdisplay_control_level(family, from);
}

static void scdisplay_plan_byte(struct scdisplay_plan *plan, u8 byte)
{
	plan->bytes[plan->count++] = byte;
}

/* Adds a character's address and rows. @changed has a bit set in each row that must be sent. */
static void scdisplay_plan_char(struct scdisplay_plan *plan, const struct scdisplay_family *family,
				unsigned int index, u64 cell, u64 changed)
{
	if (!changed)
		return;

	scdisplay_plan_byte(plan, family->address + index);

	for (unsigned int row = 0; row < family->height; row++, changed >>= BITS_PER_BYTE) {
		u8 dots = scdisplay_cell_row(cell, row);

		if (family->rows == SCDISPLAY_ROWS_NUMBERED) {
			if (changed & SCDISPLAY_ROW_MASK)
				scdisplay_plan_byte(plan, row << SCDISPLAY_ROW_SHIFT | dots);
		} else if (changed || family->rows == SCDISPLAY_ROWS_ALL) {
			scdisplay_plan_byte(plan, dots);
		}
	}
}

static bool scdisplay_is_blank(const struct scdisplay_family *family, const u64 *cells)
{
	return !memchr_inv(cells, 0, family->chars * sizeof(*cells));
}

/*
 * Plans the change between two known states, in this order: lower the brightness, send
 * the characters that lose dots, send those that gain dots, raise the brightness.
 * After each character the part then draws no more current than in one of the two
 * states, so a bus that fails midway does not leave it overloaded.
 */
void scdisplay_plan_change(struct scdisplay_plan *plan, const struct scdisplay_family *family,
			   const struct scdisplay_state *from, const struct scdisplay_state *to)
{
	bool dims = scdisplay_control_dims(family, from->control, to->control);
	const u64 *old = from->cells, *new = to->cells;
	unsigned long gaining = 0;
	unsigned int i;

	/* One clear is shorter than blanking each character. */
	if (scdisplay_is_blank(family, new) && !scdisplay_is_blank(family, old)) {
		scdisplay_plan_restart(plan, family, to);
		return;
	}

	plan->count = 0;
	if (dims)
		scdisplay_plan_byte(plan, to->control);

	for (i = 0; i < family->chars; i++) {
		if (new[i] == old[i])
			continue;
		if (hweight64(new[i]) > hweight64(old[i]))
			gaining |= BIT(i);
		else
			scdisplay_plan_char(plan, family, i, new[i], old[i] ^ new[i]);
	}
	for_each_set_bit(i, &gaining, family->chars)
		scdisplay_plan_char(plan, family, i, new[i], old[i] ^ new[i]);

	if (!dims && to->control != from->control)
		scdisplay_plan_byte(plan, to->control);
}

/* Plans a change from an unknown state. It clears first, as the part may be overloaded. */
void scdisplay_plan_restart(struct scdisplay_plan *plan, const struct scdisplay_family *family,
			    const struct scdisplay_state *to)
{
	plan->count = 0;
	scdisplay_plan_byte(plan, SCDISPLAY_CLEAR);
	/* Some parts may go on clearing until the next byte arrives, so always send one. */
	scdisplay_plan_byte(plan, to->control);

	for (unsigned int i = 0; i < family->chars; i++)
		scdisplay_plan_char(plan, family, i, to->cells[i], to->cells[i]);
}

/*
 * Plans to send a module's whole state again, without a clear, which would flicker. A
 * glitch may have reset the part to full brightness, so a lower level is sent first.
 */
void scdisplay_plan_repaint(struct scdisplay_plan *plan, const struct scdisplay_family *family,
			    const struct scdisplay_state *state)
{
	bool dims = scdisplay_control_dims(family, family->full_brightness, state->control);

	plan->count = 0;
	if (dims)
		scdisplay_plan_byte(plan, state->control);

	for (unsigned int i = 0; i < family->chars; i++)
		scdisplay_plan_char(plan, family, i, state->cells[i], ~0ULL);

	if (!dims)
		scdisplay_plan_byte(plan, state->control);
}
