// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a test can see of the model, in /sys/kernel/debug/scdisplay-model/NODE/:
 *
 *   dots      The lit dots, as a line of # and . for each row, without gaps between characters.
 *             Stacked characters run from left to right too.
 *   ram       The same picture of the RAM, lit or not.
 *   log       "MODULE HEX NANOSECONDS" for the first LOG_SIZE bytes since the command "mark", and
 *             then "overflow".
 *   breaches  "KIND: what happened", for the first KEPT_BREACHES.
 *   device    The display's bus, and its name there.
 *   command   Takes one command of command.c in each write.
 *   state     Lines of "KEY VALUE", with these keys:
 *
 *   modules, chars, height      The geometry.
 *   stacked                     1 if character 0 is on top.
 *   dot_limit, ics              The limit of one module, and the ICs that share it.
 *   control, duty, lit, stored  For each module: its control word, its duty in thousandths, its
 *                               lit dots and the dots in its RAM.
 *   within_limit                1 if every module is within the dot limit now.
 *   breaches                    How many there were.
 *   clock, vcc, vll             1 while it is on.
 *   requested                   The GPIO lines in use.
 *   can_fail, stalled           Whether "fail" works here, and whether a transfer waits for
 *                               "heal".
 *
 * These keys count from the last "mark":
 *
 *   bytes, messages, faults     Bytes decoded, the display's SPI messages, injected errors.
 *   resets, clock_stops         Reset pulses, and stops of the multiplex clock.
 *   gpio_reads                  Reads of any line.
 *   min_period_ns               The shortest SDCLK period within a byte, or 0.
 *   neighbour_messages          Messages of the other SPI device.
 *   blind_transfers             SPI transfers without a receive buffer.
 *   clocking_ns, delay_ns       On SPI, the time of clocking and of requested delays.
 *   model_ns                    The time spent in the model itself.
 */

#include <linux/bitops.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "model.h"

static bool dot_at(const struct model *m, bool in_ram, int x, int y)
{
	int character = x / COLUMNS, position = character % m->family->chars;
	const struct chip *c = &m->chips[character / m->family->chars];
	u8 row = in_ram ? c->ram[position][y] : chip_lit_row(m, c, position, y);

	return row & BIT(COLUMNS - 1 - x % COLUMNS);
}

static int draw(struct seq_file *file, bool in_ram)
{
	struct model *m = file->private;
	int width = m->chip_count * m->family->chars * COLUMNS, height = m->family->rows;

	model_enter(m);
	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			bool dot = m->upside_down ?
				   dot_at(m, in_ram, width - 1 - x, height - 1 - y) :
				   dot_at(m, in_ram, x, y);

			seq_putc(file, dot ? '#' : '.');
		}
		seq_putc(file, '\n');
	}
	model_leave(m);
	return 0;
}

static int dots_show(struct seq_file *file, void *unused)
{
	return draw(file, false);
}
DEFINE_SHOW_ATTRIBUTE(dots);

static int ram_show(struct seq_file *file, void *unused)
{
	return draw(file, true);
}
DEFINE_SHOW_ATTRIBUTE(ram);

static void show_number(struct seq_file *file, const char *key, u64 value)
{
	seq_printf(file, "%s %llu\n", key, value);
}

static void show_each(struct seq_file *file, const char *key,
		      unsigned int (*value)(const struct model *m, const struct chip *c))
{
	const struct model *m = file->private;
	const struct chip *c;

	seq_puts(file, key);
	for (c = m->chips; c < m->chips + m->chip_count; c++)
		seq_printf(file, " %u", value(m, c));
	seq_putc(file, '\n');
}

static void show_counters(struct seq_file *file, const struct counters *count)
{
	show_number(file, "bytes", count->bytes);
	show_number(file, "messages", count->messages);
	show_number(file, "faults", count->faults);
	show_number(file, "resets", count->resets);
	show_number(file, "clock_stops", count->clock_stops);
	show_number(file, "gpio_reads", count->gpio_reads);
	show_number(file, "min_period_ns", count->min_period_ns);
	show_number(file, "neighbour_messages", count->neighbour_messages);
	show_number(file, "blind_transfers", count->blind_transfers);
	show_number(file, "clocking_ns", count->clocking_ns);
	show_number(file, "delay_ns", count->delay_ns);
	show_number(file, "model_ns", count->model_ns);
}

static int state_show(struct seq_file *file, void *unused)
{
	struct model *m = file->private;
	bool within_limit = true;
	struct chip *c;

	model_enter(m);
	show_number(file, "modules", m->chip_count);
	show_number(file, "chars", m->chip_count * m->family->chars);
	show_number(file, "height", m->family->rows);
	show_number(file, "stacked", m->family->stacked);
	show_number(file, "dot_limit", m->dot_limit);
	show_number(file, "ics", m->family->ics);

	seq_puts(file, "control");
	for (c = m->chips; c < m->chips + m->chip_count; c++) {
		seq_printf(file, " 0x%02x", c->control);
		within_limit &= chip_within_limit(m, c);
	}
	seq_putc(file, '\n');
	show_each(file, "duty", chip_duty);
	show_each(file, "lit", chip_lit);
	show_each(file, "stored", chip_stored);
	show_number(file, "within_limit", within_limit);
	show_number(file, "breaches", m->breaches);

	show_number(file, "clock", m->clock_on);
	show_number(file, "vcc", m->vcc.on);
	show_number(file, "vll", m->vll.on);
	show_number(file, "requested", hweight_long(m->requested));
	show_number(file, "can_fail", m->host.controller || gpios_can_fail());
	show_number(file, "stalled", m->faults.stalled);
	show_counters(file, &m->count);
	model_leave(m);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static int log_show(struct seq_file *file, void *unused)
{
	struct model *m = file->private;
	u64 bytes;

	/* Entries are only ever added, so the lock need not be held for a long log. */
	model_enter(m);
	bytes = m->count.bytes;
	model_leave(m);

	for (int i = 0; i < bytes && i < LOG_SIZE && !seq_has_overflowed(file); i++)
		seq_printf(file, "%u %02x %llu\n", m->log[i].chip, m->log[i].byte, m->log[i].ns);
	if (bytes > LOG_SIZE)
		seq_puts(file, "overflow\n");
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(log);

static int breaches_show(struct seq_file *file, void *unused)
{
	struct model *m = file->private;

	model_enter(m);
	for (int i = 0; i < m->breaches && i < KEPT_BREACHES; i++)
		seq_printf(file, "%s\n", m->breach_text[i]);
	model_leave(m);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(breaches);

static int device_show(struct seq_file *file, void *unused)
{
	struct model *m = file->private;

	if (m->host.controller)
		seq_printf(file, "spi %s.0\n", dev_name(&m->host.controller->dev));
	else
		seq_printf(file, "platform %s:%pOFP\n", dev_name(m->dev), m->display);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(device);

static ssize_t command_write(struct file *file, const char __user *from, size_t size, loff_t *pos)
{
	char text[64] = "";

	if (size >= sizeof(text))
		return -EINVAL;
	if (copy_from_user(text, from, size))
		return -EFAULT;
	return model_command(file->private_data, strim(text)) ?: (ssize_t)size;
}

static const struct file_operations command_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = command_write,
};

static void remove_directory(void *directory)
{
	debugfs_remove(directory);
}

int model_add_debugfs(struct model *m, struct dentry *root)
{
	struct dentry *directory = debugfs_create_dir(dev_name(m->dev), root);

	debugfs_create_file("dots", 0444, directory, m, &dots_fops);
	debugfs_create_file("ram", 0444, directory, m, &ram_fops);
	debugfs_create_file("state", 0444, directory, m, &state_fops);
	debugfs_create_file("log", 0444, directory, m, &log_fops);
	debugfs_create_file("breaches", 0444, directory, m, &breaches_fops);
	debugfs_create_file("device", 0444, directory, m, &device_fops);
	debugfs_create_file("command", 0200, directory, m, &command_fops);
	return devm_add_action_or_reset(m->dev, remove_directory, directory);
}
