// SPDX-License-Identifier: GPL-2.0-only
#include <sys/file.h>
#include <sys/syscall.h>

#include "layers.h"
#include "lifetime.h"

static struct {
	struct scd *d;
	pthread_barrier_t barrier;
	atomic_bool close_device, gone, finished;
	atomic_int faults;
} lifetime;

int lifetime_open(const struct scd *d, enum lifetime_use use)
{
	switch (use) {
	case LIFETIME_WRITE_RAW:
		return scd_open_raw(d);
	case LIFETIME_MESSAGE:
		return scd_open_in(d->attrs, "message", O_WRONLY);
	case LIFETIME_FRAMEBUFFER:
		return scd_open_in(d->attrs, "framebuffer", O_RDONLY);
	case LIFETIME_LAMP_TEST:
		return scd_open_in(d->attrs, "lamp_test", O_WRONLY);
	case LIFETIME_BRIGHTNESS:
		return scd_open_in(d->led, "brightness", O_WRONLY);
	default:
		return scd_open(d, O_RDWR);
	}
}

/*
 * Closes a layer, which may meet the display's removal. The result comes from @fd, since the
 * device's name may be gone, or be another display's.
 */
static long lifetime_pass_layer(const struct scd *d, int fd, unsigned int turn)
{
	if (file_status(fd) >= 0)
		close(layer_open(d, turn % 3, LED_LEVEL, STRESS_LONG_LINE));
	return file_status(fd);
}

long lifetime_use(const struct scd *d, enum lifetime_use use, int fd, unsigned int turn)
{
	struct scdisplay_glyph glyph = { .codepoint = 'A', .rows = { turn % 32 } };
	__u8 frame[SCD_MAX_FRAME] = { turn };

	switch (use) {
	case LIFETIME_WRITE_TEXT:
		return stress_result(write(fd, turn % 2 ? "1\n" : "A\n", 2));
	case LIFETIME_WRITE_RAW:
		return stress_result(write(fd, frame, d->frame_size));
	case LIFETIME_READ_TEXT:
		lseek(fd, 0, SEEK_SET);
		return stress_result(read(fd, frame, sizeof(frame)));
	case LIFETIME_SET_GLYPH:
		return stress_result(ioctl(fd, SCDISPLAY_IOC_SET_GLYPH, &glyph));
	case LIFETIME_KEEP_LAYER:
		return layer_set(fd, turn % 3, turn % 8, turn % 2 * SCDISPLAY_LAYER_UNTIL_WRITE) ?:
		       stress_result(write(fd, "Top\n", 4));
	case LIFETIME_PASSING_LAYER:
		return lifetime_pass_layer(d, fd, turn);
	case LIFETIME_POLL:
		flock(fd, turn % 2 ? LOCK_EX | LOCK_NB : LOCK_UN);
		file_events(fd, POLLPRI, 2);
		return file_status(fd);
	case LIFETIME_MESSAGE:
		return stress_result(write(fd, STRESS_LONG_LINE, strlen(STRESS_LONG_LINE)));
	case LIFETIME_FRAMEBUFFER:
		return stress_result(pread(fd, frame, sizeof(frame), 0));
	case LIFETIME_LAMP_TEST:
		return stress_result(write(fd, turn % 3 ? "1" : "0", 1));
	default:
		return stress_result(write(fd, turn % 2 ? "7" : "3", 1));
	}
}

static void lifetime_expect(bool good, const char *what, long detail)
{
	if (!good && lifetime.faults++ < 10)
		fprintf(stderr, "# %s: %ld\n", what, detail);
}

static void *lifetime_user(void *data)
{
	enum lifetime_use use = (long)data;
	unsigned int seed = use;

	for (;;) {
		bool stale;
		long ret;
		int fd;

		pthread_barrier_wait(&lifetime.barrier);
		if (lifetime.finished)
			return NULL;
		fd = lifetime_open(lifetime.d, use);
		lifetime_expect(fd >= 0, "open of a live display", fd);
		pthread_barrier_wait(&lifetime.barrier);

		do {
			stale = lifetime.gone;
			ret = lifetime_use(lifetime.d, use, fd, rand_r(&seed));
			/* An LED that is about to go may say that it is busy. */
			if (ret == -EBUSY && use == LIFETIME_BRIGHTNESS && !stale)
				break;
			if (ret < 0 || stale)
				lifetime_expect(ret == -ENODEV, "result that is not ENODEV", ret);
			else
				usleep(stress_random(&seed, 4000));
		} while (ret >= 0 && !stale &&
			 !(lifetime.close_device && use < LIFETIME_FIRST_ATTRIBUTE));

		close(fd);
		pthread_barrier_wait(&lifetime.barrier);
	}
}

int lifetime_set_going(const struct scd *d)
{
	return scd_set(d, "scroll_mode", "dot") ?:
	       scd_set(d, "scroll_step_ms", "20") ?:
	       scd_set(d, "refresh_ms", "100") ?:
	       scd_set(d, "message", STRESS_LONG_LINE) ?:
	       scd_write_file(d->led, "trigger", "timer") ?:
	       scd_write_file(d->led, "delay_off", "4") ?:
	       scd_write_file(d->led, "delay_on", "4") ?:
	       scd_set(d, "lamp_test", "1");
}

static void lifetime_round(const struct lifetime_way *way, unsigned int *seed)
{
	struct scd *d = lifetime.d;
	int ret = lifetime_set_going(d);

	lifetime_expect(!ret, "setting the display going", ret);
	lifetime.close_device = false;
	lifetime.gone = false;
	pthread_barrier_wait(&lifetime.barrier);
	/* On a bus that sleeps, the display goes in the middle of an update even on one CPU. */
	if (!stress_random(seed, 4))
		scd_command(d, "slow 50");
	pthread_barrier_wait(&lifetime.barrier);

	usleep(stress_random(seed, 5000));
	lifetime.close_device = way->needs_closing;
	ret = way->go(d);
	lifetime_expect(!ret, "removal", ret);
	lifetime.gone = true;
	scd_mark(d);
	pthread_barrier_wait(&lifetime.barrier);

	scd_command(d, "heal");
	lifetime_expect(!scd_state(d, "bytes"), "bytes after removal", scd_state(d, "bytes"));
	lifetime_expect(!scd_state(d, "lit"), "dots left lit", scd_state(d, "lit"));
	lifetime_expect(!*stress_leftover(d), stress_leftover(d), 1);
}

int lifetime_rounds(struct scd *d, const struct lifetime_way *way, int rounds)
{
	pthread_t users[LIFETIME_USES];
	unsigned int seed = 1;
	int round, ret;

	lifetime.d = d;
	pthread_barrier_init(&lifetime.barrier, NULL, LIFETIME_USES + 1);
	for (long use = 0; use < LIFETIME_USES; use++)
		stress_spawn(&users[use], lifetime_user, (void *)use);

	for (round = 0; round < rounds && !lifetime.faults; round++) {
		lifetime_round(way, &seed);
		ret = way->come(d);
		lifetime_expect(!ret, "return", ret);
	}

	lifetime.finished = true;
	pthread_barrier_wait(&lifetime.barrier);
	for (int use = 0; use < LIFETIME_USES; use++)
		pthread_join(users[use], NULL);
	fprintf(stderr, "# %d rounds\n", round);
	return lifetime.faults;
}

int lifetime_insmod(const char *file)
{
	int fd = scd_open_in("/lib/modules", file, O_RDONLY);
	int ret = fd < 0 ? fd : stress_result(syscall(SYS_finit_module, fd, "", 0));

	close(fd);
	return ret;
}

int lifetime_rmmod(const char *name)
{
	return stress_result(syscall(SYS_delete_module, name, O_NONBLOCK));
}

int lifetime_load(struct scd *d)
{
	return lifetime_insmod("scdisplay.ko") ?: scd_locate(d);
}

int lifetime_unload(const struct scd *d)
{
	int ret;

	while ((ret = lifetime_rmmod("scdisplay")) == -EWOULDBLOCK)
		usleep(500);
	return ret;
}
