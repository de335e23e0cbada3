// SPDX-License-Identifier: GPL-2.0-only
/* Feeds 'bar' and 'graph' with values from their arguments or from standard input. */
#include <string.h>

#include "display/live-writer.h"
#include "display/meter.h"
#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

/* From the driver */
#include "text/escape.h"

/* The state of reading values from standard input. */
struct values {
	const struct meter *meter;
	struct live_writer *writer;
	bool skips_errors;	/* warn of a bad value, instead of failing */
	struct scdisplay_escape escape;
	char text[64];		/* of the value so far */
	size_t len;		/* sizeof(text) if the value is too long */
	unsigned int line;	/* its number, for messages */
	bool follows_percent;	/* a '%' has ended an earlier value of this line */
	bool has_drawn;
};

/* @end is the character that has ended the value. */
static void take_value(struct values *values, u32 end)
{
	const struct meter *meter = values->meter;
	bool is_cut = values->len == sizeof(values->text);

	values->text[values->len - is_cut] = '\0';
	if (strspn(values->text, " \t") == values->len)
		return;
	if (values->follows_percent) {
		warn_rarely("line %u goes on after a '%%', with '%s'; give one value a line",
			    values->line, values->text);
		/* Some progress meters print one percentage after another. */
		if (end != '%')
			return;
	}
	if (!is_cut && meter->draw(values->writer, values->text)) {
		values->has_drawn = true;
		return;
	}

	if (!values->skips_errors)
		fail("line %u, '%s', is not a %s; %s", values->line, values->text, meter->noun,
		     meter->remedy);
	warn_rarely("skipped line %u, '%s': not a %s; %s", values->line, values->text,
		    meter->noun, meter->remedy);
}

/* '%' ends a value too, because a progress meter sends no '\r' until it has the next value. */
static void take_byte(struct values *values, char byte)
{
	u32 code = scdisplay_escape_filter(&values->escape, (u8)byte);

	if (code == '\n' || code == '\r' || code == '\b' || code == '%') {
		take_value(values, code);
		values->follows_percent = code == '%';
		values->len = 0;
		values->line += byte == '\n';
	} else if (code == (u8)byte && values->len < sizeof(values->text)) {
		values->text[values->len++] = byte;
	}
}

/* A pipe shows the last value of each read. A file is checked whole, and shows its last value. */
static bool follow_input(const struct meter *meter, struct live_writer *writer)
{
	struct values values = { meter, writer, .line = 1 };
	struct text_input input;

	exit_unless(text_input_open(&input, NULL));
	values.skips_errors = !input.raw.is_file;
	while ((input.raw.is_file || live_wait_for_input(writer, input.raw.fd)) &&
	       text_input_next(&input))
		for (size_t i = 0; i < input.len; i++)
			take_byte(&values, input.text[i]);
	if (input.raw.failed || stopped())
		return false;
	take_value(&values, '\n');
	return values.has_drawn ||
	       report_error("standard input has no %s; %s", meter->noun, meter->remedy);
}

static void draw_words(const struct meter *meter, struct live_writer *writer, char *const *words)
{
	for (; *words; words++)
		if (!meter->draw(writer, *words))
			fail_usage("'%s' is not a %s; %s", *words, meter->noun, meter->remedy);
}

int run_meter(const struct meter *meter, struct display *display, char *const *words,
	      double lifetime)
{
	struct live_writer writer = { .display = display };
	bool ok = true;

	live_set_lifetime(&writer, lifetime);
	if (!words[0] || (!words[1] && !strcmp(words[0], "-")))
		ok = follow_input(meter, &writer);
	else
		draw_words(meter, &writer, words);
	if (ok || lifetime)
		ok &= live_finish(&writer);
	pass_on_stop_signal();
	return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
