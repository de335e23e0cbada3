// SPDX-License-Identifier: GPL-2.0-only
/* Layers: what covers what, their brightness, and the status that a file can ask and poll for. */
#include "scd.h"
#include "layers.h"
#include "levels.h"
#include "scdctl.h"
#include "stress.h"
#include "text.h"

/* On eight characters, its end comes into view after four steps of 500 ms. */
#define LONG	"ABCDEFGHIJKL"

SCDCTL_FIXTURE(layer);
SCD_ON(layer, sce578x_spi);
SCD_ON(layer, scd558x_gpio);

TEST_F(layer, covers_every_writer_and_uncovers_the_latest)
{
	const struct scd *d = &self->d;
	const char *alert = dots_of(d, "ALERT"), *old = dots_of(d, "old");
	const char *latest = dots_of(d, "latest");
	__u8 frame[SCD_MAX_FRAME] = { 0xa5 };
	int fd;

	ASSERT_EQ(0, scd_print(d, "old"));
	fd = layer_open(d, 0, LED_LEVEL, NULL);
	EXPECT_STREQ(old, scd_dots(d));
	ASSERT_EQ(0, text_write(fd, "ALERT"));

	scd_mark(d);
	EXPECT_EQ(0, scd_print(d, LONG));
	scd_sleep_ms(1200);
	EXPECT_EQ(0, scd_show(d, frame));
	EXPECT_EQ(0, scd_set(d, "framebuffer", "x"));
	EXPECT_EQ(0, scd_set(d, "message", "latest"));
	EXPECT_EQ(0, scd_state(d, "bytes"));
	EXPECT_STREQ(alert, scd_dots(d));
	EXPECT_STREQ("ALERT\n", text_read(d));
	EXPECT_STREQ("ALERT", scd_get(d, "message"));
	ASSERT_EQ(d->frame_size, scd_read_file(d->attrs, "framebuffer", frame, sizeof(frame)));
	EXPECT_STREQ(alert, scd_picture(d, frame));

	close(fd);
	EXPECT_STREQ(latest, scd_dots(d));
}

TEST_F(layer, takes_frames_too_and_goes_with_a_killed_program)
{
	const __u8 frame[SCD_MAX_FRAME] = { 0xa5, 0x01 };
	const struct scd *d = &self->d;
	const char *below = dots_of(d, "below");
	int fd = scd_open_raw(d);
	pid_t child;

	ASSERT_EQ(0, scd_print(d, "below"));
	ASSERT_EQ(0, layer_set(fd, 1, 2, 0));
	ASSERT_EQ(d->frame_size, write(fd, frame, d->frame_size));
	child = fork();
	if (!child)
		_exit(pause());
	close(fd);
	EXPECT_STREQ(scd_picture(d, frame), scd_dots(d));

	EXPECT_TRUE(stress_kill(child));
	EXPECT_STREQ(below, scd_dots(d));
	EXPECT_EQ(SCD_DEFAULT_LEVEL, scd_level(d));
}

TEST_F(layer, the_highest_shows_and_among_equals_the_newest)
{
	const struct scd *d = &self->d;
	const char *h = dots_of(d, "H"), *o = dots_of(d, "OO"), *n = dots_of(d, "N");
	const char *l = dots_of(d, "L");
	int high = layer_open(d, 0xffffffff, LED_LEVEL, "H");
	int older = layer_open(d, 5, LED_LEVEL, "O"), newer = layer_open(d, 5, LED_LEVEL, "N");
	int low = layer_open(d, 4, LED_LEVEL, "L");

	EXPECT_STREQ(h, scd_dots(d));
	close(high);
	EXPECT_STREQ(n, scd_dots(d));

	/* Neither a write nor the same priority again moves a layer, but another priority does. */
	EXPECT_EQ(0, text_write(older, "O") ?: layer_set(older, 5, 3, 0));
	EXPECT_STREQ(n, scd_dots(d));
	EXPECT_EQ(0, layer_set(low, 5, LED_LEVEL, 0));
	EXPECT_STREQ(l, scd_dots(d));
	EXPECT_EQ(0, layer_set(low, 0, LED_LEVEL, 0));
	close(newer);
	EXPECT_STREQ(o, scd_dots(d));
	close(older);
	EXPECT_STREQ(l, scd_dots(d));
	close(low);
	EXPECT_EQ(0, scd_state(d, "lit"));
}

TEST_F(layer, a_partial_framebuffer_write_keeps_the_dots_below)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];
	int fd;

	scd_pack(d, dots_of(d, "unseen"), frame);
	frame[0] = 'U';
	ASSERT_EQ(0, scd_print(d, "old"));
	fd = layer_open(d, 0, LED_LEVEL, "WWWWWWWW");
	ASSERT_EQ(0, scd_print(d, "unseen") ?: scd_set(d, "framebuffer", "U"));
	close(fd);
	EXPECT_STREQ(scd_picture(d, frame), scd_dots(d));
}

TEST_F(layer, a_new_glyph_reaches_covered_text)
{
	const struct glyph dot = { { 0x10 } };
	const struct scd *d = &self->d;
	int fd;

	ASSERT_EQ(0, scd_print(d, "A"));
	fd = layer_open(d, 0, LED_LEVEL, "AA");
	ASSERT_EQ(0, text_set_glyph(d, 'A', &dot));
	EXPECT_EQ(2, scd_state(d, "lit"));
	close(fd);
	EXPECT_EQ(1, scd_state(d, "lit"));
}

TEST_F(layer, has_its_own_brightness_only_while_on_show)
{
	const struct scd *d = &self->d;
	int own, plain;

	ASSERT_EQ(0, scd_ask_level(d, 0));
	own = layer_open(d, 1, 3, "Hi");
	EXPECT_EQ(3, scd_level(d));
	EXPECT_STREQ("0\n", scd_read_text(d->led, "brightness"));
	plain = layer_open(d, 2, LED_LEVEL, "Ho");
	EXPECT_EQ(0, scd_level(d));
	close(plain);

	scd_mark(d);
	ASSERT_EQ(0, scd_blink(d, "50", "50"));
	scd_sleep_ms(500);
	ASSERT_EQ(0, scd_ask_level(d, 0) ?: scd_ask_level(d, 5));
	EXPECT_EQ(0, scd_state(d, "bytes"));
	EXPECT_EQ(0, layer_set(own, 1, 0, 0));
	EXPECT_EQ(0, scd_level(d));
	close(own);
	EXPECT_EQ(5, scd_level(d));
}

TEST_F_TIMEOUT(layer, is_held_to_the_dot_limit, 100)
{
	const struct scd *d = &self->d;
	int fd;

	ASSERT_EQ(0, scd_ask_level(d, 1));
	fd = layer_open(d, 0, 7, "1");
	EXPECT_EQ(7, scd_level(d));
	ASSERT_EQ(0, text_write(fd, "\n████████"));
	EXPECT_LIMITED(d, d->height == 7 ? 5 : 6);

	/* The level comes back by itself, though the LED asks for less. */
	ASSERT_EQ(0, text_write(fd, "\n1"));
	scd_sleep_ms(75000);
	EXPECT_EQ(7, scd_level(d));
	close(fd);
	EXPECT_EQ(1, scd_level(d));
}

TEST_F(layer, a_covered_line_stands_still_and_is_not_seen)
{
	const struct scd *d = &self->d;
	const char *second = dots_of(d, "BCDEFGHI"), *end = dots_of(d, "EFGHIJKL");
	int plain = scd_open(d, O_WRONLY), fd;

	EXPECT_EQ(0, file_status(plain));
	ASSERT_EQ(0, text_write(plain, LONG));
	scd_sleep_ms(750);
	EXPECT_EQ(ON_SHOW, file_status(plain));
	fd = layer_open(d, 0, LED_LEVEL, "0" LONG);
	EXPECT_EQ(POLLPRI, file_events(plain, POLLPRI, 0));
	EXPECT_EQ(COVERED, file_status(plain));

	EXPECT_EQ(ON_SHOW, file_status(fd));
	EXPECT_EQ(POLLPRI, file_events(fd, POLLPRI, 5000));
	EXPECT_STREQ(end, scd_dots(d));
	EXPECT_EQ(ON_SHOW | SEEN, file_status(fd));
	EXPECT_EQ(0, file_events(fd, POLLPRI, 5000));
	EXPECT_EQ(0, file_events(plain, POLLPRI, 0));
	EXPECT_EQ(0, scd_get_number(d, "scroll_count"));

	close(fd);
	EXPECT_STREQ(second, scd_dots(d));
	EXPECT_EQ(ON_SHOW, file_status(plain));
	EXPECT_EQ(POLLPRI, file_events(plain, POLLPRI, 5000));
	EXPECT_STREQ(end, scd_dots(d));
	EXPECT_EQ(ON_SHOW | SEEN, file_status(plain));
	close(plain);
}

TEST_F(layer, status_tells_why_content_is_not_seen)
{
	const struct scd *d = &self->d;
	int plain = scd_open(d, O_WRONLY), fd = layer_open(d, 0, LED_LEVEL, "top");

	ASSERT_EQ(0, text_write(plain, "fits\n"));
	EXPECT_EQ(COVERED, file_status(plain));
	ASSERT_EQ(0, scd_ask_level(d, 0));
	close(fd);
	EXPECT_EQ(ON_SHOW | STALLED, file_status(plain));
	ASSERT_EQ(0, scd_ask_level(d, 1));
	EXPECT_EQ(ON_SHOW | SEEN, file_status(plain));
	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	EXPECT_EQ(COVERED | SEEN, file_status(plain));
	EXPECT_EQ(POLLPRI, file_events(plain, POLLPRI, 5000));

	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "0") ?: text_write(plain, LONG));
	EXPECT_EQ(ON_SHOW | STALLED, file_status(plain));
	ASSERT_EQ(0, scd_set(d, "message", "other"));
	EXPECT_EQ(REPLACED, file_status(plain));
	close(plain);
}

TEST_F(layer, the_lamp_test_covers_like_a_layer)
{
	const struct scd *d = &self->d;
	const char *start = dots_of(d, "ABCDEFGH");
	int fd;

	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	fd = layer_open(d, 0, LED_LEVEL, "fits\n");
	EXPECT_EQ(COVERED, file_status(fd));
	ASSERT_EQ(0, text_write(fd, LONG));
	EXPECT_EQ(COVERED, file_status(fd));

	EXPECT_EQ(POLLPRI, file_events(fd, POLLPRI, 5000));
	EXPECT_EQ(ON_SHOW, file_status(fd));
	EXPECT_STREQ(start, scd_dots(d));
	EXPECT_EQ(POLLPRI, file_events(fd, POLLPRI, 5000));
	EXPECT_EQ(ON_SHOW | SEEN, file_status(fd));
	close(fd);
}

static int print_later(const struct scd *d)
{
	scd_sleep_ms(100);
	return scd_print(d, "x");
}

static int unbind_later(const struct scd *d)
{
	scd_sleep_ms(100);
	return scd_unbind(d);
}

TEST_F(layer, poll_wakes_for_another_writer_and_at_unbind)
{
	const short all = POLLIN | POLLOUT | POLLPRI | POLLWRBAND;
	const struct scd *d = &self->d;
	int fd = scd_open(d, O_RDWR);
	struct stress_job *job;
	__u64 start;

	/* A program that never asks for the status finds the file always ready, and no more. */
	ASSERT_EQ(0, text_write(fd, "x"));
	EXPECT_EQ(POLLIN | POLLOUT, file_events(fd, all, 0));

	EXPECT_EQ(ON_SHOW | SEEN, file_status(fd));
	start = scd_now_ns();
	job = stress_start(print_later, d);
	EXPECT_EQ(POLLPRI, file_events(fd, POLLPRI, 10000));
	EXPECT_EQ(0, stress_join(job));
	EXPECT_EQ(REPLACED, file_status(fd));

	job = stress_start(unbind_later, d);
	EXPECT_EQ(POLLERR | POLLHUP, file_events(fd, 0, 10000));
	EXPECT_EQ(0, stress_join(job));
	EXPECT_LT(scd_now_ns() - start, 5000000000);
	EXPECT_EQ(-ENODEV, file_status(fd));
	close(fd);
}

TEST_F(layer, until_write_lasts_until_a_plain_write)
{
	const struct scd *d = &self->d;
	const char *plain = dots_of(d, "plain"), *again = dots_of(d, "again");
	int fd = layer_open(d, 1, LED_LEVEL, "message\n"), above = layer_open(d, 2, 3, "ALERT");

	ASSERT_EQ(0, layer_set(fd, 1, LED_LEVEL, SCDISPLAY_LAYER_UNTIL_WRITE));
	ASSERT_EQ(0, text_write(above, "!"));
	EXPECT_EQ(COVERED | SEEN, file_status(fd));
	ASSERT_EQ(0, scd_print(d, "plain"));
	EXPECT_EQ(REPLACED, file_status(fd));
	EXPECT_STREQ("ALERT!", scd_get(d, "message"));
	close(above);
	EXPECT_STREQ(plain, scd_dots(d));

	ASSERT_EQ(0, text_write(fd, "again"));
	EXPECT_STREQ(again, scd_dots(d));
	close(fd);
}

TEST_F(layer, there_are_32)
{
	const struct scd *d = &self->d;
	int fds[32], extra = scd_open(d, O_WRONLY);

	for (size_t i = 0; i < ARRAY_SIZE(fds); i++) {
		fds[i] = layer_open(d, i % 3, LED_LEVEL, i % 2 ? "x" : NULL);
		ASSERT_LE(0, fds[i]);
	}
	EXPECT_EQ(-EBUSY, layer_set(extra, 9, LED_LEVEL, 0));
	EXPECT_EQ(0, layer_set(fds[0], 9, LED_LEVEL, 0));
	close(fds[0]);
	EXPECT_EQ(0, layer_set(extra, 9, LED_LEVEL, 0));

	close(extra);
	for (size_t i = 1; i < ARRAY_SIZE(fds); i++)
		close(fds[i]);
	EXPECT_EQ(0, scd_state(d, "lit"));
}

TEST_F(layer, a_bad_request_leaves_the_file_plain)
{
	const struct scdisplay_layer_config reserved = { .reserved[4] = 1 };
	const struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);

	EXPECT_EQ(-EINVAL, layer_set(fd, 0, 8, 0));
	EXPECT_EQ(-EINVAL, layer_set(fd, 0, LED_LEVEL, 4));
	EXPECT_EQ(-EINVAL, stress_result(ioctl(fd, SCDISPLAY_IOC_SET_LAYER, &reserved)));
	EXPECT_EQ(0, scd_write_and_close(fd, "stays", 5));
	EXPECT_TRUE(shows(d, "stays"));
}

TEST_F(layer, goes_dark_at_unbind)
{
	const struct scd *d = &self->d;
	int fd = layer_open(d, 0, 7, "Hi");

	ASSERT_EQ(0, scd_unbind(d));
	EXPECT_EQ(0, scd_state(d, "stored"));
	EXPECT_EQ(0, scd_duty(d));
	scd_mark(d);
	close(fd);
	EXPECT_EQ(0, scd_state(d, "bytes"));
}

TEST_HARNESS_MAIN
