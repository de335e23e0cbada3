// SPDX-License-Identifier: GPL-2.0-only
/* Turns edges into bytes, and holds them to the datasheets' switching specifications. */

#include <linux/bitops.h>
#include <linux/time64.h>

#include "model.h"

/* Nanoseconds, under the datasheets' names. */
#define T_RC	600
#define T_LDS	50
#define T_DS	50
#define T_SDCLK	200
#define T_SDCW	70
#define T_DH	25
#define T_WR	2200
#define T_BL	600

#define for_each_selected(m, i) for_each_set_bit(i, &(m)->selected, MAX_CHIPS)

/* LOAD and RST have pull-ups, and every line has been at rest for a second. */
void wire_init(struct model *m)
{
	m->high = GENMASK(LINES - 1, LINE_RESET);
	m->now = NSEC_PER_SEC;
	m->last_edge = m->now;
}

static void check_time(struct model *m, const struct chip *c, const char *kind, u64 since,
		       unsigned int minimum)
{
	if (m->now - since < minimum)
		breach(m, c, kind, "%llu ns, not %u", m->now - since, minimum);
}

static void sdclk_rises(struct model *m, struct chip *c, unsigned int load)
{
	u64 period = m->now - m->rose[LINE_SDCLK];

	check_time(m, c, "data-setup", max(m->rose[LINE_DATA], m->fell[LINE_DATA]), T_DS);
	check_time(m, c, "clock-low", m->fell[LINE_SDCLK], T_SDCW);
	if (c->bits) {
		check_time(m, c, "clock-period", m->rose[LINE_SDCLK], T_SDCLK);
		m->count.min_period_ns = min_not_zero(m->count.min_period_ns, period);
	} else {
		check_time(m, c, "load-setup", m->fell[load], T_LDS);
	}

	/* The first bit ends up as D0. */
	c->shift = c->shift >> 1 | test_bit(LINE_DATA, &m->high) << 7;
	c->bits++;
}

static void load_falls(struct model *m, struct chip *c, unsigned int load)
{
	check_time(m, c, "load-high", m->rose[load], T_BL);
	check_time(m, c, "byte-time", m->fell[load], T_WR);
	c->bits = 0;
}

static void take_byte(struct model *m, struct chip *c)
{
	if (m->count.bytes < LOG_SIZE)
		m->log[m->count.bytes] = (struct log_entry){ m->entered, c - m->chips, c->shift };
	m->count.bytes++;

	if (!m->vcc.on)
		breach(m, c, "unpowered", "%02x while VCC is off", c->shift);
	else if (chip_in_reset(m))
		breach(m, c, "in-reset", "%02x while RST is low", c->shift);
	else
		chip_decode(m, c, c->shift);
}

static void load_rises(struct model *m, struct chip *c)
{
	if (c->bits == BITS_PER_BYTE)
		take_byte(m, c);

	if (c->excused)
		chip_forget(c);
	else if (!c->bits)
		breach(m, c, "stray-load", "a LOAD pulse without a clock");
	else if (c->bits != BITS_PER_BYTE)
		breach(m, c, "bit-count", "%u bits under one LOAD", c->bits);
	else if (test_bit(LINE_SDCLK, &m->high))
		breach(m, c, "load-hold", "LOAD rose before SDCLK fell");
	c->excused = false;
}

static void load_changes(struct model *m, unsigned int line, bool high)
{
	unsigned int i = line - LINE_LOAD;

	if (i >= m->chip_count)
		return;
	__assign_bit(i, &m->selected, !high);
	if (high)
		load_rises(m, &m->chips[i]);
	else
		load_falls(m, &m->chips[i], line);
}

static void reset_changes(struct model *m, bool high)
{
	struct chip *c;

	if (high)
		m->count.resets++;
	if (!m->family->reset_pin)
		return;

	if (high) {
		check_time(m, m->chips, "reset-low", m->fell[LINE_RESET], T_RC);
		return;
	}
	for (c = m->chips; c < m->chips + m->chip_count; c++)
		chip_reset(m, c);
}

/* A module minds SDCLK and DATA only while its LOAD is low. */
static void bus_changes(struct model *m, unsigned int line, bool high)
{
	unsigned int i;

	for_each_selected(m, i) {
		struct chip *c = &m->chips[i];

		if (line == LINE_SDCLK && high)
			sdclk_rises(m, c, LINE_LOAD + i);
		else if (c->bits && line == LINE_SDCLK)
			check_time(m, c, "clock-high", m->rose[LINE_SDCLK], T_SDCW);
		else if (c->bits)
			check_time(m, c, "data-hold", m->rose[LINE_SDCLK], T_DH);
	}
}

void wire_set(struct model *m, unsigned int line, bool high)
{
	m->last_edge = m->now;
	if (high == test_bit(line, &m->high))
		return;

	if (line >= LINE_LOAD)
		load_changes(m, line, high);
	else if (line == LINE_RESET)
		reset_changes(m, high);
	else
		bus_changes(m, line, high);

	__assign_bit(line, &m->high, high);
	(high ? m->rose : m->fell)[line] = m->now;
}

/* Exactly @ns after the last edge, however long it really was. */
void wire_set_after(struct model *m, unsigned int line, bool high, u32 ns)
{
	m->now = m->last_edge + ns;
	wire_set(m, line, high);
}

/* The bus has failed: what comes of the byte in progress is not the driver's doing. */
void wire_fault(struct model *m)
{
	m->count.faults++;
	for (int i = 0; i < m->chip_count; i++) {
		if (test_bit(i, &m->selected))
			m->chips[i].excused = true;
		else
			chip_forget(&m->chips[i]);
	}
}

void wire_verify(struct model *m)
{
	struct chip *c;
	unsigned int i;

	for_each_selected(m, i)
		breach(m, &m->chips[i], "load-left-low", "after %u bits", m->chips[i].bits);
	for (c = m->chips; c < m->chips + m->chip_count; c++)
		chip_verify(m, c);
}
