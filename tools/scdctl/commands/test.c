// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "commands/test-report.h"
#include "commands/test-steps.h"
#include "display/display.h"
#include "display/lock.h"
#include "input/conf.h"
#include "lib/pace.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define TEST_BRIGHTNESS	4	/* 27 %, at which every step is within the default dot limit */
#define TERMINAL_LINE	4096	/* the most that Linux lets one type before Enter */

static struct {
	bool no_wait;
} options;

/* The settings from before the test. This is static, so that an atexit() handler can use it. */
static struct {
	struct display *display;	/* has the layer that the steps draw on, and the lock */
	char *brightness;
	char *refresh_ms;
	char *peak_current;	/* NULL if the part has none */
} saved;

/* What the report is made from. This is static for the same reason. */
static struct {
	const struct display *display;	/* NULL before the test starts, and after the report */
	char *outcomes[STEP_COUNT];
} results;

/* It ignores errors, because it may run inside exit() and must not call that again. */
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
	/* Clear first. At the user's brightness, the last step's dots could trip the dot limit. */
	display_write_quietly(display, SCDISPLAY_MODE_TEXT, "\f", 1);
	sysfs_write(display->led, "brightness", saved.brightness);
	display_close(display);
}

/* Ends the test, however far it has come, so that no answer is lost to an error or a signal. */
static void finish(void)
{
	restore();
	if (results.display)
		print_test_report(results.display, results.outcomes);
	results.display = NULL;
	fflush(stdout);
}

static void take_display(const struct display *plain)
{
	static const struct scdisplay_layer_config config = { .priority = MESSAGE_PRIORITY };
	struct display *display = display_reopen(plain);

	/* Setting the brightness would remove the trigger, and its settings with it. */
	if (led_has_trigger(display->led))
		fail("an LED trigger drives the brightness; write 'none' to %s/trigger, %s",
		     display->led, "and then set a brightness again");

	if (!display_lock(display, LOCK_EX)) {
		finish();
		pass_on_stop_signal();
	}
	catch_suspend_signal();
	exit_unless(display_take_layer(display, &config));
	saved.brightness = attr_text(display->led, "brightness");
	saved.refresh_ms = attr_text(display->attrs, "refresh_ms");
	saved.peak_current = sysfs_read(display->attrs, "peak_current");

	/* Turn off the periodic refresh, which would hide the faults that the steps look for. */
	exit_unless(attr_set_number(display->attrs, "refresh_ms", 0));
	saved.display = display;
	catch_stop_signals();
}

/* Returns a line from the terminal, or NULL after @seconds or a signal. The caller frees it. */
static char *read_answer(double seconds)
{
	char typed[TERMINAL_LINE + 1] = "";

	if (!wait_for_fd(STDIN_FILENO, seconds))
		return NULL;
	if (read(STDIN_FILENO, typed, TERMINAL_LINE) < 0)
		fail_errno("cannot read the terminal");
	return conf_trim_between(typed, strchrnul(typed, '\n'));
}

/* Shows each picture of @step once. Returns the answer if one cuts it short, or else NULL. */
static char *show_once(struct display *display, const struct step *step, bool interactive)
{
	char *answer = NULL;
	double seconds;

	for (unsigned int n = 0; !answer && !stopped() && (seconds = step->draw(display, n)); n++) {
		if (interactive)
			answer = read_answer(seconds);
		else
			sleep_until(now() + seconds);
	}
	return answer;
}

/* Returns the answer, or NULL at a signal. An "r" is no answer, and shows the step again. */
static char *repeat_until_answered(struct display *display, const struct step *step)
{
	static const char *const repeat[] = { "r", "repeat", NULL };

	while (!stopped()) {
		char *answer = show_once(display, step, true);

		if (!answer && !stopped() && step->heats_the_part) {
			puts("This step warms the part. To see it again, type r before Enter.");
			fflush(stdout);
			while (!answer && !stopped())
				answer = read_answer(INFINITY);
		}
		if (answer && find_word(repeat, answer) < 0)
			return answer;
		free(answer);
	}
	return NULL;
}

/* Returns the words for the report. Enter alone does not count as a yes. The caller frees them. */
static char *outcome_of(const char *answer)
{
	static const char *const yes[] = { "y", "yes", NULL }, *const no[] = { "n", "no", NULL };
	char *words, *outcome;

	if (!answer || !*answer)
		return format("no answer");
	if (find_word(yes, answer) >= 0)
		return format("as described");
	if (find_word(no, answer) >= 0)
		return format("NOT as described");
	words = printable(answer);
	outcome = format("\"%s\"", words);
	free(words);
	return outcome;
}

static void describe(const struct step *step, bool interactive)
{
	printf("\n== %s ==\nYou should see: %s\nIf not:\n  ", step->name, step->expect);
	for (const char *c = step->otherwise; *c; c++)
		printf(*c == '\n' ? "%c  " : "%c", *c);
	putchar('\n');
	if (interactive)
		puts("Do you see that? Answer y, n or what you see. Press Enter alone to skip.");
	fflush(stdout);
}

/* Returns the step's outcome, which the caller frees. */
static char *run_step(struct display *display, const struct step *step, bool interactive)
{
	char *answer, *outcome;

	if (step->needs_peak_current && !saved.peak_current) {
		printf("\n== %s ==\nOnly 5x7 parts have this setting.\n", step->name);
		return format("not on this part");
	}
	exit_unless(display_write_line(display, ""));
	exit_unless(attr_set_number(display->attrs, "lamp_test", 0));
	exit_unless(attr_set_number(display->led, "brightness", TEST_BRIGHTNESS));
	if (saved.peak_current)
		exit_unless(attr_set_text(display->attrs, "peak_current", "full"));
	describe(step, interactive);

	if (interactive)
		answer = repeat_until_answered(display, step);
	else
		answer = show_once(display, step, false);
	outcome = outcome_of(answer);
	free(answer);
	return outcome;
}

/* Takes @outcome over. */
static void set_outcome(const struct step *step, char *outcome)
{
	free(results.outcomes[step - steps]);
	results.outcomes[step - steps] = outcome;
}

/* At Ctrl-Z, gives the display up. Once continued, takes it again and repeats the step. */
static void run_whole_step(const struct display *plain, const struct step *step, bool interactive)
{
	for (;;) {
		set_outcome(step, format("ended by an error"));
		set_outcome(step, run_step(saved.display, step, interactive));
		if (!stopped())
			return;
		restore();
		if (!pass_on_suspend_signal() || stopped())
			return;
		take_display(plain);
	}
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
	bool interactive = !options.no_wait && isatty(STDIN_FILENO);
	struct display *display;

	for (int i = 0; i < args->count; i++)
		find_step(args->operand[i]);
	display = display_open(args->device, O_WRONLY);
	exit_unless(display_check_driver(display));
	atexit(finish);
	take_display(display);
	results.display = display;

	printf("Testing %s (%s). It cannot be read back, so watch it.\n", display->path,
	       display->info.model);
	if (args->count) {
		for (int i = 0; i < args->count && !stopped(); i++)
			run_whole_step(display, find_step(args->operand[i]), interactive);
	} else {
		for (const struct step *step = steps; step->name && !stopped(); step++)
			run_whole_step(display, step, interactive);
	}
	finish();
	pass_on_stop_signal();
	return EXIT_SUCCESS;
}

const struct command test_command = {
	.name = "test",
	.operands = "[STEP]...",
	.summary = "Check a real part by eye",
	.details = "Steps: addresses rows columns partial clear brightness peak lamp\n\n"
		   "Each says what you should see, and what anything else means. On a terminal\n"
		   "it repeats until you answer, but lamp runs once unless you ask again.\n"
		   "Content and settings come back afterwards, and a report to send in is printed.",
	.options = {
		{ 'n', "no-wait", NULL, "show each step once, without waiting for Enter",
		  .flag = &options.no_wait },
	},
	.max_operands = INT_MAX,
	.run = run,
};
