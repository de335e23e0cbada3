// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands/test-steps.h"
#include "commands/test.h"
#include "display/content.h"
#include "display/display.h"
#include "display/lock.h"
#include "lib/pace.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define TEST_BRIGHTNESS	4	/* no step meets a default dot limit at 27 % */

/* What the test borrows. It is static, so that it can be given back at any exit. */
static struct {
	struct display *display;
	struct content content;
	char *brightness;
	char *refresh_ms;
	char *peak_current;	/* NULL if the part has none */
} saved;

/* Does what it can: after an error this runs within exit(), and must not fail again. */
static void restore(void)
{
	struct display *display = saved.display;

	if (!display)
		return;
	saved.display = NULL;
	sysfs_write(display->attrs, "refresh_ms", saved.refresh_ms);
	sysfs_write(display->attrs, "lamp_test", "0");
	if (saved.peak_current)
		sysfs_write(display->attrs, "peak_current", saved.peak_current);
	/* At the user's level, the last step's dots could start the dot limit's hold. */
	display_send(display, SCDISPLAY_MODE_TEXT, "\f", 1);
	sysfs_write(display->led, "brightness", saved.brightness);
	content_send(display, &saved.content);
}

static void borrow(struct display *display)
{
	/* Setting the brightness would remove the trigger, and its settings with it. */
	if (led_has_trigger(display->led))
		fail("an LED trigger drives the brightness; write 'none' to %s/trigger, %s",
		     display->led, "and then set a brightness again");

	display_lock(display, LOCK_EX);
	saved.content = content_on_show(display);
	saved.brightness = attr_text(display->led, "brightness");
	saved.refresh_ms = attr_text(display->attrs, "refresh_ms");
	saved.peak_current = sysfs_read(display->attrs, "peak_current");

	/* The periodic repaint would heal the very faults that the steps look for. */
	attr_set_number(display->attrs, "refresh_ms", 0);
	saved.display = display;
	catch_stop_signals();
	atexit(restore);
}

/* Takes a line from the terminal, and returns its first character. */
static unsigned char read_answer(void)
{
	char typed[256] = "";

	if (read(STDIN_FILENO, typed, sizeof(typed)) < 0)
		fail_errno("cannot read the terminal");
	return *typed;
}

/* Returns false if the user has seen enough of this step. */
static bool watch(double seconds, bool interactive)
{
	if (!interactive)
		return sleep_until(now() + seconds);
	if (!wait_for_fd(STDIN_FILENO, seconds))
		return !stopped();
	read_answer();
	return false;
}

static bool is_wanted_again(void)
{
	puts("This step warms the part. To see it again, type r before Enter.");
	fflush(stdout);
	while (!wait_for_fd(STDIN_FILENO, 1))
		if (stopped())
			return false;
	return tolower(read_answer()) == 'r';
}

static void describe(const struct step *step, bool interactive)
{
	printf("\n== %s ==\nYou should see: %s\nIf not:\n  ", step->name, step->expect);
	for (const char *c = step->otherwise; *c; c++)
		printf(*c == '\n' ? "%c  " : "%c", *c);
	puts(interactive ? "\nPress Enter to go on." : "");
	fflush(stdout);
}

static void perform(struct display *display, const struct step *step, bool interactive)
{
	double seconds;

	if (step->needs_peak_current && !saved.peak_current) {
		printf("\n== %s ==\nOnly 5x7 parts have this setting.\n", step->name);
		return;
	}
	display_write_line(display, "");
	attr_set_number(display->attrs, "lamp_test", 0);
	attr_set_number(display->led, "brightness", TEST_BRIGHTNESS);
	if (saved.peak_current)
		attr_set_text(display->attrs, "peak_current", "full");
	describe(step, interactive);

	do {
		for (unsigned int n = 0; (seconds = step->draw(display, n)); n++)
			if (!watch(seconds, interactive))
				return;
	} while (interactive && (!step->heats_the_part || is_wanted_again()));
}

static const struct step *find_step(const char *name)
{
	for (const struct step *step = steps; step->name; step++)
		if (!strcmp(step->name, name))
			return step;
	fail_usage("there is no step '%s'; see 'scdctl test --help'", name);
}

static int run(const struct args *args)
{
	bool interactive = !args->option['n'] && isatty(STDIN_FILENO);
	struct display *display;

	for (int i = 0; i < args->count; i++)
		find_step(args->operand[i]);
	display = display_open(args, O_RDWR);
	borrow(display);

	printf("Testing %s (%s). It cannot be read back, so watch it.\n", display->path,
	       display->info.model);
	for (int i = 0; !stopped() && (args->count ? i < args->count : !!steps[i].name); i++)
		perform(display, args->count ? find_step(args->operand[i]) : &steps[i],
			interactive);
	restore();
	pass_on_stop_signal();
	return EXIT_SUCCESS;
}

const struct command test_command = {
	.name = "test",
	.operands = "[STEP]...",
	.summary = "Check a real part by eye",
	.details = "Steps: addresses rows columns partial clear brightness peak lamp\n\n"
		   "Each says what you should see, and what anything else means. On a terminal\n"
		   "it repeats until you press Enter, but lamp runs once unless you ask again.\n"
		   "Content and settings come back afterwards.",
	.options = {
		{ 'n', "no-wait", NULL, "show each step once, without waiting for Enter" },
	},
	.max_operands = INT_MAX,
	.run = run,
};
