// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a test can do to the model:
 *
 *   mark                   Empty the log, and zero the counters.
 *   verify                 Take this moment for the end of an update, and check the dot limit and
 *                          unfinished sequences.
 *   forgive                Forget the breaches.
 *   scramble SEED          Make the RAM and the control word random, as a glitch would.
 *   mount 180|0            Turn the display in "dots" and "ram".
 *   clock HZ               Set the rate of the multiplex clock.
 *   fail N once|always     After N more bytes, lose one byte or all, with EIO. On GPIOs this
 *                          needs Linux 6.17. A host with INTERRUPTS reports it by a flag in the
 *                          transfer.
 *   fail N late            On SPI, deliver that byte but report EIO.
 *   slow MICROSECONDS      Sleep before each byte, on SPI or sleeping GPIOs.
 *   stall N                After N more bytes, make such a bus wait for "heal".
 *   refuse RESOURCE ERRNO  Fail the request for sdclk, data, reset, load0 to load15, clock or
 *                          spi, or the turning on of clock-enable, vcc or vll. 517 defers.
 *   withhold vcc|vll       Unregister the regulator, so that a request for it defers.
 *   heal                   End fail, slow, stall, refuse and withhold.
 *   neighbour 1|0          Have a second device keep the SPI bus busy, by spi_sync() and
 *                          spi_async(). It tries again whenever a LOAD GPIO falls.
 *   pin LINE LEVEL NS      Set a line exactly that many nanoseconds after the last edge.
 */

#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

/* The words after a command's name, which are empty where it was given fewer. */
struct arguments {
	const char *word[3];
};

static int resource_by_name(const char *name)
{
	static const char * const names[RESOURCES] = {
		[LINE_SDCLK] = "sdclk",
		[LINE_DATA] = "data",
		[LINE_RESET] = "reset",
		[RESOURCE_SPI] = "spi",
		[RESOURCE_CLOCK] = "clock",
		[RESOURCE_CLOCK_ENABLE] = "clock-enable",
		[RESOURCE_VCC] = "vcc",
		[RESOURCE_VLL] = "vll",
	};
	size_t prefix = str_has_prefix(name, "load");
	unsigned int load;

	if (prefix && !kstrtouint(name + prefix, 10, &load) && load < MAX_CHIPS)
		return LINE_LOAD + load;
	for (int id = 0; id < RESOURCES; id++)
		if (names[id] && !strcmp(name, names[id]))
			return id;
	return -EINVAL;
}

static bool bus_sleeps(const struct model *m)
{
	return m->host.controller || m->gpio.can_sleep;
}

static int on_mark(struct model *m, const struct arguments *args)
{
	m->count = (struct counters){};
	return 0;
}

static int on_verify(struct model *m, const struct arguments *args)
{
	wire_verify(m);
	return 0;
}

static int on_forgive(struct model *m, const struct arguments *args)
{
	m->breaches = 0;
	return 0;
}

static int on_scramble(struct model *m, const struct arguments *args)
{
	struct chip *c;
	u64 seed;

	if (kstrtou64(args->word[0], 10, &seed))
		return -EINVAL;
	prandom_seed_state(&m->random, seed);
	for (c = m->chips; c < m->chips + m->chip_count; c++)
		chip_scramble(m, c);
	return 0;
}

static int on_mount(struct model *m, const struct arguments *args)
{
	if (strcmp(args->word[0], "0") && strcmp(args->word[0], "180"))
		return -EINVAL;
	m->upside_down = !strcmp(args->word[0], "180");
	return 0;
}

static int on_clock(struct model *m, const struct arguments *args)
{
	if (!m->clock.clk)
		return -EOPNOTSUPP;
	return kstrtoul(args->word[0], 10, &m->clock_hz);
}

static int on_fail(struct model *m, const struct arguments *args)
{
	static const char * const ways[] = { "once", "always", "late" };
	int way = match_string(ways, ARRAY_SIZE(ways), args->word[1]);

	if (way < 0)
		return way;
	if (!m->host.controller && (!gpios_can_fail() || FAIL_ONCE + way == FAIL_LATE))
		return -EOPNOTSUPP;
	if (kstrtouint(args->word[0], 10, &m->faults.fail_after))
		return -EINVAL;
	m->faults.failure = FAIL_ONCE + way;
	return 0;
}

static int on_slow(struct model *m, const struct arguments *args)
{
	if (!bus_sleeps(m))
		return -EOPNOTSUPP;
	return kstrtouint(args->word[0], 10, &m->faults.slow_us);
}

static int on_stall(struct model *m, const struct arguments *args)
{
	if (!bus_sleeps(m))
		return -EOPNOTSUPP;
	if (kstrtouint(*args->word[0] ? args->word[0] : "0", 10, &m->faults.stall_after))
		return -EINVAL;
	m->faults.stall = true;
	return 0;
}

static int on_refuse(struct model *m, const struct arguments *args)
{
	int id = resource_by_name(args->word[0]);
	unsigned int error;

	if (id < 0 || kstrtouint(args->word[1], 10, &error) || error > MAX_ERRNO)
		return -EINVAL;
	m->faults.refusal[id] = -error;
	return 0;
}

static int on_pin(struct model *m, const struct arguments *args)
{
	int line = resource_by_name(args->word[0]);
	bool high;
	u32 ns;

	if (line < 0 || line >= LINES || kstrtobool(args->word[1], &high) ||
	    kstrtou32(args->word[2], 10, &ns))
		return -EINVAL;
	wire_set_after(m, line, high, ns);
	return 0;
}

static int on_withhold(struct model *m, const struct arguments *args)
{
	switch (resource_by_name(args->word[0])) {
	case RESOURCE_VCC:
		return supply_withhold(&m->vcc);
	case RESOURCE_VLL:
		return supply_withhold(&m->vll);
	default:
		return -EINVAL;
	}
}

static int on_heal(struct model *m, const struct arguments *args)
{
	fault_heal(m);
	return supply_offer(&m->vcc) ?: supply_offer(&m->vll);
}

static int on_neighbour(struct model *m, const struct arguments *args)
{
	bool on;

	if (kstrtobool(args->word[0], &on))
		return -EINVAL;
	if (on)
		return neighbour_start(m);
	neighbour_stop(m);
	return 0;
}

static const struct command {
	const char *name;
	int (*run)(struct model *m, const struct arguments *args);
	bool sleeps;		/* and so runs outside model_enter() */
} commands[] = {
	{ "mark", on_mark },
	{ "verify", on_verify },
	{ "forgive", on_forgive },
	{ "scramble", on_scramble },
	{ "mount", on_mount },
	{ "clock", on_clock },
	{ "fail", on_fail },
	{ "slow", on_slow },
	{ "stall", on_stall },
	{ "refuse", on_refuse },
	{ "pin", on_pin },
	{ "withhold", on_withhold, .sleeps = true },
	{ "heal", on_heal, .sleeps = true },
	{ "neighbour", on_neighbour, .sleeps = true },
};

static int run(struct model *m, const struct command *command, const struct arguments *args)
{
	int ret;

	if (command->sleeps) {
		mutex_lock(&m->command_lock);
		ret = command->run(m, args);
		mutex_unlock(&m->command_lock);
	} else {
		model_enter(m);
		ret = command->run(m, args);
		model_leave(m);
	}
	return ret;
}

int model_command(struct model *m, char *text)
{
	const char *name = strsep(&text, " ");
	struct arguments args;

	for (int i = 0; i < ARRAY_SIZE(args.word); i++)
		args.word[i] = strsep(&text, " ") ?: "";

	for (int i = 0; i < ARRAY_SIZE(commands) && !text; i++)
		if (!strcmp(name, commands[i].name))
			return run(m, &commands[i], &args);
	return -EINVAL;
}
