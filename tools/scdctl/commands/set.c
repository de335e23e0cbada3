// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <string.h>

#include "commands/commands.h"
#include "display/display.h"
#include "display/setting.h"
#include "input/input.h"
#include "lib/util.h"

struct change {
	const struct setting *setting;
	char *value;
};

static struct change parse_change(char *word)
{
	char *value = word, *name = strsep(&value, "=");
	struct change change = { .setting = find_setting(name) };

	if (!change.setting)
		fail_usage("'%s' cannot be set; see 'scdctl set --help' for what can", name);
	if (!value)
		fail_usage("%s has no value; write %s=VALUE, without spaces", name, name);
	value = recode_argument(value);
	exit_unless(value);
	change.value = normalise_value(change.setting, value);
	if (!change.value)
		fail_usage("%s cannot be '%s'; give %s", name, value, change.setting->hint);
	free(value);
	return change;
}

/* Checks all changes before it makes the first, so that a mistake changes nothing. */
static int run(const struct args *args)
{
	struct change *changes = allocate(args->count, sizeof(*changes));
	struct display *display;

	for (int i = 0; i < args->count; i++)
		changes[i] = parse_change(args->operand[i]);
	display = display_open(args->device, O_WRONLY);
	for (int i = 0; i < args->count; i++)
		exit_unless(check_setting(display, changes[i].setting, changes[i].value));
	for (int i = 0; i < args->count; i++) {
		exit_unless(write_setting(display, changes[i].setting, changes[i].value));
		free(changes[i].value);
	}
	free(changes);
	return EXIT_SUCCESS;
}

const struct command set_command = {
	.name = "set",
	.operands = "NAME=VALUE...",
	.summary = "Change settings",
	.details = "  brightness=0..7       rotation=0|180      peak_current=full|low\n"
		   "  scroll_mode=char|dot  scroll_step_ms=MS   scroll_pause_ms=MS\n"
		   "  refresh_ms=MS         lamp_test=0|1\n"
		   "  message=TEXT          framebuffer=HEX\n\n"
		   "Values like 50%, 300ms, 2s and off are taken too. Settings last until the next\n"
		   "boot. To keep them, see 'scdctl apply --help'.",
	.min_operands = 1,
	.max_operands = INT_MAX,
	.run = run,
};
