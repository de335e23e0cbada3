/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A strict stand-in for a row of displays: see Documentation/model.md.
 *
 *	gpio.c, spi.c  ->  wire.c  ->  chip.c  ->  debugfs.c
 *	what a host does   edges      bytes       what tests read
 */
#ifndef SCDISPLAY_MODEL_H
#define SCDISPLAY_MODEL_H

#include <linux/clk-provider.h>
#include <linux/gpio/driver.h>
#include <linux/mutex.h>
#include <linux/prandom.h>
#include <linux/spi/spi.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/wait.h>

#define MAX_CHIPS	16
#define MAX_CHARS	10
#define MAX_ROWS	7
#define COLUMNS		5
#define FULL_DUTY	1000
#define LOG_SIZE	16384
#define KEPT_BREACHES	8

/* What a driver can ask for. The GPIO lines come first, in the order of their offsets. */
enum resource_id {
	LINE_SDCLK,
	LINE_DATA,
	LINE_RESET,
	LINE_LOAD,
	LINE_SPARE = LINE_LOAD + MAX_CHIPS,
	LINES,
	RESOURCE_SPI = LINES,
	RESOURCE_CLOCK,
	RESOURCE_CLOCK_ENABLE,
	RESOURCE_VCC,
	RESOURCE_VLL,
	RESOURCES
};

struct family {
	const char *prefix;
	u8 chars;
	u8 rows;
	u8 first_address;
	u8 dot_limit;
	u8 ics;				/* side by side, with equal shares of the limit */
	u32 control_words;		/* bit n: E0 + n is one */
	u8 full_brightness;
	bool numbered_rows;		/* a row byte says which row it is */
	bool whole_characters;
	bool lamp_test;
	bool prescaler;
	bool clear_holds;		/* the RAM stays clear until a control word */
	bool stacked;			/* character 0 is on top, not on the left */
	bool reset_pin, clock_pins, vll_pin;
};

/* One module of the row. */
struct chip {
	u8 ram[MAX_CHARS][MAX_ROWS];
	u8 control;
	int address;			/* negative while none is selected */
	unsigned int row;		/* rows since the address, if not numbered */
	bool clearing;			/* the last byte was a clear */
	bool held_clear;		/* and this outlasts other bytes, and faults */

	/* What the driver can know, and so answers for. */
	u8 known_rows[MAX_CHARS];
	bool known_control;
	bool fresh;			/* nothing but the driver has touched it since power-up */

	/* The byte on its way in. */
	u8 shift;
	unsigned int bits;
	bool excused;			/* an injected fault hit it */
};

struct supply {
	struct model *model;
	enum resource_id id;
	struct device_node *node;	/* NULL if the board ties it to a rail */
	struct regulator_dev *regulator;
	bool on;
};

struct spi_host {
	struct spi_controller *controller;
	bool select_is_load;
	bool select_inverted;
	bool interrupts;		/* transfers end later, and report errors by a flag */
	bool selected;
	bool started;			/* this message has made an edge */
	u32 owed_ns;			/* delays that the core applies before the next edge */
	u32 change_ns;			/* and one more, if the chip select comes back */
	u32 hold_ns;			/* that the last transfer under this chip select needs */
};

struct neighbour {
	struct spi_device *spi;
	struct task_struct *thread;
	struct spi_message message;
	struct spi_transfer transfer;
	bool on;
	bool queued;
};

enum failure { FAIL_NEVER, FAIL_ONCE, FAIL_ALWAYS, FAIL_LATE };

struct faults {
	enum failure failure;
	unsigned int fail_after;
	bool stall;
	unsigned int stall_after;
	bool stalled;
	unsigned int slow_us;
	int refusal[RESOURCES];
};

/* Since the mark. */
struct counters {
	u64 bytes, messages, faults, resets, clock_stops, neighbour_messages, blind_transfers;
	u64 gpio_reads, min_period_ns, clocking_ns, delay_ns, model_ns;
};

struct log_entry {
	u64 ns;
	u8 chip;
	u8 byte;
};

struct model {
	struct device *dev;
	struct device_node *display;
	const struct family *family;
	unsigned int chip_count;
	unsigned int dot_limit;
	struct gpio_chip gpio;
	struct clk_hw clock;
	wait_queue_head_t wait;
	struct mutex command_lock;	/* commands that sleep */

	spinlock_t lock;		/* all that follows */
	unsigned long irq_flags;

	/*
	 * Time on the wire. It stands still inside the model, whose own cost
	 * would otherwise make up for a delay that the driver left out.
	 */
	u64 now;
	u64 entered, left;		/* CLOCK_MONOTONIC */
	u32 call_ns;			/* what of a call lies outside those two readings */
	u64 last_edge;
	bool posts_writes;		/* the GPIOs are a Pi 5's */
	bool write_queued;
	u64 rose[LINES], fell[LINES];
	unsigned long high, driven, requested;
	unsigned long selected;		/* chips whose LOAD is low */

	struct chip chips[MAX_CHIPS];
	struct rnd_state random;
	bool upside_down;
	unsigned long clock_hz;		/* 0 for the internal oscillator */
	bool clock_on;
	struct supply vcc, vll;
	bool reset_rc;			/* RST has a resistor to VCC and a capacitor to ground */
	u64 rc_low_until;		/* CLOCK_MONOTONIC */
	struct spi_host host;
	struct neighbour neighbour;
	struct faults faults;
	struct counters count;
	struct log_entry *log;
	unsigned int breaches;
	char breach_text[KEPT_BREACHES][128];
};

/* main.c. Functions of chip.c and wire.c run between these two. */
void model_enter(struct model *m);
void model_leave(struct model *m);
__printf(4, 5)
void breach(struct model *m, const struct chip *c, const char *kind, const char *format, ...);

/* chip.c */
const struct family *family_of(const char *compatible);
void chip_power_up(struct model *m, struct chip *c);
void chip_reset(struct model *m, struct chip *c);
bool chip_in_reset(const struct model *m);
void chip_scramble(struct model *m, struct chip *c);
void chip_forget(struct chip *c);
void chip_decode(struct model *m, struct chip *c, u8 byte);
void chip_verify(struct model *m, struct chip *c);
void chip_check_clock(struct model *m, const struct chip *c);
unsigned int chip_duty(const struct model *m, const struct chip *c);
u8 chip_lit_row(const struct model *m, const struct chip *c, int position, int row);
unsigned int chip_lit(const struct model *m, const struct chip *c);
unsigned int chip_stored(const struct model *m, const struct chip *c);
bool chip_within_limit(const struct model *m, const struct chip *c);

/* wire.c */
void wire_init(struct model *m);
void wire_set(struct model *m, unsigned int line, bool high);
void wire_set_after(struct model *m, unsigned int line, bool high, u32 ns);
void wire_fault(struct model *m);
void wire_verify(struct model *m);

/* gpio.c */
int model_add_gpios(struct model *m);
bool gpios_can_fail(void);
void gpios_flush(struct model *m);

/* spi.c */
int model_add_spi(struct model *m, struct device_node *node);

/* neighbour.c */
int neighbour_start(struct model *m);
void neighbour_stop(struct model *m);
void neighbour_push_in(struct model *m);
int neighbour_transfer(struct model *m);

/* power.c */
int model_add_power(struct model *m);
int supply_offer(struct supply *supply);
int supply_withhold(struct supply *supply);

/* faults.c */
int fault_refusal(struct model *m, enum resource_id id);
void fault_pace(struct model *m);
enum failure fault_next_byte(struct model *m);
void fault_heal(struct model *m);

/* command.c */
int model_command(struct model *m, char *text);

/* debugfs.c */
int model_add_debugfs(struct model *m, struct dentry *root);

#endif
