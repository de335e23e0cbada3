// SPDX-License-Identifier: GPL-2.0-only
/* The model's SPI host has a Raspberry Pi's limits, and its faults strike where they are told. */

#include "scd.h"
#include "pins.h"
#include "userbus.h"

/* F1, F2 and F3, least significant bit first. */
static const __u8 words[] = { 0x8f, 0x4f, 0xcf };

/* A correct message of those three. */
static void fill(struct spi_ioc_transfer *transfers)
{
	for (int i = 0; i < 3; i++)
		transfers[i] = (struct spi_ioc_transfer){
			.tx_buf = (unsigned long)&words[i],
			.len = 1,
			.delay_usecs = 1,
			.cs_change = i < 2,
		};
}

/* Returns spidev's file, with the display blank. */
static int begin(struct scd *d, struct spi_ioc_transfer *transfers)
{
	scd_command(d, "pin reset 0 0");
	scd_command(d, "pin reset 1 600");
	fill(transfers);
	return open_spidev(d);
}

SCD_FIXTURE_UNBOUND(host);
SCD_ON(host, scd558x_spi);

TEST_F(host, counts_clocking_and_delays)
{
	struct spi_ioc_transfer transfers[3];
	struct scd *d = &self->d;
	int fd = begin(d, transfers);

	ASSERT_EQ(0, spidev_message(fd, transfers, 3));
	EXPECT_STREQ("f1 f2 f3", scd_log_text(d, 0));
	EXPECT_EQ(1, scd_state(d, "messages"));
	EXPECT_EQ(3, scd_state(d, "blind_transfers"));
	EXPECT_EQ(3 * 1600, scd_state(d, "clocking_ns"));
	/* spidev cannot replace the core's 10 us between two chip selects. */
	EXPECT_EQ(3 * 1000 + 2 * 10000, scd_state(d, "delay_ns"));
}

TEST_F(host, catches_wrong_messages)
{
	struct spi_ioc_transfer transfers[3];
	struct scd *d = &self->d;
	int fd = begin(d, transfers);
	__u8 mode = SPI_LSB_FIRST;

	transfers[0].cs_change = 0;
	spidev_message(fd, transfers, 3);
	EXPECT_STREQ("bit-count", verdict(d));

	fill(transfers);
	transfers[1].delay_usecs = 0;
	spidev_message(fd, transfers, 3);
	EXPECT_STREQ("load-hold", verdict(d));

	/* The delay of 1 us is a period of an idle Pi 4 that is asked for 2.5 MHz. */
	fill(transfers);
	transfers[1].speed_hz = 2500000;
	spidev_message(fd, transfers, 3);
	EXPECT_STREQ("", verdict(d));
	transfers[1].speed_hz--;
	spidev_message(fd, transfers, 3);
	EXPECT_STREQ("load-hold", verdict(d));

	fill(transfers);
	transfers[1].speed_hz = 5100000;
	spidev_message(fd, transfers, 3);
	EXPECT_STREQ("clock-period", verdict(d));

	fill(transfers);
	spidev_message(fd, transfers, 2);
	scd_command(d, "verify");
	EXPECT_STREQ("load-left-low", verdict(d));
	spidev_message(fd, &transfers[2], 1);
	EXPECT_STREQ("bit-count", verdict(d));

	EXPECT_EQ(-1, ioctl(fd, SPI_IOC_WR_MODE, &mode));
	mode = SPI_MODE_3;
	EXPECT_EQ(0, ioctl(fd, SPI_IOC_WR_MODE, &mode));
	spidev_message(fd, transfers, 3);
	EXPECT_STREQ("spi-mode", verdict(d));
}

TEST_F(host, fails_the_chosen_byte)
{
	struct spi_ioc_transfer transfers[3];
	struct scd *d = &self->d;
	int fd = begin(d, transfers);

	ASSERT_EQ(0, scd_command(d, "fail 1 once"));
	EXPECT_EQ(-EIO, spidev_message(fd, transfers, 3));
	EXPECT_EQ(0, spidev_message(fd, transfers, 3));
	EXPECT_STREQ("f1 f1 f2 f3", scd_log_text(d, 0));

	scd_mark(d);
	ASSERT_EQ(0, scd_command(d, "fail 1 late"));
	EXPECT_EQ(-EIO, spidev_message(fd, transfers, 3));
	EXPECT_STREQ("f1 f2", scd_log_text(d, 0));

	scd_mark(d);
	ASSERT_EQ(0, scd_command(d, "fail 0 always"));
	EXPECT_EQ(-EIO, spidev_message(fd, transfers, 3));
	EXPECT_EQ(-EIO, spidev_message(fd, transfers, 3));
	EXPECT_EQ(2, scd_state(d, "faults"));
	scd_command(d, "heal");
	EXPECT_EQ(0, spidev_message(fd, transfers, 3));
	EXPECT_STREQ("f1 f2 f3", scd_log_text(d, 0));
}

TEST_F(host, crawls_and_stalls)
{
	struct spi_ioc_transfer transfers[3];
	struct scd *d = &self->d;
	int fd = begin(d, transfers);
	__u64 start = scd_now_ns();
	pid_t writer;

	ASSERT_EQ(0, scd_command(d, "slow 50000"));
	ASSERT_EQ(0, spidev_message(fd, transfers, 3));
	EXPECT_GE(scd_now_ns() - start, 150000000);

	scd_mark(d);
	ASSERT_EQ(0, scd_command(d, "stall 2"));
	writer = fork();
	if (!writer)
		_exit(spidev_message(fd, transfers, 3));
	EXPECT_TRUE(SCD_POLL(scd_state(d, "stalled")));
	scd_sleep_ms(1000);
	EXPECT_STREQ("f1 f2", scd_log_text(d, 0));
	scd_command(d, "heal");
	waitpid(writer, NULL, 0);
	EXPECT_STREQ("f1 f2 f3", scd_log_text(d, 0));
}

SCD_FIXTURE_UNBOUND(shared);
SCD_ON(shared, cascade2_spi);

TEST_F(shared, catches_a_neighbour_under_a_low_load)
{
	struct scd *d = &self->d;
	int fd = open_pins(d);

	ASSERT_EQ(0, scd_command(d, "neighbour 1"));
	EXPECT_TRUE(SCD_POLL(scd_state(d, "neighbour_messages") > 2));
	EXPECT_STREQ("", verdict(d));

	set_pins(fd, PIN_LOAD, 0);
	EXPECT_TRUE(SCD_POLL(scd_state(d, "breaches")));
	scd_command(d, "neighbour 0");
	EXPECT_STREQ("foreign-clock", verdict(d));
	set_pins(fd, PIN_LOAD, PIN_LOAD);
	EXPECT_STREQ("stray-load", verdict(d));
	close(fd);
}

SCD_FIXTURE_UNBOUND(transmit_only);
SCD_ON(transmit_only, tx_only_spi);

TEST_F(transmit_only, refuses_a_receive_buffer)
{
	struct spi_ioc_transfer transfers[3];
	int fd = begin(&self->d, transfers);
	__u8 received;

	EXPECT_EQ(0, spidev_message(fd, transfers, 3));
	transfers[2].rx_buf = (unsigned long)&received;
	EXPECT_EQ(-EINVAL, spidev_message(fd, &transfers[2], 1));
	/* The core had already lowered the chip select. */
	EXPECT_STREQ("stray-load", verdict(&self->d));
}

TEST_HARNESS_MAIN
