// SPDX-License-Identifier: GPL-2.0-only
#include <sys/file.h>
#include <sys/param.h>

#include "layers.h"
#include "levels.h"
#include "patterns.h"
#include "random-calls.h"
#include "text.h"

#define RANDOM_THREADS	4
#define RANDOM_BATCH	50	/* calls by each thread between two checks */

#define RANDOM_ITEM(caller, array) ({				\
	typeof(array) *items_ = &(array);			\
								\
	(*items_)[random_below(caller, ARRAY_SIZE(*items_))];	\
})

struct random_caller {
	const struct scd *d;
	pthread_t thread;
	unsigned int seed;
	int text, raw;
	int layer;	/* -1 while it has none */
	int line;	/* no fewer than the characters in the current line of @text */
	int wrong;
};

static unsigned int random_below(struct random_caller *c, unsigned int limit)
{
	return stress_random(&c->seed, limit);
}

static void random_expect(struct random_caller *c, const char *call, long got, long wanted)
{
	if (got != wanted && c->wrong++ < 5)
		fprintf(stderr, "# %s gave %ld, not %ld\n", call, got, wanted);
}

static void random_text(struct random_caller *c)
{
	static const char * const pieces[] = {
		"\n", "\n", "\r\n", "\f", "\t", "1", "Hello", "\u2588\u2588\u2588\u2588", "\u00e9",
		"e\u0301", "\U0001f600", "\033[2J", "\033[1;31m", "\033]0;title\a",
		"\033", "\xe2\x82", STRESS_LONG_LINE,
	};
	char text[4 * sizeof(STRESS_LONG_LINE)];
	int length = 0;

	for (int count = 1 + random_below(c, 3); count; count--)
		length += sprintf(text + length, "%s", RANDOM_ITEM(c, pieces));
	/* Any byte but those that could make a UTF-16 byte-order mark. */
	if (!random_below(c, 4))
		text[random_below(c, length)] = random_below(c, 0xfe);

	c->line += length;
	if (c->line > SCDISPLAY_MAX_LINE || !random_below(c, 20)) {
		close(c->text);
		c->text = scd_open(c->d, O_RDWR);
		c->line = length;
	}
	random_expect(c, "text", stress_result(write(c->text, text, length)), length);
}

static void random_bad_text(struct random_caller *c)
{
	char line[SCDISPLAY_MAX_LINE + 2] = "";

	memset(line, 'x', SCDISPLAY_MAX_LINE + 1);
	if (random_below(c, 2))
		random_expect(c, "long line", scd_print(c->d, line), -EMSGSIZE);
	else
		random_expect(c, "UTF-16", scd_print(c->d, "\xff\xfeH"), -EILSEQ);
}

static void random_frame(struct random_caller *c)
{
	int whole = c->d->frame_size;
	int size = random_below(c, 4) ? whole : 1 + (int)random_below(c, 2 * whole);
	__u8 frame[2 * SCD_MAX_FRAME] = { };

	stress_frame(c->d, frame, rand_r(&c->seed), random_below(c, 101));
	random_expect(c, "frame", stress_result(write(c->raw, frame, size)),
		      size == whole ? size : -EINVAL);
}

/* One IC gets a dot more than level 6 or 7 allows, so a limit that is at all too high shows. */
static void random_overload(struct random_caller *c)
{
	const struct scd *d = c->d;
	int dots = scd_level_dots(d, SCD_MAX_LEVEL - random_below(c, 2)) / d->ics + 1;
	__u8 frame[SCD_MAX_FRAME] = { };

	scd_fill_ic(d, frame, random_below(c, d->modules * d->ics), MIN(dots, scd_ic_dots(d)));
	random_expect(c, "overload", stress_result(write(c->raw, frame, d->frame_size)),
		      d->frame_size);
}

static void random_framebuffer(struct random_caller *c)
{
	int offset = random_below(c, c->d->frame_size), size = 1 + random_below(c, 8);
	int fd = scd_open_in(c->d->attrs, "framebuffer", O_WRONLY);
	int dots[] = { rand_r(&c->seed), -1 };

	random_expect(c, "framebuffer", stress_result(pwrite(fd, dots, size, offset)),
		      offset + size <= c->d->frame_size ? size : -EINVAL);
	close(fd);
}

static void random_read(struct random_caller *c)
{
	char got[4 * SCDISPLAY_MAX_LINE + 1];
	long length;

	if (random_below(c, 2)) {
		random_expect(c, "raw read", stress_result(read(c->raw, got, sizeof(got))),
			      c->d->frame_size);
		return;
	}
	lseek(c->text, 0, SEEK_SET);
	length = stress_result(read(c->text, got, sizeof(got)));
	random_expect(c, "end of text", length > 0 ? got[length - 1] : length, '\n');
}

static void random_ioctl(struct random_caller *c)
{
	static const __u32 good[] = { ' ', '1', 'e', 'l', 0xe9, 0x2588, 0x1f600 };
	static const __u32 bad[] = { 0, '\n', 0x301, 0xd800, 0x110000, 0xffffffff };
	struct scdisplay_glyph glyph = { .codepoint = RANDOM_ITEM(c, good) };
	unsigned long request = SCDISPLAY_IOC_SET_GLYPH;
	__u32 mode = 2 + rand_r(&c->seed);
	struct scdisplay_info info;
	void *argument = &glyph;
	int wanted = -EINVAL;

	for (int y = 0; y < c->d->height; y++)
		glyph.rows[y] = random_below(c, 32);

	switch (random_below(c, 12)) {
	case 0:
		glyph.codepoint = RANDOM_ITEM(c, bad);
		break;
	case 1:
		glyph.rows[random_below(c, sizeof(glyph.rows))] = 0x20 << random_below(c, 3);
		break;
	case 2:
		glyph.reserved[random_below(c, sizeof(glyph.reserved))] = 1;
		break;
	case 3:
		request = SCDISPLAY_IOC_SET_MODE;
		argument = &mode;
		break;
	case 4:
		request = _IOW(SCDISPLAY_IOC_MAGIC, 7 + random_below(c, 249), glyph);
		wanted = -ENOTTY;
		break;
	case 5:
		request = SCDISPLAY_IOC_GET_INFO;
		argument = &info;
		wanted = 0;
		break;
	case 6:
		request = SCDISPLAY_IOC_RESET_GLYPHS;
		wanted = 0;
		break;
	default:
		wanted = 0;
	}
	random_expect(c, "ioctl", stress_result(ioctl(c->raw, request, argument)), wanted);
}

/* Takes a layer unless the caller has one, writes to it and changes it. */
static void random_layer(struct random_caller *c)
{
	static const char * const texts[] = {
		"\f", "1", "\u2588\u2588\u2588\u2588\n", STRESS_LONG_LINE "\n",
	};
	int level = (int)random_below(c, 10) - 1, flags = 2 * random_below(c, 3);
	bool is_valid = level <= SCD_MAX_LEVEL && flags <= SCDISPLAY_LAYER_UNTIL_WRITE;

	if (c->layer < 0)
		c->layer = layer_open(c->d, random_below(c, 3), LED_LEVEL, NULL);
	random_expect(c, "layer's text", text_write(c->layer, RANDOM_ITEM(c, texts)), 0);
	random_expect(c, "layer", layer_set(c->layer, random_below(c, 3), level, flags),
		      is_valid ? 0 : -EINVAL);
}

/* Takes or drops the lock, and writes by a file that yields to it. */
static void random_lock(struct random_caller *c)
{
	int fd = scd_open(c->d, O_WRONLY), ret;

	flock(c->raw, random_below(c, 2) ? LOCK_EX | LOCK_NB : LOCK_UN);
	ret = file_set_yield(fd, 1) ?: text_write(fd, "Yield");
	random_expect(c, "yielding write", ret == -EAGAIN ? 0 : ret, 0);
	random_expect(c, "status", file_status(fd) & ~0x7f, 0);
	random_expect(c, "poll", file_events(fd, POLLIN, 0), POLLIN);
	close(fd);
}

static void random_store(struct random_caller *c)
{
	static const struct { const char *name, *good[3], *bad[2]; int error; } stores[] = {
		{ "message", { "\n", "88888888", STRESS_LONG_LINE }, { "\xff\xfe", "\xfe\xff" },
		  EILSEQ },
		{ "scroll_step_ms", { "0", "1", "500" }, { "-1", "99999999999999999999" }, EINVAL },
		{ "scroll_mode", { "char", "dot", "dot\n" }, { "do", "1" }, EINVAL },
		{ "scroll_pause_ms", { "0", "1", "4294967295" }, { "-1", "1s" }, EINVAL },
		{ "rotation", { "0", "180", "0\n" }, { "90", "-180" }, EINVAL },
		{ "lamp_test", { "0", "1", "0\n" }, { "2", "\n" }, EINVAL },
		{ "refresh_ms", { "0", "1000", "10000" }, { "99", "0x100" }, EINVAL },
		{ "peak_current", { "full", "low", "full\n" }, { "high", "0" }, EINVAL },
	};
	/* The last is for 5x7 parts only. */
	int i = random_below(c, ARRAY_SIZE(stores) - (c->d->height == 5));
	bool good = random_below(c, 4);
	const char *value = good ? RANDOM_ITEM(c, stores[i].good) : RANDOM_ITEM(c, stores[i].bad);

	random_expect(c, stores[i].name, scd_set(c->d, stores[i].name, value),
		      good ? 0 : -stores[i].error);
}

static void random_led(struct random_caller *c)
{
	static const int levels[] = { 0, 1, 2, 3, 4, 5, 6, 7, 7, 7, 7, 255 };

	if (random_below(c, 8))
		random_expect(c, "brightness", scd_set_brightness(c->d, RANDOM_ITEM(c, levels)), 0);
	else
		random_expect(c, "trigger", scd_write_file(c->d->led, "trigger", "timer"), 0);
}

static void *random_caller(void *data)
{
	static void (*const calls[])(struct random_caller *c) = {
		random_text, random_text, random_text, random_bad_text, random_frame, random_frame,
		random_framebuffer, random_read, random_ioctl, random_ioctl, random_store,
		random_store, random_store, random_led, random_overload, random_layer, random_lock,
	};
	struct random_caller *c = data;

	for (int i = 0; i < RANDOM_BATCH; i++) {
		/* Layers are short-lived, so that most plain writes reach the pins. */
		if (c->layer >= 0 && !random_below(c, 3)) {
			close(c->layer);
			c->layer = -1;
		}
		RANDOM_ITEM(c, calls)(c);
		/* On one CPU, threads take turns only where they sleep. */
		if (!random_below(c, 4))
			usleep(random_below(c, 1000));
	}
	return NULL;
}

/* Stops all movement. It asks for no repaint, which would hide a wrong update. */
static int random_settle(const struct scd *d)
{
	int ret = scd_write_file(d->led, "trigger", "none") ?:
		  scd_set(d, "scroll_step_ms", "0") ?:
		  scd_set(d, "lamp_test", "0") ?:
		  scd_command(d, "mount %ld", scd_get_number(d, "rotation"));

	/* An LED write may overtake the end of the trigger, so it is repeated. */
	for (unsigned int ms = 1; !ret && ms < 1000 * STRESS_TIMEOUT / 4; ms *= 2) {
		ret = scd_set_brightness(d, 7);
		if (!ret && scd_duty(d))
			return 0;
		scd_sleep_ms(ms);
	}
	return ret ?: -ETIMEDOUT;
}

bool random_calls(const struct scd *d, long count, unsigned int pause_ms)
{
	static struct random_caller callers[RANDOM_THREADS];
	unsigned int first_seed = stress_setting("SEED", 1), seed = first_seed;
	struct random_caller *c, *end = callers + RANDOM_THREADS;
	const char *wanted;
	bool good = true;
	long done;

	for (c = callers; c < end; c++)
		*c = (struct random_caller){ .d = d, .seed = rand_r(&seed), .raw = scd_open_raw(d),
					     .text = scd_open(d, O_RDWR), .layer = -1 };

	for (done = 0; good && done < count; done += RANDOM_THREADS * RANDOM_BATCH) {
		scd_command(d, stress_random(&seed, 4) ? "heal" : "slow 20");
		for (c = callers; c < end; c++)
			stress_spawn(&c->thread, random_caller, c);
		for (c = callers; c < end; c++) {
			pthread_join(c->thread, NULL);
			good &= SCD_CHECK(c->wrong == 0);
			/* A layer stays for the check, but must not keep the display dark. */
			if (c->layer >= 0)
				good &= SCD_CHECK(layer_set(c->layer, 1, LED_LEVEL, 0) == 0);
		}
		scd_command(d, "heal");
		if (!stress_random(&seed, 4))
			scd_sleep_ms(stress_random(&seed, pause_ms));

		good &= SCD_CHECK(random_settle(d) == 0);
		wanted = scd_framebuffer(d);
		good &= !text_differs("RAM", wanted, scd_ram(d));
		good &= !text_differs("breaches", "", scd_breaches(d));
		if (!good)
			fprintf(stderr, "# seed %u, in the batch after call %ld\n", first_seed,
				done);
	}

	for (c = callers; c < end; c++) {
		close(c->text);
		close(c->raw);
		close(c->layer);
	}
	fprintf(stderr, "# %ld calls, %lld bytes on the wire\n", done, scd_state(d, "bytes"));
	return good;
}
