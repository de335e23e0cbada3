// SPDX-License-Identifier: GPL-2.0-only
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "commands/commands.h"
#include "display/display.h"
#include "display/live-writer.h"
#include "input/conf.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"
#include "lib/wall-clock.h"
#include "pages/config.h"
#include "pages/job.h"
#include "pages/night.h"
#include "pages/rotation.h"
#include "pages/source.h"
#include "pages/view.h"

#define DEFAULT_FILE	"/etc/scdisplay-pages.conf"

/* Seconds that --check waits for the first line of a 'follow' command. */
#define FOLLOW_WAIT	3

static struct {
	bool check;
} options;

static struct pages_config config;
static struct rotation rotation;

/* Takes the file's pages. Returns false, and keeps the previous ones, if it gives none. */
static bool load(const char *path)
{
	struct pages_config new;

	if (!conf_load(&new.conf, path, NULL))
		return false;
	pages_config_build(&new);
	if (!new.count) {
		warning("%s has no page to show; see 'scdctl pages --help'", new.conf.name);
		pages_config_free(&new);
		return false;
	}
	rotation_set_pages(&rotation, new.pages, new.count);
	pages_config_free(&config);
	config = new;
	return true;
}

/* Ends the commands that are still running. */
static void drop_pages(void)
{
	rotation_set_pages(&rotation, NULL, 0);
}

/* Runs each source once, all at the same time, and waits for their answers. */
static void await_answers(void)
{
	double start = now(), deadline;

	for (size_t i = 0; i < rotation.count; i++)
		source_update(rotation.sources[i], true, start);
	do {
		double time = now();

		deadline = INFINITY;
		for (size_t i = 0; i < rotation.count; i++) {
			struct source *source = rotation.sources[i];
			bool follows = source->page->kind == SOURCE_FOLLOW;
			double limit = follows ? start + FOLLOW_WAIT : source->kill_at;

			if (source->job)
				source_update(source, true, time);
			if (source->job && !source->has_answered && time < limit)
				deadline = MIN(deadline, limit);
		}
		if (!isinf(deadline) && wait_for_fd(jobs_fd(), deadline - time))
			jobs_serve();
	} while (!isinf(deadline) && !stopped());
}

/* The service has its own /tmp and no /home, so what works for --check may fail there. */
static void warn_of_hidden_paths(void)
{
	for (const struct page *page = config.pages; page < config.pages + config.count; page++)
		if (page->kind != SOURCE_TEXT && page->argument &&
		    matches(page->argument, "(.*[ \"'=<])?(~|/home|/root|(/var)?/tmp)/.*"))
			warning("[%s]: the service cannot see /home, /root or your /tmp; %s",
				page->name, "keep scripts in /usr/local/bin, and values in /run");
}

static int check(void)
{
	await_answers();
	for (size_t i = 0; i < rotation.count && !stopped(); i++) {
		const struct source *source = rotation.sources[i];
		char *text = describe_page(source, wall_clock_now());
		char *line = format("%s: %s", source->page->name, text), *safe = printable(line);

		puts(safe);
		free(safe);
		free(line);
		free(text);
	}
	drop_pages();
	pass_on_stop_signal();
	return config.conf.has_errors ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int show(struct display *display, const char *path)
{
	struct night night = { .display = display };
	int events = make_watch_set();

	if (!watch_input(events, catch_reload_signal(), NULL) ||
	    !watch_input(events, jobs_fd(), NULL) || !watch_input(events, wall_clock_watch(), NULL))
		fail_errno("cannot wait for events");

	rotation.writer.display = display;
	while (!stopped()) {
		time_t second, night_alarm, page_alarm;
		double deadline;

		wall_clock_watch();
		tzset();
		second = wall_clock_now();
		/* The level comes first, so that no page flashes up at the day's. */
		night_alarm = night_update(&night, &config.night, second);
		deadline = rotation_update(&rotation, second, &page_alarm);
		wall_clock_set_alarm(MIN(night_alarm, page_alarm));

		if (!live_wait(&rotation.writer, events, deadline))
			continue;
		jobs_serve();
		if (take_reload_request() && !load(path))
			warning("kept the pages that were read before");
	}

	drop_pages();
	live_set_content(&rotation.writer, &BLANK_CONTENT);
	live_update(&rotation.writer);
	night_end(&night);
	return live_finish(&rotation.writer) ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int run(const struct args *args)
{
	const char *path = args->operand[0] ?: DEFAULT_FILE;
	struct display *display;

	setlocale(LC_TIME, "");
	/* The service sets this for us. A scdctl in a page's command keeps the usual default. */
	unsetenv(DEVICE_VARIABLE);
	/* EXIT_USAGE tells systemd that a restart would not help. */
	if (!load(path))
		return options.check ? EXIT_FAILURE : EXIT_USAGE;
	atexit(drop_pages);
	catch_stop_signals();
	if (options.check && !strcmp(path, DEFAULT_FILE))
		warn_of_hidden_paths();
	if (options.check)
		return check();

	display = display_open(args->device, O_WRONLY);
	return display_check_driver(display) ? show(display, path) : EXIT_USAGE;
}

const struct command pages_command = {
	.name = "pages",
	.operands = "[FILE]",
	.summary = "Show the time and other values in turn until Ctrl-C",
	.details = "FILE is " DEFAULT_FILE " by default, and SIGHUP reads it again.\n"
		   "Each section is a page, which shows one of text, clock, address, file, command\n"
		   "and follow. 'man scdctl' lists the keys. It looks like this:\n\n"
		   "  night = 22:00-07:00\n"
		   "  [time]\n"
		   "  clock = %H:%M:%S\n"
		   "  [outside]\n"
		   "  follow = mosquitto_sub -t home/outside\n"
		   "  format = Out {}C\n"
		   "  expire = 600",
	.options = {
		{ 'c', "check", NULL, "print each page's value, and fail on a bad line",
		  .flag = &options.check },
	},
	.max_operands = 1,
	.run = run,
};
