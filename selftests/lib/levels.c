// SPDX-License-Identifier: GPL-2.0-only
#include "levels.h"

int scd_level_duty(int level)
{
	static const int duty[] = { 0, 66, 130, 200, 270, 400, 530, 1000 };

	return duty[level];
}

int scd_level_dots(const struct scd *d, int level)
{
	return d->dot_limit * 1000 / d->ics / scd_level_duty(level) * d->ics;
}

int scd_level_word(const struct scd *d, int level)
{
	static const __u8 small[] = { 0xff, 0xf6, 0xf5, 0xf4, 0xf3, 0xf2, 0xf1, 0xf0 };
	static const __u8 tall[] = { 0xef, 0xe6, 0xe5, 0xe4, 0xe3, 0xe2, 0xe1, 0xe0 };

	if (!level && scd_is(d, "sda"))
		return 0xe7;
	return d->height == 5 ? small[level] : tall[level];
}

bool scd_is_control_word(__u8 byte)
{
	return byte >= 0xe0;
}

int scd_level(const struct scd *d)
{
	int duty = scd_duty(d), level = SCD_MAX_LEVEL;

	for (int module = 1; module < d->modules; module++)
		if (scd_module_state(d, "duty", module) != duty)
			return -1;
	while (level >= 0 && scd_level_duty(level) != duty)
		level--;
	return level;
}

int scd_ask_level(const struct scd *d, int level)
{
	int ret = scd_set_brightness(d, level);

	scd_sleep_ms(100);
	return ret;
}

int scd_bind_at_full_brightness(struct scd *d, const char *node)
{
	return scd_bind(d, node) ?: scd_set(d, "refresh_ms", "0") ?: scd_ask_level(d, 7);
}

int scd_blink(const struct scd *d, const char *on_ms, const char *off_ms)
{
	return scd_write_file(d->led, "trigger", "timer") ?:
	       scd_write_file(d->led, "delay_on", on_ms) ?:
	       scd_write_file(d->led, "delay_off", off_ms);
}

int scd_count_sent(const struct scd *d, __u8 byte)
{
	static struct scd_byte log[4096];
	int count = scd_log(d, log, sizeof(log) / sizeof(*log)), sent = 0;

	for (int i = 0; i < count; i++)
		sent += log[i].value == byte;
	return count < 0 ? count : sent;
}
