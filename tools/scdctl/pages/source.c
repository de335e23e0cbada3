// SPDX-License-Identifier: GPL-2.0-only
/* Gets the value of a page, on its schedule, and keeps track of failures. */
#include <math.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "display/line.h"
#include "input/input.h"
#include "lib/address.h"
#include "lib/pace.h"
#include "lib/util.h"
#include "pages/job.h"
#include "pages/source.h"
#include "pages/tail.h"

/* Seconds before a command that has failed, or a 'follow' that has ended, is started again. */
#define FIRST_BACK_OFF	1
#define LAST_BACK_OFF	30	/* for 'follow' */

#define EXIT_NOT_FOUND	127	/* as a shell has it */

/* Prints a warning, unless the source is failing already or has printed one in the last minute. */
[[gnu::format(printf, 2, 3)]]
static void warn_of(struct source *source, const char *fmt, ...)
{
	char *message;
	va_list args;

	if (source->has_failed || !may_warn(&source->silent_until))
		return;
	va_start(args, fmt);
	message = vformat(fmt, args);
	va_end(args);
	warning("[%s]: %s", source->page->name, message);
	free(message);
}

static void set_failed(struct source *source)
{
	source->has_failed = true;
	source->has_answered = true;
}

/* Takes over @value, which may be NULL. */
static void set_value(struct source *source, char *value)
{
	double number;

	if (value && page_is_numeric(source->page)) {
		if (!page_number(source->page, value, &number))
			warn_of(source, "'%s' is not a number; print one first on the line", value);
		else if (source->history)
			history_add(source->history, number);
	}
	free(source->value);
	source->value = value;
	source->value_at = now();
	source->has_failed = false;
	source->has_answered = true;
}

static int run_job(void *context)
{
	const struct page *page = ((const struct source *)context)->page;

	if (page->kind == SOURCE_FILE)
		return print_tail(page->argument, page->expire);
	execl("/bin/sh", "sh", "-c", page->argument, NULL);
	return EXIT_NOT_FOUND;
}

static void take_line(void *context, const char *line, bool is_whole)
{
	struct source *source = context;
	char *utf8 = recode_text(line, "a page's source");
	char *text = plain_text(utf8, "a page's source");

	free(utf8);
	if (source->page->kind == SOURCE_FOLLOW && is_whole) {
		set_value(source, text);
	} else if (text) {
		free(source->output);
		source->output = text;
	}
}

static void take_file_error(struct source *source, int status)
{
	const char *path = source->page->argument;

	/* A missing file has no value. It is reported once, since its name may be wrong. */
	if (status == ENOENT) {
		if (!source->has_answered)
			warn_of(source, "there is no file %s; the page is skipped until there is",
				path);
		set_value(source, NULL);
		return;
	}
	if (status != TAIL_IS_STALE)
		warn_of(source, "cannot read %s: %s", path, strerror(status));
	set_failed(source);
}

/* Returns when to run again, after a delay that doubles with each call up to @longest. */
static double back_off(struct source *source, double longest)
{
	source->back_off = MIN(MAX(2 * source->back_off, FIRST_BACK_OFF), longest);
	return now() + source->back_off;
}

static void schedule(struct source *source)
{
	const struct page *page = source->page;

	if (page->kind == SOURCE_FOLLOW) {
		if (now() - source->started_at > LAST_BACK_OFF)
			source->back_off = 0;
		source->due = back_off(source, LAST_BACK_OFF);
	} else if (page->kind == SOURCE_COMMAND && source->has_failed) {
		/* Try again soon, since at boot it may have failed for want of a network. */
		source->due = back_off(source, page->every);
	} else {
		source->back_off = 0;
		/* Count from the end of a lazy read, or a slow file would always be due. */
		source->due = (source_is_lazy(source) ? now() : source->started_at) + page->every;
	}
}

static void take_failure(struct source *source, int status)
{
	if (WIFEXITED(status) && source->page->kind == SOURCE_FILE) {
		take_file_error(source, WEXITSTATUS(status));
		return;
	}
	if (WIFEXITED(status))
		warn_of(source, "the command failed with status %d", WEXITSTATUS(status));
	else
		warn_of(source, "its process was ended by signal %d", WTERMSIG(status));
	set_failed(source);
}

static void finish_job(void *context, int status)
{
	struct source *source = context;

	if (status)
		take_failure(source, status);
	if (status || source->page->kind == SOURCE_FOLLOW)
		free(source->output);
	else
		set_value(source, source->output);
	source->output = NULL;
	source->job = NULL;
	schedule(source);
}

static const struct job_ops job_ops = { run_job, take_line, finish_job };

static void start_run(struct source *source, double time)
{
	const struct page *page = source->page;

	source->started_at = time;
	source->kill_at = page->kind == SOURCE_FOLLOW ? INFINITY : time + page->timeout;
	switch (page->kind) {
	case SOURCE_TEXT:
		set_value(source, *page->argument ? format("%s", page->argument) : NULL);
		source->due = INFINITY;
		return;
	case SOURCE_CLOCK:
		source->due = INFINITY;
		return;
	case SOURCE_ADDRESS:
		set_value(source, format("%s", find_address(page->argument) ?: "no network"));
		break;
	default:
		/* A child reads a file too: a 1-Wire sensor takes a second, and NFS may hang. */
		source->job = job_start(&job_ops, source, page->dir);
		if (source->job)
			return;
		warn_of(source, "cannot start a process: %s", strerror(errno));
		set_failed(source);
	}
	schedule(source);
}

bool source_is_lazy(const struct source *source)
{
	return source->page->kind == SOURCE_ADDRESS ||
	       (source->page->kind == SOURCE_FILE && !source->history);
}

void source_update(struct source *source, bool is_wanted, double time)
{
	if (!source->job) {
		if (time >= source->due && (is_wanted || !source_is_lazy(source)))
			start_run(source, time);
	} else if (time >= source->kill_at) {
		warn_of(source, "no answer in %g seconds; raise 'timeout', %s",
			source->page->timeout, "or use 'follow' for output that never ends");
		set_failed(source);
		job_kill(source->job);
		source->kill_at = INFINITY;
	}
}

/* A file's value expires by the file's own time, which print_tail() checks. */
static double expiry(const struct source *source)
{
	const struct page *page = source->page;
	bool is_command = page->kind == SOURCE_COMMAND || page->kind == SOURCE_FOLLOW;

	return is_command && page->expire && source->value ? source->value_at + page->expire :
							     INFINITY;
}

double source_deadline(const struct source *source, bool is_wanted, double time)
{
	double deadline = INFINITY;

	if (source->job)
		deadline = source->kill_at;
	else if (is_wanted || !source_is_lazy(source))
		deadline = source->due;
	return is_wanted && expiry(source) > time ? MIN(deadline, expiry(source)) : deadline;
}

bool source_has_content(const struct source *source)
{
	return source->page->kind == SOURCE_CLOCK || source->value || source->has_failed;
}

bool source_is_stale(const struct source *source)
{
	return source->has_failed || now() >= expiry(source);
}

static void set_page(struct source *source, const struct page *page)
{
	const struct page *old = source->page;

	/* The history is of scaled values, so a new scale starts it afresh. */
	if (!old || old->style != page->style || old->scale != page->scale ||
	    old->offset != page->offset) {
		free(source->history);
		source->history = page->style == SHOW_GRAPH ? allocate(1, sizeof(struct history)) :
							      NULL;
	}
	source->page = page;
	source->due = 0;
}

struct source *source_new(const struct page *page)
{
	struct source *source = allocate(1, sizeof(*source));

	set_page(source, page);
	return source;
}

bool source_adopt(struct source *source, const struct page *page)
{
	const struct page *old = source->page;

	if (old->kind != page->kind || strcmp(old->name, page->name) ||
	    strcmp(old->argument ?: "", page->argument ?: ""))
		return false;
	set_page(source, page);
	return true;
}

void source_free(struct source *source)
{
	if (source->job)
		job_abandon(source->job);
	free(source->value);
	free(source->output);
	free(source->history);
	free(source);
}
