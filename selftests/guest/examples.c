// SPDX-License-Identifier: GPL-2.0-only
/*
 * The programs in Documentation/examples/.
 * rig: debian
 */
#include <sys/wait.h>

#include "scd.h"
#include "patterns.h"

/* Runs an example, and returns its exit status. */
static __printf(1, 2) int run(const char *format, ...)
{
	char command[256] = "/usr/share/scdisplay/examples/";
	size_t length = strlen(command);
	va_list args;
	int status;

	va_start(args, format);
	vsnprintf(command + length, sizeof(command) - length, format, args);
	va_end(args);
	status = system(command);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

SCD_FIXTURE(example);
SCD_ON(example, scd5510x_spi);
SCD_ON(example, scf574x_gpio);

TEST_F(example, checkerboard_in_shell)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME] = {};

	for (int y = 0; y < d->height; y++)
		for (int x = y % 2; x < d->width; x += 2)
			scd_frame_light(d, frame, x, y);
	ASSERT_EQ(0, run("checkerboard.sh"));
	EXPECT_SHOWS(d, frame);
}

TEST_F(example, chart_in_c)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	scd_pack(d, d->height == 5 ? "..#\n..#\n.##\n.##\n###\n" :
				     "..#\n..#\n..#\n.##\n.##\n.##\n###\n", frame);
	ASSERT_EQ(0, run("chart %s 20 60 100", d->dev));
	EXPECT_SHOWS(d, frame);

	EXPECT_EQ(1, run("chart %s 50 101 2>/dev/null", d->dev));
	EXPECT_EQ(1, run("chart %s $(seq 51) 2>/dev/null", d->dev));
	EXPECT_SHOWS(d, frame);
}

TEST_F(example, cover_in_c)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME] = { 0x80 };

	ASSERT_EQ(0, scd_show(d, frame));
	ASSERT_EQ(0, run("cover %s '           █' &", d->dev));
	EXPECT_TRUE(SCD_POLL(scd_state(d, "lit") == 5 * d->height));
	EXPECT_EQ(200, scd_duty(d));
	EXPECT_TRUE(SCD_POLL(scd_state(d, "lit") == 1));
	EXPECT_SHOWS(d, frame);
}

SCD_FIXTURE(python);
SCD_ON(python, scd5510x_spi);

TEST_F_TIMEOUT(python, bounce, 600)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME] = {};

	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	ASSERT_EQ(0, scd_mark(d));
	ASSERT_EQ(0, run("bounce.py"));

	/* A frame for each column, and the dot has just left the top for the seventh time. */
	EXPECT_EQ(50, scd_state(d, "messages"));
	scd_frame_light(d, frame, 49, 1);
	EXPECT_SHOWS(d, frame);
}

TEST_HARNESS_MAIN
