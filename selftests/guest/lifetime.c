// SPDX-License-Identifier: GPL-2.0-only
/* A display goes away under its users, by unbind and by module unload. */
#include "scd.h"
#include "lifetime.h"

SCD_FIXTURE(stale);
SCD_ON(stale, full_spi);

TEST_F(stale, files_get_enodev_and_reach_no_successor)
{
	struct scdisplay_info info;
	__u32 mode = SCDISPLAY_MODE_RAW;
	struct scd *d = &self->d, next;
	int fds[LIFETIME_USES], fd;

	for (int use = 0; use < LIFETIME_USES; use++) {
		fds[use] = lifetime_open(d, use);
		ASSERT_LE(0, lifetime_use(d, use, fds[use], 1));
	}
	/* Half a character, which close() would show. */
	fd = scd_open(d, O_RDWR);
	ASSERT_EQ(2, write(fd, "a\xc3", 2));

	ASSERT_EQ(0, scd_unbind(d));
	EXPECT_EQ(-ENOENT, scd_open(d, O_RDWR));
	ASSERT_EQ(0, scd_bind(&next, "scd558x_spi"));
	EXPECT_STREQ(d->name, next.name);
	scd_mark(d);
	scd_mark(&next);

	for (int use = 0; use < LIFETIME_USES; use++) {
		EXPECT_EQ(-ENODEV, lifetime_use(d, use, fds[use], 2)) {
			TH_LOG("use %d", use);
		}
		close(fds[use]);
	}
	EXPECT_EQ(-ENODEV, stress_result(ioctl(fd, SCDISPLAY_IOC_GET_INFO, &info)));
	EXPECT_EQ(-ENODEV, stress_result(ioctl(fd, SCDISPLAY_IOC_SET_MODE, &mode)));
	EXPECT_EQ(-ENODEV, stress_result(ioctl(fd, SCDISPLAY_IOC_RESET_GLYPHS)));
	EXPECT_EQ(0, close(fd));

	EXPECT_EQ(0, scd_state(d, "bytes"));
	EXPECT_EQ(0, scd_state(&next, "bytes"));
	EXPECT_STREQ("", scd_finish(&next));
}

TEST_F(stale, file_stays_stale_when_its_display_returns)
{
	struct scd *d = &self->d;
	int fd = scd_open_raw(d);
	__u8 frame[SCD_MAX_FRAME] = { 0xff };

	ASSERT_EQ(0, scd_unbind(d));
	ASSERT_EQ(0, scd_probe(d));
	scd_mark(d);
	EXPECT_EQ(-ENODEV, stress_result(write(fd, frame, d->frame_size)));
	EXPECT_EQ(-ENODEV, stress_result(read(fd, frame, d->frame_size)));
	EXPECT_EQ(0, scd_state(d, "bytes"));
	close(fd);
}

TEST_F(stale, no_timer_outlives_unbind)
{
	struct scd *d = &self->d;
	int fd = scd_open(d, O_RDWR);

	ASSERT_EQ(0, lifetime_set_going(d));
	ASSERT_EQ(0, scd_unbind(d));
	scd_mark(d);
	/* Past the lamp test, with the last file open and closed. */
	scd_sleep_ms(1000);
	close(fd);
	scd_sleep_ms(6000);
	EXPECT_EQ(0, scd_state(d, "bytes"));
	EXPECT_STREQ("", stress_leftover(d));
}

TEST_F(stale, file_pins_the_module)
{
	struct scd *d = &self->d;
	int fd = scd_open(d, O_RDONLY);

	EXPECT_EQ(-EWOULDBLOCK, lifetime_rmmod("scdisplay"));
	EXPECT_EQ(0, scd_unbind(d));
	EXPECT_EQ(-EWOULDBLOCK, lifetime_rmmod("scdisplay"));
	close(fd);
	EXPECT_EQ(0, lifetime_rmmod("scdisplay"));
	EXPECT_EQ(0, lifetime_load(d));
}

SCD_FIXTURE(busy);
SCD_ON(busy, scf574x_spi);
SCD_ON(busy, sleeping_gpio);

TEST_F_TIMEOUT(busy, unbind, STRESS_TIMEOUT)
{
	struct scd bystander;

	ASSERT_EQ(0, scd_bind(&bystander, "scd558x_spi"));
	EXPECT_EQ(0, scd_set(&bystander, "refresh_ms", "0"));
	scd_mark(&bystander);

	EXPECT_EQ(0, lifetime_rounds(&self->d, LIFETIME_BY_UNBIND, stress_count("ROUNDS", 20, 6)));

	EXPECT_EQ(0, scd_state(&bystander, "bytes"));
	EXPECT_STREQ("", scd_finish(&bystander));
}

TEST_F_TIMEOUT(busy, unload, STRESS_TIMEOUT)
{
	EXPECT_EQ(0, lifetime_rounds(&self->d, LIFETIME_BY_UNLOAD, stress_count("ROUNDS", 4, 2)));
}

TEST_HARNESS_MAIN
