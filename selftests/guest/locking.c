// SPDX-License-Identifier: GPL-2.0-only
/* Whoever comes while an update is on the wire waits for it, and can be killed meanwhile. */
#include "scd.h"
#include "stress.h"

SCD_FIXTURE(stalled);
SCD_ON(stalled, sce578x_spi);
SCD_ON(stalled, sleeping_gpio);

static int show_dots(const struct scd *d)
{
	__u8 frame[SCD_MAX_FRAME];

	stress_frame(d, frame, 1, 20);
	return scd_show(d, frame);
}

static int show_other_dots(const struct scd *d)
{
	__u8 frame[SCD_MAX_FRAME];

	stress_frame(d, frame, 2, 20);
	return scd_show(d, frame);
}

static int print_text(const struct scd *d)
{
	return scd_print(d, "Text\n");
}

static int store_message(const struct scd *d)
{
	return scd_set(d, "message", "Message");
}

static int store_framebuffer(const struct scd *d)
{
	return scd_set(d, "framebuffer", "dots");
}

static int rotate(const struct scd *d)
{
	return scd_set(d, "rotation", "180");
}

static int test_lamps(const struct scd *d)
{
	return scd_set(d, "lamp_test", "1");
}

static int repaint(const struct scd *d)
{
	return scd_set(d, "refresh_ms", "0");
}

static int set_level(const struct scd *d, int level, int duty)
{
	return scd_set_brightness(d, level) ?: SCD_POLL(scd_duty(d) == duty) ? 0 : -ETIMEDOUT;
}

static int dim(const struct scd *d)
{
	return set_level(d, 1, 66);
}

static int (*const latecomers[])(const struct scd *d) = {
	show_other_dots, print_text, store_message, store_framebuffer, rotate, test_lamps,
	repaint, dim, scd_unbind,
};

/* Returns a writer whose update is held up on the wire until "heal". */
static struct stress_job *stall_a_writer(const struct scd *d)
{
	struct stress_job *writer;

	if (scd_command(d, "stall"))
		return NULL;
	writer = stress_start(show_dots, d);
	return SCD_POLL(scd_state(d, "stalled")) ? writer : NULL;
}

/* Undoes whatever a latecomer did. */
static int start_afresh(struct scd *d)
{
	if (scd_locate(d))
		return scd_probe(d) ?: scd_mark(d);
	return scd_set(d, "lamp_test", "0") ?: scd_set(d, "rotation", "0") ?: scd_print(d, "\f") ?:
	       set_level(d, 6, 530) ?: scd_mark(d);
}

TEST_F(stalled, overlapping_calls_send_what_they_would_in_turn)
{
	struct stress_job *first, *second;
	char in_turn[SCD_STRING_SIZE];
	struct scd *d = &self->d;

	for (size_t i = 0; i < ARRAY_SIZE(latecomers); i++) {
		ASSERT_EQ(0, start_afresh(d));
		ASSERT_EQ(0, show_dots(d));
		ASSERT_EQ(0, latecomers[i](d));
		snprintf(in_turn, sizeof(in_turn), "%s", scd_log_text(d, 0));

		ASSERT_EQ(0, start_afresh(d));
		first = stall_a_writer(d);
		ASSERT_NE(NULL, first);
		second = stress_start(latecomers[i], d);
		scd_sleep_ms(100);
		EXPECT_FALSE(first->done);
		EXPECT_FALSE(second->done);
		scd_command(d, "heal");
		EXPECT_EQ(0, stress_join(first));
		EXPECT_EQ(0, stress_join(second));
		ASSERT_STREQ(in_turn, scd_log_text(d, 0)) {
			TH_LOG("latecomer %zu", i);
		}
	}
}

TEST_F(stalled, waiting_writer_can_be_killed)
{
	struct scd *d = &self->d;
	struct stress_job *first = stall_a_writer(d);
	__u8 frame[SCD_MAX_FRAME];

	ASSERT_NE(NULL, first);
	/* Those up to repaint() write to the device or to one of its own attributes. */
	for (size_t i = 0; latecomers[i] != dim; i++) {
		pid_t child = fork();

		if (!child)
			_exit(latecomers[i](d));
		scd_sleep_ms(100);
		ASSERT_TRUE(stress_kill(child)) {
			TH_LOG("latecomer %zu", i);
		}
	}
	EXPECT_EQ(1, scd_state(d, "stalled"));

	scd_command(d, "heal");
	EXPECT_EQ(0, stress_join(first));
	stress_frame(d, frame, 1, 20);
	EXPECT_STREQ(scd_picture(d, frame), scd_dots(d));
}

TEST_F(stalled, writer_of_half_a_character_can_be_killed)
{
	struct scd *d = &self->d;
	struct stress_job *first;
	pid_t child = fork();

	if (!child) {
		if (write(scd_open(d, O_WRONLY), "\xc3", 1) == 1)
			pause();
		_exit(1);
	}
	scd_sleep_ms(100);

	first = stall_a_writer(d);
	ASSERT_NE(NULL, first);
	EXPECT_TRUE(stress_kill(child));
	scd_command(d, "heal");
	EXPECT_EQ(0, stress_join(first));
}

TEST_F(stalled, killed_writer_finishes_its_update)
{
	struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];
	pid_t child;

	scd_mark(d);
	ASSERT_EQ(0, scd_command(d, "slow 20000"));
	child = fork();
	if (!child)
		_exit(show_dots(d));
	ASSERT_TRUE(SCD_POLL(scd_state(d, "bytes") > 2));
	EXPECT_TRUE(stress_kill(child));

	stress_frame(d, frame, 1, 20);
	EXPECT_STREQ(scd_picture(d, frame), scd_dots(d));
}

TEST_F(stalled, other_displays_go_on)
{
	struct stress_job *first = stall_a_writer(&self->d);
	struct scd other;

	ASSERT_NE(NULL, first);
	ASSERT_EQ(0, scd_bind(&other, "scd558x_spi"));
	EXPECT_EQ(0, print_text(&other));
	EXPECT_GT(scd_state(&other, "lit"), 0);
	EXPECT_STREQ("", scd_finish(&other));

	scd_command(&self->d, "heal");
	EXPECT_EQ(0, stress_join(first));
}

TEST_HARNESS_MAIN
