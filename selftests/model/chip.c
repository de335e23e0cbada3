// SPDX-License-Identifier: GPL-2.0-only
/*
 * What one module does with a byte, after the datasheets' opcode tables.
 *
 * A byte that a family's source does not describe is a breach. That includes
 * EF on the SDA5708, which has no known power-down, and F8 on the SCDQ554x,
 * whose lamp test is unconfirmed. The SDA5708 stays clear from C0 until a
 * control word or a reset, even across an injected fault, and loses the rows
 * that are sent meanwhile. A line or a supply that a part has no pin for does
 * nothing to it, and a node that names one still starts, for the driver to
 * refuse.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

#define OPCODE(byte)	((byte) >> 5)	/* D7-D5; where rows are numbered, 0 to 4 are the rows */
#define OP_ADDRESS	5
#define OP_CONTROL	7
#define CLEAR		0xc0
#define ALL_COLUMNS	0x1f

#define LEVEL		0x07		/* of a control word */
#define PRESCALER	0x10
#define LAMP_TEST	0xf8

/* For a family's control_words. */
#define WORD(byte)		BIT((byte) - 0xe0)
#define WORDS(first, last)	GENMASK((last) - 0xe0, (first) - 0xe0)

#define MAX_MULTIPLEX_HZ	1000000
#define MIN_PRESCALED_HZ	1920000
#define MAX_PRESCALED_HZ	5550000

static const struct family families[] = {
	{
		"siemens,scd5510", .chars = 10, .rows = 5, .first_address = 0xb0,
		.dot_limit = 128, .ics = 1,
		.control_words = WORDS(0xf0, 0xf6) | WORD(0xf8) | WORD(0xff),
		.full_brightness = 0xf0, .numbered_rows = true, .lamp_test = true,
		.reset_pin = true, .clock_pins = true,
	}, {
		"siemens,scd558", .chars = 8, .rows = 5, .first_address = 0xa0,
		.dot_limit = 128, .ics = 2,
		.control_words = WORDS(0xf0, 0xf6) | WORD(0xf8) | WORD(0xff),
		.full_brightness = 0xf0, .numbered_rows = true, .lamp_test = true,
		.reset_pin = true, .clock_pins = true,
	}, {
		"siemens,scf574", .chars = 4, .rows = 7, .first_address = 0xa0,
		.dot_limit = 50, .ics = 1,
		.control_words = WORDS(0xe0, 0xff),
		.full_brightness = 0xe0, .whole_characters = true, .prescaler = true,
		.reset_pin = true, .clock_pins = true, .vll_pin = true,
	}, {
		"siemens,sce578", .chars = 8, .rows = 7, .first_address = 0xa0,
		.dot_limit = 125, .ics = 2,
		.control_words = WORDS(0xe0, 0xff),
		.full_brightness = 0xe0, .prescaler = true,
		.reset_pin = true, .clock_pins = true, .vll_pin = true,
	}, {
		/* After San Bergmans, SB-Projects. The dot limit is the SCE578x's. */
		"siemens,sda5708", .chars = 8, .rows = 7, .first_address = 0xa0,
		.dot_limit = 125, .ics = 2,
		.control_words = WORDS(0xe0, 0xee),	/* off is E7, with no power-down */
		.full_brightness = 0xe0, .whole_characters = true, .clear_holds = true,
		.reset_pin = true,
	}, {
		"siemens,scdv554", .chars = 4, .rows = 5, .first_address = 0xa0,
		.dot_limit = 54, .ics = 1,
		.control_words = WORDS(0xf0, 0xf6) | WORD(0xf8) | WORD(0xff),
		.full_brightness = 0xf0, .numbered_rows = true, .lamp_test = true, .stacked = true,
		.reset_pin = true, .clock_pins = true,
	}, {
		/* The byte of its lamp test is unconfirmed. The dot limit is the SCDV554x's. */
		"siemens,scdq554", .chars = 4, .rows = 5, .first_address = 0xa0,
		.dot_limit = 54, .ics = 1,
		.control_words = WORDS(0xf0, 0xf6) | WORD(0xff),
		.full_brightness = 0xf0, .numbered_rows = true,
	},
};

static const unsigned int duties[] = { FULL_DUTY, 530, 400, 270, 200, 130, 66, 0 };

const struct family *family_of(const char *compatible)
{
	for (int i = 0; i < ARRAY_SIZE(families); i++)
		if (strstarts(compatible, families[i].prefix))
			return &families[i];
	return NULL;
}

static bool in_lamp_test(const struct model *m, const struct chip *c)
{
	return m->family->lamp_test && c->control == LAMP_TEST;
}

static bool is_control_word(const struct model *m, u8 byte)
{
	return OPCODE(byte) == OP_CONTROL && (m->family->control_words & WORD(byte));
}

unsigned int chip_duty(const struct model *m, const struct chip *c)
{
	if (!m->vcc.on)
		return 0;
	return duties[in_lamp_test(m, c) ? 1 : c->control & LEVEL];
}

u8 chip_lit_row(const struct model *m, const struct chip *c, int position, int row)
{
	if (!chip_duty(m, c) || (m->family->vll_pin && !m->vll.on))
		return 0;
	return in_lamp_test(m, c) ? ALL_COLUMNS : c->ram[position][row];
}

unsigned int chip_stored(const struct model *m, const struct chip *c)
{
	unsigned int dots = 0;

	for (int position = 0; position < m->family->chars; position++)
		for (int row = 0; row < m->family->rows; row++)
			dots += hweight8(c->ram[position][row]);
	return dots;
}

static unsigned int lit_between(const struct model *m, const struct chip *c, int first, int end)
{
	unsigned int dots = 0;

	for (int position = first; position < end; position++)
		for (int row = 0; row < m->family->rows; row++)
			dots += hweight8(chip_lit_row(m, c, position, row));
	return dots;
}

unsigned int chip_lit(const struct model *m, const struct chip *c)
{
	return lit_between(m, c, 0, m->family->chars);
}

static unsigned int most_lit_on_an_ic(const struct model *m, const struct chip *c)
{
	unsigned int each = m->family->chars / m->family->ics, most = 0;

	for (int first = 0; first < m->family->chars; first += each)
		most = max(most, lit_between(m, c, first, first + each));
	return most;
}

bool chip_within_limit(const struct model *m, const struct chip *c)
{
	/* The maker's own lamp test is safe wherever the part's full limit is. */
	if (in_lamp_test(m, c) && m->dot_limit >= m->family->dot_limit)
		return true;
	return most_lit_on_an_ic(m, c) * chip_duty(m, c) <=
	       (u64)m->dot_limit * (FULL_DUTY / m->family->ics);
}

static bool ram_is_known(const struct model *m, const struct chip *c)
{
	return !memchr_inv(c->known_rows, BIT(m->family->rows) - 1, m->family->chars);
}

static bool is_known(const struct model *m, const struct chip *c)
{
	return c->known_control && ram_is_known(m, c);
}

static void check_limit(struct model *m, const struct chip *c)
{
	if (is_known(m, c) && !chip_within_limit(m, c))
		breach(m, c, "dot-limit", "%u dots on one IC at %u/1000, for a limit of %u/%u",
		       most_lit_on_an_ic(m, c), chip_duty(m, c), m->dot_limit, m->family->ics);
}

static bool is_prescaled(const struct model *m, const struct chip *c)
{
	return m->family->prescaler && (c->control & PRESCALER);
}

void chip_check_clock(struct model *m, const struct chip *c)
{
	bool too_fast = m->clock_hz > MAX_MULTIPLEX_HZ && !is_prescaled(m, c);

	if (!m->family->clock_pins || !m->clock_hz)
		return;
	if ((m->clock_on && !too_fast) || !is_known(m, c) || !chip_lit(m, c))
		return;
	if (m->clock_on)
		breach(m, c, "prescaler", "lit on an undivided clock of %lu Hz", m->clock_hz);
	else
		breach(m, c, "no-clock", "lit while the multiplex clock is stopped");
}

/* Ends the character whose rows were arriving. */
static void deselect(struct model *m, struct chip *c)
{
	if (c->address >= 0 && m->family->whole_characters && c->row < m->family->rows)
		breach(m, c, "too-few-rows", "character %d got %u", c->address, c->row);
	c->address = -1;
	c->row = 0;
}

static void clear_ram(const struct model *m, struct chip *c)
{
	memset(c->ram, 0, sizeof(c->ram));
	memset(c->known_rows, BIT(m->family->rows) - 1, sizeof(c->known_rows));
}

static void set_control(struct chip *c, u8 word)
{
	c->control = word;
	c->held_clear = false;
}

static void take_row(struct model *m, struct chip *c, u8 byte)
{
	unsigned int row = m->family->numbered_rows ? OPCODE(byte) : c->row++;

	if (c->held_clear) {
		breach(m, c, "clear", "still in force, so row byte %02x is lost", byte);
	} else if (c->address < 0) {
		breach(m, c, "no-address", "row byte %02x", byte);
	} else if (row >= m->family->rows) {
		breach(m, c, "eighth-row", "%02x for character %d", byte, c->address);
	} else {
		c->ram[c->address][row] = byte & ALL_COLUMNS;
		c->known_rows[c->address] |= BIT(row);
	}
}

static void take_address(struct model *m, struct chip *c, u8 byte)
{
	unsigned int position = byte - m->family->first_address;

	if (position < m->family->chars)
		c->address = position;
	else
		breach(m, c, "address", "%02x selects no character", byte);
}

static void take_clear(const struct model *m, struct chip *c)
{
	clear_ram(m, c);
	c->held_clear = m->family->clear_holds;
}

static void take_control(struct model *m, struct chip *c, u8 byte)
{
	set_control(c, byte);
	c->known_control = true;

	if (is_prescaled(m, c) &&
	    (m->clock_hz < MIN_PRESCALED_HZ || m->clock_hz > MAX_PRESCALED_HZ))
		breach(m, c, "prescaler", "set by %02x, with an external clock of %lu Hz", byte,
		       m->clock_hz);
	if (c->fresh && !ram_is_known(m, c) && chip_lit(m, c))
		breach(m, c, "flash", "%02x lights the RAM as it powered up", byte);
	check_limit(m, c);
}

void chip_decode(struct model *m, struct chip *c, u8 byte)
{
	if (c->clearing && !is_control_word(m, byte))
		breach(m, c, "clear", "followed by %02x, not by a control word", byte);
	c->clearing = byte == CLEAR;

	if (OPCODE(byte) < (m->family->numbered_rows ? m->family->rows : 1)) {
		take_row(m, c, byte);
	} else {
		deselect(m, c);
		check_limit(m, c);
		if (OPCODE(byte) == OP_ADDRESS)
			take_address(m, c, byte);
		else if (is_control_word(m, byte))
			take_control(m, c, byte);
		else if (byte == CLEAR)
			take_clear(m, c);
		else
			breach(m, c, "opcode", "%02x means nothing", byte);
	}
	chip_check_clock(m, c);
}

/* No more bytes are on their way. */
void chip_verify(struct model *m, struct chip *c)
{
	if (c->clearing)
		breach(m, c, "clear", "followed by nothing");
	c->clearing = false;
	deselect(m, c);
	check_limit(m, c);
}

static void forget_content(struct chip *c)
{
	memset(c->known_rows, 0, sizeof(c->known_rows));
	c->known_control = false;
	c->fresh = false;
}

/* From here the driver can count on nothing that it sent. */
void chip_forget(struct chip *c)
{
	forget_content(c);
	c->address = -1;
	c->clearing = false;
}

static void randomize_ram(struct model *m, struct chip *c)
{
	for (int position = 0; position < m->family->chars; position++)
		for (int row = 0; row < m->family->rows; row++)
			c->ram[position][row] = prandom_u32_state(&m->random) & ALL_COLUMNS;
}

void chip_scramble(struct model *m, struct chip *c)
{
	u8 control;

	do {
		control = prandom_u32_state(&m->random);
	} while (!is_control_word(m, control) || control == c->control);
	set_control(c, control);
	randomize_ram(m, c);
	forget_content(c);
}

void chip_reset(struct model *m, struct chip *c)
{
	chip_forget(c);
	clear_ram(m, c);
	set_control(c, m->family->full_brightness);
	c->known_control = true;
}

bool chip_in_reset(const struct model *m)
{
	return m->family->reset_pin &&
	       (!test_bit(LINE_RESET, &m->high) || m->entered < m->rc_low_until);
}

/* Always lit, which is the worst that a real part can do. */
void chip_power_up(struct model *m, struct chip *c)
{
	chip_forget(c);
	randomize_ram(m, c);
	set_control(c, m->family->full_brightness + prandom_u32_state(&m->random) % 7);
	c->fresh = true;
	if (chip_in_reset(m))
		chip_reset(m, c);
}
